//! The searches on one function, which share its group.

use std::sync::OnceLock;

use boolfn::{BooleanFunction, Field};
use num_bigint::BigUint;

use crate::automorphisms::group_of;
use crate::canon::Fingerprint;
use crate::group::{Affine, Group};
use crate::membership::partial_spread::{self, Outcome};
use crate::membership::{MSubspaces, Spreads, m_subspaces, niho, quadratic};
use crate::subspaces::flats::Shape;
use crate::subspaces::index::IndexSearch;
use crate::subspaces::normality::{self, Flat};
use crate::{Budget, EaMap, Equivalence, Limits, MAX_VARIABLES, Undecided, scalars};

/// A function of up to [`MAX_VARIABLES`] variables, for the searches that its automorphisms
/// shorten. Those are found when the first search needs them. Each search has its own limit.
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
}

/// Decides whether a function is equivalent to one of PS-, of PS+, and from a complete spread.
pub fn partial_spreads(function: &BooleanFunction, limits: Limits) -> Spreads {
    Searcher::new(function.clone(), limits).partial_spreads()
}

impl Searcher {
    /// Nothing is computed yet.
    pub fn new(function: BooleanFunction, limits: Limits) -> Self {
        Self { function, limits, found: None, group: OnceLock::new() }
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
        // The search runs on rayon, so it must not run inside the lock.
        if self.group.get().is_none() {
            self.group.set(find()).ok();
        }
        self.group.get().expect("it has been set").as_ref().map_err(|limit| *limit)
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
        self.index_subspace(false)
    }

    /// The same where a constant will do, for the relaxed linearity index.
    pub fn relaxed_linearity_subspace(&self) -> Result<Vec<u32>, Undecided> {
        self.index_subspace(true)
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

    /// Finds and counts the M-subspaces of a bent function. A quadratic one needs no search.
    pub fn m_subspaces(&self) -> Result<MSubspaces, Undecided> {
        match self.function.degree() == Some(2) && self.function.is_bent() {
            true => Ok(quadratic::m_subspaces(&self.function)),
            false => m_subspaces(&self.function, self.limits),
        }
    }

    /// Whether the function is equivalent to one of PS-, of PS+, and from a complete spread.
    pub fn partial_spreads(&self) -> Spreads {
        let (f, half) = (&self.function, self.variables() / 2);
        if !f.is_bent() {
            return Spreads { minus: Ok(None), plus: Ok(None), complete: Ok(None) };
        }
        // Dillon: a PS- function has degree m.
        let (minus, complete) = match f.degree() < Some(half) {
            true => (Ok(None), Ok(None)),
            false => self
                .with_group(|group| Ok(partial_spread::minus_and_complete(f, group, self.limits)))
                .unwrap_or_else(|limit| (Err(limit), Err(limit))),
        };
        let plus = match complete {
            Ok(Some(spread)) => return Spreads::of_complete(spread),
            _ if f.degree() == Some(2) => Ok(quadratic::plus(f)),
            _ => self.with_group(|group| partial_spread::plus(f, group, self.limits)),
        };
        Spreads { minus, plus, complete }
    }

    /// A Desarguesian spread on whose members the function, from some origin, is linear. It exists
    /// exactly for the bent functions that are equivalent to a Niho function.
    pub fn niho_spread(&self) -> Outcome {
        match self.function.degree() {
            _ if !self.function.is_bent() => Ok(None),
            Some(2) => Ok(Some(quadratic::niho(&self.function))),
            _ => self.with_group(|group| niho::search(&self.function, group, self.limits)),
        }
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

    /// Runs a search with the group, or with none of it if that is undecided.
    fn with_group<T>(
        &self,
        search: impl FnOnce(&Group) -> Result<T, Undecided>,
    ) -> Result<T, Undecided> {
        self.check_size()?;
        search(self.group().unwrap_or(&Group::trivial(self.variables())))
    }

    fn index_subspace(&self, is_relaxed: bool) -> Result<Vec<u32>, Undecided> {
        self.check_size()?;
        let mut search = IndexSearch::new(&self.function, is_relaxed);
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
