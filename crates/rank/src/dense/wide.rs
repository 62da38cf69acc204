//! Elimination of a matrix with more columns than rows.
//!
//! Applying each panel to all later strips also reduces the rows that become pivots later, which
//! nobody needs once they are spent. Here each row without a pivot is instead known as a
//! combination of the *original* pivot rows, and a strip is left alone until its window comes up.
//! With r pivots and k other rows, a column past the last pivot then costs kr, not kr + r²/2.

use std::ops::Range;

use super::lift::Lift;
use super::panel::Panel;
use super::{Pivots, STRIP_COLUMNS, Strips, for_each, words_in_strip};
use crate::arch::{Coefficients, Cpu, GROUP, Line, Sources};

/// What has been added to each row so far.
struct Combinations {
    /// The original number of the row in each place. Those without a pivot ascend.
    origins: Vec<u32>,
    /// The original numbers of the pivot rows, in the order of their columns.
    pivots: Vec<u32>,
    /// Strips in which column j of a row is its coefficient of `pivots[j]`.
    strips: Vec<Vec<Line>>,
}

impl Combinations {
    /// Notes the panel's pivots, and makes room for their coefficients.
    fn admit(&mut self, panel: &Panel) {
        let origins = &mut self.origins[self.pivots.len()..];
        panel.permute(origins);
        self.pivots.extend(panel.order().iter().map(|&row| origins[usize::from(row)]));
        let (rows, strips) = (self.origins.len(), self.pivots.len().div_ceil(STRIP_COLUMNS));
        self.strips.resize_with(strips, || vec![Line::ZERO; rows]);
    }
}

/// [`Combinations`], in the form that a product takes.
#[derive(Default)]
struct Backlog {
    pivots: usize,
    lift: Lift,
    /// The blocks of [`Coefficients`] for each strip of pivots.
    blocks: Vec<Vec<Line>>,
}

impl Backlog {
    fn refresh(&mut self, cpu: Cpu, combinations: &Combinations, parallel: bool) {
        let pivots = combinations.pivots.len();
        if pivots == self.pivots {
            return;
        }
        (self.pivots, self.lift) = (pivots, Lift::new(&combinations.pivots));
        self.blocks.resize_with(combinations.strips.len(), Vec::new);
        for_each(&mut self.blocks, parallel, |strip, blocks| {
            let words = (pivots - STRIP_COLUMNS * strip).min(STRIP_COLUMNS).div_ceil(64);
            let lines = &combinations.strips[strip][pivots..];
            blocks.clear();
            blocks.reserve_exact(lines.len().next_multiple_of(GROUP) / 8 * words);
            cpu.vectorize(
                #[inline(always)]
                |cpu| {
                    for rows in lines.chunks(8) {
                        for word in 0..words {
                            let of_row = |row| rows.get(row).map_or(0, |line: &Line| line.0[word]);
                            blocks.push(cpu.tile(&Line(std::array::from_fn(of_row))));
                        }
                    }
                },
            );
            blocks.resize(lines.len().next_multiple_of(GROUP) / 8 * words, Line::ZERO);
        });
    }

    /// Brings an untouched strip up to date.
    fn apply(&self, cpu: Cpu, lines: &mut [Line]) {
        let order: [u16; STRIP_COLUMNS] = std::array::from_fn(|row| row as u16);
        self.lift.apply(lines);
        let (pivots, others) = lines.split_at_mut(self.pivots);
        for (lines, blocks) in pivots.chunks(STRIP_COLUMNS).zip(&self.blocks) {
            interrupt::check();
            let coefficients = Coefficients { blocks, words: lines.len().div_ceil(64) };
            cpu.multiply_add(others, coefficients, Sources { lines, order: &order[..lines.len()] });
        }
    }
}

impl Strips {
    /// Does what [`Strips::eliminate`] does with every row eligible, `window` strips at a time.
    ///
    /// Returns the original numbers of the rows without a pivot, which keep their order. Each has
    /// had only rows added to it that stood above it.
    pub(crate) fn eliminate_wide(
        &mut self,
        cpu: Cpu,
        words: Range<usize>,
        window: usize,
        pivots: &mut Pivots,
        mut report: impl FnMut(&Pivots),
    ) -> Vec<u32> {
        pivots.clear();
        let (rows, parallel, end) = (self.rows, self.is_parallel(), words.end.div_ceil(8));
        let origins = (0..rows as u32).collect();
        let mut combinations = Combinations { origins, pivots: Vec::new(), strips: Vec::new() };
        let mut backlog = Backlog::default();
        let (mut current, mut upcoming) = (Panel::keeping_order(), Panel::keeping_order());
        let factor = |panel: &mut Panel, strip: usize, lines: &mut [Line]| {
            panel.factor(cpu, lines, words_in_strip(&words, strip), lines.len(), true);
        };
        for first in (words.start / 8..end).step_by(window) {
            let last = end.min(first + window);
            backlog.refresh(cpu, &combinations, parallel);
            for_each(&mut self.strips[first..last], parallel, |_, lines| backlog.apply(cpu, lines));
            factor(&mut current, first, &mut self.strips[first][pivots.count..]);
            for strip in first..last {
                interrupt::check();
                let (panel, top) = (&current, pivots.count);
                pivots.add(panel);
                if pivots.count == rows {
                    return Vec::new();
                }
                combinations.admit(panel);
                let update = |lines: &mut Vec<Line>| panel.apply(cpu, &mut lines[top..]);
                let record = |index: usize, lines: &mut Vec<Line>| {
                    let column = top as isize - (STRIP_COLUMNS * index) as isize;
                    if column > 0 {
                        update(lines);
                    }
                    panel.record(cpu, &mut lines[top + panel.rank()..], column);
                };
                let mut later = self.strips[strip + 1..last].iter_mut();
                let (next, rest) = (later.next(), later.into_slice());
                let look_ahead = || {
                    if let Some(next) = next {
                        update(next);
                        factor(&mut upcoming, strip + 1, &mut next[top + panel.rank()..]);
                    }
                };
                let mut others = || {
                    for_each(rest, parallel, |_, lines| update(lines));
                    for_each(&mut combinations.strips, parallel, record);
                };
                if panel.rank() == 0 {
                    look_ahead();
                } else if parallel {
                    rayon::join(look_ahead, others);
                } else {
                    look_ahead();
                    others();
                }
                if 8 * (strip + 1) <= words.end {
                    self.strips[strip] = Vec::new();
                }
                std::mem::swap(&mut current, &mut upcoming);
                report(pivots);
            }
        }
        backlog.refresh(cpu, &combinations, parallel);
        drop(combinations.strips);
        let later = &mut self.strips[end..self.live.end];
        for_each(later, parallel, |_, lines| backlog.apply(cpu, lines));
        combinations.origins.split_off(pivots.count)
    }
}

#[cfg(test)]
mod tests;
