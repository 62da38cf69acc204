use std::fmt;
use std::sync::LazyLock;

use fearless_simd::Level;
#[cfg(target_arch = "x86_64")]
use fearless_simd::Simd;

/// `BENT_SIMD` names a back end that this processor lacks.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("BENT_SIMD={name} is not a back end of this processor; it has {available}")]
#[non_exhaustive]
pub struct UnknownBackend {
    /// The variable's value.
    pub name: String,
    /// The names that it could have, separated by commas.
    pub available: String,
}

/// A set of vector instructions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum BackendKind {
    /// What every processor of the target has.
    Portable,
    /// AVX2 with BMI2.
    Avx2,
    /// AVX2 with BMI2 and GFNI.
    Avx2Gfni,
    /// AVX-512 with GFNI: Ice Lake, Zen 4 and later.
    Avx512,
}

/// A set of vector instructions that this processor has. Every back end gives the same results.
#[derive(Clone, Copy, Debug)]
pub struct Backend {
    kind: BackendKind,
    level: Level,
}

impl Backend {
    /// The back ends of this processor, from the portable one to the fastest.
    pub fn available() -> Vec<Self> {
        let portable = Self { kind: BackendKind::Portable, level: Level::baseline() };
        [portable].into_iter().chain(Self::detected()).collect()
    }

    #[cfg(target_arch = "x86_64")]
    fn detected() -> impl Iterator<Item = Self> {
        let avx2 = Level::new().as_avx2().map(Level::Avx2);
        let levels = [
            (BackendKind::Avx2, avx2),
            (BackendKind::Avx2Gfni, avx2.filter(|_| is_x86_feature_detected!("gfni"))),
            (BackendKind::Avx512, Level::new().as_avx512().map(Level::Avx512)),
        ];
        levels.into_iter().filter_map(|(kind, level)| Some(Self { kind, level: level? }))
    }

    #[cfg(not(target_arch = "x86_64"))]
    fn detected() -> impl Iterator<Item = Self> {
        std::iter::empty()
    }

    /// The back end that `BENT_SIMD` names, or the fastest one if it is unset or empty.
    pub fn from_env() -> Result<Self, UnknownBackend> {
        let name = std::env::var_os("BENT_SIMD").unwrap_or_default().to_string_lossy().into_owned();
        let all = Self::available();
        let named = |backend: &&Self| name.is_empty() || backend.name().eq_ignore_ascii_case(&name);
        all.iter().rfind(named).copied().ok_or_else(|| {
            let names: Vec<_> = all.iter().map(|backend| backend.name()).collect();
            UnknownBackend { name, available: names.join(", ") }
        })
    }

    /// The back end in use: [`Backend::from_env`], asked once, or the portable one if that fails.
    #[inline]
    pub fn active() -> Self {
        static ACTIVE: LazyLock<Backend> =
            LazyLock::new(|| Backend::from_env().unwrap_or_else(|_| Backend::available()[0]));
        *ACTIVE
    }

    /// Which instructions these are.
    pub fn kind(self) -> BackendKind {
        self.kind
    }

    /// The same instructions, for `fearless_simd::dispatch!`.
    #[inline]
    pub fn level(self) -> Level {
        self.level
    }

    /// The name that `BENT_SIMD` takes.
    pub fn name(self) -> &'static str {
        match self.kind {
            BackendKind::Portable => "portable",
            BackendKind::Avx2 => "avx2",
            BackendKind::Avx2Gfni => "avx2-gfni",
            BackendKind::Avx512 => "avx512",
        }
    }

    /// Runs `work`, compiled for this back end. Only inlined code benefits, so mark the closure
    /// and what it calls `#[inline(always)]`.
    #[inline(always)]
    pub fn vectorize<R>(self, work: impl FnOnce() -> R) -> R {
        match self.level {
            #[cfg(target_arch = "x86_64")]
            Level::Avx512(simd) => simd.vectorize(work),
            #[cfg(target_arch = "x86_64")]
            Level::Avx2(simd) => simd.vectorize(work),
            _ => work(),
        }
    }
}

impl fmt::Display for Backend {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
