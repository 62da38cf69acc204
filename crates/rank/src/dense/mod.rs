//! Blocked Gaussian elimination.
//!
//! A matrix is stored as strips of 512 columns. One strip at a time is factored as a [`Panel`],
//! which expresses its other rows through its pivot rows. The same combinations are then
//! subtracted in every later strip, each a matrix product that one thread streams through.

mod lift;
mod panel;
mod sweep;
mod wide;

use std::ops::Range;

use boolfn::transform::ones;
use rayon::prelude::*;

use crate::arch::{Cpu, Line};
use panel::Panel;

/// Matrices of fewer lines stay on one thread: at this size a panel's products take about a
/// millisecond, far more than waking a worker.
const PARALLEL_LINES: usize = 1 << 15;

const STRIP_COLUMNS: usize = 512;

/// 16 MiB.
const KEPT_LINES: usize = 1 << 18;

/// A matrix that is being eliminated. Its memory is kept from one use to the next.
#[derive(Debug, Default)]
pub(crate) struct Strips {
    /// Strip s holds the words 8s to 8s + 7 of every row.
    strips: Vec<Vec<Line>>,
    /// The strips that are still needed.
    live: Range<usize>,
    rows: usize,
    panels: [Panel; 2],
}

/// What [`Strips::eliminate`] has done so far.
#[derive(Debug, Default)]
pub(crate) struct Pivots {
    /// For each eliminated word, its columns that have a pivot.
    pub(crate) masks: Vec<u64>,
    pub(crate) count: usize,
}

impl Pivots {
    fn clear(&mut self) {
        self.masks.clear();
        self.count = 0;
    }

    fn add(&mut self, panel: &Panel) {
        self.masks.extend(panel.masks());
        self.count += panel.rank();
    }

    /// The pivot columns, counted from the first eliminated word.
    pub(crate) fn columns(&self) -> impl Iterator<Item = usize> {
        let masks = self.masks.iter().enumerate();
        masks.flat_map(|(index, &mask)| ones(mask).map(move |bit| 64 * index + bit as usize))
    }
}

/// Those of `words` that lie in a strip, counted from its first.
fn words_in_strip(words: &Range<usize>, strip: usize) -> Range<usize> {
    let within = |word: usize| word.saturating_sub(8 * strip).min(8);
    within(words.start)..within(words.end)
}

/// Changes each strip, given its index.
fn for_each(
    strips: &mut [Vec<Line>],
    parallel: bool,
    change: impl Fn(usize, &mut Vec<Line>) + Sync,
) {
    let change = |(index, lines)| change(index, lines);
    match parallel {
        true => strips.par_iter_mut().enumerate().with_max_len(1).for_each(change),
        false => strips.iter_mut().enumerate().for_each(change),
    }
}

impl Strips {
    /// The bytes that a matrix of this shape takes, with its panels.
    pub(crate) fn bytes(rows: usize, words: usize) -> u64 {
        (rows as u64).saturating_mul(64 * (words.div_ceil(8) as u64 + 4))
    }

    /// Starts a matrix with no rows.
    pub(crate) fn reset(&mut self, words: usize) {
        (self.live, self.rows) = (0..words.div_ceil(8), 0);
        if self.strips.len() < self.live.end {
            self.strips.resize_with(self.live.end, Vec::new);
        }
        self.strips[self.live.clone()].iter_mut().for_each(Vec::clear);
    }

    /// A matrix with no rows, and with these columns from a word on.
    pub(crate) fn like(&self, first_word: usize) -> Self {
        let strips = vec![Vec::new(); self.live.end];
        Self { strips, live: first_word / 8..self.live.end, ..Self::default() }
    }

    /// Appends the rows of a matrix with the same live strips.
    pub(crate) fn append(&mut self, mut other: Self) {
        self.rows += other.rows;
        for strip in self.live.clone() {
            let lines = std::mem::take(&mut other.strips[strip]);
            self.strips[strip].reserve_exact(lines.len());
            self.strips[strip].extend(lines);
        }
    }

    /// Gives the memory back, unless it is little enough to be worth keeping for the next matrix.
    pub(crate) fn release_if_large(&mut self) {
        if self.strips.iter().map(Vec::capacity).sum::<usize>() > KEPT_LINES {
            *self = Self::default();
        }
    }

    pub(crate) fn rows(&self) -> usize {
        self.rows
    }

    pub(crate) fn is_parallel(&self) -> bool {
        self.rows * self.live.len() >= PARALLEL_LINES && rayon::current_num_threads() > 1
    }

    /// Appends zero rows.
    pub(crate) fn grow(&mut self, rows: usize) {
        self.rows += rows;
        let total = self.rows;
        self.for_each_strip(|strip| {
            // An empty strip has nothing worth copying into a larger allocation.
            if strip.is_empty() && strip.capacity() < total {
                *strip = Vec::new();
            }
            strip.reserve_exact(rows);
            strip.resize(total, Line::ZERO);
        });
    }

    /// Every strip from the first, for filling in. Discarded ones may have any length.
    pub(crate) fn lines(&mut self) -> &mut [Vec<Line>] {
        &mut self.strips[..self.live.end]
    }

    /// Drops the first rows, and the strips before a word.
    pub(crate) fn discard(&mut self, rows: usize, before_word: usize) {
        if self.rows * self.live.len() >= PARALLEL_LINES {
            self.strips[self.live.start..before_word / 8].fill_with(Vec::new);
        }
        self.live.start = before_word / 8;
        self.rows -= rows;
        self.for_each_strip(|strip| drop(strip.drain(..rows)));
    }

    pub(crate) fn word(&self, row: usize, word: usize) -> u64 {
        self.strips[word / 8][row].0[word % 8]
    }

    fn for_each_strip(&mut self, change: impl Fn(&mut Vec<Line>) + Send + Sync) {
        let parallel = self.is_parallel();
        for_each(&mut self.strips[self.live.clone()], parallel, |_, lines| change(lines));
    }

    /// Eliminates the columns of `words`, with pivots from the first `eligible` rows.
    ///
    /// The pivot rows move to the top and are spent. Each other row is left reduced in every
    /// column from `words.start` on that has no pivot. `report` hears of each finished panel.
    pub(crate) fn eliminate(
        &mut self,
        cpu: Cpu,
        words: Range<usize>,
        eligible: usize,
        pivots: &mut Pivots,
        mut report: impl FnMut(&Pivots),
    ) {
        pivots.clear();
        if words.is_empty() {
            return;
        }
        let parallel = self.is_parallel();
        let end = self.live.end;
        let [mut current, mut upcoming] = self.panels.each_mut();
        let factor = |panel: &mut Panel, strip: usize, lines: &mut [Line], top: usize| {
            let words = words_in_strip(&words, strip);
            panel.factor(cpu, &mut lines[top..], words, eligible - top, strip + 1 < end);
        };
        let first = words.start / 8;
        factor(current, first, &mut self.strips[first], 0);
        for strip in first..words.end.div_ceil(8) {
            interrupt::check();
            let top = pivots.count;
            pivots.add(current);
            let Some((next, rest)) = self.strips[strip + 1..end].split_first_mut() else { break };
            if pivots.count == self.rows {
                break;
            }
            let (panel, next_top) = (&*current, pivots.count);
            let update = |lines: &mut Vec<Line>| panel.apply(cpu, &mut lines[top..]);
            // The next panel is factored while the other threads update the strips after it.
            let mut look_ahead = || {
                update(next);
                factor(upcoming, strip + 1, next, next_top);
            };
            if panel.rank() == 0 {
                look_ahead();
            } else if parallel {
                rayon::join(look_ahead, || rest.par_iter_mut().with_max_len(1).for_each(update));
            } else {
                look_ahead();
                rest.iter_mut().for_each(update);
            }
            std::mem::swap(&mut current, &mut upcoming);
            report(pivots);
        }
    }
}
