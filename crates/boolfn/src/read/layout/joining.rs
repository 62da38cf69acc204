//! Joining the lines of a list or a formula that a program or a typesetter has wrapped.

use super::prose;
use super::roles::{Role, Roles};
use crate::notation::cursor::without_indentation;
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

fn after_sum(text: &str) -> Option<&str> {
    SUMS.iter().find_map(|sign| text.strip_prefix(sign)).map(str::trim_start)
}

pub(super) fn starts_with_sum(line: &str) -> bool {
    after_sum(line).is_some()
}

/// Whether a line that starts like this goes on with the function before it. `+1` is a value.
fn is_continuation(line: &str, before: &str) -> bool {
    let line = without_indentation(line);
    let has_other_operator = || {
        OTHER_OPERATORS.iter().chain(&["\\times", "·"]).any(|sign| line.starts_with(sign))
            && !line.starts_with("**")
    };
    match starts_with_sum(line) {
        true => !line.starts_with("+1") || unwrap(before).is_formula(),
        false => has_other_operator() && unwrap(before).is_formula() && !prose::has_word(line),
    }
}

/// Whether a line of a typeset display is no function, and so may be more of the one before it.
fn is_doubtful(line: &str, before: &str, roles: &Roles) -> bool {
    let (line, before) = (without_comment(line).trim(), before.trim_end());
    (before.ends_with("\\\\") || line.starts_with(['&', '\\'])) && {
        let text = unwrap(line);
        text.label.is_empty()
            && !line.contains('=')
            && !text.is_function()
            && (line.starts_with('&')
                || roles.of(line, &text) == Role::Function && !line.starts_with("\\end"))
            && unwrap(before).is_formula()
    }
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
        let is_continued = |next: &Line| {
            next.is_comment
                || is_continuation(&next.text, first)
                || is_doubtful(&next.text, first, roles)
        };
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
            if !goes_on && is_doubtful(more, &joined.text, roles) {
                let cause = format!(
                    "this may go on with the function of line {number}, but does not start with `+`"
                );
                return Err(ReadError::at(next.number, cause));
            } else if !goes_on {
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

    /// The functions with their lines: one, unless every line is a sum with a `+` to spare.
    pub(super) fn functions(&self, notes: &mut Notes) -> Vec<(u64, &str)> {
        let (first, last) = (self.ends[0].0, self.ends[self.ends.len() - 1].0);
        let trimmed = without_sum(&self.text).filter(|rest| !rest.is_empty());
        let separate = match trimmed {
            Some(_) => self.separate(without_sum).zip(Some("ends in `+`, the last too")),
            None => self.separate(after_sum).zip(Some("starts with `+`, the first too")),
        };
        if let Some((functions, shape)) = separate {
            let message = format_args!(
                "every line {shape}, so each is read as a function; parentheses would join them"
            );
            notes.event(Event::Trimmed, first, message);
            return functions;
        } else if trimmed.is_some() {
            notes.event(
                Event::Trimmed,
                first,
                format_args!("left out the `+` at the end of line {last}"),
            );
        } else if self.by_operator {
            notes.event(Event::Joined, first, format_args!("the function goes on to line {last}"));
        }
        vec![(first, trimmed.unwrap_or(&self.text))]
    }

    /// The lines, if each is a sum of its own once `trim` has taken a sign off it.
    fn separate(&self, trim: fn(&str) -> Option<&str>) -> Option<Vec<(u64, &str)>> {
        let starts = [0].into_iter().chain(self.ends.iter().map(|&(_, end)| end));
        let sum_on_line = |(&(number, end), start): (&(u64, usize), usize)| {
            let sum = trim(self.text.get(start..end)?.trim())?;
            (SUMS.iter().any(|sign| sum.contains(sign)) && open_brackets(sum) == 0)
                .then_some((number, sum))
        };
        let functions: Vec<_> =
            self.ends.iter().zip(starts).map(sum_on_line).collect::<Option<_>>()?;
        (functions.len() > 1 && !self.is_indented && unwrap(functions[0].1).label.is_empty())
            .then_some(functions)
    }
}
