use std::cmp::Ordering;
use std::fmt;

use gf::{Element, Field};

/// A polynomial in X over a binary field. Polynomials sort by degree, then by their coefficients
/// from the leading one down.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Polynomial {
    field: Field,
    /// Constant term first, with no zero at the end.
    coefficients: Vec<Element>,
}

impl Polynomial {
    /// The power X^degree.
    pub fn monomial(field: &Field, degree: u32) -> Self {
        let mut coefficients = vec![Element::ZERO; degree as usize];
        coefficients.push(Element::ONE);
        Self::trimmed(field, coefficients)
    }

    pub(crate) fn trimmed(field: &Field, mut coefficients: Vec<Element>) -> Self {
        while coefficients.pop_if(|leading| leading.is_zero()).is_some() {}
        Self { field: field.clone(), coefficients }
    }

    /// Every monic polynomial of one degree, in order. Needs l·degree < 32.
    pub(crate) fn all_monic(field: &Field, degree: u32) -> impl Iterator<Item = Self> {
        let (width, order) = (field.degree(), field.order());
        (0..1u32 << (width * degree)).map(move |digits| {
            let digit = |i| field.element((digits >> (i * width)) % order).expect("it is below q");
            Self::trimmed(field, (0..degree).map(digit).chain([Element::ONE]).collect())
        })
    }

    /// The field of the coefficients.
    pub fn field(&self) -> &Field {
        &self.field
    }

    /// The coefficients from the constant term to the leading one; none for zero.
    pub fn coefficients(&self) -> &[Element] {
        &self.coefficients
    }

    /// The coefficient of X^power.
    pub fn coefficient(&self, power: u32) -> Element {
        self.coefficients.get(power as usize).copied().unwrap_or_default()
    }

    /// The degree, which zero lacks.
    pub fn degree(&self) -> Option<u32> {
        (self.coefficients.len() as u32).checked_sub(1)
    }

    /// Whether this is the zero polynomial.
    pub fn is_zero(&self) -> bool {
        self.coefficients.is_empty()
    }

    /// The multiple with leading coefficient 1. Zero stays zero.
    pub fn to_monic(&self) -> Self {
        let scale = self.leading_inverse().unwrap_or_default();
        let scaled = self.coefficients.iter().map(|&c| self.field.mul(c, scale));
        Self::trimmed(&self.field, scaled.collect())
    }

    fn leading_inverse(&self) -> Option<Element> {
        self.field.inverse(*self.coefficients.last()?)
    }

    // The crate's own arithmetic, for operands known to share a field.

    pub(crate) fn plus(&self, other: &Self) -> Self {
        let length = self.coefficients.len().max(other.coefficients.len()) as u32;
        let sums = (0..length).map(|i| self.coefficient(i) + other.coefficient(i));
        Self::trimmed(&self.field, sums.collect())
    }

    pub(crate) fn times(&self, other: &Self) -> Self {
        let mut product = vec![Element::ZERO; self.coefficients.len() + other.coefficients.len()];
        for (shift, &scale) in self.coefficients.iter().enumerate() {
            other.add_multiple_to(&mut product[shift..], scale);
        }
        Self::trimmed(&self.field, product)
    }

    /// Long division by a nonzero polynomial.
    pub(crate) fn divide(&self, divisor: &Self) -> (Self, Self) {
        let inverse = divisor.leading_inverse().expect("the divisor is not zero");
        let degree = divisor.coefficients.len() - 1;
        let mut remainder = self.coefficients.clone();
        let mut quotient = vec![Element::ZERO; remainder.len().saturating_sub(degree)];
        for shift in (0..quotient.len()).rev() {
            quotient[shift] = self.field.mul(remainder[shift + degree], inverse);
            divisor.add_multiple_to(&mut remainder[shift..], quotient[shift]);
        }
        (Self::trimmed(&self.field, quotient), Self::trimmed(&self.field, remainder))
    }

    pub(crate) fn euclid(&self, other: &Self) -> Self {
        let (mut a, mut b) = (self.clone(), other.clone());
        while !b.is_zero() {
            (b, a) = (a.divide(&b).1, b);
        }
        a.to_monic()
    }

    fn add_multiple_to(&self, sums: &mut [Element], scale: Element) {
        for (sum, &coefficient) in sums.iter_mut().zip(&self.coefficients) {
            *sum += self.field.mul(scale, coefficient);
        }
    }
}

impl Ord for Polynomial {
    fn cmp(&self, other: &Self) -> Ordering {
        (self.degree().cmp(&other.degree()))
            .then_with(|| self.coefficients.iter().rev().cmp(other.coefficients.iter().rev()))
            .then_with(|| self.field.modulus().cmp(&other.field.modulus()))
    }
}

impl PartialOrd for Polynomial {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// Prints `X^2 + 3X + 1`, with field elements as integers.
impl fmt::Display for Polynomial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_zero() {
            return f.write_str("0");
        }
        let terms = self.coefficients.iter().enumerate().rev().filter(|(_, c)| !c.is_zero());
        for (position, (power, &coefficient)) in terms.enumerate() {
            if position > 0 {
                f.write_str(" + ")?;
            }
            if coefficient != Element::ONE || power == 0 {
                write!(f, "{coefficient}")?;
            }
            match power {
                0 => {}
                1 => f.write_str("X")?,
                _ => write!(f, "X^{power}")?,
            }
        }
        Ok(())
    }
}

impl fmt::Debug for Polynomial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{self} over {}", self.field)
    }
}
