//! The sizes of the stages, as far as the number of variables and the degree fix them.

use std::ops::RangeInclusive;

use super::level::{binomial, level_words};
use crate::dense::Strips;

#[derive(Clone, Copy)]
pub(super) struct Shape {
    pub(super) variables: u32,
    pub(super) degree: u32,
}

/// Upper bounds for one stage.
#[derive(Clone, Copy)]
pub(super) struct StageBounds {
    rows: usize,
    pivots: usize,
    words: usize,
}

impl StageBounds {
    pub(super) fn cost(self) -> f64 {
        self.rows as f64 * self.pivots as f64 * self.words as f64
    }
}

impl Shape {
    /// The words of a row that has the columns of these levels, each padded to whole words.
    pub(super) fn words(self, levels: RangeInclusive<u32>) -> usize {
        levels.map(|level| level_words(self.variables, level)).sum()
    }

    /// The stages from level `first` on.
    pub(super) fn stages(self, first: u32) -> impl Iterator<Item = StageBounds> {
        let size = move |level| binomial(self.variables, level);
        (first..=self.degree - first).scan(0, move |rows, level| {
            let mirror = self.degree - level;
            *rows += if level <= mirror {
                size(level)
            } else {
                size(level).min((first..=mirror).map(size).sum())
            };
            let words = self.words(first..=mirror);
            Some(StageBounds { rows: *rows, pivots: size(mirror).min(*rows), words })
        })
    }

    /// The most memory that the stages can need, in bytes.
    pub(super) fn memory_estimate(self) -> u64 {
        let Self { variables, degree } = self;
        if variables <= 12 {
            return 1 << 22;
        }
        let matrices = self.stages(1).map(|stage| Strips::bytes(stage.rows, stage.words));
        let matrix = matrices.max().unwrap_or(0);
        // The allocator cannot always reuse one stage's memory for the next.
        matrix + matrix / 2 + 8 * self.words(0..=degree) as u64 * u64::from(variables + 1)
    }
}
