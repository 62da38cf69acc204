use std::fmt;
use std::str::FromStr;

use gf::Field;

use crate::{Error, Polynomial, irreducible_count};

/// Which polynomials a family may use.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Pool {
    /// Monic, of degree b, with a nonzero constant term (Theorems 2 and 3).
    Strict,
    /// Monic, of degree b (Table 1).
    Monic,
    /// The strict pool with 1 and X^b (Section 4).
    #[default]
    Augmented,
    /// Every monic polynomial of degree at most b: the binary forms of degree b.
    Projective,
    /// The augmented families for n = 8, b = 2 that the preprint lists (Table 2): a product of
    /// two distinct linear factors comes only with all six irreducibles.
    Preprint,
}

/// A set of places that a pool treats alike. A place is an irreducible binary form: a monic
/// irreducible polynomial, or the point at infinity, whose polynomial is 1.
#[derive(Clone, Copy, Debug)]
pub(crate) struct PlaceClass {
    pub(crate) degree: u32,
    pub(crate) count: usize,
    /// The places 0 and infinity of an augmented pool, which occur only as b-th powers.
    pub(crate) solitary: bool,
}

impl Pool {
    /// Every pool.
    pub const ALL: &[Self] =
        &[Self::Strict, Self::Monic, Self::Augmented, Self::Projective, Self::Preprint];

    /// The name used on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::Strict => "strict",
            Self::Monic => "monic",
            Self::Augmented => "augmented",
            Self::Projective => "projective",
            Self::Preprint => "preprint",
        }
    }

    /// Whether the pool for b = `degree` holds this polynomial.
    pub fn contains(self, polynomial: &Polynomial, degree: u32) -> bool {
        let Some(own_degree) = polynomial.degree() else { return false };
        let strict = own_degree == degree && !polynomial.coefficient(0).is_zero();
        let allowed = match self {
            Self::Strict => strict,
            Self::Monic => own_degree == degree,
            Self::Projective => own_degree <= degree,
            Self::Augmented | Self::Preprint => {
                let is_power = *polynomial == Polynomial::monomial(polynomial.field(), own_degree);
                strict || is_power && (own_degree == 0 || own_degree == degree)
            }
        };
        allowed && polynomial.coefficient(own_degree) == gf::Element::ONE
    }

    /// The classes of places for b = `degree`: the solitary one, then one for each degree.
    pub(crate) fn place_classes(self, field: &Field, degree: u32) -> Vec<PlaceClass> {
        let (solitary, shared) = match self {
            Self::Strict => (0, 0),
            Self::Monic => (0, 1),
            Self::Projective => (0, 2),
            Self::Augmented | Self::Preprint => (2, 0),
        };
        let ordinary = (1..=degree).map(|degree| {
            let count: usize = irreducible_count(field, degree).try_into().expect("l·b <= 16");
            let count = count + if degree == 1 { shared } else { 0 };
            PlaceClass { degree, count, solitary: false }
        });
        [PlaceClass { degree: 1, count: solitary, solitary: true }]
            .into_iter()
            .chain(ordinary)
            .collect()
    }

    /// The preprint's rule, on a family's numbers of split squarefree and irreducible members.
    pub(crate) fn allows(self, products: usize, irreducibles: usize) -> bool {
        self != Self::Preprint || products == 0 || irreducibles == 6
    }
}

impl PlaceClass {
    /// The polynomials of the places. X and 1 come last, since only some pools have them.
    pub(crate) fn places(self, field: &Field) -> Vec<Polynomial> {
        let ordinary = Polynomial::all_monic(field, self.degree)
            .filter(|p| !self.solitary && !p.coefficient(0).is_zero() && p.is_irreducible());
        let ends = [1, 0].map(|degree| Polynomial::monomial(field, degree));
        ordinary.chain(ends).take(self.count).collect()
    }

    /// Whether such a place can be the least factor of a form of degree b.
    pub(crate) fn can_anchor(self, degree: u32) -> bool {
        self.degree == degree || 2 * self.degree <= degree
    }
}

impl fmt::Display for Pool {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Pool {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let found = Self::ALL.iter().find(|pool| pool.name() == name);
        found.copied().ok_or_else(|| Error::UnknownPool { name: name.to_owned() })
    }
}
