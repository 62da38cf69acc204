//! What Carlet's classes share.

use equiv::EaMap;
use equiv::membership::{CarletCertificate, CarletClass};

use crate::certificate::{Certificate, Datum};
use crate::class::Subject;
use crate::ruling::Ruling;

/// `subspace` says what the class asks of it.
pub(super) fn test(
    subject: &Subject,
    class: CarletClass,
    subspace: &str,
) -> Ruling<CarletCertificate> {
    // Weng's bound for x·π(y), and 2^k for an indicator of codimension k.
    let (half, rank) = (subject.variables() / 2, subject.rank);
    let most = (3 << half) - 2;
    if rank > most {
        return Ruling::no(format!("the class has 2-ranks up to {most}"));
    }
    Ruling::of_search(
        subject.searcher.carlet(class),
        format!("in no coordinates is it x·π(y) plus the indicator of {subspace}"),
    )
}

impl Certificate for CarletCertificate {
    fn describe(&self) -> String {
        format!("x·π(y) plus the indicator of the span of {:?} (--format json gives π)", self.basis)
    }

    fn data(&self) -> Vec<(&'static str, Datum)> {
        vec![
            ("witness", Datum::Witness(self.witness.clone())),
            ("pi", Datum::Integers(self.permutation.clone())),
            ("basis", Datum::Basis(self.basis.clone())),
        ]
    }

    fn pulled_back(&self, map: &EaMap) -> Option<Self> {
        let mut moved = self.clone();
        moved.witness = map.then(&self.witness).ok()?;
        Some(moved)
    }
}
