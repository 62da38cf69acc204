//! One function as text. Whole files are the business of `read`.

pub(crate) mod bits;
pub(crate) mod decide;
mod expand;
mod hex;
mod token;
mod variables;
pub(crate) mod wrapping;
mod write;

use std::fmt;
use std::str::FromStr;

use crate::{BooleanFunction, Error};

/// A way of writing a function. The examples show `ac60`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Notation {
    /// `ac60`: the integer whose bit x is f(x), as in Sage.
    Hex,
    /// `0635`: f(0) is the top bit of the first digit, as in the VBF library.
    Vbf,
    /// `0000011000110101`, with f(0) first.
    Bits,
    /// `[0, 0, 0, 0, 0, 1, ...]`
    List,
    /// `[False, False, ...]`
    Booleans,
    /// `[1, 1, 1, 1, 1, -1, ...]`: the values (-1)^f(x).
    Polarity,
    /// One value to a line.
    Values,
    /// `x0*x2 + x1*x2 + x1*x3`
    Anf,
    /// `x1x3 ⊕ x2x3 ⊕ x2x4`
    Paper,
    /// `anf=ac+bc+bd`, as in Langevin's tables.
    Letters,
    /// `$x_{1}x_{3} \oplus x_{2}x_{3} \oplus x_{2}x_{4}$`
    Latex,
    /// `f = BooleanFunction("ac60")`
    Sage,
    /// `R<x0,x1,x2,x3> := BooleanPolynomialRing(4); f := x0*x2 + x1*x2 + x1*x3;`
    Magma,
}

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
}

impl Notation {
    /// Every notation.
    pub const ALL: &[Self] = &[
        Self::Hex,
        Self::Vbf,
        Self::Bits,
        Self::List,
        Self::Booleans,
        Self::Polarity,
        Self::Values,
        Self::Anf,
        Self::Paper,
        Self::Letters,
        Self::Latex,
        Self::Sage,
        Self::Magma,
    ];

    /// The name used on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::Hex => "hex",
            Self::Vbf => "vbf",
            Self::Bits => "bits",
            Self::List => "list",
            Self::Booleans => "booleans",
            Self::Polarity => "polarity",
            Self::Values => "values",
            Self::Anf => "anf",
            Self::Paper => "paper",
            Self::Letters => "letters",
            Self::Latex => "latex",
            Self::Sage => "sage",
            Self::Magma => "magma",
        }
    }

    /// The line that must come before functions in this notation, if any.
    pub fn preamble(self) -> Option<&'static str> {
        (self == Self::Sage).then_some("from sage.crypto.boolean_function import BooleanFunction")
    }
}

impl fmt::Display for Notation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Notation {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let found = Self::ALL.iter().find(|notation| notation.name() == name);
        found.copied().ok_or_else(|| Error::UnknownNotation { name: name.to_owned() })
    }
}

impl BooleanFunction {
    /// Reads one function. Text that can be both bits and hex, like `0110`, is bits unless the
    /// options say otherwise.
    pub fn parse(text: &str, options: &ParseOptions) -> Result<Self, Error> {
        let text = wrapping::unwrap(text);
        decide::decide(&[text], options, None)?.syntax.parse(text.body)
    }
}

/// [`BooleanFunction::parse`] with the default options.
impl FromStr for BooleanFunction {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Self::parse(text, &ParseOptions::default())
    }
}

/// The start of a text, safe to show in a message.
pub(crate) fn excerpt(text: &str) -> String {
    let shown = text.chars().take(40).map(|c| if c.is_control() { ' ' } else { c });
    shown.chain(text.chars().nth(40).map(|_| '…')).collect()
}

/// The n of a truth table with this many values, checked against the n that the user gave.
fn variables_of_length(values: u64, wanted: Option<u32>) -> Result<u32, Error> {
    let found = crate::function::check_variables(values.ilog2().into())?;
    match wanted {
        Some(wanted) if wanted != found => Err(Error::Syntax(format!(
            "this truth table has {found} variables, but -n says {wanted}"
        ))),
        _ => Ok(found),
    }
}
