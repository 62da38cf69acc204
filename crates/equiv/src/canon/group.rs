//! Automorphisms, and their orbits on the children of a node.

use super::colouring::Vertex;
use crate::EaMap;
use crate::map::span;

/// An affine permutation x ↦ Lx + shift that changes f by an affine function.
#[derive(Debug)]
pub(super) struct Automorphism {
    /// Entry x is Lx.
    linear: Vec<u32>,
    shift: u32,
}

impl Automorphism {
    /// The permutation that takes one frame to another in which f looks the same.
    pub(super) fn between(from: &EaMap, to: &EaMap) -> Self {
        let map = to.then(&from.inverse()).expect("both frames have n vectors");
        Self { linear: span(map.columns()), shift: map.shift() }
    }

    pub(super) fn image(&self, vertex: Vertex) -> Vertex {
        match vertex {
            Vertex::Direction(x) => Vertex::Direction(self.linear[x as usize]),
            Vertex::Point(x) => Vertex::Point(self.linear[x as usize] ^ self.shift),
        }
    }
}

/// A union of orbits under the known automorphisms that fix a path, kept up to date as more of
/// them are found.
pub(super) struct Orbits {
    members: Vec<Vertex>,
    marked: Vec<bool>,
    /// The automorphisms that fix the path, among the first `examined`.
    generators: Vec<usize>,
    examined: usize,
}

impl Orbits {
    pub(super) fn new(points: usize) -> Self {
        Self {
            members: Vec::new(),
            marked: vec![false; points],
            generators: Vec::new(),
            examined: 0,
        }
    }

    pub(super) fn len(&self) -> usize {
        self.members.len()
    }

    /// Adds the orbit of a vertex. False if it was there already.
    pub(super) fn insert(
        &mut self,
        vertex: Vertex,
        known: &[Automorphism],
        path: &[Vertex],
    ) -> bool {
        let before = self.generators.len();
        let fixes_path =
            |&index: &usize| path.iter().all(|&chosen| known[index].image(chosen) == chosen);
        self.generators.extend((self.examined..known.len()).filter(fixes_path));
        self.examined = known.len();
        if self.generators.len() > before {
            self.close(0, known);
        }
        let start = self.members.len();
        self.mark(vertex);
        self.close(start, known);
        self.members.len() > start
    }

    fn mark(&mut self, vertex: Vertex) {
        let (Vertex::Direction(x) | Vertex::Point(x)) = vertex;
        if !std::mem::replace(&mut self.marked[x as usize], true) {
            self.members.push(vertex);
        }
    }

    fn close(&mut self, mut next: usize, known: &[Automorphism]) {
        while let Some(&vertex) = self.members.get(next) {
            for generator in 0..self.generators.len() {
                self.mark(known[self.generators[generator]].image(vertex));
            }
            next += 1;
        }
    }
}
