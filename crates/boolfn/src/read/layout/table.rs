//! Reading a column of functions: from CSV, TSV, Markdown, or a table aligned with spaces.

use super::cells::{Cells, Delimiter};
use super::prose;
use crate::notation::bits::Value;
use crate::notation::text::{Context, Grammar, whole_number};
use crate::notation::wrapper::{label, unwrap};
use crate::read::bytes::check_length;
use crate::read::error::ReadError;
use crate::read::lines::{Line, Lines, without_comment};
use crate::read::notes::{Event, Notes};
use crate::read::record::Emit;

/// How many lines a quoted cell may span.
const MAX_CELL_LINES: usize = 1000;

pub(super) struct Header {
    pub(super) line: Line,
    pub(super) width: usize,
    /// The columns `n` and `m`, if they are there.
    pub(super) variables_column: Option<usize>,
    pub(super) outputs_column: Option<usize>,
    pub(super) hint: Option<Grammar>,
}

pub(in crate::read) struct Table {
    delimiter: Delimiter,
    column: usize,
    header: Option<Header>,
    /// Whether a header or a function has been seen, after which there are no more titles.
    started: bool,
    order: RowOrder,
    line: Line,
}

impl Table {
    pub(super) fn new(delimiter: Delimiter, column: usize, header: Option<Header>) -> Self {
        Self {
            delimiter,
            column,
            header,
            started: false,
            order: RowOrder::default(),
            line: Line::default(),
        }
    }

    pub(super) fn step(
        &mut self,
        lines: &mut Lines,
        notes: &mut Notes,
        emit: &mut Emit,
    ) -> Result<bool, ReadError> {
        let mut line = std::mem::take(&mut self.line);
        let goes_on = lines.next(&mut line)?;
        if goes_on && line.is_comment {
            // A row's first cell can start with `#` without meaning it.
            let cells = self.delimiter.split(&line.text);
            if self.column > 0 && unwrap(cell(&cells, self.column)).is_function() {
                notes.skipped(line.number, &line.text, "as a comment");
            }
        } else if goes_on {
            self.complete_row(&mut line, lines)?;
            if !self.is_heading(&line, notes) {
                self.read_row(&line, notes, emit)?;
            }
        }
        self.line = line;
        Ok(goes_on)
    }

    fn complete_row(&self, line: &mut Line, lines: &mut Lines) -> Result<(), ReadError> {
        let mut more = Line::default();
        for _ in 0..MAX_CELL_LINES {
            if !self.delimiter.is_unfinished(&line.text) {
                return Ok(());
            }
            if !lines.next(&mut more)? {
                break;
            }
            line.text.extend([" ", &more.text]);
            check_length(line.number, line.text.len())?;
        }
        Err(ReadError::at(line.number, "a quoted cell is not closed"))
    }

    /// Passes the header, its repeats, the lines before it, and rules.
    fn is_heading(&mut self, line: &Line, notes: &mut Notes) -> bool {
        match &self.header {
            Some(header)
                if line.number < header.line.number
                    && (prose::is_title(&line.text) || !prose::has_mathematics(&line.text)) =>
            {
                notes.skipped(line.number, &line.text, "before the header");
                true
            }
            Some(header) if header.line.text == line.text.trim_start_matches('\u{feff}') => {
                self.started = true;
                true
            }
            _ => prose::is_rule(&line.text),
        }
    }

    fn read_row(
        &mut self,
        line: &Line,
        notes: &mut Notes,
        emit: &mut Emit,
    ) -> Result<(), ReadError> {
        let cells = self.delimiter.split(&line.text);
        let written = cell(&cells, self.column);
        let refuse = |cause| Err(ReadError::at(line.number, cause));
        if self.header.as_ref().is_some_and(|header| line.number < header.line.number) {
            return refuse("this formula stands before the header of the table");
        }
        if written.is_empty() {
            let is_function = |cell: &str| label::is_truth_table(cell) || unwrap(cell).is_formula();
            if cells.len() == 1 && is_function(&cells[0]) {
                return refuse("the row has only one cell, unlike the others");
            }
            notes.event(
                Event::Skipped,
                line.number,
                format_args!("skipped an entry with no function"),
            );
            return Ok(());
        }
        if !self.started
            && (cells.iter().all(|cell| prose::is_column_name(cell)) || prose::is_title(written))
        {
            notes.skipped(line.number, written, "as a header");
            return Ok(());
        }
        // The rest of a list of bits or of a formula, cut at the delimiter, shows as extra cells.
        let extra =
            self.header.as_ref().and_then(|header| cells.get(header.width..)).unwrap_or_default();
        let is_cut = written.len() <= 3 && matches!(self.delimiter, Delimiter::Sign(_))
            || extra.iter().any(|cell| prose::has_mathematics(cell))
                && unwrap(written).is_formula();
        if !extra.is_empty() && is_cut {
            return refuse(
                "the row has more cells than the header; put a list or a formula in quotes",
            );
        }
        if Value::read(written).is_some() {
            self.order.add(line.number, &cells[..self.column].concat());
        }
        self.started = true;
        let context = self.header.as_ref().map_or_else(Context::default, |header| Context {
            hint: header.hint,
            variables: header
                .variables_column
                .and_then(|column| whole_number(cell(&cells, column))),
            outputs: header.outputs_column.and_then(|column| whole_number(cell(&cells, column))),
            ..Context::default()
        });
        emit(line.number, unwrap(written).within(&context));
        Ok(())
    }

    pub(super) fn check_row_order(&self) -> Result<(), ReadError> {
        match self.order.first_descents {
            [Some(forwards), Some(backwards)] => Err(ReadError::at(
                forwards.max(backwards),
                "the points beside the values are not in ascending order; sort the rows",
            )),
            _ => Ok(()),
        }
    }
}

fn cell<'a>(cells: &'a Cells, column: usize) -> &'a str {
    cells.get(column).map_or("", |cell| without_comment(cell).trim())
}

/// Watches the digits before a column of values, which spell a point from one end or the other.
#[derive(Default)]
struct RowOrder {
    last: String,
    /// The first line at which they fell, read forwards and read backwards.
    first_descents: [Option<u64>; 2],
}

impl RowOrder {
    fn add(&mut self, line: u64, cells: &str) {
        let digits = cells.replace([' ', ',', '(', ')', '[', ']'], "");
        if digits.bytes().all(|byte| byte.is_ascii_digit()) {
            let by_length = digits.len().cmp(&self.last.len());
            let orders =
                [digits.cmp(&self.last), digits.bytes().rev().cmp(self.last.bytes().rev())];
            for (descent, order) in self.first_descents.iter_mut().zip(orders) {
                *descent = descent.or(by_length.then(order).is_lt().then_some(line));
            }
            self.last = digits;
        }
    }
}
