use boolfn::BooleanFunction;
use num_bigint::BigUint;

use crate::EaMap;

/// The one function that stands for a class, and how to reach it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CanonicalForm {
    /// The canonical function.
    pub function: BooleanFunction,
    /// A map that turns the given function into it.
    pub map: EaMap,
    /// The order of the group: how many affine permutations A make f∘A + f affine; or, for the
    /// other equivalences, how many affine or linear ones make it zero.
    pub automorphisms: BigUint,
}
