use std::fmt;
use std::ops::{Add, AddAssign};

/// An element of a binary field, made by [`Field::element`](crate::Field::element).
///
/// Addition is the same in every binary field, so it is an operator. Multiplication depends on
/// the modulus, so it is a method of the field.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Element(pub(crate) u32);

impl Element {
    /// The zero of every field.
    pub const ZERO: Self = Self(0);
    /// The one of every field.
    pub const ONE: Self = Self(1);

    /// The integer whose bit i is the coefficient of α^i.
    pub fn bits(self) -> u32 {
        self.0
    }

    /// Whether this is zero.
    pub fn is_zero(self) -> bool {
        self.0 == 0
    }
}

impl Add for Element {
    type Output = Self;

    #[expect(clippy::suspicious_arithmetic_impl, reason = "the characteristic is 2")]
    fn add(self, other: Self) -> Self {
        Self(self.0 ^ other.0)
    }
}

impl AddAssign for Element {
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl fmt::Display for Element {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
