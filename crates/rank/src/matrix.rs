use boolfn::BooleanFunction;
use machine::memory;

use crate::Error;
use crate::arch::Cpu;
use crate::dense::{Pivots, Strips};

/// A matrix over GF(2). Its methods panic on a row or a column that it does not have.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Matrix {
    rows: usize,
    columns: usize,
    /// Row after row, each padded with zeros to whole words.
    words: Vec<u64>,
}

/// A reduced row echelon form.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Echelon {
    /// Its nonzero rows, as many as the rank.
    pub matrix: Matrix,
    /// The column of each row's leading 1, in ascending order.
    pub pivots: Vec<usize>,
}

impl Matrix {
    /// The zero matrix, if it fits in memory.
    pub fn zero(rows: usize, columns: usize) -> Result<Self, Error> {
        let words = rows.saturating_mul(columns.div_ceil(64));
        memory::ensure((words as u64).saturating_mul(8))?;
        Ok(Self { rows, columns, words: vec![0; words] })
    }

    /// The matrix with the entries `entry(row, column)`.
    pub fn from_fn(
        rows: usize,
        columns: usize,
        mut entry: impl FnMut(usize, usize) -> bool,
    ) -> Result<Self, Error> {
        Self::from_word_fn(rows, columns, |row, word| {
            let bits = 0..(columns - 64 * word).min(64);
            bits.fold(0, |bits, i| bits | u64::from(entry(row, 64 * word + i)) << i)
        })
    }

    /// The matrix whose entry (r, c) is bit c % 64 of `word(r, c / 64)`.
    pub fn from_word_fn(
        rows: usize,
        columns: usize,
        mut word: impl FnMut(usize, usize) -> u64,
    ) -> Result<Self, Error> {
        let mut matrix = Self::zero(rows, columns)?;
        for (row, words) in matrix.words.chunks_mut(columns.div_ceil(64).max(1)).enumerate() {
            for (index, slot) in words.iter_mut().enumerate() {
                *slot = word(row, index)
                    & !u64::MAX.unbounded_shl((columns - 64 * index).min(64) as u32);
            }
        }
        Ok(matrix)
    }

    /// The 2^n × 2^n matrix f(x + y), whose rank is the 2-rank by definition.
    pub fn of_translates(function: &BooleanFunction) -> Result<Self, Error> {
        let points = 1usize << function.variables();
        let mut matrix = Self::zero(points, points)?;
        for (shift, row) in (0..).zip(matrix.words.chunks_mut(points.div_ceil(64))) {
            row.copy_from_slice(function.translate(shift).expect("the shift is a point").words());
        }
        Ok(matrix)
    }

    /// The number of rows.
    pub fn rows(&self) -> usize {
        self.rows
    }

    /// The number of columns.
    pub fn columns(&self) -> usize {
        self.columns
    }

    /// A row, with column c in bit c % 64 of word c / 64.
    pub fn row(&self, row: usize) -> &[u64] {
        assert!(row < self.rows, "row {row} of {}", self.rows);
        &self.words[row * self.width()..][..self.width()]
    }

    /// An entry.
    pub fn get(&self, row: usize, column: usize) -> bool {
        self.words[self.index(row, column)] >> (column % 64) & 1 == 1
    }

    /// Changes an entry.
    pub fn set(&mut self, row: usize, column: usize, value: bool) {
        let index = self.index(row, column);
        self.words[index] ^= u64::from(self.get(row, column) != value) << (column % 64);
    }

    fn width(&self) -> usize {
        self.columns.div_ceil(64)
    }

    fn index(&self, row: usize, column: usize) -> usize {
        assert!(row < self.rows && column < self.columns, "no entry ({row}, {column})");
        row * self.width() + column / 64
    }

    /// Eliminates a copy, below which stands a unit vector for each of the columns `units`.
    pub(crate) fn eliminate(
        &self,
        cpu: Cpu,
        strips: &mut Strips,
        units: &[usize],
    ) -> Result<Pivots, Error> {
        let rows = if self.columns == 0 { 0 } else { self.rows + units.len() };
        memory::ensure(Strips::bytes(rows, self.width()))?;
        strips.reset(self.width());
        strips.grow(rows);
        let lines = strips.lines();
        for (row, words) in self.words.chunks(self.width().max(1)).enumerate() {
            for (strip, words) in lines.iter_mut().zip(words.chunks(8)) {
                strip[row].0[..words.len()].copy_from_slice(words);
            }
        }
        for (row, column) in (self.rows..).zip(units) {
            lines[column / 512][row].0[column / 64 % 8] = 1 << (column % 64);
        }
        let mut pivots = Pivots::default();
        strips.eliminate(cpu, 0..self.width(), self.rows, &mut pivots, |_| {});
        Ok(pivots)
    }

    /// A pivot column's unit vector reduces to the rest of that pivot's echelon row.
    pub(crate) fn reduce(&self, cpu: Cpu, strips: &mut Strips) -> Result<Echelon, Error> {
        let pivots: Vec<_> = self.eliminate(cpu, strips, &[])?.columns().collect();
        let masks = self.eliminate(cpu, strips, &pivots)?.masks;
        let remainder = |row, word| strips.word(self.rows + row, word) & !masks[word];
        let mut matrix = Self::from_word_fn(pivots.len(), self.columns, remainder)?;
        for (row, &column) in pivots.iter().enumerate() {
            matrix.set(row, column, true);
        }
        Ok(Echelon { matrix, pivots })
    }
}
