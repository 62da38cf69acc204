//! Tables with a column of functions: CSV, TSV, Markdown, or aligned with spaces.

use std::borrow::Cow;

use super::layout::{FUNCTION_NAMES, grammar_named};
use super::lines::{Line, without_comment};
use crate::notation::decide::{Grammar, resembles_function};
use crate::notation::wrapping::unwrap;

/// How many lines may come before a header, and how many rows are examined.
const SURVEYED: usize = 64;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Delimiter {
    Byte(u8),
    /// Two or more spaces, so that a cell may hold single ones.
    Gap,
    Space,
}

impl Delimiter {
    const ALL: [Self; 6] = [
        Self::Byte(b'\t'),
        Self::Byte(b';'),
        Self::Byte(b','),
        Self::Byte(b'|'),
        Self::Gap,
        Self::Space,
    ];

    /// The trimmed cells, without the empty ones at the end.
    fn split(self, line: &str) -> Vec<Cow<'_, str>> {
        let mut cells: Vec<Cow<str>> = match self {
            Self::Byte(byte) if line.contains('"') => {
                let mut reader = csv::ReaderBuilder::new();
                reader.delimiter(byte).has_headers(false).buffer_capacity(line.len() + 1);
                let row = reader.from_reader(line.as_bytes()).into_records().flatten().next();
                row.iter().flatten().map(|cell| cell.trim().to_owned().into()).collect()
            }
            Self::Byte(byte) => {
                line.split(char::from(byte)).map(|cell| cell.trim().into()).collect()
            }
            Self::Gap => line
                .split("  ")
                .map(str::trim)
                .filter(|cell| !cell.is_empty())
                .map(Cow::from)
                .collect(),
            Self::Space => without_comment(line).split_whitespace().map(Cow::from).collect(),
        };
        while cells.pop_if(|cell| cell.is_empty()).is_some() {}
        cells
    }
}

#[derive(Clone, Debug)]
pub(super) struct Table {
    delimiter: Delimiter,
    column: usize,
    /// The column `n`, if there is one.
    variables_column: Option<usize>,
    pub(super) header: Option<Line>,
    pub(super) hint: Option<Grammar>,
    /// Another column that holds functions, from 1.
    pub(super) rival: Option<usize>,
    /// How many cells the header has, for finding rows in which a delimiter was not quoted.
    width: Option<usize>,
}

/// What a row holds.
pub(super) struct Row {
    pub(super) function: String,
    pub(super) variables: Option<u32>,
    pub(super) overflows: bool,
}

impl Table {
    /// A table whose header has a column with this name, or with one of the usual names.
    pub(super) fn with_header(lines: &[&Line], name: Option<&str>) -> Option<Self> {
        let names = name.as_ref().map_or(&FUNCTION_NAMES[..], std::slice::from_ref);
        let mut starts =
            (0..lines.len().min(SURVEYED)).take_while(|&i| i == 0 || !holds_function(lines[i - 1]));
        starts.find_map(|start| {
            Delimiter::ALL.into_iter().find_map(|delimiter| {
                let header = delimiter.split(&lines[start].text);
                let position = |name: &str| header.iter().position(|cell| same_name(cell, name));
                let column =
                    names.iter().find_map(|name| position(name)).filter(|_| header.len() > 1)?;
                let rows = lines[start + 1..]
                    .iter()
                    .take(SURVEYED)
                    .map(|line| delimiter.split(&line.text));
                let rows: Vec<_> = rows.collect();
                // Words in a title are also separated by spaces, so those need rows to match.
                let fits = |row: &Vec<Cow<str>>| {
                    row.len() == header.len()
                        && (row[column].len() > 1 || header.iter().all(|cell| cell.len() <= 4))
                        && is_function(&row[column])
                };
                let is_data = |row: &Vec<Cow<str>>| {
                    row.len() > 1 && row.get(column).is_some_and(|cell| is_function(cell))
                };
                let confirmed = match delimiter {
                    Delimiter::Space => rows.first().is_some_and(fits),
                    _ => {
                        rows.iter().any(is_data)
                            || !rows
                                .iter()
                                .flatten()
                                .any(|cell| cell.len() > 3 && is_function(cell))
                    }
                };
                confirmed.then(|| Self {
                    variables_column: position("n"),
                    header: Some(Line::clone(lines[start])),
                    hint: grammar_named(&header[column]),
                    width: matches!(delimiter, Delimiter::Byte(_)).then_some(header.len()),
                    ..Self::bare(delimiter, column)
                })
            })
        })
    }

    /// A table found by its contents: the given column, or the one with the longest functions.
    pub(super) fn by_contents(lines: &[&Line], column: Option<usize>) -> Option<Self> {
        Delimiter::ALL.into_iter().find_map(|delimiter| {
            let rows = lines.iter().take(SURVEYED).map(|line| delimiter.split(&line.text));
            let rows: Vec<_> = rows
                .filter(|row| row.len() > 1 && row.iter().any(|cell| is_function(cell)))
                .collect();
            if 3 * rows.len() < lines.len().min(SURVEYED) {
                return None;
            }
            let width = rows.iter().map(Vec::len).max()?;
            if let Some(column) = column {
                return (column < width).then(|| Self::bare(delimiter, column));
            }
            // Short decimal cells are more likely counts, ranks or stray bits than functions.
            let is_count = |cell: &str| cell.len() < 4 && cell.parse::<f64>().is_ok();
            let lengths: Vec<usize> = (0..width.min(SURVEYED))
                .map(|column| {
                    let cells = || {
                        rows.iter()
                            .filter_map(|row| row.get(column))
                            .filter(|cell| is_function(cell))
                    };
                    let holds =
                        2 * cells().count() > rows.len() && !cells().all(|cell| is_count(cell));
                    // A column of decimal numbers yields to one of the same width with letters.
                    let weight =
                        if cells().all(|cell| cell.bytes().all(|byte| byte.is_ascii_digit())) {
                            1
                        } else {
                            2
                        };
                    if holds { cells().map(|cell| weight * cell.len()).sum() } else { 0 }
                })
                .collect();
            let longest = *lengths.iter().max().filter(|&&length| length > 0)?;
            let column = lengths.iter().position(|&length| length == longest)?;
            let rival =
                (0..lengths.len()).find(|&other| other != column && 4 * lengths[other] > longest);
            // Hex in groups, or a formula with a slip, is not a table.
            let is_formula = rows.iter().flatten().any(|cell| cell.contains(['+', '*', '⊕', '\\']));
            if delimiter == Delimiter::Space
                && (is_formula || rival.is_some_and(|rival| lengths[rival] == longest))
            {
                return None;
            }
            Some(Self { rival: rival.map(|rival| rival + 1), ..Self::bare(delimiter, column) })
        })
    }

    fn bare(delimiter: Delimiter, column: usize) -> Self {
        Self {
            delimiter,
            column,
            variables_column: None,
            header: None,
            hint: None,
            rival: None,
            width: None,
        }
    }

    /// The column of functions, from 1.
    pub(super) fn column(&self) -> usize {
        self.column + 1
    }

    /// Whether a quoted cell goes on in the next line.
    pub(super) fn is_unfinished(&self, row: &str) -> bool {
        let Delimiter::Byte(delimiter) = self.delimiter else { return false };
        let (mut quoted, mut may_open) = (false, true);
        for byte in row.bytes() {
            // A quote opens a cell, closes it, or doubles one that seemed to close it.
            let toggles = byte == b'"' && (quoted || may_open);
            quoted ^= toggles;
            may_open = toggles || byte == delimiter;
        }
        quoted
    }

    pub(super) fn row(&self, line: &str) -> Row {
        let cells = self.delimiter.split(line);
        let cell =
            |column: usize| cells.get(column).map_or("", |cell| without_comment(cell).trim());
        // The rest of a list of bits, cut at its commas, shows as extra cells.
        let overflows =
            cell(self.column).len() <= 3 && self.width.is_some_and(|width| cells.len() > width);
        let variables = self.variables_column.and_then(|column| cell(column).parse().ok());
        Row { function: cell(self.column).to_owned(), variables, overflows }
    }
}

pub(super) fn is_function(cell: &str) -> bool {
    resembles_function(&unwrap(cell))
}

fn holds_function(line: &Line) -> bool {
    is_function(without_comment(&line.text))
}

/// Equal but for case, spaces and punctuation.
pub(super) fn same_name(cell: &str, name: &str) -> bool {
    let letters =
        |text| str::chars(text).filter(|c| c.is_alphanumeric()).map(|c| c.to_ascii_lowercase());
    cell.len() <= 2 * name.len() + 4 && letters(cell).eq(letters(name))
}
