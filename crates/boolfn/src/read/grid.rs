//! Gathering the rows of a support or an S-box that is written as a grid.

use super::bytes::check_length;
use super::error::ReadError;
use super::lists;
use super::notes::{Event, Notes};
use super::record::{Emit, Record};
use crate::notation::integers::{self, Radix};
use crate::notation::text::{Text, inside_brackets};

/// The rows of the support or S-box that is being read.
pub(super) struct Grid {
    is_sbox: bool,
    /// Whether a line may be a table of its own, as in the lists that are classified.
    expects_several: bool,
    /// The entries of each S-box, if -n gives their number.
    size: Option<usize>,
    rows: Vec<Record>,
    entries: usize,
    bytes: usize,
}

fn unbracketed(row: &str) -> &str {
    inside_brackets(row).unwrap_or(row).trim().trim_end_matches([',', ';'])
}

impl Grid {
    pub(super) fn new(is_sbox: bool, variables: Option<u32>, expects_several: bool) -> Self {
        let size = variables.filter(|_| is_sbox).and_then(|n| 1usize.checked_shl(n));
        Self { is_sbox, expects_several, size, rows: Vec::new(), entries: 0, bytes: 0 }
    }

    /// Takes a row. A label starts a new grid, and brackets or a cell hold a whole support.
    pub(super) fn push(
        &mut self,
        row: Record,
        is_cell: bool,
        notes: &mut Notes,
        emit: &mut Emit,
    ) -> Result<(), ReadError> {
        let text = row.text();
        let count = integers::words(text.body).count();
        let is_whole = match self.is_sbox {
            true => is_cell && count > 1 || count == 1 && text.body.len() >= 16,
            false => is_cell && count > 1 || inside_brackets(text.body).is_some(),
        };
        let is_own_list =
            self.expects_several && self.size.is_none() && inside_brackets(text.body).is_some();
        let is_whole = is_whole || is_own_list;
        if is_whole || !text.label.is_empty() {
            self.finish(notes, emit)?;
        }
        let is_nested =
            |items: &Vec<&str>| items.iter().all(|item| inside_brackets(item).is_some());
        let inner_rows = lists::items(text.body).filter(is_nested).filter(|_| self.is_sbox);
        for body in inner_rows.unwrap_or_else(|| vec![text.body]) {
            self.entries += integers::words(body).count();
            self.bytes += body.len() + size_of::<Record>();
            check_length(row.line, self.bytes)?;
            self.rows.push(Record::new(row.line, Text { body, ..text.clone() }));
            if self.size.is_some_and(|size| self.entries >= size) {
                self.finish(notes, emit)?;
            }
        }
        if is_whole { self.finish(notes, emit) } else { Ok(()) }
    }

    pub(super) fn finish(&mut self, notes: &mut Notes, emit: &mut Emit) -> Result<(), ReadError> {
        let rows = std::mem::take(&mut self.rows);
        (self.entries, self.bytes) = (0, 0);
        match &rows[..] {
            [] => {}
            [only] => emit(only.line, only.text()),
            [first, ..] if self.are_own_tables(&rows) => {
                let message = "the lines make no one table, so each is read as a function";
                notes.event(Event::Joined, first.line, format_args!("{message}"));
                rows.iter().for_each(|row| emit(row.line, row.text()));
            }
            [first, .., last] => {
                let body =
                    rows.iter().map(|row| unbracketed(&row.body)).collect::<Vec<_>>().join(", ");
                self.check(&rows, &body).map_err(|cause| ReadError::at(first.line, cause))?;
                notes.event(
                    Event::Joined,
                    first.line,
                    format_args!("the grid goes on to line {}", last.line),
                );
                emit(first.line, Text { body: &body, ..first.text() });
            }
        }
        Ok(())
    }

    /// Whether each row has the length of a table, and all of them together have not.
    fn are_own_tables(&self, rows: &[Record]) -> bool {
        let lengths = || rows.iter().map(|row| integers::words(&row.body).count());
        let is_table = |length: usize| length > 2 && length.is_power_of_two();
        self.expects_several
            && self.size.is_none()
            && lengths().all(is_table)
            && !lengths().sum::<usize>().is_power_of_two()
    }

    /// Refuses rows that are likely to be something other than one grid.
    fn check(&self, rows: &[Record], all: &str) -> Result<(), &'static str> {
        let radix = Radix::of([all].into_iter(), None);
        let Ok(values) = integers::parse(all, radix) else { return Ok(()) };
        let counts = || values.iter().step_by(2).is_sorted_by(|a, b| b.checked_sub(**a) == Some(1));
        if rows.len() >= 4 && values.len() == 2 * rows.len() && counts() {
            return Err("the first column counts the rows; --column 2 reads the second alone");
        }
        let range = values.iter().max().map_or(0, |&most| (most as usize + 1).next_power_of_two());
        let starts_with_permutation = values.get(..range).is_some_and(|start| {
            let mut sorted = start.to_vec();
            sorted.sort_unstable();
            sorted.into_iter().eq(0..range as u32)
        });
        let has_brackets = inside_brackets(&rows[0].body).is_some();
        let may_be_several = match starts_with_permutation {
            true => range < values.len() && range > 2,
            false => has_brackets,
        };
        // Each row could be a table with no more output than input bits.
        let width = integers::words(&rows[0].body).count();
        let may_be_several = may_be_several
            || self.expects_several && width >= range.max(4) && width.is_power_of_two();
        if self.is_sbox && self.size.is_none() && may_be_several {
            return Err(
                "these rows could be one S-box or several; -n gives the input bits of each",
            );
        }
        Ok(())
    }
}
