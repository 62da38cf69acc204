use boolfn::BooleanFunction;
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
    pub(crate) fn holds_for(&self, function: &BooleanFunction) -> bool {
        spread::construct(&self.family).is_ok_and(|built| {
            built.value(0) == (self.spread_type == SpreadType::Plus)
                && self.witness.apply(function) == Ok(built)
        })
    }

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

    fn pulled_back(&self, map: &EaMap) -> Option<Self> {
        Some(Self { witness: map.then(&self.witness).ok()?, ..self.clone() })
    }
}
