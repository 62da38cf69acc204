//! The sums of bent functions in separate variables.

use boolfn::BooleanFunction;
use equiv::EaMap;
use equiv::membership::DirectSum;

use crate::Error;
use crate::certificate::{Certificate, Datum};
use crate::class::{Class, Subject};
use crate::ruling::Ruling;

/// Larger summands are described by their size.
const SHOWN_VARIABLES: u32 = 8;

pub(crate) struct Test;

impl Class for Test {
    const LABEL: &'static str = "direct sum";

    type Certificate = DirectSum;

    fn test(subject: &Subject) -> Result<Ruling<DirectSum>, Error> {
        Ok(Ruling::of_search(
            subject.searcher.direct_sum(),
            "the second derivatives vanish between no two complementary subspaces",
        ))
    }

    fn check(certificate: &DirectSum, function: &BooleanFunction) -> bool {
        certificate.shows(function)
    }
}

impl Certificate for DirectSum {
    fn describe(&self) -> String {
        let name = |summand: &BooleanFunction| match summand.variables() {
            ..=SHOWN_VARIABLES => format!("0x{}", summand.to_hex()),
            variables => format!("a function of {variables} variables (--format json gives it)"),
        };
        format!(
            "its summands are {}",
            self.summands.iter().map(name).collect::<Vec<_>>().join(", ")
        )
    }

    fn data(&self) -> Vec<(&'static str, Datum)> {
        vec![
            ("witness", Datum::Witness(self.witness.clone())),
            ("summands", Datum::Functions(self.summands.clone())),
        ]
    }

    fn pulled_back(&self, map: &EaMap) -> Option<Self> {
        let mut moved = self.clone();
        moved.witness = map.then(&self.witness).ok()?;
        Some(moved)
    }
}
