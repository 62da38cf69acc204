use crate::Element;
use crate::modulus::Modulus;

/// The powers of a primitive element, and their exponents, for a field of at most 2^16 elements.
pub(crate) struct Logarithms {
    /// Two periods, so that a sum of logarithms is in range.
    powers: Vec<u16>,
    exponents: Vec<u16>,
}

impl Logarithms {
    pub(crate) fn new(modulus: &Modulus, primitive: Element) -> Self {
        let next = |&x: &u32| Some(modulus.multiply(x, primitive.0)).filter(|&y| y != 1);
        let period: Vec<_> = std::iter::successors(Some(1), next).map(|x| x as u16).collect();
        let mut exponents = vec![0; period.len() + 1];
        for (exponent, &power) in period.iter().enumerate() {
            exponents[usize::from(power)] = exponent as u16;
        }
        Self { powers: period.repeat(2), exponents }
    }

    /// The logarithm of a nonzero element.
    #[inline]
    pub(crate) fn of(&self, a: Element) -> u32 {
        self.exponents[a.0 as usize].into()
    }

    /// The power of the primitive element, for an exponent below two periods.
    #[inline]
    pub(crate) fn power(&self, exponent: u32) -> Element {
        Element(self.powers[exponent as usize].into())
    }
}
