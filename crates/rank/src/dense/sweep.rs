//! Elimination within one word of every row.

use std::ops::Range;

/// Rows are swept in blocks that fit in vector registers.
pub(super) const BLOCK: usize = 32;

/// By instruction counts with AVX-512, looking a block up in the tables costs as much as replaying
/// this many pivots on it, and building them as much as replaying `TABLE_COST`. So the tables break
/// even there; the portable back end measures a quarter faster at orders 1024 and 4096.
const TABLE_PIVOTS: usize = 28;
const TABLE_COST: usize = 640;

/// The pivots of one word, in the order of their rows.
#[derive(Debug)]
pub(super) struct WordPivots {
    pub(super) count: usize,
    /// The pivot columns.
    pub(super) mask: u64,
    pub(super) rows: [u32; 64],
    /// Each pivot's column, as a single bit.
    pub(super) bits: [u64; 64],
    /// Each pivot's reduced word, without that bit.
    rests: [u64; 64],
    tables: Box<[[u64; 256]; 8]>,
}

impl Default for WordPivots {
    fn default() -> Self {
        Self {
            count: 0,
            mask: 0,
            rows: [0; 64],
            bits: [0; 64],
            rests: [0; 64],
            tables: Box::new([[0; 256]; 8]),
        }
    }
}

/// Clearing a pivot's column leaves its bit free to record that the pivot row was added.
#[inline(always)]
fn reduce(block: &mut [u64; BLOCK], bit: u64, rest: u64) {
    for word in block {
        *word ^= if *word & bit != 0 { rest } else { 0 };
    }
}

impl WordPivots {
    #[inline(always)]
    fn replay(&self, block: &mut [u64; BLOCK], pivots: Range<usize>) {
        for (&bit, &rest) in self.bits[pivots.clone()].iter().zip(&self.rests[pivots]) {
            reduce(block, bit, rest);
        }
    }

    /// Reducing by the first `count` pivots is a linear map, so a table for each byte gives it.
    #[inline(always)]
    fn tabulate(&mut self, count: usize) {
        let mut images: [u64; 64] = std::array::from_fn(|bit| 1 << bit);
        for block in images.as_chunks_mut().0 {
            self.replay(block, 0..count);
        }
        for (table, images) in self.tables.iter_mut().zip(images.as_chunks::<8>().0) {
            for (bit, image) in images.iter().enumerate() {
                let (without, with) = table.split_at_mut(1 << bit);
                with.iter_mut().zip(without).for_each(|(with, without)| *with = *without ^ image);
            }
        }
    }

    /// Finds pivots among the first `eligible` words, whose number is a multiple of [`BLOCK`].
    ///
    /// Invariant: a row's original word is the sum of its bits outside the pivot columns and of
    /// the original words of the pivots at whose columns it has a bit. So every row that is not a
    /// pivot ends as its coefficients over the original pivot rows, with nothing to solve for.
    #[inline(always)]
    pub(super) fn sweep(&mut self, words: &mut [u64], eligible: usize) {
        let (mut count, mut mask, mut tabulated) = (0, 0u64, 0);
        let blocks = words.as_chunks_mut::<BLOCK>().0;
        let total = blocks.len();
        for (index, stored) in blocks.iter_mut().enumerate() {
            if (count - tabulated) * (total - index) >= TABLE_COST
                && count - tabulated >= TABLE_PIVOTS
            {
                self.tabulate(count);
                tabulated = count;
            }
            if tabulated > 0 {
                for word in stored.iter_mut() {
                    *word = self
                        .tables
                        .iter()
                        .zip(word.to_le_bytes())
                        .fold(0, |sum, (table, byte)| sum ^ table[usize::from(byte)]);
                }
            }
            let mut block = *stored;
            self.replay(&mut block, tabulated..count);
            *stored = block;
            if block.iter().fold(0, |any, word| any | word) & !mask == 0 {
                continue;
            }
            for row in 0..eligible.saturating_sub(index * BLOCK).min(BLOCK) {
                let word = stored[row];
                let fresh = word & !mask;
                if fresh != 0 {
                    let bit = fresh & fresh.wrapping_neg();
                    reduce(&mut block, bit, word ^ bit);
                    *stored = block;
                    self.rows[count] = (index * BLOCK + row) as u32;
                    (self.bits[count], self.rests[count]) = (bit, word ^ bit);
                    (count, mask) = (count + 1, mask | bit);
                }
            }
        }
        (self.count, self.mask) = (count, mask);
    }
}
