//! Where in its lines an input keeps its functions.

use super::ReadError;
use super::json::Scanner;
use super::lines::{Line, without_comment};
use super::table::{Table, same_name};
use crate::notation::bits::{self, Value};
use crate::notation::decide::{Grammar, resembles_function};
use crate::notation::wrapping::{is_prose, unwrap};

/// What headers and JSON keys call a function, the most telling first.
pub(super) const FUNCTION_NAMES: [&str; 16] = [
    "hex",
    "truth_table",
    "tt",
    "function",
    "functions",
    "representative",
    "canonical",
    "anf",
    "bits",
    "table",
    "polynomial",
    "f(x)",
    "f",
    "output",
    "value",
    "values",
];

/// What starts a function's line in the paper's data files, and on the program's own cards.
const LABELS: [&str; 4] = ["Function:", "hex  ", "representative  ", "canonical  "];

/// How many lines decide between plain lines and a table.
const SURVEYED: usize = 64;

pub(super) enum Layout {
    /// A function to a line, or to several where it is wrapped.
    Plain,
    /// Functions after a label, among lines that say other things.
    Labelled(&'static str),
    Table(Table),
    Json(Scanner),
}

impl Layout {
    pub(super) fn detect(lines: &[&Line], column: Option<&str>) -> Result<Self, ReadError> {
        if Scanner::recognises(lines) {
            return Ok(Self::Json(Scanner::new(column.map(str::to_owned))));
        }
        let surveyed = &lines[..lines.len().min(SURVEYED)];
        if let Some(name) = column {
            let numbered = || name.parse::<usize>().ok()?.checked_sub(1);
            let table = Table::with_header(lines, Some(name))
                .or_else(|| Table::by_contents(lines, Some(numbered()?)));
            let is_only_column =
                numbered() == Some(0) || surveyed.iter().any(|line| same_name(&line.text, name));
            let layout = table.map(Self::Table).or(is_only_column.then_some(Self::Plain));
            return layout.ok_or_else(|| ReadError::NoColumn { name: name.to_owned() });
        }
        let has_label = |label: &&str| {
            let mut values = surveyed.iter().filter_map(|line| labelled(&line.text, label));
            values.any(|value| resembles_function(&unwrap(value)))
        };
        if let Some(label) = LABELS.into_iter().find(has_label) {
            return Ok(Self::Labelled(label));
        }
        if let Some(table) = Table::with_header(lines, None) {
            return Ok(Self::Table(table));
        }
        let texts = || surveyed.iter().map(|line| without_comment(&line.text));
        let is_plain = |text: &&str| {
            resembles_function(&unwrap(text))
                || list_of_functions(text).is_some()
                || !is_prose(text) && is_unfinished(text, open_brackets(text))
        };
        let from_first = texts().skip_while(|text| !is_plain(text));
        if 2 * texts().filter(is_plain).count() > from_first.count()
            || texts().find(|text| !is_prose(text)).is_some_and(|text| open_brackets(text) > 0)
        {
            return Ok(Self::Plain);
        }
        Ok(Table::by_contents(lines, None).map_or(Self::Plain, Self::Table))
    }
}

/// The function on a labelled line. Hex ends at a space, where the paper's files go on.
pub(super) fn labelled<'a>(line: &'a str, label: &str) -> Option<&'a str> {
    let line = line.trim_start_matches(|c: char| c.is_whitespace() || c == '"' || c == '\u{feff}');
    let rest =
        line.get(label.len()..).filter(|_| line[..label.len()].eq_ignore_ascii_case(label))?;
    let rest = without_comment(rest).trim();
    let (first, more) = rest.split_once(char::is_whitespace).unwrap_or((rest, ""));
    Some(if more.contains(':') { first } else { rest })
}

/// The items of a list of functions, as Sage and Magma print one.
#[inline]
pub(super) fn list_of_functions(text: &str) -> Option<Vec<&str>> {
    if text.ends_with(|c: char| c.is_ascii_alphanumeric()) {
        return None;
    }
    let text = unwrap(text).body;
    let inside = text.strip_prefix('[')?.strip_suffix(']')?;
    let mut depth = 0;
    let items = inside.split(|c| {
        depth += i64::from(c == '[' || c == '(') - i64::from(c == ']' || c == ')');
        c == ',' && depth == 0
    });
    let mut items = items.map(str::trim).peekable();
    // A truth table is a list too.
    let is_function = |item: &&str| {
        Value::read(item).is_none()
            && resembles_function(&unwrap(item))
            && bits::for_each_value(text, drop).is_err()
    };
    items.peek().is_some_and(is_function).then(|| items.collect())
}

pub(super) fn grammar_named(name: &str) -> Option<Grammar> {
    let grammars = [
        ("hex", Grammar::Hex),
        ("representative", Grammar::Hex),
        ("canonical", Grammar::Hex),
        ("bits", Grammar::Bits),
        ("anf", Grammar::Anf),
    ];
    grammars.into_iter().find(|(known, _)| same_name(name, known)).map(|(_, grammar)| grammar)
}

pub(super) fn open_brackets(text: &str) -> i64 {
    text.bytes()
        .map(|byte| i64::from(matches!(byte, b'[' | b'(')) - i64::from(matches!(byte, b']' | b')')))
        .sum()
}

const OPERATORS: [&str; 5] = ["+", "⊕", "\\oplus", "*", "\\cdot"];

/// Whether a function that ends like this, with so many brackets open, goes on in the next line.
pub(super) fn is_unfinished(text: &str, open: i64) -> bool {
    let text = text.trim_end().trim_end_matches("\\\\").trim_end();
    open > 0 || text.ends_with('\\') || OPERATORS.iter().any(|operator| text.ends_with(operator))
}

/// Whether a line that starts like this goes on with the function before it.
pub(super) fn is_continuation(text: &str) -> bool {
    let text = text.trim_start_matches(|c: char| c.is_whitespace() || c == '&');
    !text.starts_with("+1") && OPERATORS[..3].iter().any(|operator| text.starts_with(operator))
}
