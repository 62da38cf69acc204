//! The bent functions of any form, by orbits at each stage of their coefficients. The time falls with
//! the order of the group, so this serves the symmetric forms.
//!
//! The group is cut down to what keeps the last two variables' flag. It then acts in turn on the cubic
//! terms of six variables, those of seven, the quadratic terms of seven, and the cubic and the quadratic
//! terms with the last variable. What survives meets every class, and canonical forms remove repeats.

use std::collections::BTreeMap;

use equiv::Limits;
use machine::Backend;
use rayon::prelude::*;

use crate::affine::Affine;
use crate::congruences::System;
use crate::form::Canonical;
use crate::near_bent::{Scanner, support};
use crate::symmetry::{Group, Orbit, Stage};
use crate::table::{self, LAST, OF_DEGREE, SEVENTH, SIX, Table};

/// The EA-canonical function of each class, with a function that has the form, and the order of its group.
type Classes = BTreeMap<Table, (Table, u128)>;

/// A function of each class with the order of its group, in the order of their canonical forms.
pub(crate) fn classes(form: Table, canonical: &Canonical) -> Vec<(Table, u128)> {
    let (frame, group) = flag(canonical);
    let stages = [SIX, SEVENTH, LAST].map(|variables| OF_DEGREE[3] & variables);
    let cubics = System::new(|variables| variables.count_ones() == 7, &stages);
    let Some(solutions) = cubics.solve(form.after(&frame).keeping(OF_DEGREE[4])) else {
        return Vec::new();
    };
    let [first, second] = [0, 1].map(|index| Stage::of(&solutions, stages[index]));
    let (rest, back) = (Rest::new(), frame.inverse());
    let add = |mut classes: Classes, function: Table| {
        let own = function.after(&back).without_affine_terms();
        let form = equiv::canonical_form(&own.function(), Limits::with_nodes(u64::MAX))
            .expect("there is no limit");
        let order = form.automorphisms.try_into().expect("AGL(8, 2) has fewer than 2^72 elements");
        keep(&mut classes, (Table::of(&form.function), (own, order)));
        classes
    };
    let outers = first.orbits(solutions.origin, &group, first.points());
    let below = |&outer: &Orbit| {
        let (origin, group) =
            (first.function(solutions.origin, outer.point), outers.stabiliser(outer));
        let inners = second.orbits(origin, &group, second.points());
        let functions = |&inner: &Orbit| {
            interrupt::check();
            rest.bent_functions(second.function(origin, inner.point), inners.stabiliser(inner))
        };
        inners.list.par_iter().flat_map_iter(functions).collect::<Vec<_>>()
    };
    let functions: Vec<_> = outers.list.par_iter().with_max_len(1).flat_map_iter(below).collect();
    let classes = functions.into_par_iter().with_max_len(16).fold(Classes::new, add).reduce(
        Classes::new,
        |mut all, more| {
            more.into_iter().for_each(|class| keep(&mut all, class));
            all
        },
    );
    classes.into_values().collect()
}

/// The least function of a class stands for it, whichever thread finds it.
fn keep(classes: &mut Classes, (form, member): (Table, (Table, u128))) {
    classes.entry(form).and_modify(|known| *known = member.min(*known)).or_insert(member);
}

/// Coordinates whose last two variables have short orbits; and in them, what keeps those, with the
/// translations that keep the last.
fn flag(canonical: &Canonical) -> (Affine, Group) {
    let (mut frame, mut group) = (Affine::IDENTITY, Group::of(canonical));
    for position in [7, 6] {
        let covectors = Stage::covectors(position + 1);
        let orbits = covectors.orbits(Table::default(), &group, covectors.points().skip(1));
        let &shortest =
            orbits.list.iter().min_by_key(|orbit| orbit.size).expect("there are covectors");
        let change = Affine::with_coordinate(position.into(), shortest.point as u8);
        (frame, group) = (frame.after(&change), orbits.stabiliser(shortest));
        group.generators.iter_mut().for_each(|element| *element = element.in_frame(&change));
    }
    (frame, group.with_translations())
}

/// Once the cubic terms without the last variable are fixed, every congruence is linear in the others.
struct Rest {
    stages: [Table; 3],
    system: System,
}

impl Rest {
    fn new() -> Self {
        let stages = [OF_DEGREE[2] & !LAST, OF_DEGREE[3] & LAST, OF_DEGREE[2] & LAST];
        Self { stages, system: System::new(|variables| variables != u8::MAX, &stages) }
    }

    /// One from each orbit of the group, at least. The first stage fixes the first half, and the second
    /// stage the second half but for its affine terms.
    fn bent_functions(&self, function: Table, group: Group) -> Vec<Table> {
        let Some(solutions) = self.system.solve(function) else { return Vec::new() };
        let stages = self.stages.map(|monomials| Stage::of(&solutions, monomials));
        let scanners = [0, 1].map(|half| {
            Scanner::new(&stages[half].directions().map(|d| d.0[half]).collect::<Vec<_>>())
        });
        let near_bent = |half: usize, origin: Table| {
            let mut found = Vec::new();
            scanners[half].scan(Backend::active(), origin.0[half], |point, _, _| found.push(point));
            found
        };
        let mut found = Vec::new();
        let firsts =
            stages[0].orbits(solutions.origin, &group, near_bent(0, solutions.origin).into_iter());
        for &first in &firsts.list {
            let origin = stages[0].function(solutions.origin, first.point);
            let candidates = near_bent(1, origin);
            if candidates.is_empty() {
                continue;
            }
            let group = firsts.stabiliser(first);
            let seconds = stages[1].orbits(origin, &group, candidates.into_iter());
            for &second in &seconds.list {
                let origin = stages[1].function(origin, second.point);
                let bent = bent_points(&stages[2], origin);
                if !bent.is_empty() {
                    let orbits = stages[2]
                        .orbits(origin, &seconds.stabiliser(second), bent.into_iter())
                        .list;
                    found
                        .extend(orbits.iter().map(|orbit| stages[2].function(origin, orbit.point)));
                }
            }
        }
        found
    }
}

/// The last stage adds linear terms to the second half, and so translates its support.
fn bent_points(stage: &Stage, origin: Table) -> Vec<u32> {
    Backend::active().vectorize(
        #[inline(always)]
        || {
            let (Some(first), Some(second)) = (support(origin.0[0]), support(origin.0[1])) else {
                return Vec::new();
            };
            let shift =
                |point: u32| table::affine_terms(stage.function(Table::default(), point).0[1]);
            stage
                .points()
                .filter(|&point| table::translated(second, shift(point)) == !first)
                .collect()
        },
    )
}

#[cfg(test)]
mod tests {
    use equiv::engine::span;
    use std::collections::BTreeSet;

    use super::*;
    use crate::Uniform;

    /// Without the congruences: every quadratic on each half, and every linear function on the second.
    fn naive(function: Table) -> BTreeSet<Table> {
        let quadratics = span(
            &(OF_DEGREE[2] & !LAST).ones().map(|m| Table::monomial(m).0[0]).collect::<Vec<_>>(),
        );
        let [firsts, seconds] = function.0.map(|half| {
            let near_bent = |added: &u128| Some((support(half ^ added)?, half ^ added));
            quadratics
                .par_iter()
                .filter(|added| (half ^ **added).count_ones() % 8 == 0)
                .filter_map(near_bent)
                .collect::<Vec<_>>()
        });
        let mut found = BTreeSet::new();
        for (&(support, second), shift) in
            seconds.iter().flat_map(|second| (0..128).map(move |shift| (second, shift)))
        {
            let wanted = !table::translated(support, shift);
            let pairs = firsts.iter().filter(|first| first.0 == wanted);
            found.extend(pairs.map(|first| {
                Table([first.1, second ^ table::linear(shift)]).without_affine_terms()
            }));
        }
        found
    }

    #[test]
    fn the_congruences_lose_no_bent_function() {
        for index in 0..3 {
            let function = Table::of(&Uniform::new(8, 1).unwrap().draw(index));
            let found = Rest::new().bent_functions(function, Group::default());
            let found: BTreeSet<_> = found.into_iter().map(Table::without_affine_terms).collect();
            assert!(found.contains(&function.without_affine_terms()));
            assert_eq!(found, naive(function));
        }
    }
}
