use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use crate::logarithms::Logarithms;
use crate::modulus::{self, Modulus};
use crate::{Element, Error, MAX_DEGREE};

/// Up to this degree, tables of logarithms stay in the cache and beat multiplying bit by bit.
const MAX_TABLE_DEGREE: u32 = 16;

/// The field GF(2)\[α\] / (modulus). Cloning it is cheap.
///
/// Arithmetic expects this field's own elements, and panics on one from a larger field.
/// [`Field::element`] and [`Field::contains`] check values that come from outside.
#[derive(Clone)]
pub struct Field(Arc<Arithmetic>);

struct Arithmetic {
    modulus: Modulus,
    primitive: Element,
    logarithms: Option<Logarithms>,
}

impl Field {
    /// GF(2^degree) on its Conway polynomial.
    pub fn new(degree: u32) -> Result<Self, Error> {
        check_degree(degree)?;
        Self::with_modulus(modulus::CONWAY[degree as usize - 1])
    }

    /// The field on any irreducible modulus, whose bit i is the coefficient of x^i.
    pub fn with_modulus(modulus: u32) -> Result<Self, Error> {
        let degree = modulus.checked_ilog2().unwrap_or(0);
        check_degree(degree)?;
        if let Some(factor) = modulus::proper_factor(modulus) {
            return Err(Error::Reducible { modulus, factor });
        }
        let modulus = Modulus::new(modulus);
        let primitive = Element(modulus.least_generator());
        let logarithms = (degree <= MAX_TABLE_DEGREE).then(|| Logarithms::new(&modulus, primitive));
        Ok(Self(Arc::new(Arithmetic { modulus, primitive, logarithms })))
    }

    /// The degree l over GF(2).
    pub fn degree(&self) -> u32 {
        self.modulus().ilog2()
    }

    /// The number of elements, q = 2^l.
    pub fn order(&self) -> u32 {
        1 << self.degree()
    }

    /// The modulus, with bit i the coefficient of x^i.
    pub fn modulus(&self) -> u32 {
        self.0.modulus.bits()
    }

    /// The element whose coefficient of α^i is bit i of `value`.
    pub fn element(&self, value: u32) -> Result<Element, Error> {
        if value < self.order() {
            Ok(Element(value))
        } else {
            Err(Error::NotAnElement { value, order: self.order() })
        }
    }

    /// Whether `element` is small enough to belong to this field.
    pub fn contains(&self, element: Element) -> bool {
        element.bits() < self.order()
    }

    /// Every element, in the order of the integers.
    pub fn elements(&self) -> impl Iterator<Item = Element> + Clone + use<> {
        (0..self.order()).map(Element)
    }

    /// The basis 1, α, ..., α^(l-1) over GF(2).
    pub fn basis(&self) -> impl Iterator<Item = Element> + Clone + use<> {
        (0..self.degree()).map(|i| Element(1 << i))
    }

    /// The root α of the modulus. It is primitive when the modulus is, as Conway polynomials are.
    pub fn root(&self) -> Element {
        Element(modulus::remainder(2, self.modulus()))
    }

    /// The least generator of the multiplicative group.
    pub fn primitive_element(&self) -> Element {
        self.0.primitive
    }

    /// The product.
    #[inline]
    pub fn mul(&self, a: Element, b: Element) -> Element {
        if a.is_zero() || b.is_zero() {
            return Element::ZERO;
        }
        match &self.0.logarithms {
            Some(table) => table.power(table.of(a) + table.of(b)),
            None => Element(self.0.modulus.multiply(self.own(a), self.own(b))),
        }
    }

    /// The inverse, which zero lacks.
    pub fn inverse(&self, a: Element) -> Option<Element> {
        (!a.is_zero()).then(|| match &self.0.logarithms {
            Some(table) => table.power(self.order() - 1 - table.of(a)),
            None => self.pow(a, (self.order() - 2).into()),
        })
    }

    /// The power, with 0^0 = 1.
    pub fn pow(&self, a: Element, exponent: u64) -> Element {
        if a.is_zero() {
            return Element((exponent == 0).into());
        }
        let period = u64::from(self.order() - 1);
        let exponent = exponent % period;
        match &self.0.logarithms {
            Some(table) => table.power((u64::from(table.of(a)) * exponent % period) as u32),
            None => Element(self.0.modulus.power(self.own(a), exponent as u32)),
        }
    }

    /// The absolute trace a + a^2 + a^4 + ..., which is 0 or 1.
    pub fn trace(&self, a: Element) -> bool {
        let conjugates = std::iter::successors(Some(a), |&a| Some(self.mul(a, a)));
        conjugates.take(self.degree() as usize).fold(Element::ZERO, |sum, a| sum + a)
            == Element::ONE
    }

    #[inline]
    fn own(&self, a: Element) -> u32 {
        assert!(self.contains(a), "the element is from a larger field");
        a.0
    }
}

fn check_degree(degree: u32) -> Result<(), Error> {
    if (1..=MAX_DEGREE).contains(&degree) { Ok(()) } else { Err(Error::Degree { degree }) }
}

impl PartialEq for Field {
    fn eq(&self, other: &Self) -> bool {
        self.modulus() == other.modulus()
    }
}

impl Eq for Field {}

impl Hash for Field {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.modulus().hash(state);
    }
}

impl fmt::Display for Field {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "GF({})", self.order())
    }
}

impl fmt::Debug for Field {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{self} modulo {:#x}", self.modulus())
    }
}
