//! Where child after child is ruled out by its trace, the threads compute the next traces ahead.
//! The search takes the same steps as without them.

use rayon::prelude::*;

use super::tree::{Tree, Vertex};

/// How many children in a row must be ruled out first.
const PATIENCE: usize = 4;

pub(super) struct Scouts<T: Tree> {
    /// The children since the last that was explored. No more than that are tried ahead.
    streak: usize,
    ahead: Vec<(Vertex, u64)>,
    workers: Vec<(T, T::Node)>,
}

impl<T: Tree> Scouts<T> {
    pub(super) fn new() -> Self {
        Self { streak: 0, ahead: Vec::new(), workers: Vec::new() }
    }

    /// The trace of a child, or something above `bound` if it is, where that is known ahead.
    pub(super) fn trace(
        &mut self,
        tree: &T,
        parent: &T::Node,
        bound: u64,
        child: Vertex,
        later: impl Iterator<Item = Vertex>,
    ) -> Option<u64> {
        if !tree.suits_scouts() {
            return None;
        }
        self.streak += 1;
        let threads = rayon::current_num_threads();
        if self.known(child).is_none() && self.streak > PATIENCE && threads > 1 {
            let children: Vec<_> =
                [child].into_iter().chain(later).take(self.streak.min(32 * threads)).collect();
            self.workers
                .resize_with(threads.min(children.len()), || (tree.clone(), T::Node::default()));
            let shares =
                children.par_chunks(children.len().div_ceil(threads)).zip(&mut self.workers);
            let traces = shares.flat_map_iter(|(share, (tree, node))| {
                share.iter().map(move |&vertex| (vertex, tree.descend(parent, vertex, bound, node)))
            });
            self.ahead = traces.collect();
        }
        self.known(child)
    }

    fn known(&self, child: Vertex) -> Option<u64> {
        self.ahead.iter().find(|(vertex, _)| *vertex == child).map(|&(_, trace)| trace)
    }

    /// A child was explored. A trace known ahead still holds, since bounds only fall.
    pub(super) fn note_descent(&mut self) {
        self.streak = 0;
        self.workers.clear();
    }
}
