//! Orbits on one stage of a function's coefficients.
//!
//! Stabilisers get random generators. Those may generate less than the whole, which leaves more orbits
//! at later stages, and loses nothing.

use draws::Draws;

use crate::affine::Affine;
use crate::congruences::Solutions;
use crate::form::Canonical;
use crate::linear::ByteMap;
use crate::table::Table;

/// A group gets so many more generators than its order has bits, up to a limit.
const SPARE_GENERATORS: u32 = 5;
const MOST_GENERATORS: u32 = 12;
/// How often a walk passes each generator, which it takes or leaves.
const SWEEPS: usize = 3;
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

    /// With those that keep the last variable.
    pub(crate) fn with_translations(mut self) -> Self {
        self.generators.extend((0..7).map(|i| Affine { shift: 1 << i, ..Affine::IDENTITY }));
        Self { bound: self.bound.max(1) << 7, ..self }
    }
}

/// Some directions in which a function can be changed, each with a monomial that is its coordinate.
pub(crate) struct Stage {
    directions: Vec<(u8, Table)>,
}

#[derive(Clone, Copy)]
pub(crate) struct Orbit {
    pub(crate) point: u32,
    pub(crate) size: usize,
}

/// Some orbits on a stage, with what their stabilisers take.
pub(crate) struct Orbits<'a> {
    pub(crate) list: Vec<Orbit>,
    group: &'a Group,
    /// None if the group moves no point.
    actions: Vec<Action>,
    /// For each point that has been reached: from where, and by one more than which generator.
    parents: Vec<u32>,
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
    /// The directions of some solutions that belong to these monomials.
    pub(crate) fn of(solutions: &Solutions, monomials: Table) -> Self {
        let directions =
            solutions.directions.iter().filter(|&&(monomial, _)| monomials.bit(monomial));
        Self { directions: directions.copied().collect() }
    }

    /// The linear functions of the first variables.
    pub(crate) fn covectors(variables: u8) -> Self {
        Self { directions: (0..variables).map(|i| (1 << i, Table::monomial(1 << i))).collect() }
    }

    pub(crate) fn points(&self) -> std::ops::Range<u32> {
        0..1 << self.directions.len()
    }

    pub(crate) fn directions(&self) -> impl ExactSizeIterator<Item = Table> {
        self.directions.iter().map(|&(_, direction)| direction)
    }

    #[inline(always)]
    pub(crate) fn function(&self, mut origin: Table, mut point: u32) -> Table {
        while point != 0 {
            (origin, point) =
                (origin ^ self.directions[point.trailing_zeros() as usize].1, point & (point - 1));
        }
        origin
    }

    fn action(&self, origin: Table, element: &Affine) -> Action {
        let image = |function: Table| {
            let coefficients = function.after(element).moebius();
            self.directions.iter().rfold(0, |point, &(monomial, _)| {
                point << 1 | u32::from(coefficients.bit(monomial))
            })
        };
        Action {
            origin: image(origin),
            linear: ByteMap::new(&self.directions().map(image).collect::<Vec<_>>()),
        }
    }

    /// The orbits of some points, from an origin whose earlier stages the group keeps.
    pub(crate) fn orbits<'a>(
        &self,
        origin: Table,
        group: &'a Group,
        points: impl Iterator<Item = u32>,
    ) -> Orbits<'a> {
        let mut points = points.peekable();
        if group.generators.is_empty() || self.directions.is_empty() || points.peek().is_none() {
            let list = points.map(|point| Orbit { point, size: 1 }).collect();
            return Orbits { list, group, actions: Vec::new(), parents: Vec::new() };
        }
        let actions: Vec<_> =
            group.generators.iter().map(|element| self.action(origin, element)).collect();
        let (mut parents, mut members, mut list) =
            (vec![0u32; 1 << self.directions.len()], Vec::new(), Vec::new());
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
            list.push(Orbit { point: start, size: members.len() });
        }
        Orbits { list, group, actions, parents }
    }
}

impl Orbits<'_> {
    /// Each generator is a random walk from the orbit's point, and then the way back by the parents.
    pub(crate) fn stabiliser(&self, orbit: Orbit) -> Group {
        let Self { group, actions, parents, .. } = self;
        let bound = group.bound / orbit.size as u128;
        if bound < 2 {
            return Group::default();
        } else if orbit.size == 1 {
            return Group::clone(group);
        }
        let (mut draws, mut generators) =
            (Draws::new(bound as u64, orbit.point.into()), Vec::new());
        let (mut point, mut walk) = (orbit.point, Affine::IDENTITY);
        for _ in 0..MOST_GENERATORS.min(bound.ilog2() + SPARE_GENERATORS) {
            for _ in 0..SWEEPS {
                let coins = draws.word();
                for index in (0..actions.len()).filter(|index| coins >> (index % 32) & 1 == 1) {
                    (point, walk) =
                        (actions[index].send(point), walk.after(&group.generators[index]));
                }
            }
            let (mut place, mut path) = (point, Affine::IDENTITY);
            while place != orbit.point {
                let parent = parents[place as usize];
                let generator = &group.generators[parent as usize % (1 << GENERATOR_BITS) - 1];
                (place, path) = (parent >> GENERATOR_BITS, generator.after(&path));
            }
            let element = walk.after(&path.inverse());
            generators.extend(
                Some(element).filter(|new| *new != Affine::IDENTITY && !generators.contains(new)),
            );
        }
        Group { generators, bound }
    }
}
