use fearless_simd::prelude::*;

use super::butterfly::all_strides;
use crate::Backend;

/// The Walsh-Hadamard transform in place: entry a becomes Σ (-1)^(a·x) values\[x\], modulo 2^32.
pub fn hadamard(backend: Backend, values: &mut [i32]) {
    fearless_simd::dispatch!(backend.level(), simd => hadamard_with(simd, values));
}

/// The same transform modulo 2^16, which is twice as fast.
pub fn hadamard_narrow(backend: Backend, values: &mut [i16]) {
    fearless_simd::dispatch!(backend.level(), simd => hadamard_narrow_with(simd, values));
}

macro_rules! transform {
    ($name:ident, $entry:ty, $vector:ident) => {
        #[inline(always)]
        fn $name<S: Simd>(simd: S, values: &mut [$entry]) {
            let butterfly = |a: $entry, b: $entry| (a.wrapping_add(b), a.wrapping_sub(b));
            let lanes = S::$vector::LEN;
            if values.len() < 2 * lanes {
                return all_strides(values, 1, |_| {}, butterfly);
            }
            all_strides(
                values,
                2 * lanes,
                // A round transforms the lowest index bit and rotates it to the top, so as many rounds as
                // there are bits in two vectors' index transform them all and restore the order.
                #[inline(always)]
                |block| {
                    for pair in block.chunks_exact_mut(2 * lanes) {
                        let (low, high) = pair.split_at_mut(lanes);
                        let (mut a, mut b) =
                            (S::$vector::from_slice(simd, low), S::$vector::from_slice(simd, high));
                        for _ in 0..=lanes.ilog2() {
                            let (even, odd) = a.deinterleave(b);
                            (a, b) = (even + odd, even - odd);
                        }
                        a.store_slice(low);
                        b.store_slice(high);
                    }
                },
                butterfly,
            );
        }
    };
}

transform!(hadamard_with, i32, i32s);
transform!(hadamard_narrow_with, i16, i16s);

/// The same transform for sums that outgrow 32 bits.
pub fn hadamard_wide(backend: Backend, values: &mut [i64]) {
    backend.vectorize(
        #[inline(always)]
        || all_strides(values, 1, |_| {}, |a, b| (a + b, a - b)),
    );
}

/// Writes (-1)^f(x) for each point of a packed truth table.
pub fn polarity(backend: Backend, words: &[u64], signs: &mut [i32]) {
    signs_of(backend, words, signs);
}

/// The same in 16 bits.
pub fn polarity_narrow(backend: Backend, words: &[u64], signs: &mut [i16]) {
    signs_of(backend, words, signs);
}

#[inline]
fn signs_of<T: From<i8>>(backend: Backend, words: &[u64], signs: &mut [T]) {
    assert_eq!(words.len(), signs.len().div_ceil(64));
    let sign = |bits: u32, i: usize| T::from(if bits & 1 << i == 0 { 1 } else { -1 });
    backend.vectorize(
        #[inline(always)]
        || {
            let (halves, short) = signs.as_chunks_mut::<32>();
            for (i, entry) in short.iter_mut().enumerate() {
                *entry = sign(words[0] as u32, i);
            }
            for (index, half) in halves.iter_mut().enumerate() {
                let bits = (words[index / 2] >> (index % 2 * 32)) as u32;
                for (i, entry) in half.iter_mut().enumerate() {
                    *entry = sign(bits, i);
                }
            }
        },
    );
}
