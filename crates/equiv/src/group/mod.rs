//! Groups of affine permutations of up to 16 variables, whose order is known.

mod affine;
mod chain;
mod orbit;

pub(crate) use affine::Affine;
pub(crate) use chain::Group;
