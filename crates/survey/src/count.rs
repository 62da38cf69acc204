//! How many functions and classes there are with each 2-rank.

use std::collections::BTreeMap;

use equiv::Limits;
use rank::RankBounds;

use crate::classes::FORM_KEEPING;
use crate::form::Canonical;
use crate::{Class, Error, LINEAR_MAPS, Quartic};

/// The bent functions with one 2-rank.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct RankCount {
    /// That rank.
    pub rank: u32,
    /// Their number.
    pub functions: u128,
    /// That of their EA classes.
    pub classes: u64,
    /// How many of those have no automorphism.
    pub asymmetric: u64,
    /// How many are of Maiorana-McFarland functions.
    pub maiorana_mcfarland: u64,
}

/// The bent functions that have exactly one quartic form.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FormCount {
    /// That form.
    pub quartic: Quartic,
    /// The order of its stabiliser in GL(8, 2).
    pub stabiliser: u128,
    /// Each 2-rank that occurs, in ascending order.
    pub ranks: Vec<RankCount>,
}

impl FormCount {
    /// How many there are.
    pub fn functions(&self) -> u128 {
        self.ranks.iter().map(|count| count.functions).sum()
    }

    /// How many EA classes they meet.
    pub fn classes(&self) -> u64 {
        self.ranks.iter().map(|count| count.classes).sum()
    }

    /// How many forms are equivalent to this one. Each has as many functions.
    pub fn orbit(&self) -> u128 {
        LINEAR_MAPS / self.stabiliser
    }
}

impl Quartic {
    /// Counts the bent functions that have exactly these terms of degree 4.
    pub fn count(self) -> Result<FormCount, Error> {
        let group = Canonical::of(self.0, 8);
        Ok(self.count_of(group.order, &self.classes_under(&group)?))
    }

    pub(crate) fn count_of(self, stabiliser: u128, classes: &[Class]) -> FormCount {
        let bounds = RankBounds::maiorana_mcfarland(8).expect("they are known");
        let count = |class: &Class| RankCount {
            rank: class.rank,
            functions: stabiliser * FORM_KEEPING / class.automorphisms,
            classes: 1,
            asymmetric: (class.automorphisms == 1).into(),
            maiorana_mcfarland: (bounds.contains(class.rank) && has_m_subspace(class)).into(),
        };
        FormCount { quartic: self, stabiliser, ranks: by_rank(classes.iter().map(count)) }
    }
}

fn has_m_subspace(class: &Class) -> bool {
    let found = equiv::membership::m_subspaces(&class.function(), Limits::with_nodes(u64::MAX));
    found.expect("there is no limit").basis.is_some()
}

/// The sums for each rank, in ascending order.
pub(crate) fn by_rank(counts: impl Iterator<Item = RankCount>) -> Vec<RankCount> {
    let mut sums = BTreeMap::new();
    for count in counts {
        let sum = sums
            .entry(count.rank)
            .or_insert(RankCount { rank: count.rank, ..RankCount::default() });
        sum.functions += count.functions;
        sum.classes += count.classes;
        sum.asymmetric += count.asymmetric;
        sum.maiorana_mcfarland += count.maiorana_mcfarland;
    }
    sums.into_values().collect()
}
