//! The x86-64 instructions. This is the crate's only module with `unsafe`.
//!
//! Each unit is made only by its `new`, after the processor has been seen to have its instructions.
//! Holding one is the proof that every `SAFETY` comment here relies on.

use std::arch::x86_64::*;
use std::mem::transmute;

use machine::{Backend, BackendKind};

use super::unit::Unit;
use crate::matrix::Line;

/// Defines a unit, and the methods of [`Unit`] that depend only on its features and registers.
macro_rules! unit {
    ($unit:ident, [$($feature:tt),+]; $sum:ty; $($rest:item)*) => {
        #[derive(Clone, Copy)]
        pub(super) struct $unit(());

        impl $unit {
            pub(super) fn new(backend: Backend) -> Option<Self> {
                (backend.kind() == BackendKind::$unit $(&& is_x86_feature_detected!($feature))+)
                    .then_some(Self(()))
            }
        }

        impl Unit for $unit {
            type Sum = $sum;

            #[inline(always)]
            fn run<R>(self, work: impl FnOnce() -> R) -> R {
                $(#[target_feature(enable = $feature)])+
                fn enabled<R>(work: impl FnOnce() -> R) -> R {
                    work()
                }
                // SAFETY: `self` proves the features that `enabled` has.
                unsafe { enabled(work) }
            }

            #[inline(always)]
            fn load(self, line: &Line) -> $sum {
                // SAFETY: both types are 64 bytes, of which any bits are valid.
                unsafe { transmute::<Line, $sum>(*line) }
            }

            #[inline(always)]
            fn store(self, sum: $sum, line: &mut Line) {
                // SAFETY: both types are 64 bytes, of which any bits are valid.
                *line = unsafe { transmute::<$sum, Line>(sum) };
            }

            $($rest)*
        }
    };
}

/// GFNI takes the row of the highest bit first.
fn affine_matrix(images: [u8; 8]) -> [u8; 8] {
    std::array::from_fn(|row| (0..8).map(|bit| (images[bit] >> (7 - row) & 1) << bit).sum())
}

unit! {
    Avx512, ["avx512bw", "gfni"]; __m512i;

    type Map = [u8; 8];
    type Operand = __m512i;

    fn map(images: [u8; 8]) -> [u8; 8] {
        affine_matrix(images)
    }

    #[inline(always)]
    fn operand(self, line: &Line) -> __m512i {
        self.load(line)
    }

    #[inline(always)]
    fn add_image(self, sum: __m512i, map: &[u8; 8], operand: __m512i) -> __m512i {
        // SAFETY: `self` proves AVX-512 and GFNI.
        unsafe {
            let matrix = _mm512_set1_epi64(i64::from_le_bytes(*map));
            _mm512_xor_si512(sum, _mm512_gf2p8affine_epi64_epi8::<0>(operand, matrix))
        }
    }
}

unit! {
    Avx2Gfni, ["avx2", "gfni"]; [__m256i; 2];

    type Map = [u8; 8];
    type Operand = [__m256i; 2];

    fn map(images: [u8; 8]) -> [u8; 8] {
        affine_matrix(images)
    }

    #[inline(always)]
    fn operand(self, line: &Line) -> [__m256i; 2] {
        self.load(line)
    }

    #[inline(always)]
    fn add_image(self, mut sum: [__m256i; 2], map: &[u8; 8], operand: [__m256i; 2]) -> [__m256i; 2] {
        for (sum, half) in sum.iter_mut().zip(operand) {
            // SAFETY: `self` proves AVX2 and GFNI.
            *sum = unsafe {
                let matrix = _mm256_set1_epi64x(i64::from_le_bytes(*map));
                _mm256_xor_si256(*sum, _mm256_gf2p8affine_epi64_epi8::<0>(half, matrix))
            };
        }
        sum
    }
}

unit! {
    Avx2, ["avx2"]; [__m256i; 2];

    /// The images of the 16 low nibbles, and of the 16 high ones.
    type Map = [u8; 32];
    /// The low and the high nibbles.
    type Operand = [[__m256i; 2]; 2];

    fn map(images: [u8; 8]) -> [u8; 32] {
        std::array::from_fn(|entry| {
            let bits = (0..4).filter(|bit| entry >> bit & 1 == 1);
            bits.fold(0, |image, bit| image ^ images[entry / 16 * 4 + bit])
        })
    }

    #[inline(always)]
    fn operand(self, line: &Line) -> Self::Operand {
        let [first, second] = self.load(line);
        // SAFETY: `self` proves AVX2.
        unsafe {
            let mask = _mm256_set1_epi8(0xf);
            let shifted = [_mm256_srli_epi16::<4>(first), _mm256_srli_epi16::<4>(second)];
            [
                [_mm256_and_si256(first, mask), _mm256_and_si256(second, mask)],
                [_mm256_and_si256(shifted[0], mask), _mm256_and_si256(shifted[1], mask)],
            ]
        }
    }

    #[inline(always)]
    fn add_image(self, mut sum: [__m256i; 2], map: &[u8; 32], operand: Self::Operand) -> [__m256i; 2] {
        for (table, nibbles) in map.as_chunks::<16>().0.iter().zip(operand) {
            for (sum, nibbles) in sum.iter_mut().zip(nibbles) {
                // SAFETY: `self` proves AVX2, and the load reads the 16 bytes of `table`.
                *sum = unsafe {
                    let table = _mm256_broadcastsi128_si256(_mm_loadu_si128(table.as_ptr().cast()));
                    _mm256_xor_si256(*sum, _mm256_shuffle_epi8(table, nibbles))
                };
            }
        }
        sum
    }
}
