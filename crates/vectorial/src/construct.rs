//! Vectorial bent functions from spreads.

use draws::Draws;
use spread::PartialSpread;

use crate::{Error, VectorialFunction};

/// The stream of a seed, after those that draw a spread and its members.
const VALUES: u64 = 2;

/// A bent function from n bits to n/2 that is constant on each member of a complete spread but for
/// zero. Two members get the value 0 and the others each nonzero value once, so every component is
/// PS-. The seed picks among those assignments uniformly, the same on every machine.
pub fn bent_from_spread(spread: &PartialSpread, seed: u64) -> Result<VectorialFunction, Error> {
    let (outputs, found) = (spread.variables() / 2, spread.subspaces().len());
    let mut assigned: Vec<u32> = (0..1 << outputs).chain([0]).collect();
    if found != assigned.len() {
        return Err(Error::IncompleteSpread { wanted: assigned.len(), found });
    }
    Draws::new(seed, VALUES).shuffle(&mut assigned);
    let mut values = vec![0; 1 << spread.variables()];
    for (member, value) in spread.subspaces().iter().zip(assigned) {
        member.nonzero_vectors().for_each(|x| values[x as usize] = value);
    }
    VectorialFunction::new(values, outputs)
}
