use crate::EaMap;

/// A choice in the search.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Vertex {
    Direction(u32),
    Point(u32),
}

/// The frames of an object whose automorphisms are affine maps that permute its points.
///
/// An equivalence must map the tree of one object onto that of the other, with its traces and the
/// forms at its leaves. Nodes with one sequence of traces are either all leaves or none.
pub trait Tree: Clone + Send + Sync {
    type Node: Default + Send + Sync;
    /// The object as a frame shows it.
    type Form: Ord;

    /// The number of points, a power of two.
    fn points(&self) -> usize;

    /// Where a point stands in the space on which the maps act. Its low bits are the point.
    fn lift(&self, point: u32) -> u32 {
        point
    }

    /// How much of the limit a node uses.
    fn node_weight(&self) -> u64 {
        1
    }

    /// The memory for one more level.
    fn node_bytes(&self) -> u64;

    /// Whether a node takes long enough to be sent to another thread.
    fn suits_scouts(&self) -> bool;

    /// None at a leaf.
    fn children(&mut self, node: &Self::Node) -> Vec<Vertex>;

    /// Makes `child` the node below `parent`, and gives its trace. If that is above `bound`, it may
    /// give anything above `bound` and leave `child` unfinished.
    fn descend(
        &mut self,
        parent: &Self::Node,
        vertex: Vertex,
        bound: u64,
        child: &mut Self::Node,
    ) -> u64;

    /// The map from a leaf's coordinates to the object's, and the object in those coordinates.
    fn leaf(&self, node: &Self::Node) -> (EaMap, Self::Form);
}
