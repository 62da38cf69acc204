//! Dillon's class PS+.

use boolfn::BooleanFunction;
use equiv::membership::SpreadCertificate;
use spread::SpreadType;

use super::spreads;
use crate::Error;
use crate::class::{Class, Subject};
use crate::ruling::Ruling;

pub(crate) struct Test;

impl Class for Test {
    const LABEL: &'static str = "PS+";

    type Certificate = SpreadCertificate;

    fn test(subject: &Subject) -> Result<Ruling<SpreadCertificate>, Error> {
        let found = match spreads::of_polynomials(subject, SpreadType::Plus)? {
            Some(known) => Ok(Some(known)),
            None => spreads::desarguesian(subject)?
                .map_or_else(|| subject.searcher.partial_spread_plus(), |all| all.plus),
        };
        Ok(Ruling::of_search(
            found,
            match subject.degree {
                2 => "it is quadratic, and the hyperbolic quadric has no spread for odd n/2",
                _ => "for no origin and linear term do subspaces partition the zeros",
            },
        ))
    }

    fn check(certificate: &SpreadCertificate, function: &BooleanFunction) -> bool {
        spreads::shows(certificate, function, 1, 1)
    }
}
