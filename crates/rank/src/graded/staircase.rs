//! Eliminating H level by level.
//!
//! Write d for the degree. The rows of level k live in the columns of levels up to d - k, so H is
//! a staircase, and three facts leave little of it to do.
//!
//! 1. If the block (k, d - k) has independent rows for every k below some level, those rows count
//!    in full. By symmetry the rows of the levels d - k span exactly the columns of the levels k.
//!    Both sets of levels drop out. For a typical function only the middle block is left.
//! 2. What is left is eliminated in stages: stage k adds the rows of level k to those that found
//!    no pivot so far, and clears the columns of level d - k. By symmetry again, the many rows of
//!    a level above d/2 are spanned by those that were pivot columns in the mirror stage.
//! 3. Up to the middle level, a row that found no pivot foretells many more: see [`super::derived`].

use super::block::Block;
use super::derived::Derivation;
use super::level::{binomial, homogeneous_part, level_words, monomials, monomials_at};
use super::rows::{RowWriter, in_tasks};
use super::shape::{Shape, StageBounds};
use crate::arch::Cpu;
use crate::dense::{Pivots, Strips};

/// Scratch memory.
#[derive(Debug, Default)]
pub(super) struct Staircase {
    /// The homogeneous parts of the ANF by degree, each empty until it is needed.
    parts: Vec<Vec<u64>>,
    /// For each level, the monomials of the rows that its stage adds.
    rows: Vec<Vec<u32>>,
    writer: RowWriter,
    pivots: Pivots,
    tuning: Tuning,
}

#[derive(Clone, Copy)]
struct Function<'a> {
    anf: &'a [u64],
    shape: Shape,
}

/// When the stages up to the middle are eliminated as wide matrices, with derived rows.
#[derive(Clone, Copy, Debug)]
struct Tuning {
    /// The size that the middle level must have.
    least_rows: usize,
    strips_per_thread: usize,
}

impl Default for Tuning {
    /// The 1820 rows of a bent function of 16 variables break even.
    fn default() -> Self {
        Self { least_rows: 3000, strips_per_thread: 4 }
    }
}

impl Tuning {
    /// The window for this shape, if it is large enough to gain.
    fn window(self, Shape { variables, degree }: Shape) -> Option<usize> {
        (binomial(variables, degree / 2) >= self.least_rows)
            .then(|| self.strips_per_thread * rayon::current_num_threads())
    }
}

impl Staircase {
    /// The rank of a function of degree at least 2.
    pub(super) fn rank(
        &mut self,
        cpu: Cpu,
        strips: &mut Strips,
        anf: &[u64],
        shape: Shape,
        progress: &mut dyn FnMut(f64),
    ) -> usize {
        let (function, Shape { variables, degree }) = (Function { anf, shape }, shape);
        self.parts.resize_with(self.parts.len().max(degree as usize + 1), Vec::new);
        self.rows.resize_with(self.parts.len(), Vec::new);
        self.parts.iter_mut().for_each(Vec::clear);

        // Independence at one level implies it below, since a relation can be differentiated.
        // Structured functions tend to fail at a cheap level, and the others to pass the highest.
        let highest = (degree - 1) / 2;
        let mut fails = |&level: &u32| !self.has_independent_rows(cpu, strips, function, level);
        let first = match (1..highest.min(3)).find(&mut fails) {
            Some(level) => level,
            None if highest > 0 && fails(&highest) => (3..highest).find(fails).unwrap_or(highest),
            None => highest + 1,
        };
        let outer: usize = (0..first).map(|level| binomial(variables, level)).sum();
        2 * outer + self.inner_rank(cpu, strips, function, first, progress)
    }

    fn has_independent_rows(
        &mut self,
        cpu: Cpu,
        strips: &mut Strips,
        function: Function,
        level: u32,
    ) -> bool {
        let mirror = function.shape.degree - level;
        let words = function.shape.words(mirror..=mirror);
        strips.reset(words);
        self.select_all(function, level);
        self.append_rows(cpu, strips, function, level, mirror, 0);
        if let Some(window) = self.tuning.window(function.shape) {
            strips.eliminate_wide(cpu, 0..words, window, &mut self.pivots, |_| {});
        } else {
            strips.eliminate(cpu, 0..words, strips.rows(), &mut self.pivots, |_| {});
        }
        self.pivots.count == strips.rows()
    }

    /// The rank of H on the levels `first` to d - `first`. Columns go from the highest level down.
    fn inner_rank(
        &mut self,
        cpu: Cpu,
        strips: &mut Strips,
        function: Function,
        first: u32,
        progress: &mut dyn FnMut(f64),
    ) -> usize {
        let shape @ Shape { variables, degree } = function.shape;
        let total: f64 = shape.stages(first).map(StageBounds::cost).sum();
        let (mut rank, mut word, mut done) = (0, 0, 0.0);
        let mut remainders = Vec::new();
        strips.reset(shape.words(first..=degree - first));
        for (level, bounds) in (first..).zip(shape.stages(first)) {
            let (mirror, carried) = (degree - level, strips.rows());
            let width = level_words(variables, mirror);
            let mut report = |pivots: &Pivots, rows: usize| {
                let left = 1.0
                    - (pivots.count as f64 / rows as f64)
                        .max(pivots.masks.len() as f64 / width as f64);
                progress((done + bounds.cost() * (1.0 - left.powi(3))) / total);
            };
            let (words, mut derivatives) = (word..word + width, None);
            let is_wide = level <= mirror && first < mirror;
            if let Some(window) = self.tuning.window(shape).filter(|_| is_wide) {
                let derivation = Derivation::new(variables, level, &remainders);
                derivatives = Some(derivation.rows(cpu, strips, first..=mirror, word));
                self.rows[level as usize].clone_from(&derivation.plain);
                let rows = self.append_rows(cpu, strips, function, level, first, word);
                let report = |pivots: &Pivots| report(pivots, rows);
                let left = strips.eliminate_wide(cpu, words, window, &mut self.pivots, report);
                remainders = derivation.remainders(carried, &left);
            } else {
                if level <= mirror {
                    self.select_all(function, level);
                }
                let rows = self.append_rows(cpu, strips, function, level, first, word);
                strips.eliminate(cpu, words, rows, &mut self.pivots, |pivots| report(pivots, rows));
            }
            if level < mirror {
                let spanning = &mut self.rows[mirror as usize];
                spanning.clear();
                spanning.extend(monomials_at(variables, mirror, self.pivots.columns()));
            }
            (rank, word, done) = (rank + self.pivots.count, word + width, done + bounds.cost());
            if mirror > first {
                strips.discard(self.pivots.count, word);
            }
            if let Some(derivatives) = derivatives {
                strips.append(derivatives);
            }
        }
        rank
    }

    fn select_all(&mut self, function: Function, level: u32) {
        let rows = &mut self.rows[level as usize];
        rows.clear();
        rows.extend(monomials(function.shape.variables, level));
    }

    /// Appends the selected rows of a level, with their columns from the mirror level down to
    /// `lowest`, starting at `first_word`. Returns how many rows the matrix then has.
    fn append_rows(
        &mut self,
        cpu: Cpu,
        strips: &mut Strips,
        function: Function,
        level: u32,
        lowest: u32,
        first_word: usize,
    ) -> usize {
        let Function { anf, shape: Shape { variables, degree } } = function;
        for (part, part_degree) in
            self.parts.iter_mut().zip(0..=degree).skip((level + lowest) as usize)
        {
            if part.is_empty() {
                cpu.vectorize(
                    #[inline(always)]
                    |cpu| homogeneous_part(cpu, anf, variables, part_degree, part),
                );
            }
        }
        let blocks = (lowest..=degree - level).map(|column_degree| Block {
            variables,
            row_degree: level,
            column_degree,
            coefficients: &self.parts[(level + column_degree) as usize],
            first_word: first_word + function.shape.words(column_degree + 1..=degree - level),
        });
        let (monomials, first_row) = (&self.rows[level as usize], strips.rows());
        strips.grow(monomials.len());
        if strips.is_parallel() {
            let write = |monomials: &[u32], lines: &mut [&mut [_]]| {
                let mut writer = RowWriter::default();
                blocks.clone().for_each(|block| writer.write(cpu, block, monomials, lines, 0));
            };
            in_tasks(strips, first_row, monomials, |_| 1, write);
        } else {
            let lines = strips.lines();
            blocks.for_each(|block| self.writer.write(cpu, block, monomials, lines, first_row));
        }
        strips.rows()
    }
}

#[cfg(test)]
mod tests;
