//! The tree of a Boolean function's frames.

use boolfn::BooleanFunction;

use super::cells::Cells;
use super::colouring::{Colouring, Refiner};
use crate::engine::{Tree, Vertex};
use crate::{EaMap, Equivalence};

/// Below this a child takes too little time to be sent to another thread.
const PARALLEL_VARIABLES: u32 = 13;

#[derive(Clone, Debug)]
pub(super) struct Frames<'a> {
    pub(super) refiner: Refiner<'a>,
    pub(super) equivalence: Equivalence,
    pub(super) cells: Cells,
}

impl Tree for Frames<'_> {
    type Node = Colouring;
    type Form = BooleanFunction;

    fn points(&self) -> usize {
        1 << self.refiner.function.variables()
    }

    fn node_bytes(&self) -> u64 {
        16 * self.points() as u64
    }

    fn suits_scouts(&self) -> bool {
        self.refiner.function.variables() >= PARALLEL_VARIABLES
    }

    fn children(&mut self, node: &Colouring) -> Vec<Vertex> {
        self.cells.target(node)
    }

    fn descend(
        &mut self,
        parent: &Colouring,
        vertex: Vertex,
        bound: u64,
        child: &mut Colouring,
    ) -> u64 {
        self.refiner.individualise(parent, vertex, bound, child);
        child.trace
    }

    fn leaf(&self, Colouring { basis, origin, .. }: &Colouring) -> (EaMap, BooleanFunction) {
        let (function, origin) =
            (self.refiner.function, origin.expect("a complete frame has an origin"));
        let map = self.equivalence.in_frame(function, basis.clone(), origin);
        let form = map.apply(function).expect("the basis has n vectors");
        (map, form)
    }
}
