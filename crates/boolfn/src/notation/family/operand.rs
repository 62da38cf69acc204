//! How far a sum or a product reaches.

use super::range::Range;
use super::signs::{CLOSE_ANGLE, OPEN_ANGLE, take_big};
use crate::Error;
use crate::notation::arithmetic::PLUS;
use crate::notation::cursor::Cursor;
use crate::notation::message::syntax;
use crate::notation::symbol::{starts_name, take_name};
use crate::notation::text::nesting;
use crate::notation::trace;

/// The product that follows a range.
pub(super) struct Operand<'a> {
    pub(super) text: &'a str,
    /// Its last factor, if it has several.
    last_factor: Option<&'a str>,
}

/// Passes the text up to the next sum, or to the bracket that closes round it.
pub(super) fn take_operand<'a>(cursor: &mut Cursor<'a>) -> Result<Operand<'a>, Error> {
    cursor.skip_spacing();
    let (start, mut ahead, mut factors) = (*cursor, *cursor, Vec::new());
    // What follows `^`, `_` or the name of a trace belongs to the same factor.
    let (mut depth, mut is_attached, mut awaits_argument) = (0, false, false);
    loop {
        ahead.skip_spacing();
        let here = ahead;
        let mut is = |signs: &[&str]| signs.iter().any(|sign| ahead.take_word(sign));
        let is_outside = depth == 0 && !is_attached;
        let is_big = take_big(&mut { here }).is_some();
        if here.rest.is_empty() || is_outside && !is_big && (is(&PLUS) || is(&["⨁", "xor", "XOR"]))
        {
            break;
        } else if depth == 0 && is(&["|", "∨", "\\lor", "\\vee", "or", "OR"]) {
            return Err(syntax(
                "a disjunction and a sum or a product could bind in either order; add parentheses",
            ));
        }
        let is_trace = trace::take_trace(&mut ahead);
        let change = match is_trace || take_big(&mut ahead).is_some() {
            true => 0,
            false if depth == 0 && OPEN_ANGLE.iter().any(|sign| ahead.take_word(sign)) => {
                while !CLOSE_ANGLE.iter().any(|sign| ahead.take_word(sign))
                    && ahead.take_char().is_some()
                {}
                0
            }
            false if ahead.take_command().is_some() => 0,
            false => ahead.take_char().and_then(|c| u8::try_from(c).ok()).map_or(0, nesting),
        };
        if is_outside
            && (change > 0 && !std::mem::take(&mut awaits_argument)
                || is_trace
                || is_big
                || starts_name(here.rest))
        {
            factors.push(here);
        }
        depth += change;
        if depth < 0 {
            break;
        }
        let sign = here.until(ahead);
        if depth == 0 && sign == "^" && ahead.rest.starts_with(' ') {
            return Err(syntax(
                "a `^` after a sum or a product could be a power or a sum; add parentheses",
            ));
        }
        awaits_argument |= is_trace && depth == 0;
        is_attached = matches!(sign, "^" | "_") || is_attached && matches!(sign, "-" | "−");
        // Alignment before the next `+` is not repeated.
        if !matches!(sign, "&" | "~") {
            *cursor = ahead;
        }
    }
    let text = start.until(*cursor);
    if text.is_empty() {
        return Err(start.expected("the terms of a sum or a product"));
    }
    let last_factor = factors.last().filter(|_| factors.len() > 1).map(|last| last.until(*cursor));
    Ok(Operand { text, last_factor })
}

impl Operand<'_> {
    /// The last of several factors, if it has none of these indices and so may stand outside.
    pub(super) fn last_factor_without(&self, range: &Range) -> Option<&str> {
        let mut cursor = Cursor { rest: self.last_factor? };
        while !cursor.rest.is_empty() {
            if trace::take_trace(&mut cursor) {
                continue;
            }
            match take_name(&mut cursor, &[]) {
                Some(name) if range.indices.iter().any(|index| index.symbol.name == name) => {
                    return None;
                }
                None if cursor.take_command().is_none() => drop(cursor.take_char()),
                _ => {}
            }
        }
        self.last_factor
    }
}
