//! Integer expressions in n and m: exponents, and the indices of a trace.

use crate::Error;
use crate::notation::cursor::{Cursor, index_digit};
use crate::notation::message::{excerpt, syntax};

const MAX_NESTING: u32 = 100;
const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

pub(super) const MINUS: [&str; 2] = ["-", "−"];
pub(super) const TIMES: [&str; 6] = ["*", "·", "⋅", "×", "\\cdot", "\\times"];
pub(super) const FRACTION: [&str; 3] = ["\\frac", "\\dfrac", "\\tfrac"];
const BRACKETS: [(&str, &str); 3] = [("(", ")"), ("{", "}"), ("[", "]")];

/// What the grammars of exponents and of field expressions share.
impl Cursor<'_> {
    pub(super) fn take_sign(&mut self, spellings: &[&str]) -> bool {
        self.skip_spacing();
        let after = |sign: &&str| {
            let rest = self.rest.strip_prefix(sign)?;
            let is_cut =
                sign.starts_with('\\') && rest.starts_with(|c: char| c.is_ascii_alphabetic());
            (!is_cut).then_some(rest)
        };
        spellings.iter().find_map(after).inspect(|rest| self.rest = rest).is_some()
    }

    pub(super) fn expected(&self, what: &str) -> Error {
        match self.rest.trim() {
            "" => syntax(format!("expected {what} at the end of the trace form")),
            rest => syntax(format!("expected {what} at `{}`", excerpt(rest))),
        }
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

fn check_depth(depth: u32) -> Result<(), Error> {
    if depth > MAX_NESTING {
        return Err(Error::TextPastLimit(format!(
            "the trace form nests deeper than the limit of {MAX_NESTING}"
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

/// Reads integers, given n if it is known.
#[derive(Clone, Copy)]
pub(super) struct Integers(pub(super) Option<u32>);

impl Integers {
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
            let is_adjacent = cursor.rest.starts_with(['(', 'n', 'm']) && !has_divided;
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

    fn atom(self, cursor: &mut Cursor, depth: u32) -> Result<i128, Error> {
        let variables =
            || self.0.map(i128::from).ok_or_else(|| syntax("n is needed; give it with -n"));
        if let Some(bracket) = cursor.open(depth)? {
            let inside = self.sum(cursor, depth + 1)?;
            cursor.close(bracket).map(|()| inside)
        } else if cursor.take_sign(&FRACTION) {
            quotient(self.atom(cursor, depth + 1)?, self.atom(cursor, depth + 1)?)
        } else if cursor.take("n") {
            variables()
        } else if cursor.take("m") {
            quotient(variables()?, 2).map_err(|_| syntax("m is n/2, so n must be even"))
        } else {
            number(cursor, |c| c.to_digit(10))?.ok_or_else(|| cursor.expected("an integer, n or m"))
        }
    }
}
