//! A function in a frame of its inputs, with the basis of the outputs that follows from that.

use equiv::EaMap;
use equiv::engine::{Basis, span};

use crate::witness::affine;
use crate::{Equivalence, VectorialFunction};

/// A function without the affine terms that its equivalence ignores. Its values, in order, bring in
/// the output bits one by one, so the bits that it does not need come last and are zero.
pub(crate) struct Reduced {
    pub(crate) values: Vec<u32>,
    /// How many output bits it needs.
    pub(crate) rank: u32,
    /// From these coordinates to the given ones, on all n + m bits.
    pub(crate) frame: EaMap,
}

impl Reduced {
    pub(super) fn in_frame(
        equivalence: Equivalence,
        function: &VectorialFunction,
        origin: u32,
        basis: &[u32],
    ) -> Self {
        let (n, value) = (function.inputs(), |x: u32| function.values()[x as usize]);
        let constant = if equivalence == Equivalence::Linear { 0 } else { value(origin) };
        let slope = |vector: u32| {
            if equivalence.is_extended() { value(origin ^ vector) ^ constant } else { 0 }
        };
        let mut columns: Vec<_> = basis.iter().map(|&vector| vector | slope(vector) << n).collect();
        let (shift, last, mut outputs) = (origin | constant << n, (1 << n) - 1, Basis::default());
        let mut values = span(&columns);
        for entry in &mut values {
            let point = *entry ^ shift;
            *entry = outputs.insert(value(point & last) ^ point >> n);
        }
        let rank = outputs.dimension();
        columns.extend(
            outputs.completed(function.outputs()).vectors().iter().map(|vector| vector << n),
        );
        Self { values, rank, frame: affine(columns, shift) }
    }

    pub(crate) fn inputs(&self) -> u32 {
        self.values.len().ilog2()
    }

    /// n + m.
    pub(super) fn bits(&self) -> u32 {
        self.frame.columns().len() as u32
    }

    pub(crate) fn graph(&self) -> impl Iterator<Item = u32> {
        (0..).zip(&self.values).map(|(x, y)| x | y << self.inputs())
    }

    /// With only the output bits that it needs, if it needs any.
    pub(super) fn function(&self) -> Option<VectorialFunction> {
        VectorialFunction::new(self.values.clone(), self.rank).ok()
    }

    /// A map of the bits that it needs, as one of all bits.
    pub(super) fn widened(&self, map: &EaMap) -> EaMap {
        let unused = (self.inputs() + self.rank..self.bits()).map(|bit| 1 << bit);
        affine(map.columns().iter().copied().chain(unused).collect(), map.shift())
    }
}
