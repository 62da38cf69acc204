use std::fmt;
use std::ops::Deref;

use crate::Error;

/// A [`machine::Backend`] whose constructors give this crate's [`Error`].
#[derive(Clone, Copy, Debug)]
pub struct Backend(machine::Backend);

impl Backend {
    /// The back ends of this processor, from the portable one to the fastest.
    pub fn available() -> Vec<Self> {
        machine::Backend::available().into_iter().map(Self).collect()
    }

    /// The back end that `BENT_SIMD` names, or the fastest one if it is unset or empty.
    pub fn from_env() -> Result<Self, Error> {
        let unknown = |machine::UnknownBackend { name, available, .. }| Error::UnknownBackend {
            name,
            available,
        };
        machine::Backend::from_env().map(Self).map_err(unknown)
    }

    /// The back end in use: [`Backend::from_env`], asked once, or the portable one if that fails.
    #[inline]
    pub fn active() -> Self {
        Self(machine::Backend::active())
    }

    /// Which instructions these are.
    pub fn kind(self) -> machine::BackendKind {
        self.0.kind()
    }

    /// The name that `BENT_SIMD` takes.
    pub fn name(self) -> &'static str {
        self.0.name()
    }
}

impl From<machine::Backend> for Backend {
    fn from(backend: machine::Backend) -> Self {
        Self(backend)
    }
}

impl Deref for Backend {
    type Target = machine::Backend;

    #[inline(always)]
    fn deref(&self) -> &machine::Backend {
        &self.0
    }
}

impl fmt::Display for Backend {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
