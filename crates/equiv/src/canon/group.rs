//! Automorphisms, and their orbits on the children of a node.

use super::colouring::Vertex;
use crate::EaMap;
use crate::map::{image, span};

impl Vertex {
    pub(super) fn index(self) -> usize {
        let (Self::Direction(x) | Self::Point(x)) = self;
        x as usize
    }

    pub(super) fn under(self, map: &EaMap) -> Self {
        match self {
            Self::Direction(x) => Self::Direction(image(map.columns(), x)),
            Self::Point(x) => Self::Point(image(map.columns(), x) ^ map.shift()),
        }
    }
}

/// An affine permutation x ↦ Lx + shift that changes f by an affine function.
#[derive(Debug)]
pub(super) struct Automorphism {
    /// Only its L and its shift matter.
    map: EaMap,
    /// Entry x is Lx.
    linear: Vec<u32>,
}

impl Automorphism {
    /// The permutation that takes one frame to another in which f looks the same.
    pub(super) fn between(from: &EaMap, to: &EaMap) -> Self {
        Self::new(to.then(&from.inverse()).expect("both frames have n vectors"))
    }

    pub(super) fn new(map: EaMap) -> Self {
        Self { linear: span(map.columns()), map }
    }

    pub(super) fn map(&self) -> &EaMap {
        &self.map
    }

    pub(super) fn fixes(&self, path: &[Vertex]) -> bool {
        path.iter().all(|&vertex| self.image(vertex) == vertex)
    }

    pub(super) fn image(&self, vertex: Vertex) -> Vertex {
        match vertex {
            Vertex::Direction(x) => Vertex::Direction(self.linear[x as usize]),
            Vertex::Point(x) => Vertex::Point(self.linear[x as usize] ^ self.map.shift()),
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

    pub(super) fn contains(&self, vertex: Vertex) -> bool {
        self.marked[vertex.index()]
    }

    /// Adds the orbit of a vertex. False if it was there already.
    pub(super) fn insert(
        &mut self,
        vertex: Vertex,
        known: &[Automorphism],
        path: &[Vertex],
    ) -> bool {
        let before = self.generators.len();

        self.generators
            .extend((self.examined..known.len()).filter(|&index| known[index].fixes(path)));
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
        if !std::mem::replace(&mut self.marked[vertex.index()], true) {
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
