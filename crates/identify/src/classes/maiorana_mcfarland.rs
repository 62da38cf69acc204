//! The completed Maiorana-McFarland class, by Dillon's criterion.

use boolfn::BooleanFunction;
use equiv::engine::Basis;
use equiv::membership::MSubspaces;
use equiv::{EaMap, Undecided};
use rank::RankBounds;

use crate::Error;
use crate::certificate::{Certificate, Datum};
use crate::class::{Class, Subject};
use crate::ruling::Ruling;

pub(crate) struct Test;

impl Class for Test {
    const LABEL: &'static str = "Maiorana-McFarland";

    type Certificate = MSubspaces;

    fn test(subject: &Subject) -> Result<Ruling<MSubspaces>, Error> {
        if let Some(no) = subject.outside(RankBounds::maiorana_mcfarland(subject.variables())) {
            return Ok(no);
        }
        let found =
            subject.searcher.m_subspaces().map(|found| found.basis.is_some().then_some(found));
        Ok(Ruling::of_search(
            found,
            "the second derivatives vanish on no subspace of half the dimension",
        ))
    }

    fn check(certificate: &MSubspaces, function: &BooleanFunction) -> bool {
        let basis = certificate.basis.as_deref().unwrap_or_default();
        let is_independent = Basis::of(basis.iter().copied()).vectors() == basis;
        let vanishes = |i: usize| {
            let first = function.derivative(basis[i]);
            first.is_ok_and(|first| {
                basis[..i].iter().all(|&other| first.translate(other).as_ref() == Ok(&first))
            })
        };
        basis.len() as u32 == function.variables() / 2
            && is_independent
            && (0..basis.len()).all(vanishes)
    }
}

/// The linearity index of a bent function is at most n/2, which it is exactly in this class.
pub(crate) fn linearity_subspace(subject: &Subject) -> Result<Result<Vec<u32>, Undecided>, Error> {
    let m_subspace = subject.certificate::<Test>()?.and_then(|found| found.basis);
    Ok(m_subspace.map_or_else(|| subject.searcher.linearity_subspace(), Ok))
}

impl Certificate for MSubspaces {
    fn describe(&self) -> String {
        let count = self.wide_count.map_or("at least 1".to_owned(), |count| count.to_string());
        let plural = if self.wide_count > Some(1) { "s, one" } else { "," };
        format!(
            "{count} M-subspace{plural} with the basis {:?}",
            self.basis.as_deref().unwrap_or_default()
        )
    }

    fn data(&self) -> Vec<(&'static str, Datum)> {
        vec![("basis", Datum::Basis(self.basis.clone().unwrap_or_default()))]
    }

    fn pulled_back(&self, map: &EaMap) -> Option<Self> {
        let mut moved = self.clone();
        moved.basis.iter_mut().flatten().for_each(|vector| *vector = map.turn(*vector));
        Some(moved)
    }
}
