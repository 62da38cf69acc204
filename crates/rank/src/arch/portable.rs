//! The operations in plain Rust.

use super::operands::{Coefficients, Line, Sources};

/// One step for each run of ones in the mask.
#[inline]
pub(super) fn extract(word: u64, mut mask: u64) -> u64 {
    let (mut packed, mut filled) = (0, 0);
    while mask != 0 {
        let (start, rest) = (mask.trailing_zeros(), without_lowest_run(mask));
        packed |= (word & (mask ^ rest)) >> start << filled;
        filled += (mask >> start).trailing_ones();
        mask = rest;
    }
    packed
}

#[inline]
pub(super) fn deposit(mut word: u64, mut mask: u64) -> u64 {
    let mut spread = 0;
    while mask != 0 {
        let (start, rest) = (mask.trailing_zeros(), without_lowest_run(mask));
        spread |= word << start & (mask ^ rest);
        word = word.unbounded_shr((mask >> start).trailing_ones());
        mask = rest;
    }
    spread
}

#[inline(always)]
fn without_lowest_run(mask: u64) -> u64 {
    mask & mask.wrapping_add(mask & mask.wrapping_neg())
}

/// Transposes 8 × 8 bytes by swapping blocks of four, two and one.
#[inline(always)]
pub(super) fn tile(words: &Line) -> Line {
    let mut words = words.0;
    for (step, low) in
        [(4, 0x0000_0000_ffff_ffff), (2, 0x0000_ffff_0000_ffff), (1, 0x00ff_00ff_00ff_00ff)]
    {
        for i in 0..8 {
            if i & step == 0 {
                let swapped = (words[i] >> (8 * step) ^ words[i + step]) & low;
                words[i] ^= swapped << (8 * step);
                words[i + step] ^= swapped;
            }
        }
    }
    Line(words)
}

/// From about this many rows on, larger tables repay the time that it takes to fill them. On Zen 4
/// they gain a tenth at order 4096 and a quarter at 16384.
const MANY_ROWS: usize = 1500;
/// Rows that stay in the second cache level while every word's tables pass over them.
const ROWS_AT_A_TIME: usize = 8192;

/// The method of the Four Russians: look up the sum of four or of eight sources at once.
#[inline(always)]
pub(super) fn four_russians(targets: &mut [Line], coefficients: Coefficients, sources: Sources) {
    let Coefficients { blocks, words } = coefficients;
    for (targets, blocks) in
        targets.chunks_mut(ROWS_AT_A_TIME).zip(blocks.chunks(ROWS_AT_A_TIME / 8 * words))
    {
        let coefficients = Coefficients { blocks, words };
        if targets.len() < MANY_ROWS {
            with_tables(&mut [[[Line::ZERO; 16]; 2]; 8], targets, coefficients, sources);
        } else {
            with_tables(&mut vec![[[Line::ZERO; 256]; 1]; 8], targets, coefficients, sources);
        }
    }
}

/// Each byte of a word of coefficients has `PARTS` tables of `SIZE` sums.
#[inline(always)]
fn with_tables<const SIZE: usize, const PARTS: usize>(
    tables: &mut [[[Line; SIZE]; PARTS]],
    targets: &mut [Line],
    Coefficients { blocks, words }: Coefficients,
    sources: Sources,
) {
    for word in 0..words {
        let bytes = (sources.order.len() - 64 * word).div_ceil(8).min(8);
        for (part, table) in tables[..bytes].as_flattened_mut().iter_mut().enumerate() {
            fill(table, sources, 64 * word + 8 / PARTS * part);
        }
        for (rows, blocks) in targets.chunks_mut(8).zip(blocks.chunks(words)) {
            match bytes {
                _ if Line::all_zero(&blocks[word..=word]) => {}
                // A known length lets the look-ups be unrolled.
                8 => add_sums(rows, &blocks[word], &tables[..8]),
                _ => add_sums(rows, &blocks[word], &tables[..bytes]),
            }
        }
    }
}

#[inline(always)]
fn fill<const SIZE: usize>(table: &mut [Line; SIZE], sources: Sources, first: usize) {
    for bit in 0..SIZE.ilog2() as usize {
        let source = *sources.get(first + bit);
        for lower in 0..1 << bit {
            let mut sum = table[lower];
            sum.xor(&source);
            table[lower + (1 << bit)] = sum;
        }
    }
}

#[inline(always)]
fn add_sums<const SIZE: usize, const PARTS: usize>(
    rows: &mut [Line],
    block: &Line,
    tables: &[[[Line; SIZE]; PARTS]],
) {
    let bytes = block.0.map(u64::to_le_bytes);
    for (i, row) in rows.iter_mut().enumerate() {
        let mut sum = *row;
        for (parts, tile) in tables.iter().zip(&bytes) {
            for (part, table) in parts.iter().enumerate() {
                sum.xor(&table[(usize::from(tile[i % 8]) >> (8 / PARTS * part)) % SIZE]);
            }
        }
        *row = sum;
    }
}
