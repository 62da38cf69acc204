//! Where child after child is ruled out by its trace, the threads compute the next traces ahead.
//! The search takes the same steps as without them.

use rayon::prelude::*;

use super::colouring::{Colouring, Refiner, Vertex};

/// Below this a child takes too little time to be sent to another thread.
const PARALLEL_VARIABLES: u32 = 13;
/// How many children in a row must be ruled out first.
const PATIENCE: usize = 4;

#[derive(Default)]
pub(super) struct Scouts<'a> {
    /// The children since the last that was explored. No more than that are tried ahead.
    streak: usize,
    ahead: Vec<(Vertex, u64)>,
    workers: Vec<(Refiner<'a>, Colouring)>,
}

impl<'a> Scouts<'a> {
    /// The trace of a child, or something above `bound` if it is, where that is known ahead.
    pub(super) fn trace(
        &mut self,
        refiner: &Refiner<'a>,
        parent: &Colouring,
        bound: u64,
        child: Vertex,
        later: impl Iterator<Item = Vertex>,
    ) -> Option<u64> {
        if refiner.function.variables() < PARALLEL_VARIABLES {
            return None;
        }
        self.streak += 1;
        let threads = rayon::current_num_threads();
        if self.known(child).is_none() && self.streak > PATIENCE && threads > 1 {
            let children: Vec<_> =
                [child].into_iter().chain(later).take(self.streak.min(32 * threads)).collect();
            self.workers.resize_with(threads.min(children.len()), || {
                (refiner.clone(), Colouring::default())
            });
            let shares =
                children.par_chunks(children.len().div_ceil(threads)).zip(&mut self.workers);
            let traces = shares.flat_map_iter(|(share, (refiner, colouring))| {
                share.iter().map(move |&vertex| {
                    refiner.individualise(parent, vertex, bound, colouring);
                    (vertex, colouring.trace)
                })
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
