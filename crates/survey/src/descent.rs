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
use crate::congruences::{Solutions, System};
use crate::form::Canonical;
use crate::near_bent::{Scanner, is_bent};
use crate::symmetry::{Group, Orbit, Stage};
use crate::table::{OF_DEGREE, Table};

/// The monomials of the first six variables, those that also have the seventh, and those with the last.
const SIX: Table = Table([u64::MAX as u128, 0]);
const SEVENTH: Table = Table([(u64::MAX as u128) << 64, 0]);
const LAST: Table = Table([0, u128::MAX]);

/// The EA-canonical function of each class, with a function that has the form, and the order of its group.
type Classes = BTreeMap<Table, (Table, u128)>;

/// A function of each class with the order of its group, in the order of their canonical forms.
pub(crate) fn classes(form: Table, canonical: &Canonical) -> Vec<(Table, u128)> {
    let (frame, group) = flag(canonical);
    let stages = [SIX, SEVENTH, LAST].map(|variables| OF_DEGREE[3] & variables);
    let cubics = System::new(|variables| variables.count_ones() == 7, &stages);
    let Some(solutions) = cubics.solve(form.after(&frame).keeping(OF_DEGREE[4])) else { return Vec::new() };
    let [first, second] = [0, 1].map(|index| stage(&solutions, stages[index]));
    let (rest, back) = (Rest::new(), frame.inverse());
    let t = std::time::Instant::now();
    let below = |outer: Orbit| {
        let origin = first.function(solutions.origin, outer.point);
        let inner = second.orbits_from(origin, &outer.stabiliser, points(&second)).into_par_iter();
        inner.map(move |orbit| (origin, orbit))
    };
    let add = |mut classes: Classes, (origin, orbit): (Table, Orbit)| {
        NODES[0].fetch_add(1, std::sync::atomic::Ordering::Relaxed);
        for function in rest.bent_functions(second.function(origin, orbit.point), &orbit.stabiliser) {
            NODES[1].fetch_add(1, std::sync::atomic::Ordering::Relaxed);
            let own = function.after(&back).without_affine_terms();
            let form = equiv::canonical_form(&own.function(), Limits::with_nodes(u64::MAX)).expect("there is no limit");
            let order = form.automorphisms.try_into().expect("AGL(8, 2) has fewer than 2^72 elements");
            keep(&mut classes, (Table::of(&form.function), (own, order)));
        }
        classes
    };
    let outer = first.orbits_from(solutions.origin, &group, points(&first));
    let classes = outer.into_par_iter().flat_map(below).fold(Classes::new, add).reduce(Classes::new, |mut all, more| {
        more.into_iter().for_each(|class| keep(&mut all, class));
        all
    });
    eprintln!("descent: group {} nodes {:?} {:?}", group.bound / 128, NODES.each_ref().map(|n| n.swap(0, std::sync::atomic::Ordering::Relaxed)), t.elapsed());
    classes.into_values().collect()
}
static NODES: [std::sync::atomic::AtomicU64; 2] = [const { std::sync::atomic::AtomicU64::new(0) }; 2];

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
        let orbits = covectors.orbits(&group, points(&covectors).skip(1));
        let shortest = orbits.into_iter().min_by_key(|orbit| orbit.size).expect("there are covectors");
        let change = Affine::with_coordinate(position.into(), shortest.point as u8);
        (frame, group) = (frame.after(&change), shortest.stabiliser);
        group.generators.iter_mut().for_each(|element| *element = element.in_frame(&change));
    }
    group.generators.extend((0..7).map(|i| Affine { shift: 1 << i, ..Affine::IDENTITY }));
    group.bound = group.bound.max(1) << 7;
    (frame, group)
}

fn stage(solutions: &Solutions, monomials: Table) -> Stage {
    Stage::new(solutions.directions.iter().copied().filter(|&(monomial, _)| monomials.bit(monomial)).collect())
}

fn points(stage: &Stage) -> std::ops::Range<u32> {
    0..1 << stage.directions().len()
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
    fn bent_functions(&self, function: Table, group: &Group) -> Vec<Table> {
        let Some(solutions) = self.system.solve(function) else { return Vec::new() };
        let stages = self.stages.map(|monomials| stage(&solutions, monomials));
        let scanners = [0, 1].map(|half| Scanner::new(&stages[half].directions().map(|d| d.0[half]).collect::<Vec<_>>()));
        let near_bent = |half: usize, origin: Table, group: &Group| {
            let mut found = Vec::new();
            scanners[half].scan(Backend::active(), origin.0[half], |point, _, _| found.push(point));
            if found.is_empty() { Vec::new() } else { stages[half].orbits_from(origin, group, found.into_iter()) }
        };
        let mut found = Vec::new();
        for first in near_bent(0, solutions.origin, group) {
            let origin = stages[0].function(solutions.origin, first.point);
            for second in near_bent(1, origin, &first.stabiliser) {
                let origin = stages[1].function(origin, second.point);
                let bent: Vec<_> = points(&stages[2]).filter(|&point| is_bent(stages[2].function(origin, point))).collect();
                if !bent.is_empty() {
                    let orbits = stages[2].orbits_from(origin, &second.stabiliser, bent.into_iter());
                    found.extend(orbits.iter().map(|orbit| stages[2].function(origin, orbit.point)));
                }
            }
        }
        found
    }
}
