//! A stabiliser chain, by the random Schreier-Sims algorithm. The chain is complete exactly when
//! the lengths of its orbits multiply to the known order, so chance only decides how soon.

use draws::Draws;
use num_bigint::BigUint;

use super::affine::Affine;
use super::orbit::{Action, Orbit};
use crate::Undecided;
use crate::limits::Budget;

/// What a member of an orbit costs, in steps: a product of matrices, and its images.
const STEPS_PER_MEMBER: u64 = 8;

#[derive(Clone, Debug)]
pub(crate) struct Group {
    variables: u32,
    order: BigUint,
    generators: Vec<Affine>,
    /// The orbit of the point 0, and then of each unit vector under what fixes those before it.
    levels: Vec<Orbit>,
}

fn action_at(level: usize) -> fn(&Affine, u32) -> u32 {
    if level == 0 { Affine::send } else { Affine::turn }
}

impl Group {
    pub(crate) fn trivial(variables: u32) -> Self {
        Self { variables, order: 1u32.into(), generators: Vec::new(), levels: Vec::new() }
    }

    /// The group of these generators, whose order must be right.
    pub(crate) fn generated_by(variables: u32, generators: &[Affine], order: BigUint) -> Self {
        let mut product = Affine::IDENTITY;
        Self::sampled(variables, order, |draws| {
            for generator in generators.iter().filter(|_| draws.coin()) {
                product = product.after(generator);
            }
            product
        })
    }

    /// The group of this order from which `sample` draws.
    fn sampled(
        variables: u32,
        order: BigUint,
        mut sample: impl FnMut(&mut Draws) -> Affine,
    ) -> Self {
        if order.bits() == 1 {
            return Self::trivial(variables);
        }
        let starts = [0].into_iter().chain((0..variables).map(|i| 1 << i));
        let mut levels: Vec<_> = starts.map(|start| Orbit::new(variables, start)).collect();
        let (mut draws, mut reached) = (Draws::new(0, 0), BigUint::from(1u32));
        while reached < order {
            let mut element = sample(&mut draws);
            for (depth, level) in levels.iter_mut().enumerate() {
                let (act, start) = (action_at(depth), level.members()[0].0);
                match level.reaching(act(&element, start)) {
                    Some(&Affine::IDENTITY) => {}
                    Some(known) => element = known.inverse().after(&element),
                    None => {
                        reached /= level.members().len();
                        level.extend(element, act);
                        reached *= level.members().len();
                        break;
                    }
                }
            }
        }
        assert_eq!(reached, order, "the chain counts the group that the search counted");
        let generators = levels.iter().flat_map(Orbit::generators).copied().collect();
        Self { variables, order, generators, levels }
    }

    pub(crate) fn order(&self) -> &BigUint {
        &self.order
    }

    pub(crate) fn is_trivial(&self) -> bool {
        self.generators.is_empty()
    }

    pub(crate) fn generators(&self) -> &[Affine] {
        &self.generators
    }

    pub(crate) fn random_element(&self, draws: &mut Draws) -> Affine {
        let moving = self.levels.iter().map(Orbit::members).filter(|members| members.len() > 1);
        moving.fold(Affine::IDENTITY, |product, members| {
            product.after(&members[draws.below(members.len() as u32) as usize].1)
        })
    }

    /// The orbit of `start`, and its stabiliser.
    pub(crate) fn stabiliser(
        &self,
        start: u32,
        act: impl Action,
        budget: &mut Budget,
    ) -> Result<(Orbit, Self), Undecided> {
        let mut orbit = Orbit::new(self.variables, start);
        self.generators.iter().for_each(|&generator| orbit.extend(generator, act));
        let stabiliser = match orbit.members().len() {
            1 => self.clone(),
            length => Self::sampled(self.variables, &self.order / length, |draws| {
                let element = self.random_element(draws);
                let known = orbit.reaching(act(&element, start)).expect("the orbit is closed");
                known.inverse().after(&element)
            }),
        };
        let members: usize =
            stabiliser.levels.iter().chain([&orbit]).map(|o| o.members().len()).sum();
        budget.spend(STEPS_PER_MEMBER * members as u64)?;
        Ok((orbit, stabiliser))
    }

    /// Marks the orbit of `start`, and gives its members. None if it was marked before.
    pub(crate) fn mark_orbit(&self, start: u32, act: impl Action, marked: &mut [bool]) -> Vec<u32> {
        let mut is_new = |&member: &u32| !std::mem::replace(&mut marked[member as usize], true);
        let (mut members, mut next) = (Vec::from_iter(Some(start).filter(&mut is_new)), 0);
        while let Some(&member) = members.get(next) {
            members.extend(
                self.generators.iter().map(|generator| act(generator, member)).filter(&mut is_new),
            );
            next += 1;
        }
        members
    }

    /// The orbits of these starts, in their order, each with its start first.
    pub(crate) fn orbits(
        &self,
        starts: impl IntoIterator<Item = u32>,
        act: impl Action,
    ) -> Vec<Vec<u32>> {
        let mut marked = vec![false; 1 << self.variables];
        let orbits = starts.into_iter().map(|start| self.mark_orbit(start, act, &mut marked));
        orbits.filter(|orbit| !orbit.is_empty()).collect()
    }

    /// The orbits on the points, by their least members.
    pub(crate) fn point_orbits(&self) -> Vec<Vec<u32>> {
        self.orbits(0..1 << self.variables, Affine::send)
    }
}
