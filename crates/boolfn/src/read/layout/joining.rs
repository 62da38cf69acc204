//! Joining the lines of a list or a formula that a program or a typesetter has wrapped.

use super::roles::{Role, Roles};
use crate::notation::text::{is_bare, nesting};
use crate::notation::wrapper::unwrap;
use crate::read::bytes::check_length;
use crate::read::error::ReadError;
use crate::read::lines::{Line, Lines, without_comment};
use crate::read::notes::{Event, Notes};

const SUMS: [&str; 3] = ["+", "⊕", "\\oplus"];
const OTHER_OPERATORS: [&str; 5] = ["*", "\\cdot", "^", "∨", "∧"];

pub(super) fn open_brackets(text: &str) -> i64 {
    text.bytes().map(nesting).sum()
}

fn without_sum(text: &str) -> Option<&str> {
    SUMS.iter().find_map(|sign| text.strip_suffix(sign)).map(str::trim_end)
}

fn ends_in_operator(text: &str) -> bool {
    let text = text.trim_end().trim_end_matches("\\\\").trim_end();
    text.ends_with('\\') || SUMS.iter().chain(&OTHER_OPERATORS).any(|sign| text.ends_with(sign))
}

/// Whether a function that starts with this line goes on in the next.
pub(super) fn is_unfinished(line: &str) -> bool {
    open_brackets(line) > 0 || ends_in_operator(line)
}

/// Whether a line that starts like this goes on with the function before it. `+1` is a value.
fn is_continuation(line: &str, before: &str) -> bool {
    let line = line.trim_start_matches(|c: char| c.is_whitespace() || c == '&');
    SUMS.iter().any(|sign| line.starts_with(sign))
        && (!line.starts_with("+1") || unwrap(before).is_formula())
}

/// A line with those that it runs into.
pub(super) struct Joined {
    text: String,
    /// The number of each line, and where its text ends.
    ends: Vec<(u64, usize)>,
    by_operator: bool,
    is_indented: bool,
}

impl Joined {
    /// `None` if the first line is a whole function as it stands.
    pub(super) fn read(
        number: u64,
        first: &str,
        lines: &mut Lines,
        roles: &Roles,
    ) -> Result<Option<Self>, ReadError> {
        let is_continued = |next: &Line| next.is_comment || is_continuation(&next.text, first);
        if (is_bare(first) || !is_unfinished(first)) && !lines.peek_any()?.is_some_and(is_continued)
        {
            return Ok(None);
        }
        let ends = vec![(number, first.len())];
        let mut joined =
            Self { text: first.to_owned(), ends, by_operator: false, is_indented: false };
        let (mut open, mut next) = (open_brackets(first), Line::default());
        while lines.next(&mut next)? {
            if next.is_comment {
                continue;
            }
            let more = without_comment(&next.text).trim();
            // After a trailing `+`, a label or a line about something else starts afresh.
            let starts_afresh = || {
                let text = unwrap(more);
                !is_bare(more)
                    && (!text.label.is_empty() || roles.of(more, &text) != Role::Function)
            };
            let goes_on = open > 0
                || ends_in_operator(&joined.text)
                    && !(without_sum(&joined.text).is_some() && starts_afresh())
                || is_continuation(more, first);
            if !goes_on {
                lines.put_back(next);
                break;
            }
            // Magma breaks a long token with one backslash. Two end a line of LaTeX.
            if joined.text.ends_with('\\') && !joined.text.ends_with("\\\\") {
                joined.text.pop();
            } else {
                joined.by_operator |= open <= 0;
                joined.text.push(' ');
            }
            joined.text.push_str(more);
            check_length(number, joined.text.len())?;
            joined.ends.push((next.number, joined.text.len()));
            joined.is_indented |= next.text.starts_with(char::is_whitespace);
            open += open_brackets(more);
        }
        Ok((joined.ends.len() > 1 || without_sum(first).is_some()).then_some(joined))
    }

    /// The functions with their lines: one, unless every line is a sum with a trailing `+`.
    pub(super) fn functions(&self, notes: &mut Notes) -> Vec<(u64, &str)> {
        let (first, last) = (self.ends[0].0, self.ends[self.ends.len() - 1].0);
        let Some(whole) = without_sum(&self.text).filter(|rest| !rest.is_empty()) else {
            if self.by_operator {
                notes.event(
                    Event::Joined,
                    first,
                    format_args!("the function goes on to line {last}"),
                );
            }
            return vec![(first, &self.text)];
        };
        let starts = [0].into_iter().chain(self.ends.iter().map(|&(_, end)| end));
        let sum_on_line = |(&(number, end), start): (&(u64, usize), usize)| {
            let sum = without_sum(self.text.get(start..end)?.trim())?;
            (SUMS.iter().any(|sign| sum.contains(sign)) && open_brackets(sum) == 0)
                .then_some((number, sum))
        };
        let separate: Option<Vec<_>> = self.ends.iter().zip(starts).map(sum_on_line).collect();
        let is_labelled = !unwrap(whole).label.is_empty();
        match separate.filter(|_| first < last && !is_labelled && !self.is_indented) {
            Some(functions) => {
                let message = "every line ends in `+`, the last too, so each is read as a function";
                notes.event(
                    Event::Trimmed,
                    first,
                    format_args!("{message}; parentheses would join them"),
                );
                functions
            }
            None => {
                notes.event(
                    Event::Trimmed,
                    first,
                    format_args!("left out the `+` at the end of line {last}"),
                );
                vec![(first, whole)]
            }
        }
    }
}
