use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use crate::{Element, Error, MAX_DEGREE, modulus};

/// The field GF(2)\[α\] / (modulus). Cloning it is cheap.
///
/// Arithmetic expects this field's own elements, and panics on one from a larger field.
/// [`Field::element`] and [`Field::contains`] check values that come from outside.
#[derive(Clone)]
pub struct Field(Arc<Tables>);

struct Tables {
    modulus: u32,
    /// Two periods of the powers of a primitive element, so that a sum of logarithms is in range.
    powers: Vec<Element>,
    logarithms: Vec<u32>,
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
        let order = 1u32 << degree;
        let cycle = |generator| {
            let next =
                |&x: &u32| Some(modulus::multiply(x, generator, modulus)).filter(|&y| y != 1);
            std::iter::successors(Some(1), next).map(|x| Element(x as u16)).collect::<Vec<_>>()
        };
        let period = (1..order)
            .map(cycle)
            .find(|powers| powers.len() as u32 == order - 1)
            .expect("the multiplicative group of a finite field is cyclic");
        let mut logarithms = vec![0; order as usize];
        for (exponent, power) in (0..).zip(&period) {
            logarithms[usize::from(power.0)] = exponent;
        }
        Ok(Self(Arc::new(Tables { modulus, powers: period.repeat(2), logarithms })))
    }

    /// The degree l over GF(2).
    pub fn degree(&self) -> u32 {
        self.0.modulus.ilog2()
    }

    /// The number of elements, q = 2^l.
    pub fn order(&self) -> u32 {
        1 << self.degree()
    }

    /// The modulus, with bit i the coefficient of x^i.
    pub fn modulus(&self) -> u32 {
        self.0.modulus
    }

    /// The element whose coefficient of α^i is bit i of `value`.
    pub fn element(&self, value: u32) -> Result<Element, Error> {
        if value < self.order() {
            Ok(Element(value as u16))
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
        (0..self.order()).map(|value| Element(value as u16))
    }

    /// The basis 1, α, ..., α^(l-1) over GF(2).
    pub fn basis(&self) -> impl Iterator<Item = Element> + Clone + use<> {
        (0..self.degree()).map(|i| Element(1 << i))
    }

    /// The root α of the modulus. It is primitive when the modulus is, as Conway polynomials are.
    pub fn root(&self) -> Element {
        Element(modulus::multiply(2, 1, self.modulus()) as u16)
    }

    /// The least generator of the multiplicative group.
    pub fn primitive_element(&self) -> Element {
        self.0.powers[1]
    }

    /// The product.
    #[inline]
    pub fn mul(&self, a: Element, b: Element) -> Element {
        if a.is_zero() || b.is_zero() {
            return Element::ZERO;
        }
        self.0.powers[(self.logarithm(a) + self.logarithm(b)) as usize]
    }

    /// The inverse, which zero lacks.
    pub fn inverse(&self, a: Element) -> Option<Element> {
        (!a.is_zero()).then(|| self.0.powers[(self.order() - 1 - self.logarithm(a)) as usize])
    }

    /// The power, with 0^0 = 1.
    pub fn pow(&self, a: Element, exponent: u64) -> Element {
        if a.is_zero() {
            return Element((exponent == 0).into());
        }
        let period = u64::from(self.order() - 1);
        self.0.powers[(u64::from(self.logarithm(a)) * (exponent % period) % period) as usize]
    }

    #[inline]
    fn logarithm(&self, a: Element) -> u32 {
        self.0.logarithms[usize::from(a.0)]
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
