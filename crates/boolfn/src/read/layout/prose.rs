//! Telling words from mathematics. A line is skipped for what it shows of prose, and never because
//! it failed to parse.

use crate::notation::bits::Value;
use crate::notation::hex;
use crate::notation::wrapper::{label, unwrap};

/// Words that belong to functions.
const MATHEMATICAL: [&str; 11] = [
    "xor",
    "and",
    "not",
    "true",
    "false",
    "anf",
    "array",
    "sbox",
    "mod",
    "trace",
    "BooleanFunction",
];
/// What programs print in place of a result.
const PLACEHOLDERS: [&str; 9] =
    ["none", "null", "nan", "error", "failed", "timeout", "missing", "undefined", "unknown"];

/// A title shows a word early, so a long function need not be read to its end.
const MAX_PIECES_BEFORE_WORD: usize = 16;

fn is_among(word: &str, list: &[&str]) -> bool {
    list.iter().any(|known| known.eq_ignore_ascii_case(word))
}

fn pieces(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric() && c != '_' && c != '\\')
        .filter(|piece| !piece.is_empty())
}

/// Letters that are neither hex nor an operator, with perhaps a number after them.
fn is_word(piece: &str) -> bool {
    let letters = piece.trim_end_matches(|c: char| c.is_ascii_digit() || c == '_');
    letters.chars().all(|c| c.is_alphabetic() || c == '_')
        && (letters.chars().count() >= 3 || !letters.is_ascii())
        && !hex::resembles(letters)
        && !is_nearly_hex(piece)
        && !is_among(letters, &MATHEMATICAL)
}

pub(super) fn has_word(text: &str) -> bool {
    pieces(text).any(is_word)
}

/// Hex, or hex with a slip in it.
pub(super) fn is_nearly_hex(word: &str) -> bool {
    let digits = hex::without_prefix(word);
    digits.len() >= 4
        && digits.bytes().all(|byte| byte.is_ascii_alphanumeric())
        && digits.bytes().any(|byte| byte.is_ascii_digit())
        && 4 * digits.bytes().filter(u8::is_ascii_hexdigit).count() >= 3 * digits.len()
}

/// Whether a name that is no field or code is applied to something.
fn has_call(text: &str) -> bool {
    text.match_indices('(').any(|(position, _)| {
        let name = text[..position]
            .rsplit(|c: char| !c.is_alphanumeric() && c != '}')
            .next()
            .unwrap_or_default();
        !name.is_empty() && !["GF", "RM", "GL", "AGL", "F"].contains(&name)
    })
}

/// Whether a text has an operator, a variable or a call.
pub(super) fn has_mathematics(text: &str) -> bool {
    label::has_operator(text) || has_call(text) || pieces(text).any(label::is_variable)
}

/// Whether a line is words, and holds nothing that could be a function.
pub(super) fn is_title(line: &str) -> bool {
    let text = line.trim_matches(|c: char| c.is_whitespace() || "*=-_~".contains(c));
    let entries = || text.split([',', ';', ' ', '\t']).filter(|entry| !entry.is_empty()).take(64);
    let is_mostly_values =
        || 4 * entries().filter_map(Value::read).count() > 2 * entries().count() + 2;
    // A sentence may speak of x1 or of f(x), as long as it computes nothing.
    let is_sentence = || {
        pieces(text).next().is_some_and(is_word)
            && pieces(text).filter(|piece| is_word(piece)).nth(1).is_some()
            && text.split_whitespace().take(2).all(|word| !has_mathematics(word))
            && !label::has_operator(&text.replace('^', ""))
            && unwrap(text).context.demand.is_none()
    };
    pieces(text).take(MAX_PIECES_BEFORE_WORD).any(is_word)
        && !is_mostly_values()
        && (is_sentence() || !has_mathematics(text))
        && !pieces(text).any(label::is_truth_table)
}

/// Whether a title may also stand between functions, where a lone word could be a failed result.
pub(super) fn is_subheading(line: &str, follows_blank: bool, first_title: Option<&str>) -> bool {
    let letters = |text| str::chars(text).filter(|c| c.is_alphabetic());
    let last = pieces(line).last().unwrap_or_default();
    let is_numbered =
        pieces(line).count() > 1 && last.len() < 4 && last.bytes().all(|b| b.is_ascii_digit());
    let is_set_apart = follows_blank
        && (line.contains(' ') || first_title.is_some() && line.starts_with(char::is_uppercase));
    !pieces(line).any(|piece| is_among(piece, &PLACEHOLDERS))
        && (is_numbered
            || is_set_apart
            || line.ends_with([':', '=', '-', '*', ']'])
            || first_title.is_some_and(|title| letters(title).eq(letters(line))))
}

/// Whether a cell could head a column: words, or a short name like `a` or `S(x)`.
pub(super) fn is_column_name(cell: &str) -> bool {
    let is_short =
        cell.len() <= 4 && !cell.contains(char::is_numeric) && !label::has_operator(cell);
    is_title(cell)
        || is_short && (cell.len() == 1 || !hex::resembles(cell)) && Value::read(cell).is_none()
}

/// A line of dashes.
pub(super) fn is_rule(text: &str) -> bool {
    (text.contains("---") || text.contains("===")) && text.chars().all(|c| "-=|:+ \t".contains(c))
}
