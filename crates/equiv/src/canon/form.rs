use boolfn::BooleanFunction;
use num_bigint::BigUint;

use crate::EaMap;

/// The one function that stands for an EA class, and how to reach it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CanonicalForm {
    /// The canonical function.
    pub function: BooleanFunction,
    /// A map that turns the given function into it.
    pub map: EaMap,
    /// How many affine permutations A make f∘A + f affine.
    pub automorphisms: BigUint,
}
