//! The row that `construct` and `enumerate` print for a function.

use anyhow::Result;
use boolfn::BooleanFunction;
use census::FamilyRanker;
use spread::{CoprimeFamily, PartialSpread, SpreadType};

use crate::output::{Row, row};
use crate::progress;

/// A function, and what it was made from.
pub(super) struct Built {
    variables: u32,
    /// `None` for a family past the reach of truth tables.
    pub(super) function: Option<BooleanFunction>,
    spread_type: Option<SpreadType>,
    pub(super) family: Option<CoprimeFamily>,
    /// Whether the family is printed, and does not only serve the rank.
    pub(super) shows_family: bool,
    ingredients: Row,
}

impl Built {
    pub(super) fn from_function(function: BooleanFunction, ingredients: Row) -> Self {
        let (variables, function) = (function.variables(), Some(function));
        Self {
            variables,
            function,
            spread_type: None,
            family: None,
            shows_family: true,
            ingredients,
        }
    }

    pub(super) fn from_family(family: CoprimeFamily) -> Result<Self> {
        let variables = 2 * family.degree() * family.field().degree();
        let spread_type = Some(SpreadType::of_family(&family)?);
        let function =
            (variables <= spread::MAX_VARIABLES).then(|| spread::construct(&family)).transpose()?;
        Ok(Self {
            variables,
            function,
            spread_type,
            family: Some(family),
            shows_family: true,
            ingredients: Vec::new(),
        })
    }

    pub(super) fn from_spread(spread: &PartialSpread) -> Result<Self> {
        let built = Self::from_function(spread.function()?, Vec::new());
        Ok(Self { spread_type: Some(spread.spread_type()?), ..built })
    }

    /// Without a ranker, the rank is left out.
    pub(super) fn row(&self, ranker: Option<&FamilyRanker>) -> Result<Row> {
        let rank = match (ranker, &self.family, &self.function) {
            (Some(ranker), Some(family), _) => Some(progress::family_rank(ranker, family)?),
            (Some(_), None, Some(function)) => Some(progress::two_rank(function)?),
            _ => None,
        };
        let mut row = row! {
            "n": self.variables,
            "type": self.spread_type.map(SpreadType::name),
            // Every LRS function has degree n/2: see docs/algorithms.md.
            "degree": self.function.as_ref().map_or(Some(self.variables / 2), BooleanFunction::degree),
            "rank": rank,
            "hex": self.function.as_ref(),
            "polynomials": self.family.as_ref().filter(|_| self.shows_family),
        };
        row.extend(self.ingredients.iter().cloned());
        Ok(row)
    }
}
