//! Truth tables written value by value.

use super::message::{excerpt, variables_of_length};
use super::{hex, integers};
use crate::{BooleanFunction, Error};

/// One entry, as it is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Value {
    Zero,
    One,
    MinusOne,
}

impl Value {
    pub(crate) fn read(word: &str) -> Option<Self> {
        match integers::bare_entry(word) {
            "0" => Some(Self::Zero),
            "1" | "+1" => Some(Self::One),
            "-1" | "−1" | "–1" => Some(Self::MinusOne),
            // As NumPy and spreadsheets write them. Without a point, `1e0` could be hex.
            word if word.contains('.') => match word.parse::<f64>().ok()? {
                0.0 => Some(Self::Zero),
                1.0 => Some(Self::One),
                -1.0 => Some(Self::MinusOne),
                _ => None,
            },
            word if word.eq_ignore_ascii_case("false") => Some(Self::Zero),
            word if word.eq_ignore_ascii_case("true") => Some(Self::One),
            _ => None,
        }
    }
}

fn without_brackets(text: &str) -> &str {
    let inside = |(open, close)| text.strip_prefix(open)?.strip_suffix(close);
    [('[', ']'), ('(', ')'), ('{', '}')].into_iter().find_map(inside).unwrap_or(text)
}

/// The cells of NTL's column `[[0] [1] ...]`, without its outer brackets.
fn column_cells(text: &str) -> Option<impl Iterator<Item = &str>> {
    let cells = || {
        let inside = |cell| str::trim_start_matches(cell, [',', ' ']).strip_prefix('[');
        text.split_terminator(']').map(inside)
    };
    let is_value = |cell: Option<&str>| cell.is_some_and(|cell| Value::read(cell.trim()).is_some());
    (text.ends_with(']') && cells().all(is_value)).then(|| cells().flatten().map(str::trim))
}

/// Calls `visit` with each entry. Bits may run together, whole or in equal groups.
pub(crate) fn for_each_value(text: &str, mut visit: impl FnMut(Value)) -> Result<(), Error> {
    let is_separator = |c: char| c == ',' || c == ';';
    let text = without_brackets(text).trim();
    if let Some(cells) = column_cells(text) {
        cells.filter_map(Value::read).for_each(visit);
        return Ok(());
    }
    let text = without_brackets(text);
    let text = text.trim_end_matches(|c: char| is_separator(c) || c.is_whitespace());
    let may_group = !text.contains([',', ';', '\t']);
    let mut group = None;
    for cell in text.split(is_separator) {
        if cell.trim().is_empty() {
            return Err(Error::Syntax(format!("a value is missing in `{}`", excerpt(text))));
        }
        for word in cell.split_whitespace() {
            let is_run = word.bytes().all(|byte| byte == b'0' || byte == b'1');
            let length = if is_run { word.len() } else { 1 };
            let fits = *group.get_or_insert(length) == length && (length == 1 || may_group);
            if is_run && fits {
                word.bytes()
                    .for_each(|bit| visit(if bit == b'1' { Value::One } else { Value::Zero }));
            } else if let Some(value) = Value::read(word).filter(|_| fits) {
                visit(value);
            } else {
                return Err(not_a_value(word));
            }
        }
    }
    Ok(())
}

fn not_a_value(word: &str) -> Error {
    let advice =
        if hex::resembles(word) { format!("; {}", integers::WHICH) } else { String::new() };
    let word = excerpt(word);
    Error::Syntax(format!(
        "`{word}` is not a value like the others: 0 or 1, ±1, True or False{advice}"
    ))
}

/// Which values a table uses, and how many it has.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Usage {
    pub(super) values: u64,
    pub(super) zero: bool,
    pub(super) minus_one: bool,
}

pub(super) fn usage(text: &str) -> Option<Usage> {
    let mut usage = Usage::default();
    let outcome = for_each_value(text, |value| {
        usage.values += 1;
        usage.zero |= value == Value::Zero;
        usage.minus_one |= value == Value::MinusOne;
    });
    outcome.ok().map(|()| usage)
}

pub(super) fn parse(
    text: &str,
    wanted: Option<u32>,
    polarity: bool,
) -> Result<BooleanFunction, Error> {
    let (set, foreign) =
        if polarity { (Value::MinusOne, Value::Zero) } else { (Value::One, Value::MinusOne) };
    let (mut words, mut count, mut mixed) = (Vec::new(), 0u64, false);
    for_each_value(text, |value| {
        if count.is_multiple_of(64) {
            words.push(0);
        }
        words[(count / 64) as usize] |= u64::from(value == set) << (count % 64);
        mixed |= value == foreign;
        count += 1;
    })?;
    if mixed {
        return Err(Error::Syntax(
            "0 and -1 both occur; use either 0 and 1, or 1 and -1".to_owned(),
        ));
    }
    if !count.is_power_of_two() {
        return Err(Error::Syntax(format!(
            "{count} values is not a truth table; the length must be a power of two"
        )));
    }
    BooleanFunction::from_words(variables_of_length(count, wanted)?, words)
}
