use crate::matrix::{Line, Segment};

/// Part of a row, and the factors of what is added to it.
pub(crate) struct Target<'a> {
    pub(crate) lines: &'a mut [Line],
    pub(crate) factors: Segment,
}

/// Part of a row, and the column of each target's factors that multiplies it.
pub(crate) struct Source<'a> {
    pub(crate) lines: &'a [Line],
    pub(crate) column: usize,
}

/// A row of the reduced echelon form of a strip.
#[repr(C, align(64))]
pub(crate) struct Pivot {
    pub(crate) reduced: Segment,
    /// Entry i is the factor of the i-th pivot's candidate in it.
    pub(crate) recipe: Segment,
    /// The candidate that brought it.
    pub(crate) row: usize,
    pub(crate) column: usize,
}

pub(crate) trait Kernel: Send + Sync {
    /// Adds to each target its combination of the sources. All have the same length.
    fn multiply_add(&self, targets: &mut [Target], sources: &[Source]);

    /// Reduces one strip of the candidates, which start at every `stride`-th line, until it has 64
    /// pivots. Their recipes are left zero unless they are wanted.
    fn pivots(&self, candidates: &[Line], stride: usize, wants_recipes: bool) -> Vec<Pivot>;
}
