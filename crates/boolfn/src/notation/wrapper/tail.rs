//! What may follow a function: `(mod 2)`, a verdict such as `true`, or properties such as `nl: 6`.

use super::label;
use crate::notation::bits::{self, Value};
use crate::notation::hex;
use crate::notation::naming::Naming;
use crate::notation::text::{Text, whole_number};

/// Without their spaces. One that ends another comes after it.
const MODULO_TWO: [&str; 9] = [
    "(mod2)",
    "(\\bmod2)",
    "(\\text{mod}2)",
    "\\pmod{2}",
    "\\pmod2",
    "\\bmod2",
    "\\mod2",
    "mod2",
    "%2",
];
const VERDICTS: [&str; 8] =
    ["true", "false", "yes", "no", "not bent", "(not bent)", "bent", "(bent)"];
/// A property with one of these in its name would change the function before it.
const DEFINITIONS: [&str; 10] =
    ["mod", "alpha", "α", "gen", "field", "poly", "where", "with", "prim", "basis"];

pub(super) fn without_modulo_two(text: &str) -> Option<&str> {
    let strip = |spelling: &&str| {
        let mut signs = spelling.chars().rev();
        let head = signs.try_fold(text, |head, sign| head.trim_end().strip_suffix(sign))?;
        (spelling.starts_with(['(', '\\', '%']) || head.ends_with([' ', ')'])).then_some(head)
    };
    let head = MODULO_TWO.iter().find_map(strip)?.trim_end();
    let spaces = ["\\quad", "\\qquad", "\\;", "\\,", "\\", "~"];
    Some(spaces.iter().find_map(|space| head.strip_suffix(space)).unwrap_or(head))
}

/// NumPy's `, dtype=uint8`.
pub(super) fn without_numpy_type(text: &str) -> Option<&str> {
    let (head, kind) = text.rsplit_once("dtype=")?;
    let is_name = kind.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"._".contains(&byte));
    head.trim_end().strip_suffix(',').filter(|list| is_name && list.ends_with(']'))
}

fn is_separator(c: char) -> bool {
    c.is_whitespace() || c == ',' || c == ';'
}

/// Whether what is left of a text could be its function. A short number or word is more likely
/// the start of a label.
fn is_function(head: &str, text: &Text) -> bool {
    let body = head.trim_matches(['"', '\'', '$']);
    let is_short = hex::resembles(body) && body.len() < 4 && text.label.is_empty();
    (body.is_empty() && text.context.after_anf_key)
        || !is_short
            && !body.is_empty()
            && !body.ends_with('+')
            && text.with_body(body).is_function()
}

pub(super) fn without_verdict<'a>(text: &Text<'a>) -> Option<&'a str> {
    let body = text.body;
    let head = VERDICTS.iter().find_map(|verdict| {
        let (head, last) = body.split_at_checked(body.len().checked_sub(verdict.len())?)?;
        (last.eq_ignore_ascii_case(verdict) && head.ends_with(is_separator)).then_some(head)
    })?;
    let head = head.trim_end_matches(is_separator);
    // In `True False True True`, the last word is a value like the others.
    let is_value = head.rsplit(is_separator).next().and_then(Value::read).is_some();
    let ends_list = is_value && bits::usage(head).is_some();
    (!ends_list && is_function(head, text)).then_some(head)
}

/// A word of a property's name, like `Nonlinearity`, `2-rank` or `deg(f)`.
fn is_key_word(word: &str) -> bool {
    let name = word.trim_start_matches('(').trim_start_matches("2-").trim_start_matches('|');
    let letters = name.chars().take_while(|&c| c.is_alphabetic() || c == '_').count();
    (letters > 1 && !label::is_variable(name) || name == "n")
        && !label::is_truth_table(name)
        && !name.contains(['+', '*', '⊕', '^', '&'])
}

pub(super) struct Properties<'a> {
    pub(super) head: &'a str,
    /// The value of `n`, if that is one of them.
    pub(super) variables: Option<u32>,
}

/// Splits `FUNCTION key: value key: value ...`, given the text on both sides of the first colon.
pub(super) fn properties<'a>(
    text: &Text<'a>,
    before: &'a str,
    after: &str,
) -> Option<Properties<'a>> {
    // The heads that are left when the key takes one word, two words and so on.
    let shorten = |head: &&'a str| {
        let word = head.rsplit(is_separator).next().filter(|word| is_key_word(word))?;
        Some(head[..head.len() - word.len()].trim_end_matches(is_separator))
    };
    let heads: Vec<_> = std::iter::successors(shorten(&before), shorten).take(4).collect();
    let head = heads.into_iter().rfind(|head| is_function(head, text))?;
    let key = before[head.len()..].trim_start_matches(is_separator);
    let tail = format!("{key}={after}").to_lowercase();
    let words =
        || tail.split(|c: char| is_separator(c) || "=:()".contains(c)).filter(|w| !w.is_empty());
    let only_describes = !after.is_empty()
        && Naming::of(label::key(key)).is_none()
        && !after.replace("PS+", "").contains(['+', '*', '⊕', '&', '\\'])
        && !words().any(|w| label::is_variable(w) || DEFINITIONS.iter().any(|d| w.starts_with(d)));
    let variables = words().skip_while(|&word| word != "n").nth(1).and_then(whole_number);
    only_describes.then_some(Properties { head, variables })
}
