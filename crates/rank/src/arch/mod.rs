//! The operations that depend on the processor: gathering and scattering bits, and the
//! product of bit matrices. Everything else is plain Rust, compiled once for each back end.

#[cfg(target_arch = "x86_64")]
mod gfni;
mod operands;
mod portable;
#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code)]
mod x86;

use boolfn::Backend;
pub(crate) use operands::{Coefficients, GROUP, Line, Sources};
#[cfg(target_arch = "x86_64")]
pub(crate) use x86::{Avx512 as Picker, Selector};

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
