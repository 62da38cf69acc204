use std::fmt;

use equiv::BigUint;

use crate::{VectorialFunction, Witness};

/// 2^n points of n + m bits. Under CCZ-equivalence a canonical one need not be a function's.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Graph {
    outputs: u32,
    points: Vec<u32>,
}

impl Graph {
    pub(super) fn new(like: &VectorialFunction, points: Vec<u32>) -> Self {
        Self { outputs: like.outputs(), points }
    }

    /// The points, in the order of their low n bits and then of the others.
    pub fn points(&self) -> &[u32] {
        &self.points
    }

    /// The function with this graph. There is one for every equivalence but CCZ.
    pub fn function(&self) -> Option<VectorialFunction> {
        let (inputs, last) = (self.points.len().ilog2(), self.points.len() as u32 - 1);
        let values = (0..)
            .zip(&self.points)
            .map(|(x, point)| (point & last == x).then_some(point >> inputs));
        VectorialFunction::new(values.collect::<Option<_>>()?, self.outputs).ok()
    }
}

/// Prints `n:m:` and then the points, each in the hex digits that n + m bits take.
impl fmt::Display for Graph {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let inputs = self.points.len().ilog2();
        let width = (inputs + self.outputs).div_ceil(4) as usize;
        write!(f, "{inputs}:{}:", self.outputs)?;
        self.points.iter().try_for_each(|point| write!(f, "{point:0width$x}"))
    }
}

/// The one set of points that stands for a class, and how to reach it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CanonicalForm {
    /// The function's graph in canonical coordinates.
    pub graph: Graph,
    /// A map from the given graph onto it.
    pub witness: Witness,
    /// The order of the group.
    pub automorphisms: BigUint,
}

/// The group of the maps that turn a graph into itself.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Automorphisms {
    /// Its order.
    pub order: BigUint,
    /// Maps that generate it, each checked at every point.
    pub generators: Vec<Witness>,
}
