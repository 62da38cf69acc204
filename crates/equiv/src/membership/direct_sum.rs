//! Direct sums: the second derivatives vanish between two complementary subspaces.
//!
//! No vector but zero suits all others in a bent function. So a subspace U splits off exactly when it
//! and what suits it together span everything.

use boolfn::BooleanFunction;

use crate::basis::Basis;
use crate::group::Group;
use crate::subspaces::periods::Periods;
use crate::subspaces::space::Space;
use crate::subspaces::walk::{Tree, Walk};
use crate::{Budget, EaMap, Undecided};

/// Shows that a function is equivalent to a sum of functions in separate variables.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct DirectSum {
    /// The map that turns the given function into that sum.
    pub witness: EaMap,
    /// The first takes the lowest bits. None of them is a direct sum.
    pub summands: Vec<BooleanFunction>,
}

impl DirectSum {
    /// From a basis of each part.
    pub(crate) fn of(f: &BooleanFunction, parts: &[Vec<u32>]) -> Self {
        let summand = |basis: &Vec<u32>| {
            let part = restriction(f, basis);
            let units = (0..part.variables()).map(|i| 1 << i).collect();
            EaMap::normalising(|x| part.value(x), units, 0).apply(&part).expect("it has n columns")
        };
        let witness = EaMap::normalising(|x| f.value(x), parts.concat(), 0);
        Self { witness, summands: parts.iter().map(summand).collect() }
    }

    /// Checks at every point that there are several summands, and that they add up to the function.
    pub fn shows(&self, f: &BooleanFunction) -> bool {
        let sizes = || self.summands.iter().map(BooleanFunction::variables);
        let sum = |point: u32| {
            let add = |(sum, rest): (bool, u32), part: &BooleanFunction| {
                (sum != part.value(rest % (1 << part.variables())), rest >> part.variables())
            };
            self.summands.iter().fold((false, point), add).0
        };
        sizes().all(|size| (1..f.variables()).contains(&size))
            && sizes().sum::<u32>() == f.variables()
            && self.witness.apply(f).ok() == BooleanFunction::from_fn(f.variables(), sum).ok()
    }
}

/// The function on the span of a basis.
pub(crate) fn restriction(f: &BooleanFunction, basis: &[u32]) -> BooleanFunction {
    f.restriction(0, basis).expect("the searches give bases")
}

/// Bases of a least subspace that splits off, and of its partner. A summand is bent, and one of four
/// variables is quadratic and splits further.
pub(crate) fn split(
    periods: &Periods,
    group: Option<&Group>,
    budget: &mut Budget,
) -> Result<Option<[Vec<u32>; 2]>, Undecided> {
    let (variables, whole, mut found) =
        (periods.variables(), Space::whole(periods.variables()), None);
    for dimension in (2..=variables / 2).step_by(2).filter(|&dimension| dimension != 4) {
        let mut keep = |basis: &[u32], budget: &mut Budget| {
            let (partner, steps) = periods.suiting(whole, basis);
            if has_room(&partner, basis, variables - dimension) {
                found = Some([basis.to_vec(), partner.basis().to_vec()]);
            }
            budget.spend(steps).map(|()| found.is_some())
        };
        let tree = Summands {
            periods,
            partner: variables - dimension,
            basis: Vec::new(),
            suiting: vec![whole],
        };
        if Walk::new(tree, variables, dimension, &mut keep).run(0, group, budget)? {
            break;
        }
    }
    Ok(found)
}

/// Whether what suits a part of U has room for a partner of this dimension, which misses U.
fn has_room(suiting: &Space, basis: &[u32], partner: u32) -> bool {
    suiting.dimension() >= partner
        && Basis::of(basis.iter().chain(suiting.basis()).copied()).dimension()
            >= basis.len() as u32 + partner
}

struct Summands<'a> {
    periods: &'a Periods,
    /// The partner's dimension.
    partner: u32,
    basis: Vec<u32>,
    /// At each depth: what suits the basis.
    suiting: Vec<Space>,
}

impl Tree for Summands<'_> {
    fn children(&mut self, pivots: u32, leads: u32, needed: u32, children: &mut Vec<u32>) -> u64 {
        match has_room(&self.suiting[self.basis.len()], &self.basis, self.partner) {
            true => self.suiting[0].without_bits(pivots).list(leads, needed, children),
            false => 0,
        }
    }

    fn push(&mut self, vector: u32) -> u64 {
        let (suiting, steps) = self.periods.suiting(self.suiting[self.basis.len()], &[vector]);
        self.basis.push(vector);
        self.suiting.push(suiting);
        steps + 4
    }

    fn pop(&mut self) {
        self.basis.pop();
        self.suiting.pop();
    }
}
