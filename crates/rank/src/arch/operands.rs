//! The layout in memory of the factors of a product.

/// 512 columns of one row: a cache line, and the widest vector.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C, align(64))]
pub(crate) struct Line(pub(crate) [u64; 8]);

impl Line {
    pub(crate) const ZERO: Self = Self([0; 8]);

    #[inline(always)]
    pub(crate) fn xor(&mut self, other: &Self) {
        for i in 0..8 {
            self.0[i] ^= other.0[i];
        }
    }

    #[inline(always)]
    pub(crate) fn all_zero(lines: &[Self]) -> bool {
        lines.iter().flat_map(|line| line.0).fold(0, |any, word| any | word) == 0
    }
}

/// Rows are multiplied in groups of this many, and coefficients are padded to it.
pub(crate) const GROUP: usize = 16;

/// The left factor of a product: up to 512 coefficients for each row.
///
/// Block `g * words + w` holds word w of the rows 8g to 8g + 7, as 8 × 8 tiles: byte i of its
/// k-th `u64` is byte k of the word of row 8g + i.
#[derive(Clone, Copy)]
pub(crate) struct Coefficients<'a> {
    pub(crate) blocks: &'a [Line],
    pub(crate) words: usize,
}

/// The right factor of a product: coefficient k multiplies `lines[order[k]]`.
#[derive(Clone, Copy)]
pub(crate) struct Sources<'a> {
    pub(crate) lines: &'a [Line],
    pub(crate) order: &'a [u16],
}

impl Sources<'_> {
    /// Zero past the last source.
    #[inline(always)]
    pub(super) fn get(&self, k: usize) -> &Line {
        self.order.get(k).map_or(&Line::ZERO, |&index| &self.lines[usize::from(index)])
    }
}
