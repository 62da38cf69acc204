//! Integer expressions in n, m and bound names: exponents, indices and the ends of ranges.

use super::cursor::{Cursor, index_digit};
use super::message::{excerpt, syntax};
use super::symbol::{self, Scope, Symbol, Value};
use crate::Error;

const MAX_NESTING: u32 = 100;
const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

pub(super) const MINUS: [&str; 2] = ["-", "−"];
pub(super) const PLUS: [&str; 5] = ["+", "⊕", "\\oplus", MINUS[0], MINUS[1]];
pub(super) const TIMES: [&str; 6] = ["*", "·", "⋅", "×", "\\cdot", "\\times"];
pub(super) const FRACTION: [&str; 3] = ["\\frac", "\\dfrac", "\\tfrac"];
const ATOMS: &str = "an integer, n or m";
const MODULO: [&str; 4] = ["\\bmod", "\\pmod", "\\mod", "mod"];
const BRACKETS: [(&str, &str); 3] = [("(", ")"), ("{", "}"), ("[", "]")];

/// What the grammars of exponents and of field expressions share.
impl Cursor<'_> {
    pub(super) fn take_sign(&mut self, spellings: &[&str]) -> bool {
        self.skip_spacing();
        spellings.iter().any(|sign| self.take_word(sign))
    }

    pub(super) fn expected(&self, what: &str) -> Error {
        match self.rest.trim() {
            "" => syntax(format!("expected {what} at the end of the formula")),
            rest => syntax(format!("expected {what} at `{}`", excerpt(rest))),
        }
    }

    /// The same where a name without a value stands instead.
    pub(super) fn unbound(&self, what: &str, name: &Symbol) -> Error {
        syntax(format!(
            "{}: `{name}` has no value here, and --let {name}=VALUE gives it one",
            self.expected(what)
        ))
    }

    /// Passes an opening bracket, and gives the one that must close it.
    pub(super) fn open(&mut self, depth: u32) -> Result<Option<&'static str>, Error> {
        check_depth(depth)?;
        Ok(BRACKETS.iter().find(|(open, _)| self.take_sign(&[open])).map(|pair| pair.1))
    }

    pub(super) fn close(&mut self, bracket: &str) -> Result<(), Error> {
        if self.take_sign(&[bracket]) {
            Ok(())
        } else {
            Err(self.expected(&format!("`{bracket}`")))
        }
    }
}

pub(super) fn check_depth(depth: u32) -> Result<(), Error> {
    if depth > MAX_NESTING {
        return Err(Error::TextPastLimit(format!(
            "the formula nests deeper than the limit of {MAX_NESTING}"
        )));
    }
    Ok(())
}

fn in_range(value: Option<i128>) -> Result<i128, Error> {
    value.ok_or_else(|| Error::TextPastLimit("an exponent is past the limit of 2^127".into()))
}

fn superscript(c: char) -> Option<u32> {
    SUPERSCRIPTS.chars().position(|digit| digit == c).map(|digit| digit as u32)
}

fn number(cursor: &mut Cursor, digit: fn(char) -> Option<u32>) -> Result<Option<i128>, Error> {
    let digits = cursor.take_while(|c| digit(c).is_some());
    let append = |number: i128, digit: u32| number.checked_mul(10)?.checked_add(digit.into());
    let value = in_range(digits.chars().filter_map(digit).try_fold(0, append))?;
    Ok((!digits.is_empty()).then_some(value))
}

fn quotient(dividend: i128, divisor: i128) -> Result<i128, Error> {
    match dividend.checked_rem(divisor) {
        Some(0) => Ok(dividend / divisor),
        _ => Err(syntax(format!("{dividend}/{divisor} is not an integer"))),
    }
}

/// The degrees of the two fields of a trace, as they are written.
#[derive(Clone, Copy, Debug)]
pub(super) struct Indices {
    pub(super) onto: i128,
    /// Without it, the whole field.
    pub(super) from: Option<i128>,
}

/// Reads integers.
#[derive(Clone, Copy)]
pub(super) struct Integers<'s> {
    /// n, if it is known.
    pub(super) variables: Option<u32>,
    pub(super) scope: &'s Scope,
}

impl Integers<'_> {
    /// With no names but n and m.
    pub(super) fn plain(variables: Option<u32>) -> Self {
        Self { variables, scope: &[] }
    }

    /// The index after `_`, or in plain or subscript digits, if there is one.
    pub(super) fn subscript(self, cursor: &mut Cursor, depth: u32) -> Result<Option<i128>, Error> {
        match cursor.take("_") {
            true => self.atom(cursor, depth + 1).map(Some),
            false => number(cursor, index_digit),
        }
    }

    /// A sum, with perhaps a modulus that applies to all of it, as in `i + 1 \bmod n`.
    pub(super) fn expression(self, cursor: &mut Cursor, depth: u32) -> Result<i128, Error> {
        let sum = self.sum(cursor, depth)?;
        if !cursor.take_sign(&MODULO) {
            return Ok(sum);
        }
        match self.power(cursor, depth)? {
            modulus @ 1.. => Ok(sum.rem_euclid(modulus)),
            modulus => Err(syntax(format!("{modulus} is not a modulus"))),
        }
    }

    /// The exponent that follows, if any. Without brackets it is one signed power: in `x^2^m+1` the
    /// 1 is added to the power of x.
    pub(super) fn exponent(self, cursor: &mut Cursor, depth: u32) -> Result<Option<i128>, Error> {
        if let Some(raised) = number(cursor, superscript)? {
            return Ok(Some(raised));
        }
        cursor.take_sign(&["^", "**"]).then(|| self.power(cursor, depth + 1)).transpose()
    }

    /// What stands between a trace's name and its argument. One index is the subfield.
    pub(super) fn indices(self, cursor: &mut Cursor, depth: u32) -> Result<Indices, Error> {
        let start = *cursor;
        let (mut lower, mut upper) = (None, None);
        for _ in 0..2 {
            if lower.is_none() && cursor.rest.starts_with(|c| ('₀'..='₉').contains(&c)) {
                lower = number(cursor, index_digit)?;
            } else if lower.is_none() && cursor.take_sign(&["_"]) {
                lower = Some(self.atom(cursor, depth)?);
            } else if upper.is_none() && cursor.take_sign(&["^"]) {
                upper = Some(self.atom(cursor, depth)?);
            } else if upper.is_none() {
                upper = number(cursor, superscript)?;
            }
        }
        let written = &start.rest[..start.rest.len() - cursor.rest.len()];
        match (lower, upper) {
            (Some(onto), Some(_)) => Ok(Indices { onto, from: upper }),
            // Some write Tr_{n/2} for the trace of the half field, and some for that onto GF(4).
            (_, None) if !written.contains('/') => Ok(Indices { onto: 1, from: lower }),
            _ => Err(syntax(format!(
                "`Tr{}` has several meanings; write Tr_k^l for the trace from GF(2^l) onto GF(2^k)",
                excerpt(written)
            ))),
        }
    }

    fn sum(self, cursor: &mut Cursor, depth: u32) -> Result<i128, Error> {
        let mut sum = self.product(cursor, depth)?;
        loop {
            sum = in_range(if cursor.take_sign(&["+"]) {
                sum.checked_add(self.product(cursor, depth)?)
            } else if cursor.take_sign(&MINUS) {
                sum.checked_sub(self.product(cursor, depth)?)
            } else {
                return Ok(sum);
            })?;
        }
    }

    fn product(self, cursor: &mut Cursor, depth: u32) -> Result<i128, Error> {
        let (mut product, mut has_divided) = (self.power(cursor, depth)?, false);
        loop {
            if cursor.take_sign(&["//", "/"]) {
                (product, has_divided) = (quotient(product, self.power(cursor, depth)?)?, true);
                continue;
            }
            // `3(2^m-1)` and `2m` multiply, but `2 3` has lost a sign, and `n/2m` has two readings.
            let has_name = symbol::starts_name(cursor.rest) && !cursor.rest.starts_with("mod");
            let is_adjacent = (cursor.rest.starts_with('(') || has_name) && !has_divided;
            if !is_adjacent && !cursor.take_sign(&TIMES) {
                return Ok(product);
            }
            product = in_range(product.checked_mul(self.power(cursor, depth)?))?;
        }
    }

    fn power(self, cursor: &mut Cursor, depth: u32) -> Result<i128, Error> {
        check_depth(depth)?;
        if cursor.take_sign(&MINUS) {
            return in_range(self.power(cursor, depth + 1)?.checked_neg());
        }
        let base = self.atom(cursor, depth)?;
        match self.exponent(cursor, depth)? {
            None => Ok(base),
            Some(negative @ ..0) => Err(syntax(format!("{base}^{negative} is not an integer"))),
            Some(exponent) => in_range(exponent.try_into().ok().and_then(|e| base.checked_pow(e))),
        }
    }

    pub(super) fn atom(self, cursor: &mut Cursor, depth: u32) -> Result<i128, Error> {
        let start = *cursor;
        if let Some(bracket) = cursor.open(depth)? {
            let inside = self.expression(cursor, depth + 1)?;
            cursor.close(bracket).map(|()| inside)
        } else if cursor.take_sign(&FRACTION) {
            quotient(self.atom(cursor, depth + 1)?, self.atom(cursor, depth + 1)?)
        } else if let Some(name) = symbol::take_name(cursor, self.scope) {
            // In `\sum^m_{i=1}` the subscript is not that of m.
            let has_index = self.scope.iter().any(|(s, _)| s.name == name && s.index.is_some());
            let index = if has_index { self.subscript(cursor, depth)? } else { None };
            self.value(&Symbol { name: name.to_owned(), index }, start)
        } else {
            number(cursor, |c| c.to_digit(10))?.ok_or_else(|| cursor.expected(ATOMS))
        }
    }

    fn value(self, symbol: &Symbol, start: Cursor) -> Result<i128, Error> {
        let variables =
            || self.variables.map(i128::from).ok_or_else(|| syntax("n is needed; give it with -n"));
        match (symbol.value_in(self.scope), symbol.name.as_str(), symbol.index) {
            (Some(&(Value::Integer(value) | Value::Index(value))), ..) => Ok(value),
            (Some(Value::Element(_)), ..) => Err(syntax(format!(
                "`{symbol}` is an element of the field, where an integer belongs"
            ))),
            (None, "n", None) => variables(),
            (None, "m", None) => quotient(variables()?, 2).map_err(|_| {
                syntax("m is n/2, so n must be even; --let m=VALUE gives it another meaning")
            }),
            (None, ..) => Err(start.unbound(ATOMS, symbol)),
        }
    }
}
