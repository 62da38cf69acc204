//! The crates `identify` and `symmetry`, in terms of this crate's selections and errors.

use boolfn::BooleanFunction;

use crate::{Error, Identification, Limits, Orbit, Selection};

/// Tests a function against every known class. The crate `identify` has more.
pub fn identify(function: &BooleanFunction, limits: Limits) -> Result<Identification, Error> {
    Ok(identify::identify(function, limits)?)
}

/// One family from each orbit that meets the selection, in a fixed order. The weights are checked
/// to add up to the number of families, which is counted in another way.
pub fn orbits(selection: &Selection) -> Result<Vec<Orbit>, Error> {
    Ok(symmetry::orbits(selection.families())?)
}
