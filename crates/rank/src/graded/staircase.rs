//! Eliminating H level by level.
//!
//! Write d for the degree. The rows of level k live in the columns of levels up to d - k, so H is
//! a staircase, and two facts leave little of it to do.
//!
//! 1. If the block (k, d - k) has independent rows for every k below some level, those rows count
//!    in full. By symmetry the rows of the levels d - k span exactly the columns of the levels k.
//!    Both sets of levels drop out. For a typical function only the middle block is left.
//! 2. What is left is eliminated in stages: stage k adds the rows of level k to those that found
//!    no pivot so far, and clears the columns of level d - k. By symmetry again, the many rows of
//!    a level above d/2 are spanned by those that were pivot columns in the mirror stage.

use std::ops::RangeInclusive;

use rayon::prelude::*;

use super::block::Block;
use super::level::{binomial, homogeneous_part, level_words, monomials, monomials_at};
use super::rows::RowWriter;
use crate::arch::{Cpu, Line};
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
}

#[derive(Clone, Copy)]
struct Function<'a> {
    anf: &'a [u64],
    variables: u32,
    degree: u32,
}

impl Function<'_> {
    /// The words of a row that has the columns of these levels, each padded to whole words.
    fn words(self, levels: RangeInclusive<u32>) -> usize {
        levels.map(|level| level_words(self.variables, level)).sum()
    }

    /// For each stage from level `first`: bounds on its rows and its pivots, and its words.
    fn stage_bounds(self, first: u32) -> impl Iterator<Item = (usize, usize, usize)> {
        let size = move |level| binomial(self.variables, level);
        (first..=self.degree - first).scan(0, move |rows, level| {
            let mirror = self.degree - level;
            *rows += if level <= mirror {
                size(level)
            } else {
                size(level).min((first..=mirror).map(size).sum())
            };
            Some((*rows, size(mirror).min(*rows), self.words(first..=mirror)))
        })
    }
}

/// The most memory that [`Staircase::rank`] can need, in bytes.
pub(super) fn memory_estimate(variables: u32, degree: u32) -> u64 {
    if variables <= 12 {
        return 1 << 22;
    }
    let stages = Function { anf: &[], variables, degree }.stage_bounds(1);
    let matrix = stages.map(|(rows, _, words)| Strips::bytes(rows, words)).max().unwrap_or(0);
    let tables: usize = (0..=degree).map(|level| level_words(variables, level)).sum();
    // The allocator cannot always reuse one stage's memory for the next.
    matrix + matrix / 2 + 8 * tables as u64 * u64::from(variables + 1)
}

impl Staircase {
    /// The rank of a function of degree at least 2.
    pub(super) fn rank(
        &mut self,
        cpu: Cpu,
        strips: &mut Strips,
        anf: &[u64],
        variables: u32,
        degree: u32,
        progress: &mut dyn FnMut(f64),
    ) -> usize {
        let function = Function { anf, variables, degree };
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
        let mirror = function.degree - level;
        let words = function.words(mirror..=mirror);
        strips.reset(words);
        self.select_all(function, level);
        self.append_rows(cpu, strips, function, level, mirror, 0);
        strips.eliminate(cpu, 0..words, strips.rows(), &mut self.pivots, |_| {});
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
        let Function { variables, degree, .. } = function;
        let cost = |(rows, pivots, words)| rows as f64 * pivots as f64 * words as f64;
        let total: f64 = function.stage_bounds(first).map(cost).sum();
        let (mut rank, mut word, mut done) = (0, 0, 0.0);
        strips.reset(function.words(first..=degree - first));
        for (level, bounds) in (first..).zip(function.stage_bounds(first)) {
            let mirror = degree - level;
            if level <= mirror {
                self.select_all(function, level);
            }
            self.append_rows(cpu, strips, function, level, first, word);
            let (rows, width) = (strips.rows(), level_words(variables, mirror));
            strips.eliminate(cpu, word..word + width, rows, &mut self.pivots, |pivots| {
                let left = 1.0
                    - (pivots.count as f64 / rows as f64)
                        .max(pivots.masks.len() as f64 / width as f64);
                progress((done + cost(bounds) * (1.0 - left.powi(3))) / total);
            });
            if level < mirror {
                let spanning = &mut self.rows[mirror as usize];
                spanning.clear();
                spanning.extend(monomials_at(variables, mirror, self.pivots.columns()));
            }
            (rank, word, done) = (rank + self.pivots.count, word + width, done + cost(bounds));
            if mirror > first {
                strips.discard(self.pivots.count, word);
            }
        }
        rank
    }

    fn select_all(&mut self, function: Function, level: u32) {
        let rows = &mut self.rows[level as usize];
        rows.clear();
        rows.extend(monomials(function.variables, level));
    }

    /// Appends the selected rows of a level, with their columns from the mirror level down to
    /// `lowest`, starting at `first_word`.
    fn append_rows(
        &mut self,
        cpu: Cpu,
        strips: &mut Strips,
        function: Function,
        level: u32,
        lowest: u32,
        first_word: usize,
    ) {
        let Function { anf, variables, degree } = function;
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
            first_word: first_word + function.words(column_degree + 1..=degree - level),
        });
        let (monomials, first_row) = (&self.rows[level as usize], strips.rows());
        strips.grow(monomials.len());
        if !strips.is_parallel() || monomials.is_empty() {
            return blocks.for_each(|block| {
                self.writer.write(cpu, block, monomials, strips.lines(), first_row)
            });
        }
        // Each task gets its own rows of every strip.
        let share = monomials.len().div_ceil(8 * rayon::current_num_threads());
        let mut tasks: Vec<(&[u32], Vec<&mut [Line]>)> =
            monomials.chunks(share).map(|rows| (rows, Vec::new())).collect();
        for strip in strips.lines() {
            let mut pieces = strip.get_mut(first_row..).unwrap_or_default().chunks_mut(share);
            tasks.iter_mut().for_each(|(_, lines)| lines.push(pieces.next().unwrap_or_default()));
        }
        tasks.into_par_iter().with_max_len(1).for_each(|(monomials, mut lines)| {
            interrupt::check();
            let mut writer = RowWriter::default();
            blocks.clone().for_each(|block| writer.write(cpu, block, monomials, &mut lines, 0));
        });
    }
}
