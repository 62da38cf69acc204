use std::fmt;
use std::str::FromStr;

use poly::{CoprimeFamily, Field, MAX_DIMENSION, Polynomial};

use crate::Error;

/// Dillon's two classes of partial spread functions.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum SpreadType {
    /// PS-: the union of 2^(m-1) subspaces, without zero.
    #[default]
    Minus,
    /// PS+: the union of 2^(m-1) + 1 subspaces, with zero.
    Plus,
}

impl SpreadType {
    /// Both types.
    pub const ALL: [Self; 2] = [Self::Minus, Self::Plus];

    /// `minus` or `plus`, as on the command line. [`Display`](fmt::Display) gives `PS-` or `PS+`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Minus => "minus",
            Self::Plus => "plus",
        }
    }

    /// The type of a family's function, if the family has the size for one.
    pub fn of_family(family: &CoprimeFamily) -> Result<Self, Error> {
        let variables = 2 * family.field().degree() * family.degree();
        Self::of_size(variables, family.polynomials().len(), "polynomials")
    }

    pub(crate) fn of_size(
        variables: u32,
        found: usize,
        members: &'static str,
    ) -> Result<Self, Error> {
        let minus = 1 << (variables / 2 - 1);
        match found.checked_sub(minus) {
            Some(0) => Ok(Self::Minus),
            Some(1) => Ok(Self::Plus),
            _ => Err(Error::WrongSize { variables, minus, found, members }),
        }
    }
}

impl fmt::Display for SpreadType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Minus => "PS-",
            Self::Plus => "PS+",
        })
    }
}

impl FromStr for SpreadType {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let found = Self::ALL.into_iter().find(|kind| kind.name() == name);
        found.ok_or_else(|| Error::UnknownType { name: name.to_owned() })
    }
}

/// The sizes of the construction: n = 2m variables, and polynomials of degree b over GF(2^l),
/// with m = l·b. Families can be counted up to n = 32; functions are built up to n = 24.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Parameters {
    field: Field,
    degree: u32,
}

impl Parameters {
    /// The parameters for n = `variables` and b = `degree`, on the Conway polynomial.
    pub fn new(variables: u32, degree: u32) -> Result<Self, Error> {
        let dimension = half(variables, 2 * MAX_DIMENSION)?;
        if !dimension.is_multiple_of(degree) {
            return Err(Error::DegreeDoesNotDivide { degree, dimension });
        }
        Ok(Self { field: Field::new(dimension / degree)?, degree })
    }

    /// The same parameters on another irreducible modulus of degree l.
    pub fn with_modulus(self, modulus: u32) -> Result<Self, Error> {
        let (field, wanted) = (Field::with_modulus(modulus)?, self.field.degree());
        if field.degree() == wanted {
            Ok(Self { field, ..self })
        } else {
            Err(Error::ModulusDegree { modulus, wanted })
        }
    }

    /// n.
    pub fn variables(&self) -> u32 {
        2 * self.field.degree() * self.degree
    }

    /// b.
    pub fn degree(&self) -> u32 {
        self.degree
    }

    /// GF(2^l).
    pub fn field(&self) -> &Field {
        &self.field
    }

    /// How many polynomials a function of this type takes.
    pub fn family_size(&self, spread_type: SpreadType) -> usize {
        (1 << (self.variables() / 2 - 1)) + usize::from(spread_type == SpreadType::Plus)
    }

    /// Checks that functions of this size can be built, and not only counted.
    pub fn check_buildable(&self) -> Result<(), Error> {
        half(self.variables(), crate::MAX_VARIABLES).map(drop)
    }

    /// Reads polynomials and checks that they form a family.
    pub fn parse_family(&self, texts: &[impl AsRef<str>]) -> Result<CoprimeFamily, Error> {
        let polynomials = texts.iter().map(|text| Polynomial::parse(&self.field, text.as_ref()));
        Ok(CoprimeFamily::new(
            &self.field,
            self.degree,
            &polynomials.collect::<Result<Vec<_>, _>>()?,
        )?)
    }
}

/// m, from a checked n.
pub(crate) fn half(variables: u32, limit: u32) -> Result<u32, Error> {
    if variables == 0 || !variables.is_multiple_of(2) {
        Err(Error::OddVariables { variables })
    } else if variables > limit {
        Err(Error::TooManyVariables { variables, limit })
    } else {
        Ok(variables / 2)
    }
}
