//! The operations in plain Rust.

use super::{Coefficients, Line, Sources};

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

/// The method of the Four Russians, with a table of all 16 sums for every four sources. The 16
/// tables of one word of coefficients take 16 KiB, so every look-up hits the first cache level.
#[inline(always)]
pub(super) fn four_russians(targets: &mut [Line], coefficients: Coefficients, sources: Sources) {
    let mut tables = [[[Line::ZERO; 16]; 2]; 8];
    for word in 0..coefficients.words {
        let bytes = (sources.order.len() - 64 * word).div_ceil(8).min(8);
        for (nibble, table) in tables[..bytes].as_flattened_mut().iter_mut().enumerate() {
            for bit in 0..4 {
                let source = *sources.get(64 * word + 4 * nibble + bit);
                for lower in 0..1 << bit {
                    let mut sum = table[lower];
                    sum.xor(&source);
                    table[lower + (1 << bit)] = sum;
                }
            }
        }
        for (rows, blocks) in
            targets.chunks_mut(8).zip(coefficients.blocks.chunks(coefficients.words))
        {
            if Line::all_zero(&blocks[word..=word]) {
                continue;
            }
            for (i, row) in rows.iter_mut().enumerate() {
                let mut sum = *row;
                for ([low, high], tile) in tables[..bytes].iter().zip(&blocks[word].0) {
                    let byte = (tile >> (8 * i)) as usize;
                    sum.xor(&low[byte % 16]);
                    sum.xor(&high[byte / 16 % 16]);
                }
                *row = sum;
            }
        }
    }
}
