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
    /// Notes the panel's pivots, and makes room for their coefficients in the memory of its strip.
    fn admit(&mut self, panel: &Panel, mut spent: Vec<Line>) {
        let origins = &mut self.origins[self.pivots.len()..];
        panel.permute(origins);
        self.pivots.extend(panel.order().iter().map(|&row| origins[usize::from(row)]));
        if self.pivots.len() > STRIP_COLUMNS * self.strips.len() {
            spent.clear();
            spent.resize(self.origins.len(), Line::ZERO);
            self.strips.push(spent);
        }
    }

    /// Brings untouched strips up to date.
    fn catch_up(&self, cpu: Cpu, window: &mut [Vec<Line>], parallel: bool) {
        let (count, lift) = (self.pivots.len(), Lift::new(&self.pivots));
        if count == 0 {
            return;
        }
        for_each(window, parallel, |_, lines| lift.apply(lines));
        let order: [u16; STRIP_COLUMNS] = std::array::from_fn(|row| row as u16);
        let mut blocks = Vec::new();
        for (first, strip) in (0..).step_by(STRIP_COLUMNS).zip(&self.strips) {
            interrupt::check();
            let order = &order[..STRIP_COLUMNS.min(count - first)];
            let coefficients = tiled(cpu, &strip[count..], order.len().div_ceil(64), &mut blocks);
            for_each(window, parallel, |_, lines| {
                let (pivots, others) = lines.split_at_mut(count);
                cpu.multiply_add(others, coefficients, Sources { lines: &pivots[first..], order });
            });
        }
    }
}

/// The first words of each line, in the form that a product takes.
fn tiled<'a>(
    cpu: Cpu,
    lines: &[Line],
    words: usize,
    blocks: &'a mut Vec<Line>,
) -> Coefficients<'a> {
    let length = lines.len().next_multiple_of(GROUP) / 8 * words;
    blocks.clear();
    blocks.reserve_exact(length + words);
    cpu.vectorize(
        #[inline(always)]
        |cpu| {
            let (eights, rest) = lines.as_chunks::<8>();
            let padded = std::array::from_fn(|row| rest.get(row).copied().unwrap_or_default());
            for rows in eights.iter().chain([&padded]) {
                for word in 0..words.min(8) {
                    blocks.push(cpu.tile(&Line(std::array::from_fn(|row| rows[row].0[word]))));
                }
            }
        },
    );
    blocks.resize(length, Line::ZERO);
    Coefficients { blocks, words }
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
        let (mut current, mut upcoming) = (Panel::keeping_order(), Panel::keeping_order());
        let factor = |panel: &mut Panel, strip: usize, lines: &mut [Line]| {
            panel.factor(cpu, lines, words_in_strip(&words, strip), lines.len(), true);
        };
        for first in (words.start / 8..end).step_by(window) {
            let last = end.min(first + window);
            combinations.catch_up(cpu, &mut self.strips[first..last], parallel);
            factor(&mut current, first, &mut self.strips[first][pivots.count..]);
            for strip in first..last {
                interrupt::check();
                let (panel, top) = (&current, pivots.count);
                pivots.add(panel);
                if pivots.count == rows {
                    return Vec::new();
                }
                let is_spent = 8 * (strip + 1) <= words.end;
                let spent = is_spent.then(|| std::mem::take(&mut self.strips[strip]));
                combinations.admit(panel, spent.unwrap_or_default());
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
                std::mem::swap(&mut current, &mut upcoming);
                report(pivots);
            }
        }
        for later in self.strips[end..self.live.end].chunks_mut(window) {
            combinations.catch_up(cpu, later, parallel);
        }
        combinations.origins.split_off(pivots.count)
    }
}

#[cfg(test)]
mod tests;
