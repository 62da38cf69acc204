//! Seeded random draws that are the same in every version, in every build and on every machine.
//!
//! People cite a sample by its seed, so the way from ChaCha8's words to a draw is part of the
//! stored formats. It is written out here because that of `rand` changes with a feature that any
//! crate in a build can switch on.
//!
//! ```
//! let mut deck = [1, 2, 3, 4, 5];
//! draws::Draws::new(7, 0).shuffle(&mut deck);
//! assert_eq!(deck.iter().sum::<i32>(), 15);
//! ```
#![forbid(unsafe_code)]

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{RngCore, SeedableRng};

/// One stream of draws.
#[derive(Clone, Debug)]
pub struct Draws(ChaCha8Rng);

impl Draws {
    /// Each seed has 2^64 independent streams.
    pub fn new(seed: u64, stream: u64) -> Self {
        let mut generator = ChaCha8Rng::seed_from_u64(seed);
        generator.set_stream(stream);
        Self(generator)
    }

    /// 32 uniform bits.
    #[inline]
    pub fn word(&mut self) -> u32 {
        self.0.next_u32()
    }

    /// A fair coin, which takes a whole word.
    pub fn coin(&mut self) -> bool {
        self.word() >> 31 == 1
    }

    /// An integer below a positive bound: the integer part of the bound times a 64-bit fraction,
    /// whose low word is drawn only where it could carry. Each value's probability is right to
    /// within a factor 1 ± 2^-32.
    #[inline]
    pub fn below(&mut self, bound: u32) -> u32 {
        let mut scaled = u64::from(self.word()) * u64::from(bound);
        if scaled as u32 > bound.wrapping_neg() {
            scaled += (u64::from(self.word()) * u64::from(bound)) >> 32;
        }
        (scaled >> 32) as u32
    }

    /// Fisher and Yates's shuffle, from the front. One integer gives the choices for as many
    /// places as 32 bits hold, as its digits in mixed radix. Panics on 2^32 items or more.
    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        let length = u32::try_from(items.len()).expect("a deck has fewer than 2^32 items");
        let mut place = 1;
        while place < length {
            let (mut choices, mut end) = (place + 1, place + 1);
            while let Some(more) = end.checked_add(1).and_then(|radix| choices.checked_mul(radix)) {
                (choices, end) = (more, end + 1);
            }
            let mut digits = self.below(choices);
            for radix in place + 1..=end.min(length) {
                items.swap(radix as usize - 1, (digits % radix) as usize);
                digits /= radix;
            }
            place = end;
        }
    }
}
