//! Bytes in any common encoding, with any line ends, as numbered lines of text.

use std::collections::VecDeque;
use std::io::{Cursor, ErrorKind, Read};

use encoding_rs::{UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;

use super::ReadError;

/// Holds the hex or the bits of 28 variables.
const MAX_LINE_MIB: usize = 300;
pub(super) const LOOK_AHEAD_LINES: usize = 4096;
pub(super) const LOOK_AHEAD_BYTES: usize = 1 << 20;
/// How many lines decide the layout: twice as many as its tests look at.
const SURVEYED_LINES: usize = 128;
const READ_SIZE: usize = 64 << 10;

/// These stand where a value was, so they are no comments.
const SPREADSHEET_ERRORS: [&str; 6] = ["#N/A", "#DIV/0!", "#NAME?", "#NUM!", "#REF!", "#VALUE!"];

/// A line that is not blank.
#[derive(Clone, Debug, Default)]
pub(super) struct Line {
    pub(super) number: u64,
    pub(super) text: String,
    pub(super) is_comment: bool,
}

pub(super) struct Lines<'a> {
    source: Box<dyn Read + Send + 'a>,
    buffer: Box<[u8]>,
    /// The part of `buffer` that has not been used.
    unread: std::ops::Range<usize>,
    after_carriage_return: bool,
    number: u64,
    ahead: VecDeque<Line>,
}

impl<'a> Lines<'a> {
    pub(super) fn new(mut source: impl Read + Send + 'a) -> Result<Self, ReadError> {
        let mut start = Vec::new();
        source.by_ref().take(4).read_to_end(&mut start)?;
        // Without a byte-order mark, UTF-16 shows in the zero bytes of its ASCII.
        let encoding = match start[..] {
            [0xff, 0xfe, 0, 0] | [0, 0, 0xfe, 0xff] => {
                return Err(ReadError::at(1, "the input is UTF-32; save it as UTF-8 or UTF-16"));
            }
            [1..0x80, 0, 1..0x80, 0] => Some(UTF_16LE),
            [0, 1..0x80, 0, 1..0x80] => Some(UTF_16BE),
            _ => None,
        };
        let decoder = DecodeReaderBytesBuilder::new()
            .encoding(encoding)
            .utf8_passthru(true)
            .strip_bom(true)
            .build(Cursor::new(start).chain(source));
        Ok(Self {
            source: Box::new(decoder),
            buffer: vec![0; READ_SIZE].into(),
            unread: 0..0,
            after_carriage_return: false,
            number: 0,
            ahead: VecDeque::new(),
        })
    }

    /// The first lines that are not comments. `next` will still give them.
    pub(super) fn look_ahead(&mut self) -> Result<Vec<&Line>, ReadError> {
        let (mut line, mut bytes, mut count) = (Line::default(), 0, 0);
        while count < SURVEYED_LINES && bytes < LOOK_AHEAD_BYTES && self.read(&mut line)? {
            // A long preamble of comments is dropped, and does not use up the look-ahead.
            if !line.is_comment
                || self.ahead.len() < LOOK_AHEAD_LINES && line.text.len() < READ_SIZE
            {
                count += usize::from(!line.is_comment);
                bytes += if line.is_comment { 0 } else { line.text.len() };
                self.ahead.push_back(std::mem::take(&mut line));
            }
        }
        Ok(self.ahead.iter().filter(|line| !line.is_comment).collect())
    }

    /// The next line, if it has been read ahead.
    pub(super) fn peek(&self) -> Option<&Line> {
        self.ahead.iter().find(|line| !line.is_comment)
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
            if !self.read_bytes(&mut bytes)? {
                return Ok(false);
            }
            // Legacy code pages only matter in comments and titles, where nothing is lost.
            line.text = String::from_utf8(bytes)
                .unwrap_or_else(|bad| String::from_utf8_lossy(bad.as_bytes()).into_owned());
            line.number = self.number;
            let is_filler = |c: char| c.is_whitespace() || ",;\"\u{feff}\u{200b}\u{1a}".contains(c);
            let start = line.text.trim_start_matches(is_filler);
            let is_marked = matches!(
                start.as_bytes(),
                [b'#' | b'%', ..] | [b'/', b'/', ..] | [b'`', b'`', b'`', ..]
            ) || is_latex_fence(start);
            // A table's row may start with an empty cell, and `#` may begin a later one.
            line.is_comment = is_marked
                && !line.text.starts_with([',', ';'])
                && !SPREADSHEET_ERRORS.iter().any(|error| start.starts_with(error));
            if !start.is_empty() {
                return Ok(true);
            }
        }
    }

    fn read_bytes(&mut self, bytes: &mut Vec<u8>) -> Result<bool, ReadError> {
        bytes.clear();
        self.number += 1;
        loop {
            if self.unread.is_empty() {
                self.unread = match self.source.read(&mut self.buffer) {
                    Ok(0) => return Ok(!bytes.is_empty()),
                    Ok(length) => 0..length,
                    Err(error) if error.kind() == ErrorKind::Interrupted => continue,
                    Err(error) => return Err(error.into()),
                };
            }
            if std::mem::take(&mut self.after_carriage_return)
                && self.buffer[self.unread.start] == b'\n'
            {
                self.unread.start += 1;
            }
            let unread = &self.buffer[self.unread.clone()];
            let end = memchr::memchr3(b'\n', b'\r', 0, unread);
            let piece = &unread[..end.unwrap_or(unread.len())];
            check_length(self.number, bytes.len() + piece.len())?;
            if bytes.len() + piece.len() > bytes.capacity() {
                // The buffer is about to double, and its text is copied once more before parsing.
                let room = crate::memory::ensure(4 * bytes.len() as u64);
                room.map_err(|shortage| ReadError::Line {
                    line: self.number,
                    cause: shortage.into(),
                })?;
            }
            bytes.extend_from_slice(piece);
            self.unread.start += piece.len();
            if let Some(end) = end {
                if unread[end] == 0 {
                    return Err(ReadError::at(
                        self.number,
                        "a zero byte: the input is binary, not text",
                    ));
                }
                self.after_carriage_return = unread[end] == b'\r';
                self.unread.start += 1;
                return Ok(true);
            }
        }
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

pub(super) fn check_length(line: u64, bytes: usize) -> Result<(), ReadError> {
    if bytes > MAX_LINE_MIB << 20 {
        return Err(ReadError::at(
            line,
            format!("the line is longer than the limit of {MAX_LINE_MIB} MiB"),
        ));
    }
    Ok(())
}

/// The text before a `#` comment.
pub(super) fn without_comment(text: &str) -> &str {
    &text[..memchr::memchr(b'#', text.as_bytes()).unwrap_or(text.len())]
}
