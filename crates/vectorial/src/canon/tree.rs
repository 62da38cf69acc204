//! The tree of a graph's frames.

use std::ops::RangeInclusive;

use boolfn::Backend;
use equiv::engine::hash::sum;
use equiv::engine::{self, LeastLeaf, Tree, Vertex};
use equiv::{EaMap, Limits, Undecided};
use machine::memory;

use super::cells::Outlook;
use super::colouring::{Refiner, Step};
use super::frame::Reduced;
use super::space::{Colouring, Space};
use crate::witness::affine;
use crate::{Equivalence, Error, VectorialFunction};

/// A node of this many bits counts once against the limit, and a larger one by its size.
const NODE_BITS: u32 = 16;
/// Below these sizes a node is too quick for another thread, and above them its tables too large.
const SCOUTED_BITS: RangeInclusive<u32> = 17..=22;

/// How many of the latest choices have their derivatives in each round.
const DERIVATIVES: usize = 4;

#[derive(Clone)]
struct Frames<'a>(Refiner<'a>);

#[derive(Default)]
struct Node {
    colouring: Colouring,
    outlook: Outlook,
}

/// For a function that needs all of its output bits.
pub(super) fn search(
    equivalence: Equivalence,
    function: &VectorialFunction,
    limits: Limits,
) -> Result<LeastLeaf<Vec<u32>>, Undecided> {
    search_on(Backend::active(), equivalence, function, limits)
}

fn search_on(
    backend: Backend,
    equivalence: Equivalence,
    function: &VectorialFunction,
    limits: Limits,
) -> Result<LeastLeaf<Vec<u32>>, Undecided> {
    let _room = memory::reserve((16 << function.bits()) + (48 << function.inputs()))?;
    // If only the vectors with x = 0 are no differences of points, every map keeps them.
    let equivalence =
        match (equivalence == Equivalence::Ccz).then(|| function.has_all_differences()) {
            Some(Ok(true)) => Equivalence::ExtendedAffine,
            Some(Err(Error::Memory(shortage))) => return Err(shortage.into()),
            Some(Err(other)) => {
                unreachable!("24 bits are within the limit of the differences: {other}")
            }
            _ => equivalence,
        };
    let space = Space { function, graph: function.graph().collect(), equivalence };
    let mut frames = Frames(Refiner::new(backend, &space));
    let mut root = Node { colouring: frames.0.root(), outlook: Outlook::default() };
    frames.refine(Step::Graph, u64::MAX, &mut root);
    engine::least_leaf(frames, root, translations(&space), limits)
}

/// Those of a quadratic function, which turn it into itself plus an affine function.
fn translations(space: &Space) -> Vec<EaMap> {
    let (n, graph) = (space.function.inputs(), &space.graph);
    let translation = |shift: usize| {
        let inputs = (0..n)
            .map(|i| graph[1 << i ^ shift] ^ graph[shift] ^ (graph[1 << i] ^ graph[0]) >> n << n);
        let moved = inputs.chain((n..space.function.bits()).map(|bit| 1 << bit)).collect();
        affine(moved, graph[shift] ^ graph[0])
    };
    let is_quadratic = space.equivalence.is_extended() && space.function.degree() <= Some(2);
    (0..if is_quadratic { n } else { 0 }).map(|i| translation(1 << i)).collect()
}

impl Frames<'_> {
    /// Takes steps while they split cells, and gives the trace. Its high half is the summary of the
    /// first step, so most nodes that are ruled out cost one transform.
    fn refine(&mut self, first: Step, bound: u64, Node { colouring, outlook }: &mut Node) -> u64 {
        let (refiner, mut before) = (&mut self.0, 0);
        let summary = u64::from(refiner.send(first, colouring)) << 32;
        if summary > bound {
            return summary;
        }
        refiner.receive(first, colouring);
        loop {
            *outlook = Outlook::of(refiner.space, colouring);
            match *outlook {
                Outlook::Choice { cells, .. } if cells > before => before = cells,
                _ => break,
            }
            let count = if refiner.space.uses_derivatives() { DERIVATIVES } else { 0 };
            let derived: Vec<_> = colouring.chosen.iter().rev().take(count).copied().collect();
            let last = refiner.space.graph.len() as u32 - 1;
            for step in derived
                .into_iter()
                .map(|vector| Step::Derivative(vector & last))
                .chain([Step::Graph])
            {
                refiner.send(step, colouring);
                refiner.receive(step, colouring);
            }
        }
        let is_leaf = matches!(outlook, Outlook::Frame { .. });
        summary
            | u64::from((sum(colouring.points.iter().copied()) as u32) << 1 | u32::from(!is_leaf))
    }
}

impl Tree for Frames<'_> {
    type Node = Node;
    type Form = Vec<u32>;

    fn points(&self) -> usize {
        self.0.space.graph.len()
    }

    fn lift(&self, point: u32) -> u32 {
        self.0.space.graph[point as usize]
    }

    fn node_weight(&self) -> u64 {
        1 << self.0.space.function.bits().saturating_sub(NODE_BITS)
    }

    fn node_bytes(&self) -> u64 {
        (4 << self.0.space.function.bits()) + 48 * self.points() as u64
    }

    fn suits_scouts(&self) -> bool {
        SCOUTED_BITS.contains(&self.0.space.function.bits())
    }

    fn children(&mut self, node: &Node) -> Vec<Vertex> {
        match &node.outlook {
            Outlook::Choice { cell, .. } => cell.clone(),
            Outlook::Frame { .. } => Vec::new(),
        }
    }

    fn descend(&mut self, parent: &Node, vertex: Vertex, bound: u64, child: &mut Node) -> u64 {
        let first = self.0.individualise(&parent.colouring, vertex, &mut child.colouring);
        self.refine(first, bound, child)
    }

    fn leaf(&self, node: &Node) -> (EaMap, Vec<u32>) {
        let (Outlook::Frame { origin, basis }, space) = (&node.outlook, self.0.space) else {
            unreachable!("a node without children has a frame")
        };
        if space.equivalence != Equivalence::Ccz {
            let reduced = Reduced::in_frame(space.equivalence, space.function, *origin, basis);
            let points = reduced.graph().collect();
            return (reduced.frame, points);
        }
        let frame = affine(basis.clone(), *origin);
        let back = frame.inverse();
        let mut points: Vec<_> =
            space.graph.iter().map(|&point| back.turn(point) ^ back.shift()).collect();
        points.sort_unstable_by_key(|point| point.rotate_right(space.function.inputs()));
        (frame, points)
    }
}

#[cfg(test)]
mod tests {
    use boolfn::Field;

    use super::*;

    #[test]
    fn every_back_end_gives_the_same_form() {
        let spread = spread::PartialSpread::whole_desarguesian(6).unwrap();
        let bent = crate::bent_from_spread(&spread, 1).unwrap();
        for function in [bent, VectorialFunction::power(&Field::new(6).unwrap(), 11)] {
            for &equivalence in Equivalence::ALL {
                let form = |backend| {
                    search_on(backend, equivalence, &function, Limits::default()).unwrap().form
                };
                assert!(
                    Backend::available()
                        .into_iter()
                        .all(|backend| form(backend) == form(Backend::active()))
                );
            }
        }
    }
}
