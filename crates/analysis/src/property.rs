use std::str::FromStr;

use crate::Error;

/// Defines a list of properties with their keys. The crate `vectorial` has one too.
#[doc(hidden)]
#[macro_export]
macro_rules! properties {
    ($(#[$doc:meta])* $name:ident: $($variant:ident $key:literal,)*) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum $name {
            $(#[doc = concat!("`", $key, "`")] $variant,)*
        }

        impl $name {
            /// Every property.
            pub const ALL: &[Self] = &[$(Self::$variant,)*];

            /// Its name on the command line, and its key in JSON.
            pub fn key(self) -> &'static str {
                match self {
                    $(Self::$variant => $key,)*
                }
            }
        }
    };
}

// In the order of the columns, with the long ones last.
properties! {
    /// What can be asked of a function.
    Property:
    Variables "n",
    Weight "weight",
    Degree "degree",
    Nonlinearity "nonlinearity",
    Bent "bent",
    Rank "rank",
    Balanced "balanced",
    Symmetric "symmetric",
    Plateaued "plateaued",
    HyperBent "hyper_bent",
    SelfDual "self_dual",
    Homogeneous "homogeneous",
    RotationSymmetric "rotation_symmetric",
    Negabent "negabent",
    CorrelationImmunity "correlation_immunity",
    Resiliency "resiliency",
    AlgebraicImmunity "algebraic_immunity",
    AbsoluteIndicator "absolute_indicator",
    SumOfSquares "sum_of_squares",
    LinearityIndex "linearity_index",
    RelaxedLinearityIndex "relaxed_linearity_index",
    Normal "normal",
    WeaklyNormal "weakly_normal",
    Decompositions "decompositions",
    Hex "hex",
    Dual "dual",
    Smith "smith",
    LinearStructures "linear_structures",
    Anf "anf",
    WalshSpectrum "walsh_spectrum",
    Autocorrelation "autocorrelation",
}

impl Property {
    /// Those that are given unless others are asked for.
    pub const USUAL: &[Self] =
        &[Self::Weight, Self::Degree, Self::Nonlinearity, Self::Bent, Self::Rank];

    /// Whether it takes a search, which may be slow and may end undecided.
    pub fn is_searched(self) -> bool {
        matches!(
            self,
            Self::LinearityIndex
                | Self::RelaxedLinearityIndex
                | Self::Normal
                | Self::WeaklyNormal
                | Self::Decompositions
        )
    }

    /// The memory for computing and printing it, in bytes for each point of the function. The
    /// other properties need little, or are checked by their libraries.
    pub fn bytes_per_point(self) -> u64 {
        match self {
            Self::Nonlinearity | Self::Bent | Self::Plateaued | Self::CorrelationImmunity => 5,
            Self::Resiliency
            | Self::SumOfSquares
            | Self::Dual
            | Self::SelfDual
            | Self::Negabent
            | Self::Decompositions
            | Self::HyperBent => 5,
            Self::AbsoluteIndicator => 17,
            Self::WalshSpectrum | Self::Autocorrelation | Self::LinearStructures => 48,
            _ => 1,
        }
    }
}

impl FromStr for Property {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let found = Self::ALL.iter().find(|property| property.key() == name);
        found.copied().ok_or_else(|| Error::UnknownProperty { name: name.to_owned() })
    }
}
