//! The functions of a complete spread: Desarguesian, André, semifield or any other.

use atlas::Plane;
use boolfn::BooleanFunction;
use equiv::membership::SpreadCertificate;

use super::{partial_spread_minus, partial_spread_plus, spreads};
use crate::Error;
use crate::class::{Class, Subject};
use crate::ruling::Ruling;

pub(crate) struct Test;

impl Class for Test {
    const LABEL: &'static str = "complete spread";

    type Certificate = SpreadCertificate;

    fn test(subject: &Subject) -> Result<Ruling<SpreadCertificate>, Error> {
        if let Some(no) = subject.below_half_degree() {
            return Ok(no);
        }
        if subject.ruling::<partial_spread_minus::Test>()?.answer.holds() == Some(false) {
            return Ok(Ruling::no("it is not PS-"));
        }
        if subject.ruling::<partial_spread_plus::Test>()?.answer.holds() == Some(false) {
            return Ok(Ruling::no("it is not PS+"));
        }
        let found = spreads::desarguesian(subject)?
            .map_or_else(|| subject.searcher.complete_spread(), |all| all.complete);
        Ok(Ruling::of_search(found, "subspaces never partition the ones and the zeros at once"))
    }

    fn check(certificate: &SpreadCertificate, function: &BooleanFunction) -> bool {
        spreads::shows(certificate, function, (1 << (function.variables() / 2 - 1)) + 1, 0)
    }
}

/// A function of degree 4 whose group is known is in canonical form, which the atlas lists.
pub(crate) fn planes(subject: &Subject) -> Option<Vec<Plane>> {
    match (subject.variables(), subject.degree) {
        (8, 4) => subject
            .searcher
            .group_order()
            .ok()
            .map(|_| Plane::of_canonical_form(subject.function())),
        (8, _) => Some(Vec::new()),
        _ => None,
    }
}
