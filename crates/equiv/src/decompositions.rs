//! How the subspaces of codimension 2 cut a bent function.
//!
//! The four pieces on the cosets of the subspace orthogonal to a and b are bent where the second
//! derivative of the dual by a and b is 1, semi-bent where it is 0, and five-valued where it is not
//! constant (Canteaut and Charpin).

use boolfn::BooleanFunction;

use crate::subspaces::periods::Periods;
use crate::subspaces::space::Space;
use crate::{Limits, MAX_DERIVATIVE_VARIABLES, Undecided};

/// The ordered bases of a plane.
const BASES: u64 = 6;

/// How many subspaces of codimension 2 give pieces of each kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Decompositions {
    /// All four are bent.
    pub bent: u64,
    /// Their Walsh values are 0 and ±2^(n/2).
    pub semi_bent: u64,
    /// Their Walsh values are 0, ±2^(n/2 - 1) and ±2^(n/2).
    pub five_valued: u64,
}

/// Counts them, unless the function is not bent. A quadratic one may have any number of variables.
pub fn decompositions(
    function: &BooleanFunction,
    limits: Limits,
) -> Result<Option<Decompositions>, Undecided> {
    let Some(dual) = function.dual() else { return Ok(None) };
    let points = 1u64 << dual.variables();
    let pairs = (points - 1) * (points - 2);
    let (ones, constants) = match dual.degree() {
        Some(2) => ((points - 1) * points / 2, pairs),
        _ => constant_pairs(&dual, limits)?,
    };
    Ok(Some(Decompositions {
        bent: ones / BASES,
        semi_bent: (constants - ones) / BASES,
        five_valued: (pairs - constants) / BASES,
    }))
}

/// For how many ordered independent pairs the second derivative is 1, and for how many constant.
fn constant_pairs(f: &BooleanFunction, limits: Limits) -> Result<(u64, u64), Undecided> {
    Undecided::check_variables(f.variables(), MAX_DERIVATIVE_VARIABLES)?;
    let (periods, mut budget) = (Periods::new(f, true), limits.step_budget());
    let (mut ones, mut constants) = (0, 0);
    for a in 1..1 << f.variables() {
        let (suiting, steps) = periods.suiting(Space::whole(f.variables()), &[a]);
        budget.spend(steps * u64::from(suiting.dimension().div_ceil(2)))?;
        // The constant is linear in b.
        let is_one = |&b: &u32| f.value(0) ^ f.value(a) ^ f.value(b) ^ f.value(a ^ b);
        constants += (1 << suiting.dimension()) - 2;
        ones += u64::from(suiting.basis().iter().any(is_one)) << (suiting.dimension() - 1);
    }
    Ok((ones, constants))
}
