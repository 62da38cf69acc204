use super::butterfly::all_strides;
use crate::Backend;

/// For each i < 6, the positions in a word whose bit i is clear.
pub(crate) const LOW_HALVES: [u64; 6] = [
    0x5555_5555_5555_5555,
    0x3333_3333_3333_3333,
    0x0f0f_0f0f_0f0f_0f0f,
    0x00ff_00ff_00ff_00ff,
    0x0000_ffff_0000_ffff,
    0x0000_0000_ffff_ffff,
];

/// For each k <= 6, the positions in a word that have k bits set: its monomials of degree k.
pub const WEIGHT_MASKS: [u64; 7] = {
    let mut masks = [0; 7];
    let mut position = 0u32;
    while position < 64 {
        masks[position.count_ones() as usize] |= 1 << position;
        position += 1;
    }
    masks
};

/// Turns a packed truth table into its ANF coefficients, or back: the transform is an involution.
#[inline]
pub fn moebius(backend: Backend, words: &mut [u64], variables: u32) {
    assert_eq!(words.len(), 1 << variables.saturating_sub(6));
    match words {
        [word] => *word = within_word(*word, variables as usize),
        [a, b] => (*a, *b) = (within_word(*a, 6), within_word(*a ^ *b, 6)),
        _ => backend.vectorize(
            #[inline(always)]
            || match words.as_chunks_mut::<4>().0 {
                [only] => within_four_words(only),
                _ => all_strides(
                    words,
                    4,
                    #[inline(always)]
                    |block| {
                        for words in block.as_chunks_mut().0 {
                            within_four_words(words);
                        }
                    },
                    |a, b| (a, a ^ b),
                ),
            },
        ),
    }
}

#[inline(always)]
fn within_word(mut word: u64, variables: usize) -> u64 {
    for (i, low) in LOW_HALVES[..variables].iter().enumerate() {
        word ^= (word & low) << (1 << i);
    }
    word
}

#[inline(always)]
fn within_four_words(words: &mut [u64; 4]) {
    let [a, b, c, d] = *words;
    *words = [a, a ^ b, a ^ c, a ^ b ^ c ^ d];
    for word in words {
        *word = within_word(*word, 6);
    }
}

/// The degree of packed ANF coefficients, or `None` if all are zero.
#[inline]
pub fn degree(backend: Backend, coefficients: &[u64]) -> Option<u32> {
    backend.vectorize(
        #[inline(always)]
        || {
            let mut bound = 0;
            for (index, word) in coefficients.iter().enumerate() {
                let outer = index.count_ones() as usize;
                // Only a monomial of degree `bound` or more is news.
                for (inner, mask) in WEIGHT_MASKS.iter().enumerate().skip(bound.max(outer) - outer)
                {
                    if word & mask != 0 {
                        bound = outer + inner + 1;
                    }
                }
            }
            (bound as u32).checked_sub(1)
        },
    )
}
