//! Writing out sums and products term by term, with every index and exponent as a number.
//!
//! A sum or a product takes the whole product after it, up to the next `+`.

use std::fmt::Write;

use super::operand::take_operand;
use super::range::Range;
use super::signs::{Big, KEYWORDS, starts_ellipsis, take_big};
use crate::Error;
use crate::notation::arithmetic::{Integers, check_depth};
use crate::notation::cursor::Cursor;
use crate::notation::message::{excerpt, syntax};
use crate::notation::symbol::{self, Symbol, Value, take_delta};
use crate::notation::trace;

/// The most text that a family may stand for.
pub(crate) const MAX_BYTES: usize = 16 << 20;

pub(super) fn check_size(bytes: usize) -> Result<(), Error> {
    let refusal =
        || format!("written out, the family is past the limit of {} MiB", MAX_BYTES >> 20);
    if bytes <= MAX_BYTES { Ok(()) } else { Err(Error::TextPastLimit(refusal())) }
}

pub(super) struct Unroller {
    variables: Option<u32>,
    scope: Vec<(Symbol, Value)>,
    over_field: bool,
    written: String,
    /// The bytes that have been read, each as often as it was repeated.
    work: usize,
}

impl Unroller {
    pub(super) fn new(
        variables: Option<u32>,
        scope: Vec<(Symbol, Value)>,
        over_field: bool,
    ) -> Self {
        Self { variables, scope, over_field, written: String::new(), work: 0 }
    }

    pub(super) fn run(mut self, body: &str) -> Result<String, Error> {
        self.text(body, 0).map(|()| self.written)
    }

    fn integers(&self) -> Integers<'_> {
        Integers { variables: self.variables, scope: &self.scope }
    }

    fn spend(&mut self, bytes: usize) -> Result<(), Error> {
        interrupt::check();
        self.work = self.work.saturating_add(bytes);
        check_size(self.work.max(self.written.len()))
    }

    fn put(&mut self, text: std::fmt::Arguments) {
        self.written.write_fmt(text).expect("a string takes any text");
    }

    fn text(&mut self, text: &str, depth: u32) -> Result<(), Error> {
        check_depth(depth)?;
        let (mut cursor, mut after_operand) = (Cursor { rest: text }, false);
        self.spend(text.len())?;
        loop {
            self.written.push_str(cursor.skip_spacing());
            let start = cursor;
            if start.rest.is_empty() {
                return self.spend(0);
            } else if starts_ellipsis(start) {
                return Err(syntax(format!(
                    "cannot read the dots at `{}`; write the terms out, or use \\sum",
                    excerpt(start.rest)
                )));
            } else if let Some(big) = take_big(&mut cursor) {
                self.open_factor(after_operand);
                self.big(big, &mut cursor, depth)?;
                self.close_factor();
            } else if self.over_field && trace::take_trace(&mut cursor) {
                let indices = self.integers().indices(&mut cursor, depth)?;
                self.written.push_str(" Tr");
                indices
                    .from
                    .inspect(|from| self.put(format_args!("_{{{}}}^{{{from}}}", indices.onto)));
            } else if let Some(exponent) = self.exponent(&mut cursor, depth)? {
                self.put(format_args!("^{{{exponent}}}"));
            } else if take_delta(&mut cursor)
                || KEYWORDS.iter().any(|word| !self.is_bound(word) && cursor.take_word(word))
                || !self.name(&mut cursor, after_operand, depth)?
            {
                if cursor.rest.len() == start.rest.len() && cursor.take_command().is_none() {
                    cursor.take_char();
                }
                let sign = start.until(cursor);
                self.written.push_str(sign);
                after_operand = sign.starts_with(|c: char| c.is_numeric() || ")}]'′".contains(c));
                continue;
            }
            after_operand = true;
        }
    }

    /// A trace form multiplies by anything in braces. An ANF doubts a name before a bracket.
    fn open_factor(&mut self, after_operand: bool) {
        self.written.push_str(if self.over_field {
            "{"
        } else if after_operand {
            "*("
        } else {
            "("
        });
    }

    fn close_factor(&mut self) {
        self.written.push(if self.over_field { '}' } else { ')' });
    }

    fn is_bound(&self, name: &str) -> bool {
        self.scope.iter().any(|(symbol, _)| symbol.name == name)
    }

    /// In an ANF, `^` before anything but a number or a bound name is C's sum.
    fn exponent(&self, cursor: &mut Cursor, depth: u32) -> Result<Option<i128>, Error> {
        let mut ahead = *cursor;
        if !ahead.take_sign(&["^", "**"]) {
            return Ok(None);
        }
        let is_power = self.over_field
            || ahead.rest.starts_with('{')
            || symbol::take_name(&mut ahead, &self.scope).is_some_and(|name| self.is_bound(name));
        if is_power { self.integers().exponent(cursor, depth) } else { Ok(None) }
    }

    /// Writes a name's value, or else the name with its index. False if no name comes next.
    fn name(
        &mut self,
        cursor: &mut Cursor,
        after_operand: bool,
        depth: u32,
    ) -> Result<bool, Error> {
        let start = *cursor;
        let Some(name) = symbol::take_name(cursor, &self.scope) else { return Ok(false) };
        let (spelling, is_computed) = (start.until(*cursor), cursor.rest.starts_with(['_', '[']));
        let index = match !self.over_field && cursor.rest.starts_with('[') {
            true => Some(self.integers().atom(cursor, depth)?),
            false => self.integers().subscript(cursor, depth)?,
        };
        let symbol = Symbol { name: name.to_owned(), index };
        let refuse = |cause: &str| Err(syntax(format!("`{symbol}` {cause}")));
        let value = match symbol.value_in(&self.scope) {
            Some(Value::Index(_)) => return refuse("is an index, so it belongs after `_` or `^`"),
            Some(&Value::Integer(bit @ (0 | 1))) => bit.to_string(),
            Some(Value::Element(element)) if self.over_field => element.clone(),
            Some(Value::Element(_)) => {
                return refuse("is an element of a field, but this is an ANF");
            }
            Some(Value::Integer(_)) => {
                return refuse(
                    "is a coefficient, so it must be 0, 1 or written with the generator a",
                );
            }
            None if index < Some(0) && index.is_some() => return refuse("has a negative index"),
            // A parameter like c_2 that was left out must not turn into a variable.
            None if !self.over_field
                && (name != spelling || index.is_some() && self.is_bound(name)) =>
            {
                return Err(start.unbound("a variable", &symbol));
            }
            None => {
                match index.filter(|_| is_computed) {
                    Some(index) => self.put(format_args!("{spelling}_{{{index}}}")),
                    None => self.written.push_str(start.until(*cursor)),
                }
                return Ok(true);
            }
        };
        self.open_factor(after_operand);
        self.written.push_str(&value);
        self.close_factor();
        self.spend(0).map(|()| true)
    }

    fn big(&mut self, big: Big, cursor: &mut Cursor, depth: u32) -> Result<(), Error> {
        let range = Range::read(cursor, self.integers(), depth)?;
        let operand = take_operand(cursor)?;
        let start = self.written.len();
        self.terms(big, &range, &mut Vec::new(), operand.text, depth)?;
        // Over GF(2) a factor is its own square, so it does not matter where a product ends.
        let end_matters = big == Big::Product && (self.over_field || self.written.len() == start);
        if let Some(factor) = operand.last_factor_without(&range).filter(|_| end_matters) {
            let shown = excerpt(factor);
            return Err(syntax(format!(
                "it is open whether the product takes `{shown}`; add parentheses"
            )));
        }
        self.written.push_str(if big == Big::Sum { "0" } else { "1" });
        Ok(())
    }

    /// Writes the operand for each value of the remaining indices, with a sign after each.
    fn terms(
        &mut self,
        big: Big,
        range: &Range,
        chosen: &mut Vec<i128>,
        operand: &str,
        depth: u32,
    ) -> Result<(), Error> {
        let Some(index) = range.indices.get(chosen.len()) else {
            self.text(operand, depth + 1)?;
            self.written.push_str(if big == Big::Sum { " + " } else { " * " });
            return Ok(());
        };
        if index.symbol.value_in(&self.scope).is_some() {
            return Err(syntax(format!("the index `{}` already has a value", index.symbol)));
        }
        let values = range.values(chosen);
        self.spend(values.size_hint().0)?;
        for value in values {
            chosen.push(value);
            self.scope.push((index.symbol.clone(), Value::Index(value)));
            self.terms(big, range, chosen, operand, depth)?;
            self.scope.pop();
            chosen.pop();
        }
        Ok(())
    }
}
