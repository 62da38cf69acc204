//! Dillon's partial spread classes, up to equivalence.
//!
//! Linear maps keep subspaces, so it is enough to try every h(x) = f(x + u) + f(u) + a·x that has
//! the smaller of the two bent weights. It is PS- when subspaces partition its ones, h + 1 is PS+
//! when they partition its nonzero zeros, and both together make a complete spread.

use boolfn::BooleanFunction;

use super::cover::partition;
use super::flats::{Set, set_of, subspaces};
use crate::limits::Budget;
use crate::map::{dot, image, span};
use crate::{EaMap, Limits, Undecided};

/// The most variables for [`partial_spreads`].
pub const MAX_SPREAD_VARIABLES: u32 = 10;

/// Shows that f(x + shift) + linear·x + constant is the function of a partial spread.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SpreadCertificate {
    /// The translation.
    pub shift: u32,
    /// The linear function that is added.
    pub linear: u32,
    /// The constant that is added.
    pub constant: bool,
    /// A basis of each subspace. Of a complete spread, the first 2^(m-1) give the function.
    pub subspaces: Vec<Vec<u32>>,
}

/// The partial spread classes that hold a function. `Ok(None)` is a proven no.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Spreads {
    /// PS-.
    pub minus: Result<Option<SpreadCertificate>, Undecided>,
    /// PS+.
    pub plus: Result<Option<SpreadCertificate>, Undecided>,
    /// From a complete spread: Desarguesian, André, semifield or any other.
    pub complete: Result<Option<SpreadCertificate>, Undecided>,
}

impl SpreadCertificate {
    /// The certificate of f, given a map that turns f into the function of these subspaces.
    pub fn from_map(map: &EaMap, subspaces: &[&[u32]]) -> Self {
        let moved =
            |basis: &&[u32]| basis.iter().map(|&vector| image(map.columns(), vector)).collect();
        Self {
            shift: map.shift(),
            linear: map.inverse().linear(),
            constant: map.constant(),
            subspaces: subspaces.iter().map(moved).collect(),
        }
    }
}

/// Decides whether a function is equivalent to one of PS-, of PS+, and from a complete spread.
pub fn partial_spreads(function: &BooleanFunction, limits: Limits) -> Spreads {
    let (n, bent) = (function.variables(), function.is_bent());
    // Dillon: a PS- function has degree m.
    let mut search =
        Search { may_be_minus: bent && function.degree() >= Some(n / 2), ..Search::default() };
    let outcome = match n {
        _ if !bent => Ok(()),
        0..=8 => search.run::<4>(function, &mut limits.step_budget()),
        _ => Undecided::check_variables(n, MAX_SPREAD_VARIABLES)
            .and_then(|()| search.run::<16>(function, &mut limits.step_budget())),
    };
    let answer = |certificate: Option<_>, possible| match outcome {
        Err(undecided) if possible && certificate.is_none() => Err(undecided),
        _ => Ok(certificate),
    };
    Spreads {
        minus: answer(search.minus, search.may_be_minus),
        plus: answer(search.plus, true),
        complete: answer(search.complete, search.may_be_minus),
    }
}

#[derive(Default)]
struct Search {
    may_be_minus: bool,
    minus: Option<SpreadCertificate>,
    plus: Option<SpreadCertificate>,
    complete: Option<SpreadCertificate>,
}

impl Search {
    fn run<const WORDS: usize>(
        &mut self,
        f: &BooleanFunction,
        budget: &mut Budget,
    ) -> Result<(), Undecided> {
        let n = f.variables();
        for shift in 0..1 << n {
            let constant = f.value(shift);
            let translate = f.translate(shift).expect("the shift is a point");
            let g = if constant { !translate } else { translate };
            let ones = Side::<WORDS>::new(
                &g,
                true,
                if self.may_be_minus { subspaces::<WORDS>(&g, true, budget)? } else { Vec::new() },
            );
            if self.plus.is_some() && ones.bases.len() < 1 << (n / 2 - 1) {
                continue;
            }
            let zeros = Side::<WORDS>::new(&g, false, subspaces::<WORDS>(&g, false, budget)?);
            let spectrum = g.walsh_spectrum();
            for linear in (0..1 << n).filter(|&a| spectrum.values()[a as usize] > 0) {
                let certificate =
                    |constant, subspaces| SpreadCertificate { shift, linear, constant, subspaces };
                let minus = ones.partition(linear, budget)?;
                self.minus =
                    self.minus.take().or(minus.clone().map(|bases| certificate(constant, bases)));
                let plus = if minus.is_some() || self.plus.is_none() {
                    zeros.partition(linear, budget)?
                } else {
                    None
                };
                self.plus =
                    self.plus.take().or(plus.clone().map(|bases| certificate(!constant, bases)));
                if let (Some(minus), Some(plus)) = (minus, plus) {
                    self.complete = Some(certificate(constant, [minus, plus].concat()));
                    return Ok(());
                }
            }
        }
        Ok(())
    }
}

/// The subspaces that lie, but for zero, where g plus some linear function has one value.
struct Side<'a, const WORDS: usize> {
    g: &'a BooleanFunction,
    value: bool,
    bases: Vec<Vec<u32>>,
    sets: Vec<Set<WORDS>>,
}

impl<'a, const WORDS: usize> Side<'a, WORDS> {
    fn new(g: &'a BooleanFunction, value: bool, bases: Vec<Vec<u32>>) -> Self {
        let sets = bases.iter().map(|basis| set_of(span(basis).into_iter().skip(1))).collect();
        Self { g, value, bases, sets }
    }

    /// Subspaces that partition the nonzero points where g(x) + linear·x has the value.
    fn partition(
        &self,
        linear: u32,
        budget: &mut Budget,
    ) -> Result<Option<Vec<Vec<u32>>>, Undecided> {
        let n = self.g.variables();
        let has_value = |x: &u32| self.g.value(*x) ^ dot(linear, *x) == self.value;
        budget.spend(self.bases.len() as u64)?;
        let inside = (0..self.bases.len()).filter(|&i| self.bases[i].iter().all(has_value));
        let pieces: Vec<_> = inside.map(|i| (i, self.sets[i])).collect();
        if pieces.len() < 1 << (n / 2 - 1) {
            return Ok(None);
        }
        let labels = partition(&set_of((1..1 << n).filter(has_value)), &pieces, budget)?;
        Ok(labels.map(|labels| labels.into_iter().rev().map(|i| self.bases[i].clone()).collect()))
    }
}
