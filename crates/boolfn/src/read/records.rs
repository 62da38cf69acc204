//! From lines to the text of each function.

use std::collections::VecDeque;

use super::layout::{self, FUNCTION_NAMES, Layout};
use super::lines::{Line, Lines, check_length, without_comment};
use super::table::{is_function, same_name};
use super::{Notice, ReadError};
use crate::Notation;
use crate::notation::decide::{Grammar, resembles_function};
use crate::notation::excerpt;
use crate::notation::wrapping::{is_bare, is_monomial, is_prose, unwrap};

/// The text of one function.
#[derive(Clone, Debug, Default)]
pub(super) struct Record {
    pub(super) line: u64,
    pub(super) text: String,
    /// The grammar that its key or column is named after.
    pub(super) hint: Option<Grammar>,
    /// The n that stands beside it.
    pub(super) variables: Option<u32>,
}

impl Record {
    pub(super) fn new(line: u64, text: String) -> Self {
        Self { line, text, hint: None, variables: None }
    }
}

pub(super) struct Records<'a> {
    lines: Lines<'a>,
    layout: Layout,
    notify: Box<dyn FnMut(Notice) + Send + 'a>,
    line: Line,
    /// Records that one line completed together.
    queue: VecDeque<Record>,
    /// Whether a function has been seen, after which there are no more titles.
    started: bool,
    /// A header that names the only column.
    heading: Option<String>,
    /// Whether the user said that the input is an ANF, so that a word like `aeg` is no title.
    reads_any_anf: bool,
}

impl<'a> Records<'a> {
    pub(super) fn new(
        lines: Lines<'a>,
        layout: Layout,
        notation: Option<Notation>,
        notify: Box<dyn FnMut(Notice) + Send + 'a>,
    ) -> Self {
        let reads_any_anf = matches!(notation, Some(Notation::Anf | Notation::Letters));
        let (line, queue) = (Line::default(), VecDeque::new());
        let mut records = Self {
            lines,
            layout,
            notify,
            line,
            queue,
            started: false,
            heading: None,
            reads_any_anf,
        };
        if let Layout::Table(table) = &records.layout
            && let Some(rival) = table.rival
        {
            let message = format!(
                "reading column {}; --column {rival} reads another that may hold functions",
                table.column()
            );
            records.notice(None, message);
        }
        records
    }

    pub(super) fn notice(&mut self, line: Option<u64>, message: String) {
        (self.notify)(Notice { line, message });
    }

    /// Puts the next function's text into `record`, reusing its buffer. False at the end.
    pub(super) fn next(&mut self, record: &mut Record) -> Result<bool, ReadError> {
        loop {
            if let Some(queued) = self.queue.pop_front() {
                *record = queued;
            } else if !self.lines.next(&mut self.line)? {
                return match &self.layout {
                    Layout::Json(scanner) => scanner.finish().map(|()| false),
                    _ => Ok(false),
                };
            } else if !self.extract(record)? {
                continue;
            }
            if self.keep(record) {
                return Ok(true);
            }
        }
    }

    /// Takes a function's text out of the current line, if it has one.
    fn extract(&mut self, record: &mut Record) -> Result<bool, ReadError> {
        record.line = self.line.number;
        match &mut self.layout {
            // A row's first cell can start with `#` without meaning it.
            Layout::Table(table) if self.line.is_comment => {
                if table.column() > 1 && is_function(&table.row(&self.line.text).function) {
                    self.skipped(record.line, &self.line.text.clone(), "as a comment");
                }
                Ok(false)
            }
            _ if self.line.is_comment => Ok(false),
            Layout::Plain => {
                self.join_wrapped(record)?;
                let Some(functions) = layout::list_of_functions(&record.text) else {
                    return Ok(true);
                };
                self.queue.extend(
                    functions.into_iter().map(|text| Record::new(record.line, text.to_owned())),
                );
                Ok(false)
            }
            Layout::Json(scanner) => {
                scanner.feed(&self.line, &mut |record| self.queue.push_back(record)).map(|()| false)
            }
            Layout::Labelled(label) => {
                let Some(text) = layout::labelled(&self.line.text, label) else {
                    if might_be_function(&self.line.text, label) {
                        self.skipped(record.line, &self.line.text.clone(), "which has no label");
                    }
                    return Ok(false);
                };
                (record.text, record.hint) = (text.to_owned(), Some(Grammar::Hex));
                Ok(true)
            }
            Layout::Table(table) => {
                let text = &mut self.line.text;
                let mut more = Line::default();
                for _ in 0..MAX_CELL_LINES {
                    if table.is_unfinished(text) && self.lines.next(&mut more)? {
                        text.extend([" ", &more.text]);
                        check_length(record.line, text.len())?;
                    } else {
                        break;
                    }
                }
                if table.is_unfinished(text) {
                    return Err(ReadError::at(record.line, "a quoted cell is not closed"));
                }
                let header = table.header.as_ref();
                if header.is_some_and(|header| record.line < header.number) {
                    self.skipped(record.line, &self.line.text.clone(), "before the header");
                    return Ok(false);
                }
                if header.is_some_and(|header| header.text == text.trim_start_matches('\u{feff}'))
                    || is_rule(text)
                {
                    self.started |= header.is_some();
                    return Ok(false);
                }
                let row = table.row(text);
                if row.overflows {
                    return Err(ReadError::at(
                        record.line,
                        "the row has more cells than the header; put a list of values in quotes",
                    ));
                }
                (record.text, record.variables, record.hint) =
                    (row.function, row.variables, table.hint);
                Ok(true)
            }
        }
    }

    /// Joins the lines of a list or a polynomial that a program or a typesetter has wrapped.
    fn join_wrapped(&mut self, record: &mut Record) -> Result<(), ReadError> {
        std::mem::swap(&mut record.text, &mut self.line.text);
        if is_bare(&record.text) && !record.text.starts_with(['x', 'X']) {
            return Ok(());
        }
        record.text.truncate(without_comment(&record.text).trim_end().len());
        if !self.started
            && is_prose(unwrap(&record.text).body)
            && record.text.contains(char::is_alphabetic)
        {
            return Ok(());
        }
        let (mut open, mut last) = (layout::open_brackets(&record.text), record.line);
        let mut by_operator = false;
        while self.lines.next(&mut self.line)? {
            if self.line.is_comment {
                continue;
            }
            let more = without_comment(&self.line.text).trim();
            if !layout::is_unfinished(&record.text, open) && !layout::is_continuation(more) {
                self.lines.put_back(std::mem::take(&mut self.line));
                break;
            }
            // Magma breaks a long token with one backslash. Two end a line of LaTeX.
            if record.text.ends_with('\\') && !record.text.ends_with("\\\\") {
                record.text.pop();
            } else {
                by_operator |= open <= 0;
                record.text.push(' ');
            }
            record.text.push_str(more);
            check_length(record.line, record.text.len())?;
            (open, last) = (open + layout::open_brackets(more), self.line.number);
        }
        if by_operator {
            self.notice(Some(record.line), format!("the function goes on to line {last}"));
        }
        Ok(())
    }

    /// Drops headers, titles and empty entries.
    fn keep(&mut self, record: &mut Record) -> bool {
        if let Some(heading) = &self.heading {
            record.hint = layout::grammar_named(heading);
            if *heading == record.text {
                return false;
            }
        }
        if self.started && record.text.ends_with(|c: char| c.is_ascii_hexdigit()) {
            return true;
        }
        let text = unwrap(&record.text);
        if text.body.is_empty() {
            self.notice(Some(record.line), "skipped an entry with no function".to_owned());
            return false;
        }
        if self.started || matches!(self.layout, Layout::Json(_) | Layout::Labelled(_)) {
            return true;
        }
        if Notation::Sage.preamble().is_some_and(|preamble| text.body == preamble)
            || is_rule(text.body)
        {
            return false;
        }
        let is_letter =
            matches!((&self.layout, text.body.as_bytes()), (Layout::Table(_), [b'A'..=b'z']));
        let is_heading = is_letter || FUNCTION_NAMES.iter().any(|name| same_name(text.body, name));
        // A letter can be a hex digit, so it heads a column only of longer entries or of bits.
        if is_heading && (text.body.len() > 1 || self.next_line_is_no_digit()) {
            if text.body.len() == 1 {
                self.skipped(record.line, &record.text, "as a header");
            } else {
                self.heading = Some(record.text.clone());
            }
            return false;
        }
        let is_monomial = self.reads_any_anf && is_monomial(text.body);
        self.started = resembles_function(&text) || is_monomial || !is_prose(text.body);
        if !self.started {
            self.skipped(record.line, &record.text, "as a title");
        }
        self.started
    }

    fn next_line_is_no_digit(&self) -> bool {
        self.lines.peek().is_some_and(|line| !matches!(line.text.trim().as_bytes(), [b'2'..=b'f']))
    }

    fn skipped(&mut self, line: u64, text: &str, why: &str) {
        self.notice(Some(line), format!("skipped `{}` {why}", excerpt(text.trim())));
    }
}

/// How many lines a quoted cell may span.
const MAX_CELL_LINES: usize = 1000;

/// A line of dashes under a header.
fn is_rule(text: &str) -> bool {
    (text.contains("---") || text.contains("===")) && text.chars().all(|c| "-=|:+ \t".contains(c))
}

/// Whether a line without the label could still hold a function. A card's other lines cannot.
fn might_be_function(line: &str, label: &str) -> bool {
    let is_long_hex =
        |word: &str| word.len() >= 4 && word.bytes().all(|byte| byte.is_ascii_hexdigit());
    let has_hex = label.ends_with(':') && line.split([' ', '\t', ':']).any(is_long_hex);
    has_hex || resembles_function(&unwrap(line)) && !line.trim().contains("  ")
}
