//! Matrices over GF(2^l), l <= 16.
//!
//! An entry is one byte, or for l > 8 a byte in each of two *planes*. A *strip* is 64 columns. A
//! row holds, strip by strip, one line of each plane.

use std::ops::Range;

pub(crate) const STRIP: usize = 64;

/// One plane of one strip of a row.
pub(crate) type Line = [u8; STRIP];

/// Both planes of one strip of a row; the second is zero if there is only one.
pub(crate) type Segment = [Line; 2];

pub(crate) const ZERO_SEGMENT: Segment = [[0; STRIP]; 2];

#[derive(Debug)]
pub(crate) struct Matrix {
    bytes: Vec<u8>,
    /// The first byte that starts a cache line.
    start: usize,
    rows: usize,
    columns: usize,
    planes: usize,
    /// The lines from one row to the next. It is odd, so that a strip does not crowd into a few
    /// sets of the cache.
    stride: usize,
}

/// The least number of columns in whole strips.
pub(crate) fn padded(columns: usize) -> usize {
    columns.next_multiple_of(STRIP)
}

pub(crate) fn segment(lines: &[Line]) -> Segment {
    [lines[0], *lines.get(1).unwrap_or(&[0; STRIP])]
}

impl Matrix {
    pub(crate) fn zero(planes: usize, rows: usize, columns: usize) -> Self {
        let stride = (columns.div_ceil(STRIP) * planes) | 1;
        let bytes = vec![0; (rows * stride + 1) * STRIP];
        let start = bytes.as_ptr().addr().wrapping_neg() % STRIP;
        Self { bytes, start, rows, columns, planes, stride }
    }

    pub(crate) fn rows(&self) -> usize {
        self.rows
    }

    pub(crate) fn columns(&self) -> usize {
        self.columns
    }

    pub(crate) fn strips(&self) -> usize {
        self.columns.div_ceil(STRIP)
    }

    pub(crate) fn stride(&self) -> usize {
        self.stride
    }

    /// Where some strips are in a row.
    pub(crate) fn span(&self, strips: Range<usize>) -> Range<usize> {
        strips.start * self.planes..strips.end * self.planes
    }

    #[inline]
    pub(crate) fn lines(&self) -> &[Line] {
        &self.bytes[self.start..].as_chunks().0[..self.rows * self.stride]
    }

    #[inline]
    pub(crate) fn lines_mut(&mut self) -> &mut [Line] {
        &mut self.bytes[self.start..].as_chunks_mut().0[..self.rows * self.stride]
    }

    #[inline]
    pub(crate) fn row(&self, row: usize) -> &[Line] {
        &self.lines()[row * self.stride..][..self.stride]
    }

    #[inline]
    pub(crate) fn row_mut(&mut self, row: usize) -> &mut [Line] {
        let stride = self.stride;
        &mut self.lines_mut()[row * stride..][..stride]
    }

    /// The entries of a row, in a matrix of one plane.
    #[inline]
    pub(crate) fn entries(&self, row: usize) -> &[u8] {
        &self.row(row).as_flattened()[..self.columns]
    }

    #[inline]
    pub(crate) fn entries_mut(&mut self, row: usize) -> &mut [u8] {
        let columns = self.columns;
        &mut self.row_mut(row).as_flattened_mut()[..columns]
    }

    /// Writes a row from its entries.
    #[inline]
    pub(crate) fn fill_row(&mut self, row: usize, entries: &[u16]) {
        let planes = self.planes;
        for (lines, entries) in self.row_mut(row).chunks_mut(planes).zip(entries.chunks(STRIP)) {
            for (line, shift) in lines.iter_mut().zip([0, 8]) {
                line.iter_mut()
                    .zip(entries)
                    .for_each(|(byte, entry)| *byte = (entry >> shift) as u8);
            }
        }
    }

    /// Exchanges some strips of two rows, of which the first is not the later.
    pub(crate) fn swap(&mut self, first: usize, second: usize, strips: Range<usize>) {
        let (span, stride) = (self.span(strips), self.stride);
        if first < second {
            let (above, below) = self.lines_mut().split_at_mut(second * stride);
            above[first * stride..][span.clone()].swap_with_slice(&mut below[span]);
        }
    }

    /// For one plane.
    pub(crate) fn transposed(&self) -> Self {
        let mut turned = Self::zero(1, self.columns, self.rows);
        for first in (0..self.rows).step_by(STRIP) {
            let rows: Vec<_> =
                (first..self.rows).take(STRIP).map(|row| self.entries(row)).collect();
            for column in 0..self.columns {
                let line = &mut turned.row_mut(column)[first / STRIP];
                line.iter_mut().zip(&rows).for_each(|(entry, row)| *entry = row[column]);
            }
        }
        turned
    }
}
