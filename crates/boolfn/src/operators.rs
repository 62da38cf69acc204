//! New functions from old ones.

use std::ops::Not;

use crate::function::word_mask;
use crate::transform::LOW_HALVES;
use crate::{BooleanFunction, Error};

impl BooleanFunction {
    /// The sum f + g over GF(2).
    pub fn xor(&self, other: &Self) -> Result<Self, Error> {
        self.combine(other, |a, b| a ^ b)
    }

    /// The product f·g.
    pub fn and(&self, other: &Self) -> Result<Self, Error> {
        self.combine(other, |a, b| a & b)
    }

    /// The function whose support is the union of the two supports.
    pub fn or(&self, other: &Self) -> Result<Self, Error> {
        self.combine(other, |a, b| a | b)
    }

    /// The function of n + 1 variables whose truth table is this one followed by the other.
    pub fn concatenate(&self, other: &Self) -> Result<Self, Error> {
        self.check_same_variables(other)?;
        let words = match self.variables() {
            0..6 => vec![self.words[0] | other.words[0] << self.points()],
            _ => [self.words(), other.words()].concat(),
        };
        Self::from_words(self.variables() + 1, words)
    }

    /// The translate x ↦ f(x + shift).
    pub fn translate(&self, shift: u32) -> Result<Self, Error> {
        self.check_point(shift)?;
        let mut translate = self.clone();
        for (index, word) in translate.words.iter_mut().enumerate() {
            *word = self.words[index ^ (shift as usize / 64)];
        }
        for (bit, low) in LOW_HALVES.iter().enumerate().filter(|(bit, _)| shift >> bit & 1 == 1) {
            for word in &mut translate.words {
                *word = (*word & low) << (1 << bit) | *word >> (1 << bit) & low;
            }
        }
        Ok(translate)
    }

    /// The derivative x ↦ f(x) + f(x + direction).
    pub fn derivative(&self, direction: u32) -> Result<Self, Error> {
        self.translate(direction)?.xor(self)
    }

    /// The same function with its variables in the opposite order.
    pub fn reverse_variables(&self) -> Self {
        let reversed = |x: u32| x.reverse_bits().unbounded_shr(32 - self.variables());
        Self::tabulate(self.variables(), |x| self.value(reversed(x)))
    }

    fn combine(&self, other: &Self, operator: impl Fn(u64, u64) -> u64) -> Result<Self, Error> {
        self.check_same_variables(other)?;
        let words = self.words.iter().zip(&other.words).map(|(&a, &b)| operator(a, b));
        Self::from_words(self.variables(), words.collect())
    }

    fn check_same_variables(&self, other: &Self) -> Result<(), Error> {
        let (left, right) = (self.variables(), other.variables());
        if left == right { Ok(()) } else { Err(Error::DifferentVariables { left, right }) }
    }
}

/// The complement f + 1.
impl Not for BooleanFunction {
    type Output = Self;

    fn not(mut self) -> Self {
        let mask = word_mask(self.variables());
        self.words.iter_mut().for_each(|word| *word ^= mask);
        self
    }
}

/// The complement f + 1.
impl Not for &BooleanFunction {
    type Output = BooleanFunction;

    fn not(self) -> BooleanFunction {
        !self.clone()
    }
}
