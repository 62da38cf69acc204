//! The functions of a complete spread: Desarguesian, André, semifield or any other.

use boolfn::BooleanFunction;
use equiv::membership::SpreadCertificate;

use super::spreads;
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
        let all = spreads::all(subject)?;
        Ok(match (&all.minus, &all.plus) {
            (Ok(None), _) => Ruling::no("it is not PS-"),
            (_, Ok(None)) => Ruling::no("it is not PS+"),
            _ => Ruling::of_search(
                all.complete.clone(),
                "subspaces never partition the ones and the zeros at once",
            ),
        })
    }

    fn check(certificate: &SpreadCertificate, function: &BooleanFunction) -> bool {
        spreads::shows(certificate, function, (1 << (function.variables() / 2 - 1)) + 1, 0)
    }
}
