//! Hyper-bentness, after Youssef and Gong (2001).

use gf::{Element, Field};

use crate::{BooleanFunction, Error, memory};

impl BooleanFunction {
    /// Whether f(x^i) is bent for every i coprime to 2^n - 1, where a point is the element of
    /// `field` with the same bits. The answer depends on that choice of coordinates.
    pub fn is_hyper_bent(&self, field: &Field) -> Result<bool, Error> {
        self.check_field(field)?;
        memory::ensure(9 << self.variables())?;
        if !self.is_bent() {
            return Ok(false);
        }
        let (period, generator) = (field.order() - 1, field.primitive_element());
        let powers = std::iter::successors(Some(Element::ONE), |&x| Some(field.mul(x, generator)));
        let points: Vec<_> = powers.take(period as usize).map(Element::bits).collect();
        let at_power = |exponent: u64| self.value(points[(exponent % u64::from(period)) as usize]);

        // x^i permutes the lines of the Desarguesian spread. If f is constant on each of them
        // without 0, its spectrum depends only on how many have each value, which stays the same.
        let lines = (1 << (self.variables() / 2)) + 1;
        if (0..period.into()).all(|exponent| at_power(exponent) == at_power(exponent + lines)) {
            return Ok(true);
        }
        // Squaring is linear, so i and 2i give equivalent functions.
        let conjugate = |i: u32, k: u32| (u64::from(i) << k) % u64::from(period);
        let is_least = |&i: &u32| (1..self.variables()).all(|k| conjugate(i, k) >= i.into());
        let mut decimated = self.clone();
        for i in (3..period).filter(|&i| is_coprime(i, period)).filter(is_least) {
            interrupt::check();
            for (exponent, &point) in (0..).zip(&points) {
                decimated.set(point, at_power(exponent * u64::from(i)))?;
            }
            if !decimated.is_bent() {
                return Ok(false);
            }
        }
        Ok(true)
    }

    pub(crate) fn check_field(&self, field: &Field) -> Result<(), Error> {
        let (variables, degree) = (self.variables(), field.degree());
        if variables == degree { Ok(()) } else { Err(Error::WrongField { variables, degree }) }
    }
}

fn is_coprime(a: u32, b: u32) -> bool {
    if b == 0 { a == 1 } else { is_coprime(b, a % b) }
}
