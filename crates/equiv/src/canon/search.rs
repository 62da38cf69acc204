//! The walk over frames. The best leaf has the least sequence of traces, then the least function.

use std::cmp::Ordering;

use boolfn::BooleanFunction;
use num_bigint::BigUint;

use super::cells::Cells;
use super::colouring::{Colouring, Refiner, Vertex};
use super::form::CanonicalForm;
use super::group::{Automorphism, Orbits};
use super::scouts::Scouts;
use super::stabiliser;
use crate::group::Affine;
use crate::limits::Budget;
use crate::{EaMap, Equivalence, Limits, Undecided};

/// After this many nodes without a new automorphism, the known ones are combined. The wait doubles
/// each time that it does not help.
const STALL: u64 = 64;

struct Leaf {
    path: Vec<Vertex>,
    map: EaMap,
    function: BooleanFunction,
}

struct Search<'a> {
    refiner: Refiner<'a>,
    equivalence: Equivalence,
    cells: Cells,
    budget: Budget,
    /// The choices that lead to the current node, and the colouring at each depth.
    path: Vec<Vertex>,
    colourings: Vec<Colouring>,
    /// The least traces so far. The current path always agrees with them.
    traces: Vec<u64>,
    /// `None` while the search is on its way down to a better leaf.
    best: Option<Leaf>,
    automorphisms: Vec<Automorphism>,
    /// For each depth on the best path, the size of the chosen vertex's orbit.
    orbit_sizes: Vec<usize>,
    /// Nodes since the last new automorphism, and how many make a stall.
    idle: u64,
    stall: u64,
}

/// The canonical form, and generators of the group.
pub(super) fn run(
    refiner: Refiner,
    root: Colouring,
    equivalence: Equivalence,
    limits: Limits,
) -> Result<(CanonicalForm, Vec<Affine>), Undecided> {
    let depths = refiner.function.variables() as usize + 2;
    let mut colourings = vec![Colouring::default(); depths];
    colourings[0] = root;
    let mut search = Search {
        refiner,
        equivalence,
        cells: Cells::default(),
        budget: limits.node_budget(),
        path: Vec::new(),
        colourings,
        traces: Vec::new(),
        best: None,
        automorphisms: Vec::new(),
        orbit_sizes: vec![1; depths],
        idle: 0,
        stall: STALL,
    };
    search.explore()?;
    let Leaf { map, function, .. } = search.best.expect("the first descent ends in a leaf");
    // The orbit-stabiliser theorem, down the best path. Only the identity fixes a whole frame.
    let automorphisms = search.orbit_sizes.into_iter().product::<BigUint>();
    let generators = search.automorphisms.iter().map(|known| Affine::of(known.map())).collect();
    Ok((CanonicalForm { function, map, automorphisms }, generators))
}

impl Search<'_> {
    /// Explores the current node, and returns the depth at which the search goes on.
    fn explore(&mut self) -> Result<usize, Undecided> {
        let depth = self.path.len();
        let cell = self.cells.target(&self.colourings[depth]);
        if cell.is_empty() {
            return Ok(self.visit_leaf());
        }
        let points = 1 << self.refiner.function.variables();
        let mut covered = Orbits::new(points);
        let mut scouts = Scouts::default();
        for (position, &child) in cell.iter().enumerate() {
            if !covered.insert(child, &self.automorphisms, &self.path) {
                continue;
            }
            let later = cell[position + 1..].iter().copied().filter(|&v| !covered.contains(v));
            let known =
                scouts.trace(&self.refiner, &self.colourings[depth], self.bound(), child, later);
            if self.enter(child, known)? {
                scouts.note_descent();
                self.path.push(child);
                let resume = self.explore()?;
                self.path.pop();
                if resume < depth {
                    return Ok(resume);
                }
            }
        }
        // Any child that is equivalent to the best one has led to an automorphism, or was
        // covered by one. So the known automorphisms give its whole orbit.
        if let Some(best) = self.best.as_ref().filter(|best| best.path.starts_with(&self.path)) {
            let mut orbit = Orbits::new(points);
            orbit.insert(best.path[depth], &self.automorphisms, &self.path);
            self.orbit_sizes[depth] = orbit.len();
        }
        Ok(depth)
    }

    /// A child of the current node with a greater trace is ruled out.
    fn bound(&self) -> u64 {
        self.traces.get(self.path.len()).copied().unwrap_or(u64::MAX)
    }

    /// Colours a child. False if its trace, which may be known already, rules it out.
    fn enter(&mut self, child: Vertex, known: Option<u64>) -> Result<bool, Undecided> {
        self.budget.spend(1)?;
        self.idle += 1;
        if self.idle >= self.stall {
            let (path, points) =
                ([&self.path[..], &[child]].concat(), 1 << self.refiner.function.variables());
            let helped = stabiliser::extend_along(&path, points, &mut self.automorphisms);
            (self.idle, self.stall) = (0, if helped { STALL } else { 2 * self.stall });
        }
        let (depth, bound) = (self.path.len(), self.bound());
        if known > Some(bound) {
            return Ok(false);
        }
        let (above, below) = self.colourings.split_at_mut(depth + 1);
        self.refiner.individualise(&above[depth], child, bound, &mut below[0]);
        let trace = below[0].trace;
        let order = self.traces.get(depth).map_or(Ordering::Less, |best| trace.cmp(best));
        if order == Ordering::Less {
            self.traces.truncate(depth);
            self.traces.push(trace);
            self.best = None;
        }
        Ok(order != Ordering::Greater)
    }

    fn visit_leaf(&mut self) -> usize {
        let depth = self.path.len();
        let Colouring { basis, origin, .. } = &self.colourings[depth];
        let origin = origin.expect("a complete frame has an origin");
        let map = self.equivalence.in_frame(self.refiner.function, basis.clone(), origin);
        let function = map.apply(self.refiner.function).expect("the basis has n vectors");
        match &self.best {
            Some(best) if function > best.function => {}
            // The automorphism maps a finished subtree onto the current one, from where the two
            // paths part.
            Some(best) if function == best.function => {
                self.idle = 0;
                self.automorphisms.push(Automorphism::between(&best.map, &map));
                return best.path.iter().zip(&self.path).take_while(|(a, b)| a == b).count();
            }
            _ => self.best = Some(Leaf { path: self.path.clone(), map, function }),
        }
        depth
    }
}
