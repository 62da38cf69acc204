//! What the partial spread classes share.

use boolfn::BooleanFunction;
use equiv::EaMap;
use equiv::membership::{SpreadCertificate, Spreads};
use poly::CoprimeFamily;
use spread::{PartialSpread, SpreadType, Subspace};

use super::{desarguesian, lrs};
use crate::certificate::{Certificate, Datum};
use crate::class::Subject;
use crate::{Error, Match, catalogue};

/// The three answers, if the function comes from the Desarguesian spread.
pub(super) fn desarguesian(subject: &Subject) -> Result<Option<Spreads>, Error> {
    (*subject.shared(|| of_desarguesian(subject))).clone()
}

fn of_desarguesian(subject: &Subject) -> Result<Option<Spreads>, Error> {
    let Some(found) = subject.certificate::<desarguesian::Test>()? else { return Ok(None) };
    let pool = catalogue::families(subject.variables(), 1, SpreadType::Minus)?;
    let own = found.family.polynomials();
    let all: Vec<_> =
        own.iter().chain(pool.polynomials().iter().filter(|p| !own.contains(p))).cloned().collect();
    let spread = CoprimeFamily::new(found.family.field(), 1, &all).map_err(spread::Error::from)?;
    Ok(Some(Spreads::of_complete(kernels(&spread, &found)?)))
}

/// The kernels of the function's polynomials with b > 1, if it has some of this type.
pub(super) fn of_polynomials(
    subject: &Subject,
    spread_type: SpreadType,
) -> Result<Option<SpreadCertificate>, Error> {
    let found =
        subject.certificate::<lrs::Test>()?.filter(|found| found.spread_type == spread_type);
    found.map(|found| kernels(&found.family, &found)).transpose()
}

fn kernels(family: &CoprimeFamily, found: &Match) -> Result<SpreadCertificate, Error> {
    let spread = PartialSpread::from_family(family)?;
    let bases: Vec<_> = spread.subspaces().iter().map(Subspace::basis).collect();
    Ok(SpreadCertificate::from_map(&found.witness, &bases))
}

/// Whether a certificate has 2^(m-1) + `listed` subspaces, of which 2^(m-1) + `used` give the function.
pub(super) fn shows(
    certificate: &SpreadCertificate,
    function: &BooleanFunction,
    listed: usize,
    used: usize,
) -> bool {
    let half = 1 << (function.variables() / 2 - 1);
    certificate.subspaces.len() == half + listed && certificate.shows_sum(function, half + used)
}

/// Like `f(x + 5) + 3·x + 1`.
pub(super) fn shifted(certificate: &SpreadCertificate) -> String {
    let SpreadCertificate { shift, linear, constant, .. } = *certificate;
    let term = |is_present: bool, text: String| if is_present { text } else { String::new() };
    let [shift, linear] =
        [term(shift != 0, format!(" + {shift}")), term(linear != 0, format!(" + {linear}·x"))];
    format!("f(x{shift}){linear}{}", if constant { " + 1" } else { "" })
}

impl Certificate for SpreadCertificate {
    fn describe(&self) -> String {
        format!(
            "{} comes from {} subspaces (--format json lists them)",
            shifted(self),
            self.subspaces.len()
        )
    }

    fn data(&self) -> Vec<(&'static str, Datum)> {
        vec![
            ("shift", Datum::Integer(self.shift)),
            ("linear", Datum::Integer(self.linear)),
            ("constant", Datum::Integer(self.constant.into())),
            ("subspaces", Datum::Bases(self.subspaces.clone())),
        ]
    }

    fn pulled_back(&self, map: &EaMap) -> Option<Self> {
        Self::pulled_back(self, map)
    }
}
