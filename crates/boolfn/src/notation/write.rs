use std::fmt::{self, Write};

use super::message::syntax;
use super::names::Notation;
use super::options::VariableOrder;
use super::{digits, hex, integers};
use crate::{Anf, BooleanFunction, Error, memory};

/// The spelling of an ANF.
struct Style {
    variable: fn(&mut String, u32) -> fmt::Result,
    times: &'static str,
    plus: &'static str,
}

const SAGE: Style = Style { variable: |text, i| write!(text, "x{i}"), times: "*", plus: " + " };
const PAPER: Style =
    Style { variable: |text, i| write!(text, "x{}", i + 1), times: "", plus: " ⊕ " };
const LATEX: Style =
    Style { variable: |text, i| write!(text, "x_{{{}}}", i + 1), times: "", plus: " \\oplus " };
const LETTERS: Style =
    Style { variable: |text, i| text.write_char(char::from(b'a' + i as u8)), times: "", plus: "+" };

impl BooleanFunction {
    /// The function as text that [`BooleanFunction::parse`] reads back.
    ///
    /// An ANF that lacks its first or last variable would be read with other variables, so it
    /// gets a zero term such as `0*x0*x3`. For the bare polynomial, print [`BooleanFunction::anf`].
    /// A support does not show n, so it needs [`ParseOptions::variables`](crate::ParseOptions).
    pub fn to_text(&self, notation: Notation, order: VariableOrder) -> Result<String, Error> {
        self.to_named_text("f", notation, order)
    }

    /// The same, with the name to which Sage and Magma source assigns the function.
    pub fn to_named_text(
        &self,
        name: &str,
        notation: Notation,
        order: VariableOrder,
    ) -> Result<String, Error> {
        let n = self.variables();
        let list = |open: &str, words: [&str; 2], separator: &str, close: &str| {
            memory::ensure((words[0].len() as u64 + separator.len() as u64) << (n + 1))?;
            let mut text = open.to_owned();
            self.values().for_each(|value| text.extend([words[usize::from(value)], separator]));
            text.truncate(text.len() - separator.len());
            Ok(text + close)
        };
        let anf = || match order {
            VariableOrder::Lsb => self.anf(),
            VariableOrder::Msb => self.reverse_variables().anf(),
        };
        let polynomial = |style| anf().self_describing(style);
        match notation {
            Notation::Hex => Ok(hex::write(self, false)),
            Notation::Vbf => Ok(hex::write(self, true)),
            Notation::Bits => list("", ["0", "1"], "", ""),
            Notation::List => list("[", ["0", "1"], ", ", "]"),
            Notation::Booleans => list("[", ["False", "True"], ", ", "]"),
            Notation::Polarity => list("[", ["1", "-1"], ", ", "]"),
            Notation::Values => list("", ["0", "1"], "\n", ""),
            Notation::Anf => polynomial(&SAGE),
            Notation::Paper => polynomial(&PAPER),
            Notation::Letters if n > 26 => {
                Err(Error::Syntax(format!("26 letters cannot name {n} variables")))
            }
            Notation::Letters => Ok(format!("anf={}", polynomial(&LETTERS)?)),
            Notation::Latex => Ok(format!("${}$", polynomial(&LATEX)?)),
            Notation::Sage if n < 2 => {
                list(&format!("{name} = BooleanFunction(["), ["0", "1"], ", ", "])")
            }
            Notation::Sage => Ok(format!("{name} = BooleanFunction(\"{self}\")")),
            Notation::Magma => {
                let names: Vec<_> = (0..n.max(1)).map(|i| format!("x{i}")).collect();
                let (names, count, anf) = (names.join(","), names.len(), polynomial(&SAGE)?);
                Ok(format!("R<{names}> := BooleanPolynomialRing({count}); {name} := {anf};"))
            }
            Notation::Trace => self.trace_form(&gf::Field::new(n)?),
            Notation::Support => integers::write_support(self),
            Notation::Digits => digits::write(&anf()),
            Notation::Sbox => Err(syntax("an S-box is several functions, so it is only read")),
        }
    }
}

impl Anf {
    /// The polynomial as Sage prints it, or an error if the text would not fit in memory.
    pub fn to_text(&self) -> Result<String, Error> {
        self.check_room(&SAGE).map(|()| self.spell(&SAGE))
    }

    fn check_room(&self, style: &Style) -> Result<(), Error> {
        let per_term = 4 + style.plus.len() as u64 + 7 * u64::from(self.variables());
        Ok(memory::ensure(u64::from(self.terms()) * per_term)?)
    }

    fn self_describing(&self, style: &Style) -> Result<String, Error> {
        self.check_room(style)?;
        let mut text = self.spell(style);
        let ends = self.variables().checked_sub(1).map_or(0, |last| 1 | 1 << last);
        if self.monomials().fold(0, |used, monomial| used | monomial) & ends != ends {
            text.extend([style.plus, "0", if style.times.is_empty() { " " } else { style.times }]);
            spell_monomial(&mut text, ends, style);
        }
        Ok(text)
    }

    fn spell(&self, style: &Style) -> String {
        let monomials = self.lexicographic();
        let mut text = if monomials.is_empty() { "0" } else { "" }.to_owned();
        for monomial in monomials {
            interrupt::check();
            if !text.is_empty() {
                text += style.plus;
            }
            spell_monomial(&mut text, monomial, style);
        }
        text
    }
}

fn spell_monomial(text: &mut String, mut monomial: u32, style: &Style) {
    if monomial == 0 {
        text.push('1');
    }
    while monomial != 0 {
        (style.variable)(text, monomial.trailing_zeros()).expect("a string takes any text");
        monomial &= monomial - 1;
        if monomial != 0 {
            text.push_str(style.times);
        }
    }
}

/// Prints the polynomial as Sage does: `x0*x2 + x1*x2 + x1*x3`.
impl fmt::Display for Anf {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.spell(&SAGE))
    }
}
