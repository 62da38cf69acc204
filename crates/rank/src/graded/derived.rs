//! Rows that are known to find no pivot, and what is left of them.
//!
//! Say the row of a monomial S found no pivot, having had only earlier rows added to it, and g is
//! left of it. For a variable i outside S, the derivative of g by i is the row of S ∪ {i} plus
//! earlier rows, so it can stand for that row. Its degree is lower than that of g: it is already
//! what the next stage would leave, and needs no elimination there.

use std::ops::RangeInclusive;

use super::block::Block;
use super::level::{level_words, monomials};
use super::rows::{RowWriter, in_tasks};
use crate::arch::Cpu;
use crate::dense::Strips;

/// A row of the matrix that is left of a monomial's row.
#[derive(Clone, Copy, Debug)]
pub(super) struct Remainder {
    row: usize,
    monomial: u32,
}

/// A row to differentiate, with the variables as ascending single bits.
#[derive(Debug)]
struct Source {
    row: usize,
    directions: Vec<u32>,
}

/// How the rows of a level come about.
#[derive(Debug)]
pub(super) struct Derivation {
    variables: u32,
    sources: Vec<Source>,
    /// The monomials that the derivatives stand for.
    derived: Vec<u32>,
    /// The other monomials of the level, in order.
    pub(super) plain: Vec<u32>,
}

impl Derivation {
    /// From the remainders of the level below.
    pub(super) fn new(variables: u32, level: u32, remainders: &[Remainder]) -> Self {
        let mut taken = vec![0u64; 1 << variables.saturating_sub(6)];
        let place = |monomial: u32| (monomial as usize / 64, 1 << (monomial % 64));
        let (mut sources, mut derived) = (Vec::new(), Vec::new());
        for &Remainder { row, monomial } in remainders {
            let mut directions = Vec::new();
            for direction in (0..variables).map(|variable| 1 << variable) {
                let (word, bit) = place(monomial | direction);
                if monomial & direction == 0 && taken[word] & bit == 0 {
                    taken[word] |= bit;
                    directions.push(direction);
                    derived.push(monomial | direction);
                }
            }
            if !directions.is_empty() {
                sources.push(Source { row, directions });
            }
        }
        let is_free = |&monomial: &u32| taken[place(monomial).0] & place(monomial).1 == 0;
        let plain = monomials(variables, level).filter(is_free).collect();
        Self { variables, sources, derived, plain }
    }

    /// The derivatives, as rows to append to `matrix` after the stage. It has the columns of
    /// `levels` from `first_word` on, and the derivatives vanish in the highest of them.
    pub(super) fn rows(
        &self,
        cpu: Cpu,
        matrix: &Strips,
        levels: RangeInclusive<u32>,
        first_word: usize,
    ) -> Strips {
        let variables = self.variables;
        let mut derivatives = matrix.like(first_word + level_words(variables, *levels.end()));
        derivatives.grow(self.derived.len());
        let rows_of = |source: &Source| source.directions.len();
        in_tasks(&mut derivatives, 0, &self.sources, rows_of, |sources, strips| {
            let (mut writer, mut part, mut first_row) = (RowWriter::default(), Vec::new(), 0);
            for Source { row, directions } in sources {
                let mut start = first_word;
                for column_degree in (*levels.start()..*levels.end()).rev() {
                    let end = start + level_words(variables, column_degree + 1);
                    part.clear();
                    part.extend((start..end).map(|word| matrix.word(*row, word)));
                    let block = Block {
                        variables,
                        row_degree: 1,
                        column_degree,
                        coefficients: &part,
                        first_word: end,
                    };
                    writer.write(cpu, block, directions, strips, first_row);
                    start = end;
                }
                first_row += directions.len();
            }
        });
        derivatives
    }

    /// The remainders of this level. The stage had `carried` rows above the plain ones, `left`
    /// numbers those that found no pivot, and the derivatives come after them.
    pub(super) fn remainders(&self, carried: usize, left: &[u32]) -> Vec<Remainder> {
        let older = left.partition_point(|&row| (row as usize) < carried);
        let plain = left[older..].iter().map(|&row| self.plain[row as usize - carried]);
        let monomials = plain.chain(self.derived.iter().copied());
        (older..).zip(monomials).map(|(row, monomial)| Remainder { row, monomial }).collect()
    }
}
