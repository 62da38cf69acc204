//! Dillon's criterion for the completed Maiorana-McFarland class.

use boolfn::BooleanFunction;
use rank::RankBounds;

use crate::limits::Budget;
use crate::map::dot;
use crate::{Limits, Undecided};

/// The most variables for [`m_subspaces`].
pub const MAX_MAIORANA_VARIABLES: u32 = 16;

/// The M-subspaces of a function of 2m variables: the m-dimensional subspaces in whose directions
/// every second derivative vanishes.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct MSubspaces {
    /// A basis of one of them. It exists exactly when a bent function is in the completed
    /// Maiorana-McFarland class.
    pub basis: Option<Vec<u32>>,
    /// Their number, unless the limit was met after the first was found.
    pub count: Option<u64>,
}

/// Finds and counts the M-subspaces of a bent function.
pub fn m_subspaces(function: &BooleanFunction, limits: Limits) -> Result<MSubspaces, Undecided> {
    let n = function.variables();
    Undecided::check_variables(n, MAX_MAIORANA_VARIABLES)?;
    let too_high =
        |bounds: RankBounds| rank::two_rank(function).is_ok_and(|rank| rank > bounds.upper);
    if !function.is_bent() || RankBounds::maiorana_mcfarland(n).is_some_and(too_high) {
        return Ok(MSubspaces { basis: None, count: Some(0) });
    }
    let mut search = Search {
        function,
        equations: vec![None; 1 << n],
        chosen: Vec::new(),
        first: None,
        budget: limits.step_budget(),
    };
    let everything = Space { basis: std::array::from_fn(|i| 1 << i), dimension: n as usize };
    match (search.extend(everything), search.first) {
        (Err(undecided), None) => Err(undecided),
        (count, basis) => Ok(MSubspaces { basis, count: count.ok() }),
    }
}

/// A subspace, by a basis with ascending leading bits.
#[derive(Clone, Copy)]
struct Space {
    basis: [u32; MAX_MAIORANA_VARIABLES as usize],
    dimension: usize,
}

impl Space {
    /// Keeps the vectors that are orthogonal to `covector`.
    fn restrict(&mut self, covector: u32) {
        let basis = &mut self.basis[..self.dimension];
        let Some(lost) = basis.iter().position(|&vector| dot(vector, covector)) else { return };
        let pivot = basis[lost];
        for i in lost + 1..basis.len() {
            basis[i - 1] = basis[i] ^ if dot(basis[i], covector) { pivot } else { 0 };
        }
        self.dimension -= 1;
    }
}

struct Search<'a> {
    function: &'a BooleanFunction,
    /// For a direction a, once needed: covectors that cut out the b with D_a D_b f = 0.
    equations: Vec<Option<Vec<u32>>>,
    /// The start of a reduced echelon basis, with ascending leading bits.
    chosen: Vec<u32>,
    first: Option<Vec<u32>>,
    budget: Budget,
}

impl Search<'_> {
    /// Counts the completions of the basis by vectors of `allowed`. The b with D_a D_b f = 0 form
    /// a subspace for each a, so it is enough that the basis vectors suit each other.
    fn extend(&mut self, allowed: Space) -> Result<u64, Undecided> {
        let needed = self.function.variables() as usize / 2 - self.chosen.len();
        let floor = self.chosen.last().map_or(0, |last| 2 << last.ilog2());
        let lowest = allowed.basis[..allowed.dimension].partition_point(|&vector| vector < floor);
        if needed == 1 && lowest < allowed.dimension {
            self.first.get_or_insert_with(|| [&self.chosen[..], &[allowed.basis[lowest]]].concat());
            return Ok((1 << allowed.dimension) - (1 << lowest));
        }
        let mut count = 0;
        for leading in lowest..(allowed.dimension + 1).saturating_sub(needed) {
            let mut vector = allowed.basis[leading];
            for step in 1..=1u32 << leading {
                self.budget.spend(1)?;
                let mut next = allowed;
                next.restrict(1 << vector.ilog2());
                let equations = self.equations[vector as usize]
                    .get_or_insert_with(|| periods(self.function, vector));
                equations.iter().for_each(|&covector| next.restrict(covector));
                self.chosen.push(vector);
                count += self.extend(next)?;
                self.chosen.pop();
                vector ^= allowed.basis[step.trailing_zeros() as usize];
            }
        }
        Ok(count)
    }
}

/// The periods of a derivative are orthogonal to its Walsh support. Gives a basis of that.
fn periods(function: &BooleanFunction, direction: u32) -> Vec<u32> {
    let spectrum = function.derivative(direction).expect("a direction is a point").walsh_spectrum();
    let mut basis: Vec<u32> = Vec::new();
    for (covector, _) in (0..).zip(spectrum.values()).filter(|(_, value)| **value != 0) {
        match basis.iter().fold(covector, |covector: u32, row| covector.min(covector ^ row)) {
            0 => {}
            reduced => basis.push(reduced),
        }
    }
    basis
}
