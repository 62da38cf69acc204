//! The groups that need no search.

use std::ops::Range;

use equiv::engine::LeastLeaf;
use equiv::{BigUint, EaMap};

use super::frame::Reduced;
use crate::Equivalence;
use crate::witness::affine;

/// The order and generators of the linear maps of `free.end` bits that move only the unit vectors from
/// `free.start` on, and keep those within the span of the unit vectors from `lowest` on.
fn moving(free: Range<u32>, lowest: u32) -> (BigUint, Vec<EaMap>) {
    let bits = free.end;
    let order = free
        .clone()
        .map(|bit| BigUint::from((1u32 << (bits - lowest)) - (1 << (bit - lowest))))
        .product();
    let transvection = |(moved, added): (u32, u32)| {
        affine((0..bits).map(|bit| 1 << bit | u32::from(bit == moved) << added).collect(), 0)
    };
    let shears =
        free.clone().take(1).flat_map(|first| (lowest..first).map(move |added| (first, added)));
    let neighbours = free.skip(1).flat_map(|bit| [(bit, bit - 1), (bit - 1, bit)]);
    (order, shears.chain(neighbours).map(transvection).collect())
}

/// The maps that fix every point of a graph: they move only the output bits that it does not need.
pub(super) fn pointwise(equivalence: Equivalence, reduced: &Reduced) -> (BigUint, Vec<EaMap>) {
    let lowest = if equivalence == Equivalence::Ccz { 0 } else { reduced.inputs() };
    moving(reduced.inputs() + reduced.rank..reduced.bits(), lowest)
}

/// A graph that needs no output bits is a whole space, which every map keeps.
pub(super) fn whole_space(equivalence: Equivalence, inputs: u32) -> LeastLeaf<Vec<u32>> {
    let ((mut order, mut generators), frame) = (moving(0..inputs, 0), EaMap::identity(inputs));
    if equivalence != Equivalence::Linear && inputs > 0 {
        order <<= inputs;
        generators.push(affine(frame.columns().to_vec(), 1));
    }
    LeastLeaf { form: (0..1 << inputs).collect(), frame, order, generators }
}
