//! Sorting a list of functions into classes.

use std::collections::HashMap;
use std::sync::Arc;

use equiv::{BigUint, Limits, Undecided};

use crate::{Equivalence, Graph, VectorialFunction, canonical_form};

/// The functions of a list that are known to be equivalent.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Part {
    /// The first of them.
    pub representative: VectorialFunction,
    /// The canonical graph, and the order of its group.
    pub form: Result<(Arc<Graph>, BigUint), Undecided>,
    /// Their positions.
    pub members: Vec<u64>,
}

impl Part {
    /// The part of one function, which any thread can make.
    pub fn single(
        function: VectorialFunction,
        position: u64,
        equivalence: Equivalence,
        limits: Limits,
    ) -> Self {
        let form = canonical_form(equivalence, &function, limits)
            .map(|form| (Arc::new(form.graph), form.automorphisms));
        Self { representative: function, form, members: vec![position] }
    }
}

/// Parts in the order of their first members. A function whose form is undecided stands alone.
#[derive(Clone, Debug, Default)]
pub struct Partition {
    parts: Vec<Part>,
    places: HashMap<Arc<Graph>, usize>,
}

impl Partition {
    /// Joins a part to the one with its canonical graph, or else appends it.
    pub fn add(&mut self, part: Part) {
        let next = self.parts.len();
        let place = part
            .form
            .as_ref()
            .map_or(next, |(graph, _)| *self.places.entry(Arc::clone(graph)).or_insert(next));
        match self.parts.get_mut(place) {
            Some(known) => known.members.extend(part.members),
            None => self.parts.push(part),
        }
    }

    /// The parts.
    pub fn into_parts(self) -> Vec<Part> {
        self.parts
    }
}
