//! The Niho functions: those that are linear on every member of a Desarguesian spread.

use boolfn::BooleanFunction;
use equiv::EaMap;
use equiv::membership::SpreadCertificate;

use super::spreads;
use crate::Error;
use crate::certificate::{Certificate, Datum};
use crate::class::{Class, Subject};
use crate::ruling::Ruling;

pub(crate) struct Test;

impl Class for Test {
    const LABEL: &'static str = "Niho";

    type Certificate = NihoSpread;

    fn test(subject: &Subject) -> Result<Ruling<NihoSpread>, Error> {
        let found =
            subject.searcher.niho_spread().map(|found| found.map(|spread| NihoSpread { spread }));
        Ok(Ruling::of_search(
            found,
            "from no origin is it linear on the members of a Desarguesian spread",
        ))
    }

    fn check(certificate: &NihoSpread, function: &BooleanFunction) -> bool {
        certificate.spread.shows_niho(function)
    }
}

/// Shows that a function is equivalent to a Niho function.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct NihoSpread {
    /// f(x + shift) + linear·x + constant is linear on each of its subspaces.
    pub spread: SpreadCertificate,
}

impl Certificate for NihoSpread {
    fn describe(&self) -> String {
        let (function, members) = (spreads::shifted(&self.spread), self.spread.subspaces.len());
        format!("{function} is linear on {members} subspaces (--format json lists them)")
    }

    fn data(&self) -> Vec<(&'static str, Datum)> {
        self.spread.data()
    }

    fn pulled_back(&self, map: &EaMap) -> Option<Self> {
        Some(Self { spread: self.spread.pulled_back(map)? })
    }
}
