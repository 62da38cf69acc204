//! Numbered lines of text, with a look at those to come.

use std::collections::VecDeque;
use std::io::Read;

use super::bytes::Bytes;
use super::error::ReadError;
use crate::notation::text::is_bare;

pub(super) const LOOK_AHEAD_LINES: usize = 4096;
pub(super) const LOOK_AHEAD_BYTES: usize = 1 << 20;
/// How many lines decide the layout: twice as many as its tests look at.
const SURVEYED_LINES: usize = 128;
const MAX_KEPT_COMMENT: usize = 64 << 10;

/// These stand where a value was, so they are no comments.
const SPREADSHEET_ERRORS: [&str; 6] = ["#N/A", "#DIV/0!", "#NAME?", "#NUM!", "#REF!", "#VALUE!"];

/// A line that is not blank.
#[derive(Clone, Debug, Default)]
pub(super) struct Line {
    pub(super) number: u64,
    pub(super) text: String,
    pub(super) is_comment: bool,
    pub(super) follows_blank: bool,
}

impl Line {
    /// The line with each very long word cut short, which changes nothing in its layout.
    fn abridged(&self) -> Self {
        const KEPT: usize = 1024;
        let (mut text, mut after_word) = (String::new(), false);
        let mut rest = self.text.as_str();
        while !rest.is_empty() {
            let (piece, more) = rest.split_at(
                (KEPT.min(rest.len())..)
                    .find(|&end| rest.is_char_boundary(end))
                    .unwrap_or(rest.len()),
            );
            let is_word = piece.len() == KEPT && is_bare(piece);
            text.push_str(if is_word && after_word { "" } else { piece });
            (rest, after_word) = (more, is_word);
        }
        Self { text, ..*self }
    }
}

pub(super) struct Lines<'a> {
    bytes: Bytes<'a>,
    /// The number of the last line that was not blank.
    last_filled: u64,
    ahead: VecDeque<Line>,
}

impl<'a> Lines<'a> {
    pub(super) fn new(source: impl Read + Send + 'a) -> Result<Self, ReadError> {
        Ok(Self { bytes: Bytes::new(source)?, ahead: VecDeque::new(), last_filled: 0 })
    }

    /// The first lines that are not comments, abridged. `next` will still give them whole.
    pub(super) fn look_ahead(&mut self) -> Result<Vec<Line>, ReadError> {
        let (mut line, mut bytes, mut count) = (Line::default(), 0, 0);
        while count < SURVEYED_LINES && bytes < LOOK_AHEAD_BYTES && self.read(&mut line)? {
            // A long preamble of comments is dropped, and does not use up the look-ahead.
            if !line.is_comment
                || self.ahead.len() < LOOK_AHEAD_LINES && line.text.len() < MAX_KEPT_COMMENT
            {
                count += usize::from(!line.is_comment);
                bytes += if line.is_comment { 0 } else { line.text.len() };
                self.ahead.push_back(std::mem::take(&mut line));
            }
        }
        Ok(self.ahead.iter().filter(|line| !line.is_comment).map(Line::abridged).collect())
    }

    /// The next line, if it has been read ahead.
    pub(super) fn peek(&self) -> Option<&Line> {
        self.ahead.iter().find(|line| !line.is_comment)
    }

    /// The next line, comment or not, which is read if need be.
    pub(super) fn peek_any(&mut self) -> Result<Option<&Line>, ReadError> {
        let mut line = Line::default();
        if self.ahead.is_empty() && self.read(&mut line)? {
            self.ahead.push_back(line);
        }
        Ok(self.ahead.front())
    }

    /// Puts the next line into `line`, reusing its buffer. False at the end.
    pub(super) fn next(&mut self, line: &mut Line) -> Result<bool, ReadError> {
        match self.ahead.pop_front() {
            Some(ahead) => *line = ahead,
            None => return self.read(line),
        }
        Ok(true)
    }

    pub(super) fn put_back(&mut self, line: Line) {
        self.ahead.push_front(line);
    }

    fn read(&mut self, line: &mut Line) -> Result<bool, ReadError> {
        loop {
            let mut bytes = std::mem::take(&mut line.text).into_bytes();
            if !self.bytes.next_line(&mut bytes)? {
                return Ok(false);
            }
            // Legacy code pages only matter in comments and titles, where nothing is lost.
            line.text = String::from_utf8(bytes)
                .unwrap_or_else(|bad| String::from_utf8_lossy(bad.as_bytes()).into_owned());
            line.number = self.bytes.number;
            let start = match line.text.bytes().next() {
                Some(first) if first.is_ascii_alphanumeric() => &line.text,
                _ => line.text.trim_start_matches(is_filler),
            };
            if !start.is_empty() {
                // A table's row may start with an empty cell, and `#` may begin a later one.
                line.is_comment = starts_comment(start) && !line.text.starts_with([',', ';']);
                line.follows_blank = line.number > self.last_filled + 1;
                self.last_filled = line.number;
                return Ok(true);
            }
        }
    }
}

fn is_filler(c: char) -> bool {
    c.is_whitespace() || ",;\"\u{feff}\u{200b}\u{1a}".contains(c)
}

#[inline]
fn starts_comment(text: &str) -> bool {
    match text.as_bytes() {
        [b'#', ..] => !SPREADSHEET_ERRORS.iter().any(|error| text.starts_with(error)),
        [b'%', ..] | [b'/', b'/', ..] | [b'`', b'`', b'`', ..] => true,
        _ => is_latex_fence(text),
    }
}

/// A line that only opens or closes a display.
#[inline]
fn is_latex_fence(text: &str) -> bool {
    let name = || {
        text.strip_prefix("\\begin{").or(text.strip_prefix("\\end{"))?.trim_end().strip_suffix('}')
    };
    text.starts_with(['\\', '$'])
        && (["\\[", "\\]", "$$"].contains(&text.trim_end())
            || name().is_some_and(|name| !name.contains('}')))
}

/// The text before a `#` comment.
pub(super) fn without_comment(text: &str) -> &str {
    &text[..memchr::memchr(b'#', text.as_bytes()).unwrap_or(text.len())]
}
