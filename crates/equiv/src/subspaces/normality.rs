//! Normality and weak normality, after Dobbertin.
//!
//! A flat is sought from its least point, so its directions have no leading bit that this point
//! has. With a group, that point can be the least of the first orbit that the flat meets, and the
//! earlier orbits are left out.

use boolfn::BooleanFunction;

use super::flats::{Flats, Shape};
use super::rounds;
use super::translates::Translates;
use super::walk::Walk;
use crate::Undecided;
use crate::group::{Affine, Group};
use crate::limits::Budget;

/// The points `origin` + the span of `basis`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Flat {
    /// One of its points.
    pub origin: u32,
    /// A basis of its directions.
    pub basis: Vec<u32>,
}

/// A flat of half the dimension, rounded up, on which f has the shape. The group must keep that.
pub(crate) fn find(
    function: &BooleanFunction,
    shape: Shape,
    group: Option<&Group>,
    budget: &mut Budget,
) -> Result<Option<Flat>, Undecided> {
    let (variables, trivial) = (function.variables(), Group::trivial(function.variables()));
    let (dimension, translates) = (variables.div_ceil(2), Translates::new(function));
    let group = group.unwrap_or(&trivial);
    let orbits = group.point_orbits();
    let mut least = vec![0; 1 << variables];
    orbits
        .iter()
        .for_each(|orbit| orbit.iter().for_each(|&point| least[point as usize] = orbit[0]));
    let has_room =
        |orbit: &&Vec<u32>| orbit[0].count_zeros() - (u32::BITS - variables) >= dimension;
    let orbits: Vec<_> = orbits.iter().filter(has_room).collect();

    let later_points = |first: usize| {
        let is_later = |point: u32| least[point as usize] >= orbits[first][0];
        let table =
            || BooleanFunction::from_fn(variables, is_later).expect("f has as many variables");
        (!group.is_trivial()).then(|| Translates::new(&table()))
    };
    let from_orbit = |allowed: &Option<Translates>, orbit: &&Vec<u32>, budget: &mut Budget| {
        let (origin, mut flat) = (orbit[0], None);
        let mut keep = |basis: &[u32], _: &mut Budget| {
            Ok(flat.replace(Flat { origin, basis: basis.to_vec() }).is_none())
        };
        let is_fixed = *group.order() > orbit.len().into();
        let fixing =
            is_fixed.then(|| group.stabiliser(origin, Affine::send, budget)).transpose()?;
        let tree = Flats::new(&translates, origin, shape).within(allowed.as_ref());
        Walk::new(tree, variables, dimension, &mut keep).run(
            origin,
            fixing.as_ref().map(|pair| &pair.1),
            budget,
        )?;
        Ok(flat)
    };
    Ok(rounds::find_map(&orbits, budget, later_points, from_orbit)?.map(|(_, flat)| flat))
}
