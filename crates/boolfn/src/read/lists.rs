//! Lists of functions, as Sage, Magma and Mathematica print them.

use crate::notation::bits::{self, Value};
use crate::notation::hex;
use crate::notation::text::{Grammar, inside_brackets, split_outside_brackets};
use crate::notation::wrapper::unwrap;

/// What the commas separate inside the outer brackets.
pub(super) fn items(body: &str) -> Option<Vec<&str>> {
    let inside = inside_brackets(body)?.trim();
    Some(split_outside_brackets(inside.strip_suffix(',').unwrap_or(inside)))
}

/// The functions of a list. A truth table, a support and an S-box are lists too, but of values.
#[inline]
pub(super) fn functions(body: &str, named: Option<Grammar>) -> Option<Vec<&str>> {
    if !body.ends_with([']', '}', ')']) || named == Some(Grammar::Sbox) {
        return None;
    }
    if named == Some(Grammar::Support) {
        return items(body)
            .filter(|items| items.iter().all(|item| inside_brackets(item).is_some()));
    }
    if bits::for_each_value(body, drop).is_ok() {
        return None;
    }
    let items = items(body).filter(|items| items.len() > 1 || !body.starts_with('('))?;
    let is_function = |item: &&str| {
        Value::read(item).is_none() && (named == Some(Grammar::Trace) || unwrap(item).is_function())
    };
    let is_list =
        items.iter().any(is_function) && (named == Some(Grammar::Hex) || !may_be_integers(&items));
    is_list.then_some(items)
}

/// Whether hex without quotes could as well be the points of a support or the values of an S-box.
fn may_be_integers(items: &[&str]) -> bool {
    const LEAST_WIDE_SBOX: usize = 256;
    let width = |item: &&str| hex::without_prefix(item).len();
    let is_decimal = |item: &&str| item.bytes().all(|byte| byte.is_ascii_digit());
    items.iter().all(|item| hex::resembles(item) && width(item) <= 8)
        && (items.iter().any(|item| width(item) < 4)
            || items.iter().all(is_decimal)
            || items.len() >= LEAST_WIDE_SBOX && items.len().is_power_of_two())
}
