//! The x86-64 instructions. This is the only module with `unsafe`.
//!
//! Each unit type is made only in [`Features::new`], after the processor has been seen to have
//! its instructions. Holding one is the proof that every `SAFETY` comment here relies on.

use std::arch::x86_64::*;
use std::sync::LazyLock;

use boolfn::{Backend, BackendKind};

use super::gfni::{self, Gfni};
use super::operands::{Coefficients, Line, Sources};

#[derive(Clone, Copy, Debug)]
pub(super) struct Features {
    pub(super) bmi2: Option<Bmi2>,
    pub(super) avx2_gfni: Option<Avx2Gfni>,
    pub(super) avx512: Option<Avx512>,
}

impl Features {
    pub(super) fn new(backend: Backend) -> Self {
        let kind = backend.kind();
        let gfni = is_x86_feature_detected!("gfni") && is_x86_feature_detected!("avx2");
        let avx512 = is_x86_feature_detected!("avx512bw") && is_x86_feature_detected!("avx512vbmi");
        let bmi2 = is_x86_feature_detected!("bmi2") && !*SLOW_BMI2;
        Self {
            bmi2: (kind != BackendKind::Portable && bmi2).then_some(Bmi2(())),
            avx2_gfni: (kind == BackendKind::Avx2Gfni && gfni).then_some(Avx2Gfni(())),
            avx512: (kind == BackendKind::Avx512 && gfni && avx512).then_some(Avx512(())),
        }
    }
}

/// AMD and Hygon processors before Zen 3 (family 0x19) run `pext` and `pdep` in slow microcode.
static SLOW_BMI2: LazyLock<bool> = LazyLock::new(|| {
    #[allow(unused_unsafe, reason = "`__cpuid` is safe only in recent versions of Rust")]
    // SAFETY: every x86-64 processor has `cpuid`, with leaves 0 and 1.
    let (vendor, signature) = unsafe { (__cpuid(0).ebx, __cpuid(1).eax) };
    let family = (signature >> 8 & 0xf) + (signature >> 20 & 0xff);
    matches!(&vendor.to_le_bytes(), b"Auth" | b"Hygo") && family < 0x19
});

#[derive(Clone, Copy, Debug)]
pub(super) struct Bmi2(());

impl Bmi2 {
    #[inline(always)]
    pub(super) fn extract(self, word: u64, mask: u64) -> u64 {
        // SAFETY: `self` proves BMI2.
        unsafe { _pext_u64(word, mask) }
    }

    #[inline(always)]
    pub(super) fn deposit(self, word: u64, mask: u64) -> u64 {
        // SAFETY: `self` proves BMI2.
        unsafe { _pdep_u64(word, mask) }
    }
}

/// Defines a unit with GFNI from its features, its blocking and its instructions.
macro_rules! gfni_unit {
    (
        $unit:ident, $features:literal, $vector:ty, eights: $eights:literal, words: $words:literal,
        splat: $splat:ident, xor: $xor:ident, xor3: $xor3:expr, affine: $affine:ident,
        interleave: $low:ident $high:ident
    ) => {
        #[derive(Clone, Copy, Debug)]
        pub(crate) struct $unit(());

        impl $unit {
            pub(super) fn multiply_add(
                self,
                targets: &mut [Line],
                left: Coefficients,
                right: Sources,
            ) {
                #[target_feature(enable = $features)]
                fn run<const WORDS: usize>(
                    unit: $unit,
                    targets: &mut [Line],
                    left: Coefficients,
                    right: Sources,
                ) {
                    gfni::multiply_add::<$unit, $eights, WORDS>(unit, targets, left, right);
                }
                // A single word gets its own copy, which has less scratch space to clear.
                let run = if left.words == 1 { run::<1> } else { run::<$words> };
                // SAFETY: `self` proves the features that `run` enables.
                unsafe { run(self, targets, left, right) }
            }
        }

        impl Gfni for $unit {
            type Vector = $vector;
            const PARTS: usize = size_of::<Line>() / size_of::<$vector>();

            #[inline(always)]
            fn load(self, line: &Line, part: usize) -> $vector {
                assert!(part < Self::PARTS);
                // SAFETY: a line is `PARTS` aligned vectors, for which any bits are valid.
                unsafe { *std::ptr::from_ref(line).cast::<$vector>().add(part) }
            }

            #[inline(always)]
            fn store(self, line: &mut Line, part: usize, value: $vector) {
                assert!(part < Self::PARTS);
                // SAFETY: a line is `PARTS` aligned vectors, and any bits are valid in it.
                unsafe { *std::ptr::from_mut(line).cast::<$vector>().add(part) = value }
            }

            #[inline(always)]
            fn splat(self, word: u64) -> $vector {
                // SAFETY: `self` proves the instruction.
                unsafe { $splat(word as i64) }
            }

            #[inline(always)]
            fn xor(self, a: $vector, b: $vector) -> $vector {
                // SAFETY: `self` proves the instruction.
                unsafe { $xor(a, b) }
            }

            #[inline(always)]
            fn xor3(self, a: $vector, b: $vector, c: $vector) -> $vector {
                // SAFETY: `self` proves the instruction.
                unsafe { $xor3(a, b, c) }
            }

            #[inline(always)]
            fn affine(self, rows: $vector, matrix: $vector) -> $vector {
                // SAFETY: `self` proves the instruction.
                unsafe { $affine::<0>(rows, matrix) }
            }

            #[inline(always)]
            fn interleave(self, a: $vector, b: $vector) -> ($vector, $vector) {
                // SAFETY: `self` proves the instructions.
                unsafe { ($low(a, b), $high(a, b)) }
            }
        }
    };
}

#[target_feature(enable = "avx2")]
#[inline]
fn xor3_avx2(a: __m256i, b: __m256i, c: __m256i) -> __m256i {
    _mm256_xor_si256(a, _mm256_xor_si256(b, c))
}

gfni_unit!(
    Avx2Gfni, "avx2,gfni", __m256i, eights: 1, words: 8,
    splat: _mm256_set1_epi64x, xor: _mm256_xor_si256, xor3: xor3_avx2,
    affine: _mm256_gf2p8affine_epi64_epi8, interleave: _mm256_unpacklo_epi8 _mm256_unpackhi_epi8
);

gfni_unit!(
    Avx512, "avx512bw,avx512vbmi,gfni", __m512i, eights: 2, words: 8,
    splat: _mm512_set1_epi64, xor: _mm512_xor_si512, xor3: _mm512_ternarylogic_epi64::<0x96>,
    affine: _mm512_gf2p8affine_epi64_epi8, interleave: _mm512_unpacklo_epi8 _mm512_unpackhi_epi8
);

/// For each bit of a word, the byte of a table that holds it and its mask there.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Selector {
    bytes: Line,
    masks: Line,
}

impl Selector {
    /// From up to 64 positions below 1024. `None` gives a zero bit.
    pub(crate) fn new(positions: impl Iterator<Item = Option<u16>>) -> Self {
        let mut selector = Self::default();
        for (bit, position) in
            positions.enumerate().filter_map(|(bit, position)| Some((bit, position?)))
        {
            selector.bytes.0[bit / 8] |= u64::from(position / 8) << (8 * (bit % 8));
            selector.masks.0[bit / 8] |= 1 << (position % 8) << (8 * (bit % 8));
        }
        selector
    }
}

impl Avx512 {
    /// Fills each list of words with the bits of the table that its selectors name.
    pub(crate) fn pick<'a>(
        self,
        table: &[Line; 2],
        tasks: impl Iterator<Item = (&'a [Selector], &'a mut [u64])>,
    ) {
        #[target_feature(enable = "avx512bw,avx512vbmi")]
        fn run<'a>(
            unit: Avx512,
            table: &[Line; 2],
            tasks: impl Iterator<Item = (&'a [Selector], &'a mut [u64])>,
        ) {
            let (low, high) = (unit.load(&table[0], 0), unit.load(&table[1], 0));
            for (selectors, words) in tasks {
                for (selector, word) in selectors.iter().zip(words) {
                    let bytes = _mm512_permutex2var_epi8(low, unit.load(&selector.bytes, 0), high);
                    *word = _mm512_test_epi8_mask(bytes, unit.load(&selector.masks, 0));
                }
            }
        }
        // SAFETY: `self` proves the features that `run` enables.
        unsafe { run(self, table, tasks) }
    }

    #[inline(always)]
    pub(super) fn tile(self, words: &Line) -> Line {
        const TRANSPOSED: Line = {
            let mut indices = Line::ZERO;
            let mut k = 0;
            while k < 8 {
                indices.0[k] = 0x3830_2820_1810_0800 + 0x0101_0101_0101_0101 * k as u64;
                k += 1;
            }
            indices
        };
        // SAFETY: `self` proves AVX-512 VBMI.
        let tiles =
            unsafe { _mm512_permutexvar_epi8(self.load(&TRANSPOSED, 0), self.load(words, 0)) };
        let mut block = Line::ZERO;
        self.store(&mut block, 0, tiles);
        block
    }
}
