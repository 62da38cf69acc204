//! Dillon's criterion for the completed Maiorana-McFarland class.

use boolfn::BooleanFunction;
use rank::RankBounds;

use crate::limits::Budget;
use crate::subspaces::periods::Periods;
use crate::subspaces::space::Space;
use crate::{Limits, MAX_DERIVATIVE_VARIABLES, Undecided};

/// The most variables for [`m_subspaces`].
pub const MAX_MAIORANA_VARIABLES: u32 = MAX_DERIVATIVE_VARIABLES;

/// The M-subspaces of a function of 2m variables: the m-dimensional subspaces in whose directions
/// every second derivative vanishes.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct MSubspaces {
    /// A basis of one of them. It exists exactly when a bent function is in the completed
    /// Maiorana-McFarland class.
    pub basis: Option<Vec<u32>>,
    /// Their number, unless the limit was met after the first was found.
    pub wide_count: Option<u128>,
    /// The same where it fits, which for a quadratic function is up to n = 20.
    pub count: Option<u64>,
}

impl MSubspaces {
    pub(crate) fn new(basis: Option<Vec<u32>>, wide_count: Option<u128>) -> Self {
        Self { basis, wide_count, count: wide_count.and_then(|count| count.try_into().ok()) }
    }
}

/// Finds and counts the M-subspaces of a bent function.
pub fn m_subspaces(function: &BooleanFunction, limits: Limits) -> Result<MSubspaces, Undecided> {
    let n = function.variables();
    Undecided::check_variables(n, MAX_MAIORANA_VARIABLES)?;
    let too_high =
        |bounds: RankBounds| rank::two_rank(function).is_ok_and(|rank| rank > bounds.upper);
    if !function.is_bent() || RankBounds::maiorana_mcfarland(n).is_some_and(too_high) {
        return Ok(MSubspaces::new(None, Some(0)));
    }
    let periods = &Periods::new(function, false);
    let mut search = Search {
        periods,
        dimension: n as usize / 2,
        chosen: Vec::new(),
        first: None,
        budget: limits.step_budget(),
    };
    match (search.extend(Space::whole(n)), search.first) {
        (Err(undecided), None) => Err(undecided),
        (count, basis) => Ok(MSubspaces::new(basis, count.ok().map(u128::from))),
    }
}

struct Search<'a> {
    periods: &'a Periods,
    dimension: usize,
    /// The start of a reduced echelon basis, with ascending leading bits.
    chosen: Vec<u32>,
    first: Option<Vec<u32>>,
    budget: Budget,
}

impl Search<'_> {
    /// Counts the completions of the basis by vectors of `allowed`.
    fn extend(&mut self, allowed: Space) -> Result<u64, Undecided> {
        let (needed, basis) = (self.dimension - self.chosen.len(), allowed.basis());
        let floor = self.chosen.last().map_or(0, |last| 2 << last.ilog2());
        let lowest = basis.partition_point(|&vector| vector < floor);
        if needed == 1 && lowest < basis.len() {
            self.first.get_or_insert_with(|| [&self.chosen[..], &[basis[lowest]]].concat());
            return Ok((1 << basis.len()) - (1 << lowest));
        }
        let mut count = 0;
        for leading in lowest..(basis.len() + 1).saturating_sub(needed) {
            let mut vector = basis[leading];
            for step in 1..=1u32 << leading {
                self.budget.spend(1)?;
                let mut next = allowed;
                next.restrict(1 << vector.ilog2());
                self.periods.restrict(&mut next, vector);
                self.chosen.push(vector);
                count += self.extend(next)?;
                self.chosen.pop();
                vector ^= basis[step.trailing_zeros() as usize];
            }
        }
        Ok(count)
    }
}
