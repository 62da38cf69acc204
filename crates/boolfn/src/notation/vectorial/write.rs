use crate::notation::options::VariableOrder;
use crate::{Error, Field, Notation, Table, memory};

/// A way of writing a vectorial function.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum TableNotation {
    /// `[0, 1, 3, 2]`
    Table,
    /// `[0x0, 0x1, 0x3, 0x2]`. As input, the entries are hex even without `0x` or a letter.
    Hex,
    /// `x^2`, over GF(2^n).
    Polynomial,
    /// `(x0 + x1, x1)`
    Anf,
    /// `F = SBox([0, 1, 3, 2])`
    Sage,
    /// `R<x0,x1> := BooleanPolynomialRing(2); F := [x0 + x1, x1];`
    Magma,
}

impl TableNotation {
    /// Every notation.
    pub const ALL: &[Self] =
        &[Self::Table, Self::Hex, Self::Polynomial, Self::Anf, Self::Sage, Self::Magma];

    /// The name used on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::Table => "table",
            Self::Hex => "hex",
            Self::Polynomial => "polynomial",
            Self::Anf => "anf",
            Self::Sage => "sage",
            Self::Magma => "magma",
        }
    }

    /// The notation of a Boolean function whose grammar reads it, for [`ParseOptions`](crate::ParseOptions).
    pub fn grammar(self) -> Notation {
        match self {
            Self::Table | Self::Sage => Notation::Sbox,
            Self::Hex => Notation::Hex,
            Self::Polynomial => Notation::Trace,
            Self::Anf | Self::Magma => Notation::Anf,
        }
    }

    /// The line that must come before functions in this notation, if any.
    pub fn preamble(self) -> Option<&'static str> {
        (self == Self::Sage).then_some("from sage.crypto.sbox import SBox")
    }
}

impl Table {
    /// The function as text. Sage and Magma assign it to `name`, and a polynomial is on `modulus` or
    /// else on the Conway polynomial.
    pub fn to_text(
        &self,
        notation: TableNotation,
        name: &str,
        order: VariableOrder,
        modulus: Option<u32>,
    ) -> Result<String, Error> {
        let n = self.inputs();
        let list = |spell: &dyn Fn(&u32) -> String| {
            memory::ensure(80 << n)?;
            Ok::<_, Error>(format!(
                "[{}]",
                self.values().iter().map(spell).collect::<Vec<_>>().join(", ")
            ))
        };
        match notation {
            TableNotation::Table => list(&u32::to_string),
            TableNotation::Hex => {
                list(&|value| format!("0x{value:00$x}", self.outputs().div_ceil(4) as usize))
            }
            TableNotation::Sage => Ok(format!("{name} = SBox({})", list(&u32::to_string)?)),
            TableNotation::Polynomial => {
                self.polynomial(&modulus.map_or_else(|| Field::new(n), Field::with_modulus)?)
            }
            TableNotation::Anf => Ok(format!("({})", self.anfs(order)?)),
            TableNotation::Magma => {
                let names: Vec<_> = (0..n.max(1)).map(|i| format!("x{i}")).collect();
                let (count, names, anfs) = (names.len(), names.join(","), self.anfs(order)?);
                Ok(format!("R<{names}> := BooleanPolynomialRing({count}); {name} := [{anfs}];"))
            }
        }
    }

    /// If no coordinate has the first variable or none the last, a zero term at the end shows them.
    fn anfs(&self, order: VariableOrder) -> Result<String, Error> {
        let (mut texts, mut used) = (Vec::new(), 0);
        for coordinate in self.coordinates() {
            let anf = if order == VariableOrder::Msb {
                coordinate.reverse_variables()
            } else {
                coordinate
            }
            .anf();
            used = anf.monomials().fold(used, |used, monomial| used | monomial);
            texts.push(anf.to_text()?);
        }
        let lost = self.inputs().checked_sub(1).filter(|last| used & 1 == 0 || used >> last == 0);
        Ok(texts.join(", ") + &lost.map(|last| format!(" + 0*x0*x{last}")).unwrap_or_default())
    }
}
