use std::fmt;
use std::str::FromStr;

use crate::Error;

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
    /// A trace form, such as `Tr_1^8(a*x^57)`.
    Trace,
    /// `[5, 6, 10, 11, 13, 15]`: the points at which the function is 1.
    Support,
    /// The table of an S-box, which is only read, and gives each of its components.
    Sbox,
    /// `anf=13+23+24`, as in the lists of Langevin and Hou.
    Digits,
}

impl Notation {
    /// The notations that suit any function, and read back with no other option.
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

    /// Every notation that can be read.
    pub const READABLE: &[Self] = &{
        let mut all = [Self::Sbox; Self::ALL.len() + 4];
        let (general, special) = all.split_at_mut(Self::ALL.len());
        general.copy_from_slice(Self::ALL);
        special.copy_from_slice(&[Self::Trace, Self::Support, Self::Digits, Self::Sbox]);
        all
    };

    /// Every notation that can be written.
    pub const WRITABLE: &[Self] = Self::READABLE.split_at(Self::READABLE.len() - 1).0;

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
            Self::Trace => "trace",
            Self::Support => "support",
            Self::Sbox => "sbox",
            Self::Digits => "digits",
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
        let found = Self::READABLE.iter().find(|notation| notation.name() == name);
        found.copied().ok_or_else(|| Error::UnknownNotation { name: name.to_owned() })
    }
}
