//! The operations that check their operands, which come from outside the crate.

use gf::{Element, Field};

use crate::{Error, Polynomial};

impl Polynomial {
    /// The polynomial with these coefficients, constant term first.
    pub fn new(field: &Field, coefficients: Vec<Element>) -> Result<Self, Error> {
        for coefficient in &coefficients {
            field.element(coefficient.bits())?;
        }
        Ok(Self::trimmed(field, coefficients))
    }

    /// The value at a point of the field.
    pub fn evaluate(&self, point: Element) -> Result<Element, Error> {
        self.field().element(point.bits())?;
        let horner = |sum, &coefficient| self.field().mul(sum, point) + coefficient;
        Ok(self.coefficients().iter().rev().fold(Element::ZERO, horner))
    }

    /// The sum.
    pub fn add(&self, other: &Self) -> Result<Self, Error> {
        self.check_field(other).map(|()| self.plus(other))
    }

    /// The product.
    pub fn mul(&self, other: &Self) -> Result<Self, Error> {
        self.check_field(other).map(|()| self.times(other))
    }

    /// The quotient and the remainder.
    pub fn div_rem(&self, divisor: &Self) -> Result<(Self, Self), Error> {
        self.check_field(divisor)?;
        if divisor.is_zero() { Err(Error::DivisionByZero) } else { Ok(self.divide(divisor)) }
    }

    /// The monic greatest common divisor.
    pub fn gcd(&self, other: &Self) -> Result<Self, Error> {
        self.check_field(other).map(|()| self.euclid(other))
    }

    fn check_field(&self, other: &Self) -> Result<(), Error> {
        if self.field() == other.field() { Ok(()) } else { Err(Error::DifferentFields) }
    }
}
