use super::names::Notation;

/// Which bit of a point an ANF's first variable is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum VariableOrder {
    /// The lowest, as in Sage.
    #[default]
    Lsb,
    /// The highest, as in most papers.
    Msb,
}

/// What text cannot always say about itself. The default decides everything from the text.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ParseOptions {
    /// The notation.
    pub notation: Option<Notation>,
    /// The number of variables.
    pub variables: Option<u32>,
    /// The order of an ANF's variables.
    pub order: VariableOrder,
    /// The number of an ANF's first variable, 0 or 1. Without it, 0 if an index 0 occurs.
    pub first_index: Option<u32>,
    /// The modulus of a trace form's field, instead of the Conway polynomial.
    pub modulus: Option<u32>,
}

impl VariableOrder {
    /// The monomial that is the variable at this position, among `count`.
    pub(super) fn monomial(self, position: u32, count: u32) -> u32 {
        match self {
            Self::Lsb => 1 << position,
            Self::Msb => 1 << (count - 1 - position),
        }
    }
}
