use std::ops::Range;

use super::STRIP_COLUMNS;
use super::lift::Lift;
use super::sweep::{BLOCK, WordPivots};
use crate::arch::{Coefficients, Cpu, GROUP, Line, Sources};

/// How the pivot rows came to the top.
#[derive(Debug)]
enum Moves {
    /// Pivot i came to row i by a swap with the row given at i. This is the quicker way.
    Swaps(Vec<u32>),
    /// The other rows kept their order. `origins` says where each row began.
    Lifted { origins: Vec<u32>, lift: Lift },
}

impl Default for Moves {
    fn default() -> Self {
        Self::Swaps(Vec::new())
    }
}

/// The row operations that eliminate one strip, ready to be repeated on the others.
#[derive(Debug, Default)]
pub(super) struct Panel {
    moves: Moves,
    /// The pivots' rows, in the order of their columns.
    order: Vec<u16>,
    /// The pivot columns of each word.
    masks: Vec<u64>,
    /// The [`Coefficients`] of the other rows over the original pivot rows.
    blocks: Vec<Line>,
    /// Scratch space: one word of every row.
    column: Vec<u64>,
    word_pivots: WordPivots,
}

impl Panel {
    /// A panel that keeps the other rows in order, and so only adds a row to rows below it.
    pub(super) fn keeping_order() -> Self {
        let moves = Moves::Lifted { origins: Vec::new(), lift: Lift::default() };
        Self { moves, ..Self::default() }
    }

    pub(super) fn rank(&self) -> usize {
        self.order.len()
    }

    pub(super) fn order(&self) -> &[u16] {
        &self.order
    }

    pub(super) fn masks(&self) -> &[u64] {
        &self.masks
    }

    /// Eliminates these words of the lines. The coefficients are only kept if there will be
    /// other strips to [`Panel::apply`] them to.
    pub(super) fn factor(
        &mut self,
        cpu: Cpu,
        lines: &mut [Line],
        words: Range<usize>,
        eligible: usize,
        will_apply: bool,
    ) {
        match &mut self.moves {
            Moves::Swaps(swaps) => swaps.clear(),
            Moves::Lifted { origins, .. } => *origins = (0..lines.len() as u32).collect(),
        }
        self.order.clear();
        self.masks.clear();
        cpu.vectorize(
            #[inline(always)]
            |cpu| {
                for word in words.clone() {
                    self.factor_word(cpu, lines, word, eligible);
                }
                if will_apply && self.rank() > 0 {
                    self.gather_coefficients(cpu, &lines[self.rank()..], words.start);
                }
            },
        );
        if let Moves::Lifted { origins, lift } = &mut self.moves {
            *lift = Lift::new(&origins[..self.order.len()]);
        }
    }

    /// Extends the sweep's invariant to whole lines: under every pivot so far, a row holds its
    /// coefficient over that pivot's original row.
    #[inline(always)]
    fn factor_word(&mut self, cpu: Cpu, lines: &mut [Line], word: usize, eligible: usize) {
        let top = self.rank();
        let lines = &mut lines[top..];
        self.column.clear();
        self.column.extend(lines.iter().map(|line| line.0[word % 8]));
        self.column.resize((lines.len() + GROUP).next_multiple_of(BLOCK), 0);
        let found = &mut self.word_pivots;
        found.sweep(&mut self.column[..lines.len().next_multiple_of(BLOCK)], eligible - top);
        self.masks.push(found.mask);
        if found.count == 0 {
            return;
        }

        let rows = &found.rows[..found.count];
        match &mut self.moves {
            Moves::Swaps(swaps) => {
                swap_to_top(lines, rows);
                swap_to_top(&mut self.column, rows);
                swaps.extend(rows.iter().map(|row| top as u32 + row));
            }
            Moves::Lifted { origins, .. } => {
                let lift = Lift::new(rows);
                lift.apply(lines);
                lift.apply(&mut self.column);
                lift.apply(&mut origins[top..]);
            }
        }
        let mut order = [0; 64];
        for (i, &bit) in found.bits[..found.count].iter().enumerate() {
            // Adding this line will then clear the word and set the coefficient in one go.
            lines[i].0[word % 8] ^= bit;
            order[(found.mask & (bit - 1)).count_ones() as usize % 64] = i as u16;
        }
        let order = &order[..found.count];
        self.order.extend(order.iter().map(|i| top as u16 + i));

        let (pivots, others) = lines.split_at_mut(found.count);
        let column = &mut self.column[found.count..][..others.len().next_multiple_of(GROUP)];
        if found.mask != u64::MAX {
            for word in column.iter_mut() {
                *word = cpu.extract(*word, found.mask);
            }
        }
        self.blocks.resize(column.len() / 8, Line::ZERO);
        for (block, &words) in self.blocks.iter_mut().zip(column.as_chunks().0) {
            *block = cpu.tile(&Line(words));
        }
        let coefficients = Coefficients { blocks: &self.blocks, words: 1 };
        cpu.multiply_add(others, coefficients, Sources { lines: pivots, order });
    }

    /// Closes the gaps between the pivot columns, so that a product costs what the rank does.
    #[inline(always)]
    fn gather_coefficients(&mut self, cpu: Cpu, lines: &[Line], first_word: usize) {
        let words = self.rank().div_ceil(64);
        self.blocks.clear();
        self.blocks.resize(lines.len().next_multiple_of(GROUP) / 8 * words, Line::ZERO);
        for (rows, blocks) in lines.chunks(8).zip(self.blocks.chunks_exact_mut(words)) {
            let mut filled = 0;
            for (word, &mask) in (first_word..).zip(&self.masks).filter(|(_, mask)| **mask != 0) {
                let (index, shift, count) = (filled / 64, filled % 64, mask.count_ones() as usize);
                for (i, row) in rows.iter().enumerate() {
                    let bits = cpu.extract(row.0[word % 8], mask);
                    blocks[index].0[i] |= bits << shift;
                    if shift + count > 64 {
                        blocks[index + 1].0[i] = bits >> (64 - shift);
                    }
                }
                filled += count;
            }
            for block in blocks {
                *block = cpu.tile(block);
            }
        }
    }

    /// Moves the pivots' items to the top.
    pub(super) fn permute<T: Copy>(&self, items: &mut [T]) {
        match &self.moves {
            Moves::Swaps(swaps) => swap_to_top(items, swaps),
            Moves::Lifted { lift, .. } => lift.apply(items),
        }
    }

    /// Repeats the moves and the row additions on the same rows of another strip.
    pub(super) fn apply(&self, cpu: Cpu, lines: &mut [Line]) {
        self.permute(lines);
        let (pivots, others) = lines.split_at_mut(self.rank());
        let coefficients = Coefficients { blocks: &self.blocks, words: self.rank().div_ceil(64) };
        cpu.multiply_add(others, coefficients, Sources { lines: pivots, order: &self.order });
    }

    /// Writes the coefficients of the other rows into their lines, where those are zero: from a
    /// column on, which may lie before the strip or after it.
    pub(super) fn record(&self, cpu: Cpu, lines: &mut [Line], column: isize) {
        let (words, shift) = (self.rank().div_ceil(64), column.rem_euclid(64));
        if words == 0 || column >= STRIP_COLUMNS as isize {
            return;
        }
        cpu.vectorize(
            #[inline(always)]
            |cpu| {
                for (rows, blocks) in lines.chunks_mut(8).zip(self.blocks.chunks(words)) {
                    for (word, block) in (column.div_euclid(64)..).zip(blocks) {
                        // Tiling is its own inverse.
                        for (row, bits) in rows.iter_mut().zip(cpu.tile(block).0) {
                            let parts =
                                [(word, bits << shift), (word + 1, bits >> 1 >> (63 - shift))];
                            for (word, bits) in parts {
                                if (0..8).contains(&word) {
                                    row.0[word as usize] |= bits;
                                }
                            }
                        }
                    }
                }
            },
        );
    }
}

#[inline(always)]
fn swap_to_top<T>(items: &mut [T], rows: &[u32]) {
    for (i, &row) in rows.iter().enumerate().filter(|(i, row)| *i != **row as usize) {
        items.swap(i, row as usize);
    }
}
