use std::fmt;

use crate::{Error, MAX_VARIABLES};

/// A function from GF(2)^n to GF(2), as a packed truth table.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct BooleanFunction {
    variables: u32,
    /// f(x) is bit x % 64 of word x / 64. Bits past the table are zero.
    pub(crate) words: Vec<u64>,
}

impl BooleanFunction {
    /// The zero function.
    pub fn zero(variables: u32) -> Result<Self, Error> {
        check_variables(variables.into())?;
        Ok(Self { variables, words: vec![0; word_count(variables)] })
    }

    /// The function with the value `value(x)` at each point x.
    pub fn from_fn(variables: u32, value: impl FnMut(u32) -> bool) -> Result<Self, Error> {
        check_variables(variables.into())?;
        Ok(Self::tabulate(variables, value))
    }

    /// The function whose value at x is bit x % 64 of word x / 64.
    pub fn from_words(variables: u32, words: Vec<u64>) -> Result<Self, Error> {
        check_variables(variables.into())?;
        if words.len() != word_count(variables) || words[0] & !word_mask(variables) != 0 {
            return Err(Error::WrongWords { words: words.len(), variables });
        }
        Ok(Self { variables, words })
    }

    /// The function that is 1 exactly at these points.
    pub fn from_support(
        variables: u32,
        points: impl IntoIterator<Item = u32>,
    ) -> Result<Self, Error> {
        let mut function = Self::zero(variables)?;
        for point in points {
            function.set(point, true)?;
        }
        Ok(function)
    }

    pub(crate) fn tabulate(variables: u32, mut value: impl FnMut(u32) -> bool) -> Self {
        let bits = 1 << variables.min(6);
        let word = |w| (0..bits).fold(0, |word, i| word | u64::from(value(64 * w + i)) << i);
        Self { variables, words: (0..word_count(variables) as u32).map(word).collect() }
    }

    /// The number of variables, n.
    pub fn variables(&self) -> u32 {
        self.variables
    }

    /// The truth table: f(x) is bit x % 64 of word x / 64, and any bits past it are zero.
    pub fn words(&self) -> &[u64] {
        &self.words
    }

    /// The value at a point. Bits of `point` past the n-th are ignored.
    #[inline]
    pub fn value(&self, point: u32) -> bool {
        let point = point & (self.points() - 1);
        self.words[point as usize / 64] >> (point % 64) & 1 == 1
    }

    /// Changes the value at a point.
    #[inline]
    pub fn set(&mut self, point: u32, value: bool) -> Result<(), Error> {
        self.check_point(point)?;
        let word = &mut self.words[point as usize / 64];
        *word = *word & !(1 << (point % 64)) | u64::from(value) << (point % 64);
        Ok(())
    }

    /// The values f(0), f(1), ...
    pub fn values(&self) -> impl ExactSizeIterator<Item = bool> {
        (0..self.points()).map(|point| self.value(point))
    }

    /// The points at which the function is 1, in ascending order.
    pub fn support(&self) -> impl Iterator<Item = u32> {
        self.words.iter().zip(0..).flat_map(|(&word, index)| {
            let nonzero = |word: u64| (word != 0).then_some(word);
            std::iter::successors(nonzero(word), move |word| nonzero(word & (word - 1)))
                .map(move |word| 64 * index + word.trailing_zeros())
        })
    }

    /// The Hamming weight.
    pub fn weight(&self) -> u32 {
        self.words.iter().map(|word| word.count_ones()).sum()
    }

    /// Whether the function is 1 at exactly half of the points.
    pub fn is_balanced(&self) -> bool {
        2 * self.weight() == self.points()
    }

    /// Whether the value depends only on the weight of the point.
    pub fn is_symmetric(&self) -> bool {
        (0..self.points()).all(|x| self.value(x) == self.value((1 << x.count_ones()) - 1))
    }

    #[inline]
    pub(crate) fn points(&self) -> u32 {
        1 << self.variables
    }

    pub(crate) fn check_point(&self, point: u32) -> Result<(), Error> {
        if point < self.points() {
            Ok(())
        } else {
            Err(Error::NotAPoint { point, variables: self.variables })
        }
    }
}

pub(crate) fn check_variables(variables: u64) -> Result<u32, Error> {
    if variables <= MAX_VARIABLES.into() {
        Ok(variables as u32)
    } else {
        Err(Error::TooManyVariables { variables })
    }
}

fn word_count(variables: u32) -> usize {
    1 << variables.saturating_sub(6)
}

/// The bits of a word that belong to a truth table.
pub(crate) fn word_mask(variables: u32) -> u64 {
    u64::MAX >> (64 - (1 << variables.min(6)))
}

/// Prints the hex.
impl fmt::Display for BooleanFunction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.to_hex())
    }
}

impl fmt::Debug for BooleanFunction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "0x{self} (n = {})", self.variables)
    }
}
