use boolfn::BooleanFunction;
use poly::{CoprimeFamily, Element, Families, Field, Polynomial, Pool};

use crate::parameters::half;
use crate::recurrence::{pack, variables_of};
use crate::{Error, MAX_VARIABLES, Parameters, Recurrence, SpreadType, Subspace};

/// Subspaces of dimension m in GF(2)^2m that pairwise meet only in zero.
#[derive(Clone, Debug)]
pub struct PartialSpread {
    variables: u32,
    subspaces: Vec<Subspace>,
}

/// A line through zero in GF(2^m)², and so a member of the Desarguesian spread.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Slope {
    /// E_a = {(x, ax)}.
    Finite(Element),
    /// E_∞ = {(0, y)}.
    Infinite,
}

/// The bent function of a family (Theorem 1): PS- for 2^(m-1) polynomials, PS+ for one more.
pub fn construct(family: &CoprimeFamily) -> Result<BooleanFunction, Error> {
    let spread = PartialSpread::from_family(family)?;
    SpreadType::of_size(spread.variables, spread.subspaces.len(), "polynomials")?;
    spread.function()
}

impl PartialSpread {
    /// Checks any subspaces of GF(2)^`variables`.
    pub fn new(variables: u32, subspaces: Vec<Subspace>) -> Result<Self, Error> {
        let dimension = half(variables, MAX_VARIABLES)?;
        let mut covered = vec![0u64; 1 << variables.saturating_sub(6)];
        for (position, subspace) in (1..).zip(&subspaces) {
            let (found, space) = (subspace.dimension(), subspace.variables());
            if (found, space) != (dimension, variables) {
                return Err(Error::WrongDimension { position, found, space, variables });
            }
            for vector in subspace.nonzero_vectors() {
                let word = &mut covered[vector as usize / 64];
                if *word >> (vector % 64) & 1 == 1 {
                    let first = 1 + subspaces
                        .iter()
                        .take_while(|earlier| !earlier.contains(vector))
                        .count();
                    return Err(Error::SubspacesMeet { first, second: position, vector });
                }
                *word |= 1 << (vector % 64);
            }
        }
        Ok(Self { variables, subspaces })
    }

    /// The flattened kernels of a family, which meet trivially by Lemma 1.
    pub fn from_family(family: &CoprimeFamily) -> Result<Self, Error> {
        let subspaces = Recurrence::of_family(family)?.iter().map(Recurrence::kernel).collect();
        Ok(Self { variables: variables_of(family), subspaces })
    }

    /// Distinct members of the Desarguesian spread of `field`², in bivariate form. The point
    /// (x, y) has x in its high half.
    pub fn desarguesian(field: &Field, slopes: &[Slope]) -> Result<Self, Error> {
        let variables = 2 * field.degree();
        let line = |slope: &Slope| -> Result<Subspace, Error> {
            let (x, y) = match *slope {
                Slope::Finite(a) => (Element::ONE, field.element(a.bits())?),
                Slope::Infinite => (Element::ZERO, Element::ONE),
            };
            let basis =
                field.basis().map(|scale| pack(field, [field.mul(scale, x), field.mul(scale, y)]));
            Ok(Subspace::spanned_by(variables, basis.collect()))
        };
        Self::new(variables, slopes.iter().map(line).collect::<Result<_, _>>()?)
    }

    /// The whole Desarguesian spread of GF(2)^n, on the Conway polynomial.
    pub fn whole_desarguesian(variables: u32) -> Result<Self, Error> {
        let field = Field::new(half(variables, MAX_VARIABLES)?)?;
        Self::desarguesian(&field, &Slope::all(&field).collect::<Vec<_>>())
    }

    /// n.
    pub fn variables(&self) -> u32 {
        self.variables
    }

    /// The members.
    pub fn subspaces(&self) -> &[Subspace] {
        &self.subspaces
    }

    /// The type that the number of members gives.
    pub fn spread_type(&self) -> Result<SpreadType, Error> {
        SpreadType::of_size(self.variables, self.subspaces.len(), "subspaces")
    }

    /// Dillon's bent function: the indicator of the union, with zero for PS+ only.
    pub fn function(&self) -> Result<BooleanFunction, Error> {
        let mut words = vec![0u64; 1 << self.variables.saturating_sub(6)];
        words[0] = u64::from(self.spread_type()? == SpreadType::Plus);
        for subspace in &self.subspaces {
            subspace.nonzero_vectors().for_each(|x| words[x as usize / 64] |= 1 << (x % 64));
        }
        Ok(BooleanFunction::from_words(self.variables, words).expect("the vectors were checked"))
    }
}

impl Slope {
    /// Reads an element of the field, such as `3` or `a^2`, or `inf`.
    pub fn parse(field: &Field, text: &str) -> Result<Self, Error> {
        if matches!(text.trim(), "inf" | "infinity" | "∞") {
            return Ok(Self::Infinite);
        }
        match Polynomial::parse(field, text)? {
            constant if constant.degree() < Some(1) => Ok(Self::Finite(constant.coefficient(0))),
            _ => Err(Error::NotASlope { text: text.to_owned(), field: field.clone() }),
        }
    }

    /// The family with b = 1 whose kernels are these lines, which must be as many as a bent
    /// function takes.
    pub fn family(field: &Field, slopes: &[Self]) -> Result<CoprimeFamily, Error> {
        if 2 * field.degree() <= MAX_VARIABLES {
            // Its errors speak of lines, not of polynomials.
            PartialSpread::desarguesian(field, slopes)?.spread_type()?;
        }
        let members = slopes.iter().map(|slope| slope.polynomial(field));
        let family = CoprimeFamily::new(field, 1, &members.collect::<Result<Vec<_>, _>>()?)?;
        SpreadType::of_family(&family).map(|_| family)
    }

    /// The family with b = 1 whose kernels are a uniform choice of lines (Lemma 2), as many as a
    /// bent function of this type takes.
    pub fn draw_family(
        field: &Field,
        spread_type: SpreadType,
        seed: u64,
    ) -> Result<CoprimeFamily, Error> {
        let size = Parameters::new(2 * field.degree(), 1)?.family_size(spread_type);
        let lines = Families::new(Pool::Projective, field, 1, size)?;
        Ok(lines.sampler(seed).expect("a spread has enough lines").draw(0))
    }

    /// The polynomial whose kernel for b = 1 is this line (Lemma 2).
    pub fn polynomial(self, field: &Field) -> Result<Polynomial, Error> {
        let coefficients = match self {
            Self::Finite(slope) => vec![slope, Element::ONE],
            Self::Infinite => vec![Element::ONE],
        };
        Ok(Polynomial::new(field, coefficients)?)
    }

    /// The 2^m + 1 slopes of the whole spread, with infinity last.
    pub fn all(field: &Field) -> impl Iterator<Item = Self> + use<> {
        field.elements().map(Self::Finite).chain([Self::Infinite])
    }
}
