//! Automorphisms, and their orbits on the children of a node.

use super::tree::{Tree, Vertex};
use crate::EaMap;
use crate::map::span;

impl Vertex {
    pub(super) fn index(self) -> usize {
        let (Self::Direction(x) | Self::Point(x)) = self;
        x as usize
    }

    pub(super) fn under(self, map: &EaMap, tree: &impl Tree) -> Self {
        let last = tree.points() as u32 - 1;
        match self {
            Self::Direction(x) => Self::Direction(map.turn(x) & last),
            Self::Point(x) => Self::Point((map.turn(tree.lift(x)) ^ map.shift()) & last),
        }
    }
}

/// An affine permutation x ↦ Lx + shift that keeps the object of a tree.
#[derive(Debug)]
pub(super) struct Automorphism {
    /// Only its L and its shift matter.
    map: EaMap,
    /// The image of each point.
    images: Vec<u32>,
}

impl Automorphism {
    pub(super) fn new(map: EaMap, tree: &impl Tree) -> Self {
        let (low, high) = map.columns().split_at(map.columns().len() / 2);
        let (low_images, high_images, last) = (span(low), span(high), tree.points() as u32 - 1);
        let image = |point: u32| {
            let lifted = tree.lift(point) as usize;
            let turned =
                low_images[lifted & (low_images.len() - 1)] ^ high_images[lifted >> low.len()];
            (turned ^ map.shift()) & last
        };
        Self { images: (0..=last).map(image).collect(), map }
    }

    pub(super) fn map(&self) -> &EaMap {
        &self.map
    }

    pub(super) fn fixes(&self, path: &[Vertex]) -> bool {
        path.iter().all(|&vertex| self.image(vertex) == vertex)
    }

    pub(super) fn image(&self, vertex: Vertex) -> Vertex {
        match vertex {
            Vertex::Direction(x) => Vertex::Direction(self.images[x as usize] ^ self.images[0]),
            Vertex::Point(x) => Vertex::Point(self.images[x as usize]),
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
