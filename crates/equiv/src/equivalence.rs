use std::fmt;

use boolfn::BooleanFunction;

use crate::EaMap;

/// Which maps count as turning f into the same function g.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Equivalence {
    /// g(x) = f(Lx + shift) + linear·x + constant.
    #[default]
    ExtendedAffine,
    /// g(x) = f(Lx + shift).
    Affine,
    /// g(x) = f(Lx).
    Linear,
}

impl Equivalence {
    /// From the coarsest to the finest.
    pub const ALL: &[Self] = &[Self::ExtendedAffine, Self::Affine, Self::Linear];

    /// The name used on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::ExtendedAffine => "ea",
            Self::Affine => "affine",
            Self::Linear => "linear",
        }
    }

    /// The map that writes f in a frame: without its affine terms, if those do not count.
    pub(crate) fn in_frame(self, f: &BooleanFunction, basis: Vec<u32>, origin: u32) -> EaMap {
        match self {
            Self::ExtendedAffine => EaMap::normalising(|x| f.value(x), basis, origin),
            Self::Affine | Self::Linear => EaMap::normalising(|_| false, basis, origin),
        }
    }
}

impl fmt::Display for Equivalence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
