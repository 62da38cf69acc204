//! The completed Maiorana-McFarland class, by Dillon's criterion.

use equiv::membership::{self, MSubspaces};
use rank::RankBounds;

use crate::certificate::{Certificate, Datum};
use crate::class::{Class, Subject};
use crate::{Answer, Error};

pub(crate) struct Test;

impl Class for Test {
    const LABEL: &'static str = "Maiorana-McFarland";

    type Certificate = MSubspaces;

    fn test(subject: &Subject) -> Result<Answer<MSubspaces>, Error> {
        if let Some(ground) = subject.outside(RankBounds::maiorana_mcfarland(subject.variables())) {
            return Ok(Answer::No(ground));
        }
        let found = membership::m_subspaces(subject.function, subject.limits);
        Ok(found.map(|found| found.basis.is_some().then_some(found)).into())
    }
}

impl Certificate for MSubspaces {
    fn describe(&self) -> String {
        let count = self.count.map_or("at least 1".to_owned(), |count| count.to_string());
        let plural = if self.count > Some(1) { "s, one" } else { "," };
        format!(
            "{count} M-subspace{plural} with the basis {:?}",
            self.basis.as_deref().unwrap_or_default()
        )
    }

    fn data(&self) -> Vec<(&'static str, Datum)> {
        vec![("basis", Datum::Basis(self.basis.clone().unwrap_or_default()))]
    }
}
