//! More automorphisms for the current path, from those that are known.
//!
//! The search finds automorphisms that fix parts of the best path. On another path few of them
//! prune, though their products would. Random products are therefore sifted down the path, as in
//! the Schreier-Sims algorithm, and kept where they enlarge an orbit. Chance only affects how much
//! is pruned, never the result.

use super::automorphism::Automorphism;
use super::tree::{Tree, Vertex};
use crate::EaMap;

/// Sifting ends after this many products in a row brought nothing new.
const PATIENCE: u32 = 8;
/// Bounds the memory and the time of the orbit computations, in entries of all the tables.
const MAX_ENTRIES: usize = 1 << 23;

/// After this many nodes without a new automorphism, the known ones are combined. The wait doubles
/// each time that it does not help.
const STALL: u64 = 64;

/// Decides when the known automorphisms are worth combining.
pub(super) struct Sifter {
    /// Nodes since the last new automorphism, and how many make a stall.
    idle: u64,
    stall: u64,
}

impl Sifter {
    pub(super) fn new() -> Self {
        Self { idle: 0, stall: STALL }
    }

    pub(super) fn note_automorphism(&mut self) {
        self.idle = 0;
    }

    /// Hears of a node, and may add to the known automorphisms.
    pub(super) fn note_node(
        &mut self,
        path: &[Vertex],
        child: Vertex,
        tree: &impl Tree,
        known: &mut Vec<Automorphism>,
    ) {
        self.idle += 1;
        if self.idle >= self.stall {
            let helped = extend_along(&[path, &[child]].concat(), tree, known);
            (self.idle, self.stall) = (0, if helped { STALL } else { 2 * self.stall });
        }
    }
}

/// The orbit of one vertex of the path, under the automorphisms that fix those before it.
struct Level {
    /// For each member but the root, the automorphism that first reached it.
    reached_by: Vec<Option<usize>>,
    members: Vec<Vertex>,
    generators: Vec<usize>,
}

impl Level {
    fn holds(&self, vertex: Vertex) -> bool {
        vertex == self.members[0] || self.reached_by[vertex.index()].is_some()
    }

    fn close(&mut self, known: &[Automorphism]) {
        let mut next = 0;
        while let Some(&vertex) = self.members.get(next) {
            for &generator in &self.generators {
                let image = known[generator].image(vertex);
                if !self.holds(image) {
                    self.reached_by[image.index()] = Some(generator);
                    self.members.push(image);
                }
            }
            next += 1;
        }
    }
}

/// Adds automorphisms until, most likely, every vertex of the path has its whole orbit under the
/// known group's stabiliser of the vertices before it. True if any was added.
fn extend_along(path: &[Vertex], tree: &impl Tree, known: &mut Vec<Automorphism>) -> bool {
    let (before, points) = (known.len(), tree.points());
    let Some(first) = known.first() else { return false };
    let mut product = first.map().clone();
    let level = |depth: usize| {
        let generators =
            (0..known.len()).filter(|&index| known[index].fixes(&path[..depth])).collect();
        let mut level =
            Level { reached_by: vec![None; points], members: vec![path[depth]], generators };
        level.close(known);
        level
    };
    let mut levels: Vec<_> = (0..path.len()).map(level).collect();
    let (mut idle, mut coins) = (0, 1u64);
    while idle < PATIENCE && known.len() * points < MAX_ENTRIES {
        for automorphism in &known[..before] {
            coins = coins.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
            if coins >> 63 == 1 {
                product = compose(&product, automorphism.map());
            }
        }
        idle += 1;
        if let Some((depth, residue)) = sift(product.clone(), &levels, known, tree) {
            known.push(Automorphism::new(residue, tree));
            levels[depth].generators.push(known.len() - 1);
            levels[depth].close(known);
            idle = 0;
        }
    }
    known.len() > before
}

/// Divides by known automorphisms to fix one vertex after another. Gives the depth at which that
/// fails, and what is left there.
fn sift(
    mut map: EaMap,
    levels: &[Level],
    known: &[Automorphism],
    tree: &impl Tree,
) -> Option<(usize, EaMap)> {
    for (depth, level) in levels.iter().enumerate() {
        loop {
            let image = level.members[0].under(&map, tree);
            if !level.holds(image) {
                return Some((depth, map));
            }
            let Some(generator) = level.reached_by[image.index()] else { break };
            map = compose(&known[generator].map().inverse(), &map);
        }
    }
    None
}

fn compose(outer: &EaMap, inner: &EaMap) -> EaMap {
    outer.then(inner).expect("both have n variables")
}
