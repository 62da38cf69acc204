//! Bytes in any common encoding, cut at any line ends.

use std::io::{Cursor, ErrorKind, Read};

use encoding_rs::{UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;

use super::error::ReadError;

/// Holds the hex or the bits of 28 variables.
const MAX_LINE_MIB: usize = 300;
const READ_SIZE: usize = 64 << 10;

pub(super) struct Bytes<'a> {
    source: Box<dyn Read + Send + 'a>,
    buffer: Box<[u8]>,
    /// The part of `buffer` that has not been used.
    unread: std::ops::Range<usize>,
    after_carriage_return: bool,
    /// The number of the last line, from 1.
    pub(super) number: u64,
}

impl<'a> Bytes<'a> {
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
        })
    }

    /// Puts the next line into `bytes`, as UTF-8 where the input is. False at the end.
    pub(super) fn next_line(&mut self, bytes: &mut Vec<u8>) -> Result<bool, ReadError> {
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

pub(super) fn check_length(line: u64, bytes: usize) -> Result<(), ReadError> {
    if bytes > MAX_LINE_MIB << 20 {
        let cause = format!("the line is longer than the limit of {MAX_LINE_MIB} MiB");
        return Err(ReadError::Line { line, cause: crate::Error::TextPastLimit(cause) });
    }
    Ok(())
}
