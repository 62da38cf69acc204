//! Elimination within one word of every row.

/// Rows are swept in blocks that fit in vector registers.
pub(super) const BLOCK: usize = 32;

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
}

impl Default for WordPivots {
    fn default() -> Self {
        Self { count: 0, mask: 0, rows: [0; 64], bits: [0; 64], rests: [0; 64] }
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
    /// Finds pivots among the first `eligible` words, whose number is a multiple of [`BLOCK`].
    ///
    /// Invariant: a row's original word is the sum of its bits outside the pivot columns and of
    /// the original words of the pivots at whose columns it has a bit. So every row that is not a
    /// pivot ends as its coefficients over the original pivot rows, with nothing to solve for.
    #[inline(always)]
    pub(super) fn sweep(&mut self, words: &mut [u64], eligible: usize) {
        let (mut count, mut mask) = (0, 0u64);
        for (index, stored) in words.as_chunks_mut::<BLOCK>().0.iter_mut().enumerate() {
            let mut block = *stored;
            for (&bit, &rest) in self.bits[..count].iter().zip(&self.rests) {
                reduce(&mut block, bit, rest);
            }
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
