//! What the partial spread classes share.

use std::rc::Rc;

use equiv::Undecided;
use equiv::membership::{self, SpreadCertificate, Spreads};
use spread::{PartialSpread, SpreadType, Subspace};

use super::{desarguesian, lrs};
use crate::certificate::{Certificate, Datum};
use crate::class::Subject;
use crate::{Answer, Error};

pub(super) fn searched(subject: &Subject) -> Rc<Spreads> {
    subject.shared(|| membership::partial_spreads(subject.function, subject.limits))
}

/// Where the search is undecided, polynomials of this type settle it.
pub(super) fn or_matched(
    subject: &Subject,
    searched: Result<Option<SpreadCertificate>, Undecided>,
    spread_type: SpreadType,
) -> Result<Answer<SpreadCertificate>, Error> {
    let answers = [subject.answer::<desarguesian::Test>()?, subject.answer::<lrs::Test>()?];
    let known = answers
        .iter()
        .filter_map(Answer::certificate)
        .find(|found| found.spread_type == spread_type);
    let Some(found) = known.filter(|_| searched.is_err()) else { return Ok(searched.into()) };
    let spread = PartialSpread::from_family(&found.family)?;
    let bases: Vec<_> = spread.subspaces().iter().map(Subspace::basis).collect();
    Ok(Answer::Yes(SpreadCertificate::from_map(&found.witness, &bases)))
}

impl Certificate for SpreadCertificate {
    fn describe(&self) -> String {
        let terms = [
            (self.linear != 0).then(|| format!(" + {}·x", self.linear)),
            self.constant.then(|| " + 1".to_owned()),
        ];
        let shift = if self.shift == 0 { String::new() } else { format!(" + {}", self.shift) };
        let added: String = terms.into_iter().flatten().collect();
        format!(
            "f(x{shift}){added} comes from {} subspaces (--format json lists them)",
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
}
