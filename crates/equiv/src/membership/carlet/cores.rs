//! The subspaces that can be the core of X: all of X suits them.

use crate::subspaces::periods::Periods;
use crate::subspaces::space::Space;
use crate::subspaces::walk::Tree;
use crate::{Budget, Undecided};

pub(super) struct Cores<'a> {
    periods: &'a Periods,
    /// How many dimensions X has outside the core.
    missing: u32,
    /// At each depth: what suits the basis, unless that cannot hold X.
    suiting: Vec<Option<Space>>,
}

/// Whether a space can hold X, and the steps that this took. A vector of X outside the core does not
/// suit all of X, so the space needs `missing` dimensions outside its own radical.
fn may_hold(periods: &Periods, space: &Space, missing: u32) -> (bool, u64) {
    let is_large = space.dimension() >= periods.variables() / 2;
    if !is_large || missing == 0 {
        return (is_large, 0);
    }
    let (radical, steps) = periods.suiting(*space, space.basis());
    (space.dimension() - radical.dimension() >= missing, steps)
}

/// A complement of a whole core in what suits it, unless that cannot hold X.
pub(super) fn room(
    periods: &Periods,
    core: &[u32],
    missing: u32,
    budget: &mut Budget,
) -> Result<Option<Space>, Undecided> {
    let (suiting, steps) = periods.suiting(Space::whole(periods.variables()), core);
    let (is_possible, more_steps) = may_hold(periods, &suiting, missing);
    budget.spend(steps + more_steps)?;
    Ok(is_possible
        .then(|| suiting.without_bits(core.iter().map(|vector| 1 << vector.ilog2()).sum())))
}

impl<'a> Cores<'a> {
    pub(super) fn new(periods: &'a Periods, missing: u32) -> Self {
        Self { periods, missing, suiting: vec![Some(Space::whole(periods.variables()))] }
    }
}

impl Tree for Cores<'_> {
    fn children(&mut self, pivots: u32, leads: u32, needed: u32, children: &mut Vec<u32>) -> u64 {
        let suiting = self.suiting[self.suiting.len() - 1];
        suiting.map_or(0, |space| space.without_bits(pivots).list(leads, needed, children))
    }

    fn push(&mut self, vector: u32) -> u64 {
        let parent = self.suiting[self.suiting.len() - 1].expect("it has a child");
        let (suiting, steps) = self.periods.suiting(parent, &[vector]);
        let (is_possible, more_steps) = may_hold(self.periods, &suiting, self.missing);
        self.suiting.push(is_possible.then_some(suiting));
        steps + more_steps
    }

    fn pop(&mut self) {
        self.suiting.pop();
    }
}
