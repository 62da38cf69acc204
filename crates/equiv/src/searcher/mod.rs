//! The searches on one function, which share its group.

mod classes;

use std::sync::OnceLock;

use boolfn::{BooleanFunction, Field};
use num_bigint::BigUint;

use crate::automorphisms::group_of;
use crate::canon::Fingerprint;
use crate::group::{Affine, Group};
use crate::membership::MSubspaces;
use crate::membership::origin::SharedPieces;
use crate::membership::partial_spread::Outcome;
use crate::membership::scarcity::Scarcity;
use crate::subspaces::flats::Shape;
use crate::subspaces::index::IndexSearch;
use crate::subspaces::normality::{self, Flat};
use crate::subspaces::periods::Periods;
use crate::{
    Budget, EaMap, Equivalence, Limits, MAX_DERIVATIVE_VARIABLES, MAX_VARIABLES, Undecided, scalars,
};
pub use classes::partial_spreads;

/// A function, for the searches that its automorphisms shorten. Those are found when the first search
/// needs them, up to [`MAX_VARIABLES`] variables. Each search has its own limit.
///
/// ```
/// use equiv::{Limits, Searcher};
///
/// let searcher = Searcher::new("x0*x1*x2 + x0*x3 + x1*x4 + x2*x5".parse()?, Limits::default());
/// assert_eq!(searcher.linearity_subspace()?.len(), 3);
/// assert!(searcher.constant_flat()?.is_some());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Searcher {
    function: BooleanFunction,
    limits: Limits,
    /// The generators and the order, if a canonical search has already found them.
    found: Option<Result<(Vec<Affine>, BigUint), Undecided>>,
    group: OnceLock<Result<Group, Undecided>>,
    periods: OnceLock<Periods>,
    m_subspaces: OnceLock<Result<MSubspaces, Undecided>>,
    scarcity: OnceLock<Scarcity>,
    pieces: SharedPieces,
    minus_and_complete: OnceLock<(Outcome, Outcome)>,
}

/// Like `get_or_init`, for work that may run on rayon and so must not run inside the lock.
fn once<T>(cell: &OnceLock<T>, work: impl FnOnce() -> T) -> &T {
    cell.get().unwrap_or_else(|| {
        let value = work();
        cell.get_or_init(|| value)
    })
}

impl Searcher {
    /// Nothing is computed yet.
    pub fn new(function: BooleanFunction, limits: Limits) -> Self {
        Self {
            function,
            limits,
            found: None,
            group: OnceLock::new(),
            periods: OnceLock::new(),
            m_subspaces: OnceLock::new(),
            scarcity: OnceLock::new(),
            pieces: SharedPieces::default(),
            minus_and_complete: OnceLock::new(),
        }
    }

    /// The searcher of a function's EA-canonical form, with the map that turns the function into
    /// it. If the form is undecided, that of the function itself, without a map.
    pub fn canonical(function: &BooleanFunction, limits: Limits) -> (Self, Option<EaMap>) {
        match Fingerprint::of(function, Equivalence::ExtendedAffine)
            .and_then(|root| root.search(limits))
        {
            Ok((form, generators)) => {
                let frame = Affine::of(&form.map);
                let moved =
                    generators.iter().map(|g| frame.inverse().after(g).after(&frame)).collect();
                let found = Some(Ok((moved, form.automorphisms)));
                (Self { found, ..Self::new(form.function, limits) }, Some(form.map))
            }
            Err(limit) => {
                (Self { found: Some(Err(limit)), ..Self::new(function.clone(), limits) }, None)
            }
        }
    }

    /// The function.
    pub fn function(&self) -> &BooleanFunction {
        &self.function
    }

    /// The limit on each search.
    pub fn limits(&self) -> Limits {
        self.limits
    }

    fn group(&self) -> Result<&Group, Undecided> {
        let find = || match self.found.clone() {
            Some(found) => found.map(|(generators, order)| {
                Group::generated_by(self.variables(), &generators, order)
            }),
            None => group_of(Equivalence::ExtendedAffine, &self.function, self.limits),
        };
        once(&self.group, find).as_ref().map_err(|limit| *limit)
    }

    fn variables(&self) -> u32 {
        self.function.variables()
    }

    /// The order of the EA-automorphism group.
    pub fn group_order(&self) -> Result<&BigUint, Undecided> {
        self.group().map(Group::order)
    }

    /// One nonzero direction from each orbit of the group.
    pub fn directions(&self) -> Result<Vec<u32>, Undecided> {
        let orbits = self.group()?.orbits(1..1 << self.variables(), Affine::turn);
        Ok(orbits.iter().map(|orbit| orbit[0]).collect())
    }

    /// A basis of a largest subspace in whose directions every second derivative is zero. Its
    /// dimension is the linearity index.
    pub fn linearity_subspace(&self) -> Result<Vec<u32>, Undecided> {
        self.index_subspace(self.periods()?)
    }

    /// The same where a constant will do, for the relaxed linearity index.
    pub fn relaxed_linearity_subspace(&self) -> Result<Vec<u32>, Undecided> {
        Undecided::check_variables(self.variables(), MAX_DERIVATIVE_VARIABLES)?;
        self.index_subspace(&Periods::new(&self.function, true))
    }

    /// A flat of dimension n/2, rounded up, on which the function is constant, if it is normal.
    pub fn constant_flat(&self) -> Result<Option<Flat>, Undecided> {
        self.check_size()?;
        let (mut budget, f) = (self.limits.step_budget(), &self.function);
        match budget.attempt(self.steps_of_a_group(), |budget| {
            normality::find(f, Shape::Zero, None, budget)
        })? {
            Some(flat) => Ok(flat),
            // An added affine function does not keep a constant.
            None => normality::find(
                f,
                Shape::Zero,
                group_of(Equivalence::Affine, f, self.limits).ok().as_ref(),
                &mut budget,
            ),
        }
    }

    /// Such a flat on which the function is affine, if it is weakly normal.
    pub fn affine_flat(&self) -> Result<Option<Flat>, Undecided> {
        self.check_size()?;
        self.pruned(|group, budget| normality::find(&self.function, Shape::Linear, group, budget))
    }

    /// The first result that `visit` gives for a map that makes the function invariant under the
    /// scalars of `field`, with cells of l bits as coordinates, and 0 at 0. Every such map is offered,
    /// up to automorphisms and a change of basis over the field. Panics if l is 1 or does not divide n.
    pub fn find_over_field<T>(
        &self,
        field: &Field,
        mut visit: impl FnMut(&EaMap, &mut Budget) -> Result<Option<T>, Undecided>,
    ) -> Result<Option<T>, Undecided> {
        assert!(
            field.degree() > 1 && self.variables().is_multiple_of(field.degree()),
            "{field} has no scalars here"
        );
        scalars::find_map(
            &self.function,
            self.group()?,
            field,
            &mut self.limits.step_budget(),
            &mut visit,
        )
    }

    fn check_size(&self) -> Result<(), Undecided> {
        Undecided::check_variables(self.variables(), MAX_VARIABLES)
    }

    fn periods(&self) -> Result<&Periods, Undecided> {
        Undecided::check_variables(self.variables(), MAX_DERIVATIVE_VARIABLES)?;
        Ok(self.periods.get_or_init(|| Periods::new(&self.function, false)))
    }

    fn index_subspace(&self, periods: &Periods) -> Result<Vec<u32>, Undecided> {
        let mut search = IndexSearch::new(&self.function, periods);
        self.pruned(|group, budget| search.run(group, budget))
    }

    /// Runs a search without the group for about as long as finding that takes, and then with it.
    fn pruned<T>(
        &self,
        mut search: impl FnMut(Option<&Group>, &mut Budget) -> Result<T, Undecided>,
    ) -> Result<T, Undecided> {
        let mut budget = self.limits.step_budget();
        let plain = if self.found.is_some() {
            None
        } else {
            budget.attempt(self.steps_of_a_group(), |budget| search(None, budget))?
        };
        plain.map_or_else(|| search(self.group().ok(), &mut budget), Ok)
    }

    fn steps_of_a_group(&self) -> u64 {
        (1 << 14) + (1 << (2 * self.variables()) >> 6)
    }
}
