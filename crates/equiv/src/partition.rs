//! Sorting a list of functions into classes.

use std::collections::HashMap;

use boolfn::BooleanFunction;
use num_bigint::BigUint;

use crate::{Equivalence, Limits, Undecided, canonical_form_under};

/// The functions of a list that are known to be equivalent.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Part {
    /// Their number of variables.
    pub variables: u32,
    /// The 2-rank of the canonical function. Affine functions form one class, but differ in rank.
    pub rank: u32,
    /// The canonical function, and the order of its group.
    pub form: Result<(BooleanFunction, BigUint), Undecided>,
    /// Their positions.
    pub members: Vec<u64>,
}

impl Part {
    /// The part of one function, which any thread can make. `ranking` gives a 2-rank.
    pub fn single<E>(
        function: &BooleanFunction,
        position: u64,
        equivalence: Equivalence,
        limits: Limits,
        ranking: impl FnOnce(&BooleanFunction) -> Result<u32, E>,
    ) -> Result<Self, E> {
        let form = canonical_form_under(equivalence, function, limits)
            .map(|form| (form.function, form.automorphisms));
        let rank = ranking(form.as_ref().map_or(function, |(canonical, _)| canonical))?;
        Ok(Self { variables: function.variables(), rank, form, members: vec![position] })
    }
}

/// Parts in the order of their first members. A function whose form is undecided stands alone.
#[derive(Clone, Debug, Default)]
pub struct Partition {
    parts: Vec<Part>,
    places: HashMap<BooleanFunction, usize>,
}

impl Partition {
    /// Joins a part to the one with its canonical function, or else appends it.
    pub fn add(&mut self, part: Part) {
        let next = self.parts.len();
        let place = match &part.form {
            Ok((canonical, _)) => *self.places.entry(canonical.clone()).or_insert(next),
            Err(_) => next,
        };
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
