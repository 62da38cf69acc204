use std::collections::HashMap;

use gf::Field;

use crate::{Error, MAX_DIMENSION, Polynomial};

/// Monic, pairwise coprime polynomials of degree at most b, at most one of them below b.
///
/// These are exactly the families whose kernels meet trivially (Lemma 1). Read as a binary form
/// of degree b, a polynomial of lower degree has a root at infinity, which two cannot share.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct CoprimeFamily {
    field: Field,
    degree: u32,
    polynomials: Vec<Polynomial>,
}

impl CoprimeFamily {
    /// Checks a family for b = `degree`. Each polynomial is made monic, which keeps its kernel.
    pub fn new(field: &Field, degree: u32, polynomials: &[Polynomial]) -> Result<Self, Error> {
        check_dimension(field, degree)?;
        // Who has each irreducible factor; `None` is the root at infinity.
        let mut owners: HashMap<Option<Polynomial>, &Polynomial> = HashMap::new();
        for polynomial in polynomials {
            if polynomial.field() != field {
                return Err(Error::DifferentFields);
            }
            let own_degree = polynomial.degree().ok_or(Error::Zero)?;
            if own_degree > degree {
                return Err(Error::DegreeTooHigh { polynomial: polynomial.clone(), degree });
            }
            let finite = polynomial.factors().into_iter().map(|factor| Some(factor.polynomial));
            for place in finite.chain((own_degree < degree).then_some(None)) {
                let at_infinity = place.is_none();
                if let Some(owner) = owners.insert(place, polynomial) {
                    let (first, second) = (owner.clone(), polynomial.clone());
                    return Err(if at_infinity {
                        Error::TwoOfLowDegree { first, second, degree }
                    } else {
                        Error::NotCoprime { first, second, factor: owner.euclid(polynomial) }
                    });
                }
            }
        }
        let polynomials = polynomials.iter().map(Polynomial::to_monic).collect();
        Ok(Self { field: field.clone(), degree, polynomials })
    }

    /// A family that is coprime by construction, put in order.
    pub(crate) fn sorted(field: &Field, degree: u32, mut polynomials: Vec<Polynomial>) -> Self {
        polynomials.sort_unstable();
        Self { field: field.clone(), degree, polynomials }
    }

    /// The field of the coefficients.
    pub fn field(&self) -> &Field {
        &self.field
    }

    /// The degree b.
    pub fn degree(&self) -> u32 {
        self.degree
    }

    /// The members.
    pub fn polynomials(&self) -> &[Polynomial] {
        &self.polynomials
    }
}

pub(crate) fn check_dimension(field: &Field, degree: u32) -> Result<(), Error> {
    if (1..=MAX_DIMENSION).contains(&degree.saturating_mul(field.degree())) {
        Ok(())
    } else {
        Err(Error::Dimension { field_degree: field.degree(), degree })
    }
}
