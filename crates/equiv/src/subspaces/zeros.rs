//! All the subspaces on which a function vanishes.

use boolfn::BooleanFunction;
use draws::Draws;

use super::flats::{Flats, Shape};
use super::translates::Translates;
use super::walk::Walk;
use crate::{Budget, EaMap, Undecided};

/// Shows `found` a basis of each subspace of this dimension on which f is 0, until it gives true.
///
/// The walk meets every subspace of a solution that lies in the first coordinates, so it is done in
/// scattered ones.
pub fn for_each_zero_subspace(
    function: &BooleanFunction,
    dimension: u32,
    budget: &mut Budget,
    mut found: impl FnMut(Vec<u32>) -> bool,
) -> Result<(), Undecided> {
    let (variables, mut draws) = (function.variables(), Draws::new(0, 0));
    let columns =
        std::iter::repeat_with(|| (0..variables).map(|_| draws.below(1 << variables)).collect());
    let change = { columns }
        .find_map(|columns| EaMap::new(columns, 0, 0, false).ok())
        .expect("the draws never end");
    let translates = Translates::new(&change.apply(function).expect("it has n columns"));
    let mut report = |basis: &[u32], _: &mut Budget| {
        Ok(found(basis.iter().map(|&vector| change.turn(vector)).collect()))
    };
    if !function.value(0) {
        let tree = Flats::new(&translates, 0, Shape::Zero);
        Walk::new(tree, variables, dimension, &mut report).run(0, None, budget)?;
    }
    Ok(())
}
