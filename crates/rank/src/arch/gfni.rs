//! The product by GFNI, written once for both vector widths.
//!
//! One affine instruction multiplies a pair of 8 × 8 bit matrices in each 64-bit lane. Rows are
//! cut into such tiles on the way in and put together on the way out, so that the inner loop is
//! nothing but those products and their sums, all in registers.

use super::operands::{Coefficients, Line, Sources};

/// A vector unit with GFNI. A value exists only if the processor has it, so its methods are safe.
pub(super) trait Gfni: Copy {
    type Vector: Copy;
    /// How many vectors make a line.
    const PARTS: usize;

    fn load(self, line: &Line, part: usize) -> Self::Vector;
    fn store(self, line: &mut Line, part: usize, value: Self::Vector);
    fn splat(self, word: u64) -> Self::Vector;
    fn xor(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn xor3(self, a: Self::Vector, b: Self::Vector, c: Self::Vector) -> Self::Vector;
    /// In each lane, bit j of byte i is the dot product of byte i of `rows` and byte 7 - j of
    /// `matrix`.
    fn affine(self, rows: Self::Vector, matrix: Self::Vector) -> Self::Vector;
    /// In each 16 bytes, interleaves the low halves and the high halves.
    fn interleave(self, a: Self::Vector, b: Self::Vector) -> (Self::Vector, Self::Vector);
}

/// Rotates the 7-bit index (vector, byte within 16) left by one bit a round. Three rounds bring
/// the vector's number down to select the byte of a tile; four more undo that.
#[inline(always)]
fn rotate<G: Gfni, const ROUNDS: usize>(unit: G, mut vectors: [G::Vector; 8]) -> [G::Vector; 8] {
    for _ in 0..ROUNDS {
        let before = vectors;
        for i in 0..4 {
            (vectors[2 * i], vectors[2 * i + 1]) = unit.interleave(before[i], before[i + 4]);
        }
    }
    vectors
}

/// The tiles of eight sources, transposed as [`Gfni::affine`] wants its matrices.
#[inline(always)]
fn pack<G: Gfni>(unit: G, sources: Sources, first: usize, part: usize) -> [G::Vector; 8] {
    let mut rows = [unit.splat(0); 8];
    for (i, row) in rows.iter_mut().enumerate() {
        *row = unit.load(sources.get(first + 7 - i), part);
    }
    let mut tiles = rotate::<G, 3>(unit, rows);
    for tile in &mut tiles {
        *tile = unit.affine(unit.splat(0x0102_0408_1020_4080), *tile);
    }
    tiles
}

/// Works on `EIGHTS` × 8 rows at a time, as many as the registers hold, and on `WORDS` words of
/// coefficients at a time, as many as have their tiles in the first cache level.
#[inline(always)]
pub(super) fn multiply_add<G: Gfni, const EIGHTS: usize, const WORDS: usize>(
    unit: G,
    targets: &mut [Line],
    coefficients: Coefficients,
    sources: Sources,
) {
    let Coefficients { blocks, words } = coefficients;
    let mut packed = [[[[unit.splat(0); 8]; 2]; 4]; WORDS];
    for part in 0..G::PARTS {
        for first in (0..words).step_by(WORDS) {
            let pairs = (sources.order.len() - 64 * first).div_ceil(16).min(4 * WORDS);
            let packed = &mut packed.as_flattened_mut()[..pairs];
            for (byte, tiles) in packed.as_flattened_mut().iter_mut().enumerate() {
                *tiles = pack(unit, sources, 64 * first + 8 * byte, part);
            }
            for (rows, blocks) in
                targets.chunks_mut(8 * EIGHTS).zip(blocks.chunks_exact(EIGHTS * words))
            {
                if Line::all_zero(blocks) {
                    continue;
                }
                let sums = products::<G, EIGHTS>(unit, &blocks[first..], words, packed);
                for (eight, sums) in sums.into_iter().enumerate() {
                    for (i, sum) in rotate::<G, 4>(unit, sums).into_iter().enumerate() {
                        if let Some(row) = rows.get_mut(8 * eight + i) {
                            unit.store(row, part, unit.xor(unit.load(row, part), sum));
                        }
                    }
                }
            }
        }
    }
}

/// The inner loop: two products for each three-way sum.
#[inline(always)]
fn products<G: Gfni, const EIGHTS: usize>(
    unit: G,
    blocks: &[Line],
    stride: usize,
    packed: &[[[G::Vector; 8]; 2]],
) -> [[G::Vector; 8]; EIGHTS] {
    let mut sums = [[unit.splat(0); 8]; EIGHTS];
    for (pair, [even, odd]) in packed.iter().enumerate() {
        let mut left = [[unit.splat(0); 2]; EIGHTS];
        for (eight, left) in left.iter_mut().enumerate() {
            let tiles = &blocks[eight * stride + pair / 4].0;
            *left = [unit.splat(tiles[pair % 4 * 2]), unit.splat(tiles[pair % 4 * 2 + 1])];
        }
        for i in 0..8 {
            for (sums, [a, b]) in sums.iter_mut().zip(left) {
                sums[i] = unit.xor3(sums[i], unit.affine(a, even[i]), unit.affine(b, odd[i]));
            }
        }
    }
    sums
}
