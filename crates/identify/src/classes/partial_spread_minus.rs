//! Dillon's class PS-.

use boolfn::BooleanFunction;
use equiv::membership::SpreadCertificate;
use spread::SpreadType;

use super::spreads;
use crate::Error;
use crate::class::{Class, Subject};
use crate::ruling::Ruling;

pub(crate) struct Test;

impl Class for Test {
    const LABEL: &'static str = "PS-";

    type Certificate = SpreadCertificate;

    fn test(subject: &Subject) -> Result<Ruling<SpreadCertificate>, Error> {
        if let Some(no) = subject.below_half_degree() {
            return Ok(no);
        }
        let found = match spreads::of_polynomials(subject, SpreadType::Minus)? {
            Some(known) => Ok(Some(known)),
            None => spreads::desarguesian(subject)?
                .map_or_else(|| subject.searcher.partial_spread_minus(), |all| all.minus),
        };
        Ok(Ruling::of_search(
            found,
            "for no origin and linear term do subspaces partition the ones",
        ))
    }

    fn check(certificate: &SpreadCertificate, function: &BooleanFunction) -> bool {
        spreads::shows(certificate, function, 0, 0)
    }
}
