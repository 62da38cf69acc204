//! Factorisation: by degree with gcd(f, X^(q^d) + X), then within a degree with trace maps.

use gf::Element;

use crate::Polynomial;

/// An irreducible factor and how often it divides.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Factor {
    /// The monic irreducible polynomial.
    pub polynomial: Polynomial,
    /// Its exponent.
    pub multiplicity: u32,
}

impl Polynomial {
    /// The monic irreducible factors, in order. A constant has none.
    pub fn factors(&self) -> Vec<Factor> {
        let x = Self::monomial(self.field(), 1);
        let mut factors = Vec::new();
        let mut rest = self.to_monic();
        let mut frobenius = x.clone();
        let mut degree = 1;
        // Invariant: `rest` has no factor of degree below `degree`.
        while rest.degree() >= Some(2 * degree) {
            for _ in 0..self.field().degree() {
                frobenius = frobenius.square_modulo(&rest);
            }
            for polynomial in split(rest.euclid(&frobenius.plus(&x)), degree) {
                let mut multiplicity = 0;
                loop {
                    let (quotient, remainder) = rest.divide(&polynomial);
                    if !remainder.is_zero() {
                        break;
                    }
                    (rest, multiplicity) = (quotient, multiplicity + 1);
                }
                factors.push(Factor { polynomial, multiplicity });
            }
            degree += 1;
        }
        if rest.degree() > Some(0) {
            factors.push(Factor { polynomial: rest, multiplicity: 1 });
        }
        factors.sort_by(|a, b| a.polynomial.cmp(&b.polynomial));
        factors
    }

    /// Whether the polynomial has positive degree and no proper factor.
    pub fn is_irreducible(&self) -> bool {
        matches!(self.factors()[..], [Factor { multiplicity: 1, .. }])
    }

    fn square_modulo(&self, modulus: &Self) -> Self {
        self.times(self).divide(modulus).1
    }
}

/// Separates a product of distinct irreducibles of one degree.
///
/// Modulo each factor, the absolute trace of a residue is 0 or 1. The trace is linear, so some
/// member of a GF(2)-basis of the residues gives two factors different traces.
fn split(product: Polynomial, degree: u32) -> Vec<Polynomial> {
    let total = product.degree().unwrap_or(0);
    if total <= degree {
        return if total == 0 { Vec::new() } else { vec![product] };
    }
    let field = product.field();
    let basis = (1..total as usize).flat_map(|power| {
        field.basis().map(move |scale| {
            Polynomial::trimmed(field, [vec![Element::ZERO; power], vec![scale]].concat())
        })
    });
    let trace = |residue: Polynomial| {
        (1..field.degree() * degree)
            .fold(residue.clone(), |sum, _| sum.square_modulo(&product).plus(&residue))
    };
    let part = basis
        .map(|residue| product.euclid(&trace(residue)))
        .find(|part| part.degree().is_some_and(|d| 0 < d && d < total))
        .expect("the traces of a basis separate any two factors");
    [split(product.divide(&part).0, degree), split(part, degree)].concat()
}
