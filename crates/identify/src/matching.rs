use equiv::EaMap;
use poly::CoprimeFamily;
use spread::SpreadType;

use crate::Datum;
use crate::certificate::Certificate;

/// A family whose function is equivalent to a given one.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Match {
    /// The polynomials, over the Conway field.
    pub family: CoprimeFamily,
    /// The type of their function.
    pub spread_type: SpreadType,
    /// The map that turns the given function into theirs.
    pub witness: EaMap,
}

impl Match {
    fn polynomials(&self) -> Vec<String> {
        self.family.polynomials().iter().map(ToString::to_string).collect()
    }
}

impl Certificate for Match {
    fn describe(&self) -> String {
        let names = self.polynomials().join(", ");
        format!("{} with b = {} from {names}", self.spread_type, self.family.degree())
    }

    fn data(&self) -> Vec<(&'static str, Datum)> {
        vec![
            ("b", Datum::Integer(self.family.degree())),
            ("type", Datum::Text(Some(self.spread_type.name().to_owned()))),
            ("polynomials", Datum::Texts(self.polynomials())),
            ("witness", Datum::Witness(self.witness.clone())),
        ]
    }
}
