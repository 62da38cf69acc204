use std::ops::Deref;

use boolfn::{Field, Table};

use crate::Error;

/// A function from n bits to m bits. It has the methods of its [`Table`] too.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct VectorialFunction(Table);

impl From<Table> for VectorialFunction {
    fn from(table: Table) -> Self {
        Self(table)
    }
}

impl Deref for VectorialFunction {
    type Target = Table;

    fn deref(&self) -> &Table {
        &self.0
    }
}

impl VectorialFunction {
    /// From the values F(0), F(1), ..., each of m = `outputs` bits.
    pub fn new(values: Vec<u32>, outputs: u32) -> Result<Self, Error> {
        Ok(Self(Table::new(values, Some(outputs))?))
    }

    /// x^d on a field.
    pub fn power(field: &Field, exponent: u64) -> Self {
        let values = field.elements().map(|x| field.pow(x, exponent).bits()).collect();
        Self::new(values, field.degree()).expect("a field has at most 24 bits")
    }

    /// n + m, the bits of a point of its graph.
    pub fn bits(&self) -> u32 {
        self.inputs() + self.outputs()
    }

    /// The points x + 2^n·F(x), for n + m up to 32.
    pub(crate) fn graph(&self) -> impl Iterator<Item = u32> {
        (0..).zip(self.values()).map(|(x, y)| x | y << self.inputs())
    }

    /// The greatest degree of a coordinate, which the zero function lacks.
    pub fn degree(&self) -> Option<u32> {
        degree(self.values())
    }

    /// Whether it is a bijection of n bits.
    pub fn is_permutation(&self) -> bool {
        let mut is_seen = vec![false; self.values().len()];
        self.inputs() == self.outputs()
            && self.values().iter().all(|&y| !std::mem::replace(&mut is_seen[y as usize], true))
    }

    /// The inverse of a permutation.
    pub fn inverse(&self) -> Result<Self, Error> {
        if !self.is_permutation() {
            return Err(Error::NotAPermutation);
        }
        let mut values = vec![0; self.values().len()];
        (0..).zip(self.values()).for_each(|(x, &y)| values[y as usize] = x);
        Self::new(values, self.outputs())
    }

    /// x ↦ self(inner(x)).
    pub fn compose(&self, inner: &Self) -> Result<Self, Error> {
        if inner.outputs() != self.inputs() {
            return Err(Error::NotComposable { inner: inner.outputs(), outer: self.inputs() });
        }
        Self::new(
            inner.values().iter().map(|&y| self.values()[y as usize]).collect(),
            self.outputs(),
        )
    }
}

/// By the Möbius transform of all coordinates at once.
pub(crate) fn degree(values: &[u32]) -> Option<u32> {
    let mut coefficients = values.to_vec();
    for stride in (0..values.len().ilog2()).map(|bit| 1 << bit) {
        for pair in coefficients.chunks_exact_mut(2 * stride) {
            let (low, high) = pair.split_at_mut(stride);
            high.iter_mut().zip(low).for_each(|(high, low)| *high ^= *low);
        }
    }
    let monomials = (0u32..).zip(coefficients).filter(|&(_, coefficient)| coefficient != 0);
    monomials.map(|(monomial, _)| monomial.count_ones()).max()
}
