//! A graph with what its equivalence keeps of the space round it, and a node of its search.

use equiv::engine::Table;

use crate::{Equivalence, VectorialFunction};

/// A function that needs all of its output bits.
pub(super) struct Space<'a> {
    pub(super) function: &'a VectorialFunction,
    pub(super) graph: Vec<u32>,
    /// Never CCZ where the graph determines the subspace x = 0.
    pub(super) equivalence: Equivalence,
}

impl Space<'_> {
    /// The bits of a vector that a frame must fix: those of x, unless x = 0 may move.
    pub(super) fn frame_bits(&self) -> u32 {
        if self.equivalence == Equivalence::Ccz {
            self.function.bits()
        } else {
            self.function.inputs()
        }
    }

    /// With few output bits, nearly every vector is a difference of points, and tells little. Then
    /// directions are chosen too, and colours go through the derivatives.
    pub(super) fn uses_derivatives(&self) -> bool {
        self.equivalence != Equivalence::Ccz
            && 2 * self.function.outputs() <= self.function.inputs() + 1
    }

    /// A colour for each direction, which is a coset of x = 0.
    #[inline(always)]
    pub(super) fn direction_colours(&self, vectors: &[i32]) -> Vec<i32> {
        let mut sums = vec![0i32; self.graph.len()];
        for row in vectors.chunks_exact(self.graph.len()) {
            sums.iter_mut().zip(row).for_each(|(sum, colour)| *sum = sum.wrapping_add(*colour));
        }
        sums
    }
}

/// Colours that depend only on the class of the function and on the choices made so far.
#[derive(Default)]
pub(super) struct Colouring {
    /// One for each of the 2^(n+m) vectors.
    pub(super) vectors: Table<i32>,
    /// One for each point of the graph.
    pub(super) points: Vec<i32>,
    pub(super) origin: Option<u32>,
    /// The directions, and the vectors from the origin to the points, that have been chosen.
    pub(super) chosen: Vec<u32>,
}
