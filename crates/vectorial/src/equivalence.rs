use std::fmt;

/// Which affine permutations of the graph's space count. Each allows all the later ones.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Equivalence {
    /// Any, after Carlet, Charpin and Zinoviev.
    #[default]
    Ccz,
    /// Those that keep the subspace x = 0: G = B∘F∘A + C, with A, B and C affine.
    ExtendedAffine,
    /// Those that also keep y = 0: G = B∘F∘A.
    Affine,
    /// Those that also have no shift.
    Linear,
}

impl Equivalence {
    /// From the coarsest to the finest.
    pub const ALL: &[Self] = &[Self::Ccz, Self::ExtendedAffine, Self::Affine, Self::Linear];

    /// The name used on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::Ccz => "ccz",
            Self::ExtendedAffine => "ea",
            Self::Affine => "affine",
            Self::Linear => "linear",
        }
    }

    /// Whether an affine function may be added.
    pub(crate) fn is_extended(self) -> bool {
        matches!(self, Self::Ccz | Self::ExtendedAffine)
    }
}

impl fmt::Display for Equivalence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
