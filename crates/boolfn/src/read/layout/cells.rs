//! Cutting a row into cells. A quote must enclose its whole cell to count, which CSV libraries
//! do not insist on: they would read `"ac"60` as `ac60`.

use std::borrow::Cow;

use crate::read::lines::without_comment;

pub(super) type Cells<'a> = Vec<Cow<'a, str>>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Delimiter {
    Sign(char),
    /// Two or more spaces, so that a cell may hold single ones.
    Gap,
    Space,
}

/// A cell that starts with a quote.
enum Quoted<'a> {
    /// Its contents, and what follows the closing quote.
    Closed(&'a str, &'a str),
    Open,
}

fn quoted(text: &str) -> Option<Quoted<'_>> {
    let inside = text.trim_start_matches([' ', '\u{feff}']).strip_prefix('"')?;
    let mut rest = inside;
    while let Some((_, after)) = rest.split_once('"') {
        match after.strip_prefix('"') {
            Some(after_doubled) => rest = after_doubled,
            None => return Some(Quoted::Closed(&inside[..inside.len() - after.len() - 1], after)),
        }
    }
    Some(Quoted::Open)
}

/// The cells, and whether the last one is quoted and goes on in the next line.
fn split_at_sign(line: &str, sign: char) -> (Cells<'_>, bool) {
    let (mut cells, mut rest) = (Vec::new(), Some(line));
    while let Some(text) = rest {
        let until_sign =
            |text| str::split_once(text, sign).map_or((text, None), |(a, b)| (a, Some(b)));
        let (cell, after): (Cow<str>, _) = match quoted(text) {
            Some(Quoted::Open) => return (cells, true),
            Some(Quoted::Closed(inside, after)) if until_sign(after).0.trim().is_empty() => {
                (inside.trim().replace("\"\"", "\"").into(), until_sign(after).1)
            }
            _ => (until_sign(text).0.trim().into(), until_sign(text).1),
        };
        cells.push(cell);
        rest = after;
    }
    (cells, false)
}

impl Delimiter {
    pub(super) const ALL: [Self; 6] = [
        Self::Sign('\t'),
        Self::Sign(';'),
        Self::Sign(','),
        Self::Sign('|'),
        Self::Gap,
        Self::Space,
    ];

    /// The trimmed cells, without the empty ones at the end.
    pub(super) fn split(self, line: &str) -> Cells<'_> {
        let mut cells: Cells = match self {
            Self::Sign(sign) => split_at_sign(line, sign).0,
            Self::Gap => {
                line.split("  ").map(str::trim).filter(|c| !c.is_empty()).map(Cow::from).collect()
            }
            Self::Space => without_comment(line).split_whitespace().map(Cow::from).collect(),
        };
        while cells.pop_if(|cell| cell.is_empty()).is_some() {}
        cells
    }

    /// Whether a quoted cell goes on in the next line.
    pub(super) fn is_unfinished(self, row: &str) -> bool {
        matches!(self, Self::Sign(sign) if row.contains('"') && split_at_sign(row, sign).1)
    }
}
