//! A level is the list of the monomials of one degree, in ascending order as integers.
//!
//! In that order a level of fewer variables is a prefix, and removing a variable from the
//! monomials that have it keeps them in order. So a partial derivative is a bit extraction.

use std::sync::OnceLock;

use boolfn::MAX_VARIABLES;
use boolfn::transform::WEIGHT_MASKS;

use crate::arch::Cpu;

const PASCAL: [[u32; 33]; 33] = {
    let mut table = [[0; 33]; 33];
    let mut n = 0;
    while n < 33 {
        table[n][0] = 1;
        let mut k = 1;
        while k <= n {
            table[n][k] = table[n - 1][k - 1] + table[n - 1][k];
            k += 1;
        }
        n += 1;
    }
    table
};

/// C(n, k) for n and k up to 32.
#[inline(always)]
pub(crate) const fn binomial(n: u32, k: u32) -> usize {
    PASCAL[n as usize][k as usize] as usize
}

/// How many words hold a bit for each monomial of a level.
#[inline(always)]
pub(super) fn level_words(variables: u32, degree: u32) -> usize {
    binomial(variables, degree).div_ceil(64)
}

/// The monomials of a positive degree, by Gosper's successor.
pub(super) fn monomials(variables: u32, degree: u32) -> impl ExactSizeIterator<Item = u32> {
    let mut next = (1u32 << degree) - 1;
    (0..binomial(variables, degree)).map(move |_| {
        let current = next;
        let carried = current + (current & current.wrapping_neg());
        next = carried | (current ^ carried) >> 2 >> current.trailing_zeros();
        current
    })
}

/// The monomials of a positive degree at ascending positions of their level.
pub(super) fn monomials_at(
    variables: u32,
    degree: u32,
    positions: impl Iterator<Item = usize>,
) -> impl Iterator<Item = u32> {
    let (mut level, mut passed) = (monomials(variables, degree), 0);
    positions.map_while(move |position| {
        level.nth(position - std::mem::replace(&mut passed, position + 1))
    })
}

/// For each variable, a bit for each monomial of a level: whether it has that variable.
#[derive(Debug)]
pub(super) struct Incidence {
    words: usize,
    masks: Vec<u64>,
}

impl Incidence {
    /// Built on first use and shared by all threads.
    #[inline]
    pub(super) fn get(variables: u32, degree: u32) -> &'static Self {
        const SIZE: usize = MAX_VARIABLES as usize + 1;
        static TABLES: [[OnceLock<Incidence>; SIZE]; SIZE] =
            [const { [const { OnceLock::new() }; SIZE] }; SIZE];
        TABLES[variables as usize][degree as usize].get_or_init(|| {
            let words = level_words(variables, degree);
            let mut masks = Vec::with_capacity(variables as usize * words);
            (0..variables)
                .for_each(|variable| masks.extend(containing(variables, degree, variable)));
            Self { words, masks }
        })
    }

    #[inline(always)]
    pub(super) fn of(&self, variable: u32) -> &[u64] {
        &self.masks[variable as usize * self.words..][..self.words]
    }
}

/// Which monomials of a level have `variable`. A level is those without its top variable
/// followed by those with it, so this is Pascal's triangle with strings of bits for numbers.
fn containing(variables: u32, degree: u32, variable: u32) -> Vec<u64> {
    let mut masks: Vec<Vec<u64>> = (0..=degree)
        .map(|k| {
            let (without, all) = (binomial(variable, k), binomial(variable + 1, k));
            let from = |bit: usize, word: usize| {
                u64::MAX.unbounded_shl(bit.saturating_sub(64 * word).min(64) as u32)
            };
            (0..all.div_ceil(64)).map(|word| from(without, word) & !from(all, word)).collect()
        })
        .collect();
    for top in variable + 1..variables {
        for k in (1..=degree).rev() {
            let [.., with, level] = &mut masks[..=k as usize] else {
                unreachable!("k is positive")
            };
            let (start, shift) = (binomial(top, k) / 64, binomial(top, k) % 64);
            level.resize(start + with.len() + 1, 0);
            for (index, word) in (start..).zip(with) {
                level[index] |= *word << shift;
                level[index + 1] = *word >> 1 >> (63 - shift);
            }
            level.truncate(level_words(top + 1, k));
        }
    }
    masks.swap_remove(degree as usize)
}

/// Writes the bits of each word under its mask, one after another. `packed` needs a word to spare.
#[inline(always)]
pub(super) fn pack(
    cpu: Cpu,
    words_and_masks: impl Iterator<Item = (u64, u64)>,
    packed: &mut [u64],
) {
    let (mut pending, mut filled) = (0, 0);
    for (word, mask) in words_and_masks {
        let (bits, shift) = (cpu.extract(word, mask), filled % 64);
        let count = mask.count_ones() as usize;
        pending |= bits << shift;
        packed[filled / 64] = pending;
        pending = if shift + count >= 64 { bits >> 1 >> (63 - shift) } else { pending };
        filled += count;
    }
    packed[filled / 64] = pending;
}

/// The coefficients of one degree, taken out of a whole ANF.
#[inline(always)]
pub(super) fn homogeneous_part(
    cpu: Cpu,
    anf: &[u64],
    variables: u32,
    degree: u32,
    part: &mut Vec<u64>,
) {
    part.resize(level_words(variables.max(6), degree) + 1, 0);
    let mask = |index: usize| {
        WEIGHT_MASKS.get(degree.wrapping_sub(index.count_ones()) as usize).map_or(0, |&mask| mask)
    };
    pack(cpu, anf.iter().enumerate().map(|(index, &word)| (word, mask(index))), part);
}
