//! Orbits on one stage of a function's coefficients.
//!
//! Stabilisers get random generators. Those may generate less than the whole, which leaves more orbits
//! at later stages, and loses nothing.

use draws::Draws;

use crate::affine::Affine;
use crate::form::Canonical;
use crate::linear::ByteMap;
use crate::table::Table;

/// A group gets a few more generators than its order has bits, up to this many.
const MOST_GENERATORS: u32 = 12;
const GENERATOR_BITS: u32 = 8;

#[derive(Clone, Debug, Default)]
pub(crate) struct Group {
    pub(crate) generators: Vec<Affine>,
    /// No less than its order.
    pub(crate) bound: u128,
}

impl Group {
    pub(crate) fn of(canonical: &Canonical) -> Self {
        Self { generators: canonical.generators.clone(), bound: canonical.order }
    }
}

/// Some directions in which a function can be changed, each with a monomial that is its coordinate.
pub(crate) struct Stage {
    directions: Vec<(u8, Table)>,
}

pub(crate) struct Orbit {
    pub(crate) point: u32,
    pub(crate) size: usize,
    pub(crate) stabiliser: Group,
}

/// A permutation of the coordinates of a stage.
struct Action {
    origin: u32,
    linear: ByteMap<u32>,
}

impl Action {
    #[inline(always)]
    fn send(&self, point: u32) -> u32 {
        self.origin ^ self.linear.apply(&point.to_le_bytes())
    }
}

impl Stage {
    pub(crate) fn new(directions: Vec<(u8, Table)>) -> Self {
        Self { directions }
    }

    /// The linear functions of the first variables.
    pub(crate) fn covectors(variables: u8) -> Self {
        Self::new((0..variables).map(|i| (1 << i, Table::monomial(1 << i))).collect())
    }

    pub(crate) fn directions(&self) -> impl ExactSizeIterator<Item = Table> {
        self.directions.iter().map(|&(_, direction)| direction)
    }

    #[inline(always)]
    pub(crate) fn function(&self, mut origin: Table, mut point: u32) -> Table {
        while point != 0 {
            (origin, point) = (origin ^ self.directions[point.trailing_zeros() as usize].1, point & (point - 1));
        }
        origin
    }

    fn action(&self, origin: Table, element: &Affine) -> Action {
        let image = |function: Table| {
            let coefficients = function.after(element).moebius();
            self.directions.iter().rfold(0, |point, &(monomial, _)| point << 1 | u32::from(coefficients.bit(monomial)))
        };
        Action { origin: image(origin), linear: ByteMap::new(&self.directions().map(image).collect::<Vec<_>>()) }
    }

    /// The orbits of some points, with zero as the origin.
    pub(crate) fn orbits(&self, group: &Group, points: impl Iterator<Item = u32>) -> Vec<Orbit> {
        self.orbits_from(Table::default(), group, points)
    }

    /// The same from an origin, whose earlier stages the group keeps.
    pub(crate) fn orbits_from(&self, origin: Table, group: &Group, points: impl Iterator<Item = u32>) -> Vec<Orbit> {
        if group.generators.is_empty() || self.directions.is_empty() {
            return points.map(|point| Orbit { point, size: 1, stabiliser: group.clone() }).collect();
        }
        let actions: Vec<_> = group.generators.iter().map(|element| self.action(origin, element)).collect();
        // For each point that has been reached: from where, and by one more than which generator.
        let (mut parents, mut members, mut orbits) = (vec![0u32; 1 << self.directions.len()], Vec::new(), Vec::new());
        for start in points {
            if parents[start as usize] != 0 {
                continue;
            }
            interrupt::check();
            parents[start as usize] = u32::MAX;
            members.clear();
            members.push(start);
            let mut next = 0;
            while let Some(&point) = members.get(next) {
                for (number, image) in (1..).zip(actions.iter().map(|action| action.send(point))) {
                    if parents[image as usize] == 0 {
                        parents[image as usize] = point << GENERATOR_BITS | number;
                        members.push(image);
                    }
                }
                next += 1;
            }
            let stabiliser = stabiliser(group, &actions, &parents, start, group.bound / members.len() as u128);
            orbits.push(Orbit { point: start, size: members.len(), stabiliser });
        }
        orbits
    }
}

/// Each generator is a random walk from the start, and then the way back by the parents.
fn stabiliser(group: &Group, actions: &[Action], parents: &[u32], start: u32, bound: u128) -> Group {
    if bound < 2 {
        return Group::default();
    }
    let (mut draws, mut generators) = (Draws::new(bound as u64, start.into()), Vec::new());
    let (mut point, mut walk) = (start, Affine::IDENTITY);
    for _ in 0..MOST_GENERATORS.min(bound.ilog2() + 3) {
        for index in (0..4 * actions.len()).map(|step| step % actions.len()).filter(|_| draws.coin()) {
            (point, walk) = (actions[index].send(point), walk.after(&group.generators[index]));
        }
        let (mut place, mut path) = (point, Affine::IDENTITY);
        while place != start {
            let parent = parents[place as usize];
            let generator = &group.generators[parent as usize % (1 << GENERATOR_BITS) - 1];
            (place, path) = (parent >> GENERATOR_BITS, generator.after(&path));
        }
        let element = walk.after(&path.inverse());
        generators.extend(Some(element).filter(|new| *new != Affine::IDENTITY && !generators.contains(new)));
    }
    Group { generators, bound }
}
