//! The families of a selection, one at a time.

use poly::CoprimeFamily;

use crate::{Error, Method, Selection, orbits};

/// Families, each with the size of its orbit in the pool if it stands for one.
pub type Listing<'a> = Box<dyn Iterator<Item = (CoprimeFamily, Option<u64>)> + Send + 'a>;

/// The families that a census by this method ranks. Only orbits are found in advance.
pub fn list(selection: &Selection, method: Method) -> Result<Listing<'_>, Error> {
    let families = selection.families();
    Ok(match method {
        Method::Sample { size, seed } => {
            let sampler = families.sampler(seed).into_iter();
            Box::new(
                sampler.flat_map(move |sampler| (0..size).map(move |i| (sampler.draw(i), None))),
            )
        }
        Method::Orbits => {
            Box::new(orbits(selection)?.into_iter().map(|orbit| (orbit.family, Some(orbit.weight))))
        }
        Method::Direct => Box::new(families.iter().map(|family| (family, None))),
    })
}
