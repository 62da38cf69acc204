use fearless_simd::prelude::*;

use super::butterfly::all_strides;
use crate::Backend;

/// The Walsh-Hadamard transform in place: entry a becomes Σ (-1)^(a·x) values\[x\], modulo 2^32.
pub fn hadamard(backend: Backend, values: &mut [i32]) {
    fearless_simd::dispatch!(backend.level(), simd => hadamard_with(simd, values));
}

#[inline(always)]
fn hadamard_with<S: Simd>(simd: S, values: &mut [i32]) {
    let butterfly = |a: i32, b: i32| (a.wrapping_add(b), a.wrapping_sub(b));
    let lanes = S::i32s::LEN;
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
                    (S::i32s::from_slice(simd, low), S::i32s::from_slice(simd, high));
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

/// The same transform for sums that outgrow 32 bits.
pub(crate) fn hadamard_wide(backend: Backend, values: &mut [i64]) {
    backend.vectorize(
        #[inline(always)]
        || all_strides(values, 1, |_| {}, |a, b| (a + b, a - b)),
    );
}

/// Writes (-1)^f(x) for each point of a packed truth table.
pub fn polarity(backend: Backend, words: &[u64], signs: &mut [i32]) {
    assert_eq!(words.len(), signs.len().div_ceil(64));
    let sign = |bits: u32, i: usize| if bits & 1 << i == 0 { 1 } else { -1 };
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
