use super::bindings::Bindings;
use super::message::{excerpt, syntax};
use super::names::Notation;
use crate::Error;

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
    pub(super) bindings: Bindings,
}

impl ParseOptions {
    /// Gives a parameter of a family its value: an integer, or an expression in the field's
    /// generator. It may use n, m and the names bound before it. Binding n sets the number of
    /// variables.
    ///
    /// ```
    /// use boolfn::{BooleanFunction, ParseOptions};
    ///
    /// let mut options = ParseOptions::default();
    /// for (name, value) in [("n", "8"), ("k", "3"), ("lambda", "a")] {
    ///     options.bind(name, value)?;
    /// }
    /// let kasami = BooleanFunction::parse(r"Tr(\lambda x^{2^{2k} - 2^k + 1})", &options)?;
    /// assert_eq!(kasami, "Tr_1^8(a*x^57)".parse()?);
    /// # Ok::<(), boolfn::Error>(())
    /// ```
    pub fn bind(&mut self, name: &str, value: &str) -> Result<(), Error> {
        if name.trim() != "n" {
            return self.bindings.add(name, value);
        }
        let n =
            value.trim().parse().ok().filter(|&n| self.variables.is_none_or(|known| known == n));
        let refusal =
            || format!("--let n={}: n is the number of variables, which -n gives", excerpt(value));
        self.variables = Some(n.ok_or_else(|| syntax(refusal()))?);
        Ok(())
    }

    /// Whether any parameter has been bound.
    pub fn has_bindings(&self) -> bool {
        !self.bindings.is_empty()
    }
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
