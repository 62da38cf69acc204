//! The linearity index and the relaxed one, after Polujan and Pott.

use boolfn::BooleanFunction;

use super::periods::{Periods, Suited};
use super::space::Space;
use super::walk::Walk;
use crate::Undecided;
use crate::group::Group;
use crate::limits::Budget;

/// A search for a largest subspace, which keeps what it has found when it is run again.
pub(crate) struct IndexSearch<'a> {
    periods: &'a Periods,
    variables: u32,
    /// The vectors that suit every other, and so lie in every largest subspace.
    radical: Vec<u32>,
    best: Vec<u32>,
    bound: u32,
}

impl<'a> IndexSearch<'a> {
    pub(crate) fn new(function: &BooleanFunction, periods: &'a Periods) -> Self {
        let (variables, whole) = (function.variables(), Space::whole(function.variables()));
        let radical = periods.suiting(whole, whole.basis()).0.basis().to_vec();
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
        let bound = if periods.is_relaxed() { variables } else { divisibility() };
        Self { periods, variables, best: radical.clone(), radical, bound }
    }

    pub(crate) fn run(
        &mut self,
        group: Option<&Group>,
        budget: &mut Budget,
    ) -> Result<Vec<u32>, Undecided> {
        for dimension in self.best.len() as u32 + 1..=self.bound {
            let mut keep = |basis: &[u32], _: &mut Budget| {
                self.best = basis.to_vec();
                Ok(true)
            };
            let walk = Walk::new(Suited::new(self.periods), self.variables, dimension, &mut keep);
            if !walk.through(&self.radical).run(0, group, budget)? {
                break;
            }
        }
        Ok(self.best.clone())
    }
}
