//! The operations that depend on the processor: gathering and scattering bits, and the
//! product of bit matrices. Everything else is plain Rust, compiled once for each back end.

#[cfg(target_arch = "x86_64")]
mod gfni;
mod portable;
#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code)]
mod x86;

use boolfn::Backend;
#[cfg(target_arch = "x86_64")]
pub(crate) use x86::{Avx512 as Picker, Selector};

/// 512 columns of one row: a cache line, and the widest vector.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C, align(64))]
pub(crate) struct Line(pub(crate) [u64; 8]);

impl Line {
    pub(crate) const ZERO: Self = Self([0; 8]);

    #[inline(always)]
    pub(crate) fn xor(&mut self, other: &Self) {
        for i in 0..8 {
            self.0[i] ^= other.0[i];
        }
    }

    #[inline(always)]
    pub(crate) fn all_zero(lines: &[Self]) -> bool {
        lines.iter().flat_map(|line| line.0).fold(0, |any, word| any | word) == 0
    }
}

/// Rows are multiplied in groups of this many, and coefficients are padded to it.
pub(crate) const GROUP: usize = 16;

/// The left factor of a product: up to 512 coefficients for each row.
///
/// Block `g * words + w` holds word w of the rows 8g to 8g + 7, as 8 × 8 tiles: byte i of its
/// k-th `u64` is byte k of the word of row 8g + i.
#[derive(Clone, Copy)]
pub(crate) struct Coefficients<'a> {
    pub(crate) blocks: &'a [Line],
    pub(crate) words: usize,
}

/// The right factor of a product: coefficient k multiplies `lines[order[k]]`.
#[derive(Clone, Copy)]
pub(crate) struct Sources<'a> {
    pub(crate) lines: &'a [Line],
    pub(crate) order: &'a [u16],
}

impl Sources<'_> {
    /// Zero past the last source.
    #[inline(always)]
    fn get(&self, k: usize) -> &Line {
        self.order.get(k).map_or(&Line::ZERO, |&index| &self.lines[usize::from(index)])
    }
}

/// A back end, with the proofs that the processor has its instructions.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Cpu {
    pub(crate) backend: Backend,
    #[cfg(target_arch = "x86_64")]
    x86: x86::Features,
}

impl Cpu {
    pub(crate) fn new(backend: Backend) -> Self {
        Self {
            backend,
            #[cfg(target_arch = "x86_64")]
            x86: x86::Features::new(backend),
        }
    }

    /// Runs `work` compiled for the back end, and for whether it has fast bit gathering, so that
    /// the inner loops do not ask.
    #[inline(always)]
    pub(crate) fn vectorize<R>(self, work: impl FnOnce(Self) -> R) -> R {
        self.backend.vectorize(
            #[inline(always)]
            || {
                #[cfg(target_arch = "x86_64")]
                if let bmi2 @ Some(_) = self.x86.bmi2 {
                    return work(Self { x86: x86::Features { bmi2, ..self.x86 }, ..self });
                }
                work(self)
            },
        )
    }

    /// The bits of `word` under `mask`, moved together at the low end.
    #[inline(always)]
    pub(crate) fn extract(self, word: u64, mask: u64) -> u64 {
        #[cfg(target_arch = "x86_64")]
        if let Some(bmi2) = self.x86.bmi2 {
            return bmi2.extract(word, mask);
        }
        portable::extract(word, mask)
    }

    /// The low bits of `word`, spread out to the places of `mask`.
    #[inline(always)]
    pub(crate) fn deposit(self, word: u64, mask: u64) -> u64 {
        #[cfg(target_arch = "x86_64")]
        if let Some(bmi2) = self.x86.bmi2 {
            return bmi2.deposit(word, mask);
        }
        portable::deposit(word, mask)
    }

    /// The unit that picks any 64 bits out of two lines at once, if there is one.
    #[cfg(target_arch = "x86_64")]
    pub(crate) fn picker(self) -> Option<Picker> {
        self.x86.avx512
    }

    /// Turns the words of eight rows into a block of [`Coefficients`].
    #[inline(always)]
    pub(crate) fn tile(self, words: &Line) -> Line {
        #[cfg(target_arch = "x86_64")]
        if let Some(avx512) = self.x86.avx512 {
            return avx512.tile(words);
        }
        portable::tile(words)
    }

    /// Adds to each target the combination of the sources that its coefficients give.
    pub(crate) fn multiply_add(
        self,
        targets: &mut [Line],
        coefficients: Coefficients,
        sources: Sources,
    ) {
        if targets.is_empty() || sources.order.is_empty() {
            return;
        }
        #[cfg(target_arch = "x86_64")]
        if let Some(avx512) = self.x86.avx512 {
            return avx512.multiply_add(targets, coefficients, sources);
        } else if let Some(avx2) = self.x86.avx2_gfni {
            return avx2.multiply_add(targets, coefficients, sources);
        }
        self.backend.vectorize(
            #[inline(always)]
            || portable::four_russians(targets, coefficients, sources),
        );
    }
}
