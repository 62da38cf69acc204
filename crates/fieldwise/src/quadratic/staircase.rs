//! The rank of the block with the rows of one weight.
//!
//! Call the levels below l low, and those above it high. High columns meet only low rows, so the
//! rank of that part can be counted apart, leaving the few relations among the low rows; and the
//! same for the transpose. What remains is the cells of level l, with those relations as a border.

use std::ops::Range;

use rayon::prelude::*;

use super::coefficients::Coefficients;
use super::levels::Levels;
use super::relations::Relations;
use crate::arithmetic::Arithmetic;
use crate::matrix::{Matrix, STRIP, padded};

/// From here, gathering a matrix is shared between threads.
const PARALLEL_ENTRIES: usize = 1 << 20;

pub(super) struct Staircase<'a> {
    pub(super) arithmetic: &'a Arithmetic,
    pub(super) levels: &'a Levels,
    pub(super) coefficients: Coefficients,
}

impl Staircase<'_> {
    fn half_degree(&self) -> u32 {
        self.arithmetic.field().degree()
    }

    fn opposite(&self, weight: u32) -> u32 {
        let period = self.arithmetic.field().order() - 1;
        (period - weight) % period
    }

    pub(super) fn rank(&self, weight: u32) -> usize {
        let opposite = self.opposite(weight);
        let (rank, of_rows) = self.low_levels(weight);
        let transposed = (opposite != weight).then(|| self.low_levels(opposite));
        let (other_rank, of_columns) =
            transposed.as_ref().map_or((rank, &of_rows), |(rank, found)| (*rank, found));
        rank + other_rank + self.middle_level(weight, &of_rows, of_columns)
    }

    /// Writes H into the top left corner.
    fn gather(&self, matrix: &mut Matrix, rows: &[u32], columns: &[u32]) {
        let stride = matrix.stride();
        let write = |(lines, &row): (&mut [[u8; STRIP]], &u32)| {
            self.coefficients.gather(row, columns, lines.as_flattened_mut())
        };
        if rows.len() * columns.len() < PARALLEL_ENTRIES {
            matrix.lines_mut().chunks_mut(stride).zip(rows).for_each(write);
        } else {
            matrix.lines_mut().par_chunks_mut(stride).zip(rows).for_each(write);
        }
    }

    /// The entries of the combinations in some columns.
    fn images(&self, relations: &Relations, columns: &[u32]) -> Matrix {
        let mut images = self.arithmetic.zero(relations.len(), columns.len());
        let mut rows = self.arithmetic.zero(relations.monomials.len().min(STRIP), columns.len());
        for (strip, monomials) in relations.monomials.chunks(STRIP).enumerate() {
            self.gather(&mut rows, monomials, columns);
            self.arithmetic.add_product(&mut images, (&relations.factors, strip), (&rows, 0));
        }
        images
    }

    /// Reduces a cell, with some columns of `below` under it and `width` more columns on its right,
    /// which `right` writes for each of its rows. `below` is reduced in place. Gives the rank, and
    /// the right part of every row but the pivots.
    fn reduce_cell(
        &self,
        (rows, columns): (&[u32], &[u32]),
        (below, under): (&mut Matrix, Range<usize>),
        width: usize,
        right: impl Fn(usize, &mut [u8]),
    ) -> (usize, Vec<Vec<u8>>) {
        let edge = padded(columns.len());
        let mut cell = self.arithmetic.zero(rows.len() + below.rows(), edge + width);
        self.gather(&mut cell, rows, columns);
        (0..rows.len()).for_each(|row| right(row, &mut cell.entries_mut(row)[edge..]));
        for row in 0..below.rows() {
            cell.entries_mut(rows.len() + row)[..columns.len()]
                .copy_from_slice(&below.entries(row)[under.clone()]);
        }
        let rank = self.arithmetic.eliminate(&mut cell, rows.len(), edge / STRIP);
        for row in 0..below.rows() {
            below.entries_mut(row)[under.clone()]
                .copy_from_slice(&cell.entries(rows.len() + row)[..columns.len()]);
        }
        (rank, (rank..cell.rows()).map(|row| cell.entries(row)[edge..].to_vec()).collect())
    }

    /// The rank of `left`, and a basis of the combinations of `right` for which it vanishes.
    fn where_zero(&self, left: &Matrix, right: &[Vec<u8>]) -> (usize, Vec<Vec<u8>>) {
        let edge = padded(left.columns());
        let mut both = self.arithmetic.zero(left.rows(), edge + right.first().map_or(0, Vec::len));
        for (row, right) in right.iter().enumerate() {
            both.entries_mut(row)[..left.columns()].copy_from_slice(left.entries(row));
            both.entries_mut(row)[edge..].copy_from_slice(right);
        }
        let rank = self.arithmetic.eliminate(&mut both, left.rows(), left.strips());
        (rank, (rank..both.rows()).map(|row| both.entries(row)[edge..].to_vec()).collect())
    }

    /// The rank of the low rows on the high columns, and the relations among them there.
    fn low_levels(&self, weight: u32) -> (usize, Relations) {
        let (mut count, mut relations) = (0, Relations::new(&[], &[]));
        for level in 0..self.half_degree() {
            count += self.levels.get(weight, level).monomials.len();
            relations = self.add_level(weight, level, &relations);
        }
        (count - relations.len(), relations)
    }

    /// The relations up to a level, on the columns that it reaches, from those below it.
    fn add_level(&self, weight: u32, level: u32, earlier: &Relations) -> Relations {
        let rows = self.levels.get(weight, level);
        if rows.monomials.is_empty() && earlier.len() == 0 {
            return Relations::new(&[], &[]);
        }
        let columns = self.levels.get(self.opposite(weight), 2 * self.half_degree() - level);
        let (offset, monomials) =
            (earlier.monomials.len(), [&earlier.monomials[..], &rows.monomials].concat());
        let mut images = self.images(earlier, &columns.monomials);
        let extended =
            |row| [earlier.factors.entries(row), &vec![0; rows.monomials.len()]].concat();
        let mut carried: Vec<_> = (0..earlier.len()).map(extended).collect();
        let mut found: Vec<_> = rows.idle().map(|row| (offset + row, vec![1])).collect();
        for (own, under) in rows.cells(columns) {
            let cell = (&rows.monomials[own.clone()], &columns.monomials[under.clone()]);
            let (rank, mut rest) =
                self.reduce_cell(cell, (&mut images, under), own.len(), |row, unit| unit[row] = 1);
            for (carried, added) in carried.iter_mut().zip(rest.split_off(own.len() - rank)) {
                carried[offset..][own.clone()].copy_from_slice(&added);
            }
            found.extend(rest.into_iter().map(|factors| (offset + own.start, factors)));
        }
        found.extend(self.where_zero(&images, &carried).1.into_iter().map(|factors| (0, factors)));
        Relations::new(&monomials, &found)
    }

    /// The rank of level l, bordered by the relations among the low rows and the low columns.
    fn middle_level(&self, weight: u32, of_rows: &Relations, of_columns: &Relations) -> usize {
        let [rows, columns] = [weight, self.opposite(weight)]
            .map(|weight| self.levels.get(weight, self.half_degree()));
        let mut below = self.images(of_rows, &columns.monomials);
        let right = self.images(of_columns, &rows.monomials).transposed();
        let corner = self
            .arithmetic
            .product(&of_columns.factors, &self.images(of_rows, &of_columns.monomials).transposed())
            .transposed();
        let mut corner: Vec<_> =
            (0..corner.rows()).map(|row| corner.entries(row).to_vec()).collect();
        let mut left_over: Vec<_> = rows.idle().map(|row| right.entries(row).to_vec()).collect();
        let mut total = 0;
        for (own, under) in rows.cells(columns) {
            let cell = (&rows.monomials[own.clone()], &columns.monomials[under.clone()]);
            let copy =
                |row, entries: &mut [u8]| entries.copy_from_slice(right.entries(own.start + row));
            let (rank, mut rest) =
                self.reduce_cell(cell, (&mut below, under), right.columns(), copy);
            for (sums, added) in corner.iter_mut().zip(rest.split_off(own.len() - rank)) {
                sums.iter_mut().zip(added).for_each(|(sum, added)| *sum ^= added);
            }
            left_over.append(&mut rest);
            total += rank;
        }
        let (rank, mut rest) = self.where_zero(&below, &corner);
        rest.append(&mut left_over);
        let mut last = self.arithmetic.zero(rest.len(), right.columns());
        rest.iter()
            .enumerate()
            .for_each(|(row, entries)| last.entries_mut(row).copy_from_slice(entries));
        total + rank + self.arithmetic.rank(last)
    }
}
