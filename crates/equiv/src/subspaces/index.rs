//! The linearity index and the relaxed one, after Polujan and Pott.

use boolfn::BooleanFunction;

use super::periods::{Periods, Space, Suited};
use super::walk::Walk;
use crate::Undecided;
use crate::group::Group;
use crate::limits::Budget;

/// A search for a largest subspace, which keeps what it has found when it is run again.
pub(crate) struct IndexSearch {
    periods: Periods,
    variables: u32,
    /// The vectors that suit every other, and so lie in every largest subspace.
    radical: Vec<u32>,
    best: Vec<u32>,
    bound: u32,
}

impl IndexSearch {
    pub(crate) fn new(function: &BooleanFunction, is_relaxed: bool) -> Self {
        let (variables, mut periods) = (function.variables(), Periods::new(function, is_relaxed));
        let mut radical = Space::whole(variables);
        for unit in (0..variables).map(|i| 1 << i) {
            periods.restrict(&mut radical, unit);
        }
        let radical: Vec<u32> = radical.basis().iter().map(|&vector| vector.into()).collect();
        // If f is affine on the cosets of a subspace of dimension k, every Walsh value is a
        // multiple of 2^k.
        let divisibility = || {
            function
                .walsh_spectrum()
                .values()
                .iter()
                .fold(0, |all, value| all | value)
                .trailing_zeros()
        };
        let bound = if is_relaxed { variables } else { divisibility() };
        Self { periods, variables, best: radical.clone(), radical, bound }
    }

    pub(crate) fn run(
        &mut self,
        group: Option<&Group>,
        budget: &mut Budget,
    ) -> Result<Vec<u32>, Undecided> {
        for dimension in self.best.len() as u32 + 1..=self.bound {
            let mut keep = |basis: &[u32]| {
                self.best = basis.to_vec();
                true
            };
            let walk =
                Walk::new(Suited::new(&mut self.periods), self.variables, dimension, &mut keep);
            if !walk.through(&self.radical).run(0, group, budget)? {
                break;
            }
        }
        Ok(self.best.clone())
    }
}
