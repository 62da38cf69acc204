//! The monomial functions Tr(c·x^d).

use std::collections::HashSet;

use boolfn::BooleanFunction;
use equiv::{EaMap, Undecided, membership};
use rayon::prelude::*;

use crate::Error;
use crate::certificate::{Certificate, Datum};
use crate::class::{Class, Subject};
use crate::monomials::{self, Entry, Family};
use crate::ruling::Ruling;

pub(crate) struct Test;

impl Class for Test {
    const LABEL: &'static str = "monomial";

    type Certificate = Monomial;

    fn test(subject: &Subject) -> Result<Ruling<Monomial>, Error> {
        let found = if subject.degree == 2 { gold(subject) } else { search(subject) };
        Ok(Ruling::of_search(found, "it is equivalent to none of the bent monomials of its degree"))
    }

    fn check(certificate: &Monomial, function: &BooleanFunction) -> bool {
        certificate
            .trace
            .parse()
            .is_ok_and(|monomial| certificate.witness.apply(function) == Ok(monomial))
    }
}

/// How many directions of a monomial must be like some of the function's, before their forms are compared.
const SAMPLED_DIRECTIONS: u32 = 12;

/// A monomial function that is equivalent to a given one.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Monomial {
    /// Its trace form, on the Conway polynomial.
    pub trace: String,
    /// Its family, if it has a name.
    pub family: Option<Family>,
    /// The map that turns the given function into it.
    pub witness: EaMap,
}

/// All quadratic bent functions are equivalent, and Tr(c·x³) is one for any c that is no cube.
fn gold(subject: &Subject) -> Result<Option<Monomial>, Undecided> {
    let (variables, trace) =
        (subject.variables(), monomials::trace_form(subject.variables(), 1, 3));
    let function = trace
        .parse()
        .map_err(|_| Undecided::TooManyVariables { variables, limit: spread::MAX_VARIABLES })?;
    let witness = membership::quadratic_witness(subject.function(), &function);
    Ok(witness.map(|witness| Monomial { trace, family: Some(Family::Gold), witness }))
}

fn search(subject: &Subject) -> Result<Option<Monomial>, Undecided> {
    let (function, order) = (subject.function(), subject.searcher.group_order()?);
    let entries = monomials::bent_monomials(function.variables(), subject.degree);
    let may_match = |entry: &&Entry| {
        (order % entry.symmetry).bits() == 0
            && !rank::two_rank(&entry.function).is_ok_and(|rank| rank != subject.rank)
    };
    let mut candidates = entries.iter().filter(may_match).peekable();
    if candidates.peek().is_none() {
        return Ok(None);
    }
    let own: HashSet<_> = subject
        .searcher
        .directions()?
        .into_par_iter()
        .map(|a| derivative_hash(function, a))
        .collect();
    let sample = (1..=SAMPLED_DIRECTIONS)
        .map(|k| k.wrapping_mul(0x9e37_79b9) % ((1 << function.variables()) - 1) + 1);
    let mut outcome = Ok(None);
    for entry in candidates
        .filter(|entry| sample.clone().all(|a| own.contains(&derivative_hash(&entry.function, a))))
    {
        match equiv::canonical_form(&entry.function, subject.searcher.limits()) {
            Ok(form) if form.function == *function => {
                return Ok(Some(Monomial {
                    trace: entry.trace.clone(),
                    family: entry.family,
                    witness: form.map.inverse(),
                }));
            }
            Ok(_) => {}
            Err(limit) => outcome = Err(limit),
        }
    }
    outcome
}

/// A hash of the multiset of absolute Walsh values of a derivative, which equivalence keeps.
fn derivative_hash(function: &BooleanFunction, direction: u32) -> u32 {
    let spectrum = function.derivative(direction).expect("a direction is a point").walsh_spectrum();
    let scattered =
        spectrum.values().iter().map(|value| value.unsigned_abs().wrapping_mul(0x9e37_79b9));
    scattered.fold(0, |sum, x| sum.wrapping_add(x ^ x >> 13))
}

impl Certificate for Monomial {
    fn describe(&self) -> String {
        self.family
            .map_or(self.trace.clone(), |family| format!("{}, of the {family} family", self.trace))
    }

    fn data(&self) -> Vec<(&'static str, Datum)> {
        vec![
            ("trace", Datum::Text(Some(self.trace.clone()))),
            ("family", Datum::Text(self.family.map(|family| family.name().to_owned()))),
            ("witness", Datum::Witness(self.witness.clone())),
        ]
    }

    fn pulled_back(&self, map: &EaMap) -> Option<Self> {
        Some(Self { witness: map.then(&self.witness).ok()?, ..self.clone() })
    }
}
