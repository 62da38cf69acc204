//! The bytes of a state file, and the only use of bincode.
//!
//! | Bytes | Content |
//! | --- | --- |
//! | 8 | the kind of work, such as `BENTCENS` |
//! | 4 | the format version, little-endian |
//! | 8 | the length of the payload, little-endian |
//! | any | the payload: bincode 2, little-endian, with fixed-width integers |
//! | 4 | the CRC-32 of all the bytes before it, little-endian |

use std::fs::File;
use std::io::{self, Read, Write};
use std::path::Path;

use machine::memory;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Deserializer, Serialize};

use crate::Error;

const HEADER: usize = 20;
/// A floor on what a byte of the file takes when it is read: itself, and its decoded copy.
const BYTES_IN_MEMORY: u64 = 2;

/// A string of the payload. Its length is checked against the bytes that are there before any
/// memory is taken, which bincode does not do for a `String`.
#[derive(Serialize)]
pub(super) struct Text(pub(super) String);

impl<'de> Deserialize<'de> for Text {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        <&str>::deserialize(deserializer).map(|text| Self(text.to_owned()))
    }
}

impl AsRef<str> for Text {
    fn as_ref(&self) -> &str {
        &self.0
    }
}

fn config() -> impl bincode::config::Config {
    bincode::config::standard().with_fixed_int_encoding()
}

/// The checked wrapping of one kind of state file.
#[derive(Clone, Copy, Debug)]
pub struct Envelope {
    magic: [u8; 8],
    version: u32,
}

impl Envelope {
    /// For files that start with these bytes, and have this format version.
    pub const fn new(magic: [u8; 8], version: u32) -> Self {
        Self { magic, version }
    }

    /// Whether a file can be read, and starts as one of this kind does.
    pub fn is_kind_of(self, path: &Path) -> bool {
        let mut start = [0; 8];
        path.is_file()
            && File::open(path).and_then(|mut file| file.read_exact(&mut start)).is_ok()
            && start == self.magic
    }

    /// Writes the whole file, without holding a second copy of the payload.
    pub fn write(self, payload: &impl Serialize, file: impl Write) -> io::Result<()> {
        let encode = |mut sink: &mut dyn Write| {
            bincode::serde::encode_into_std_write(payload, &mut sink, config()).map_err(|error| {
                match error {
                    bincode::error::EncodeError::Io { inner, .. } => inner,
                    other => io::Error::other(other),
                }
            })
        };
        let length = encode(&mut io::sink())? as u64;
        let mut buffer =
            io::BufWriter::new(Checksummed { file, checksum: crc32fast::Hasher::new() });
        buffer.write_all(
            &[&self.magic, &self.version.to_le_bytes()[..], &length.to_le_bytes()].concat(),
        )?;
        encode(&mut buffer)?;
        let Checksummed { mut file, checksum } = buffer.into_inner()?;
        file.write_all(&checksum.finalize().to_le_bytes())
    }

    /// The payload of a file, unless it is of another kind, newer or damaged.
    pub fn read<Payload: DeserializeOwned>(self, path: &Path) -> Result<Payload, Error> {
        let io = |cause| Error::Io { path: path.into(), cause };
        let damaged = |cause: &str| Error::Damaged { path: path.into(), cause: cause.to_owned() };
        // Opening a pipe or a device could block for ever.
        if !path.metadata().map_err(io)?.is_file() {
            return Err(Error::NotAState { path: path.into() });
        }
        let file = File::open(path).map_err(io)?;
        let mut bytes = Vec::new();
        (&file).take(HEADER as u64).read_to_end(&mut bytes).map_err(io)?;
        let rest = bytes
            .strip_prefix(&self.magic)
            .ok_or_else(|| Error::NotAState { path: path.into() })?;
        let fields = rest
            .split_first_chunk()
            .and_then(|(version, rest)| Some((version, rest.first_chunk()?)));
        let (version, length) = fields.ok_or_else(|| damaged("it is cut short"))?;
        let (version, length) = (u32::from_le_bytes(*version), u64::from_le_bytes(*length));
        if version > self.version {
            return Err(Error::NewerVersion { path: path.into(), what: "format", version });
        }
        if version == 0 {
            return Err(damaged("its header is impossible"));
        }
        if file.metadata().map_err(io)?.len().checked_sub(HEADER as u64 + 4) != Some(length) {
            return Err(damaged("its length is wrong"));
        }
        let room = memory::ensure(length.saturating_mul(BYTES_IN_MEMORY));
        room.map_err(|shortage| io(io::Error::new(io::ErrorKind::OutOfMemory, shortage)))?;
        bytes.reserve_exact(length as usize + 5);
        file.take(length + 5).read_to_end(&mut bytes).map_err(io)?;
        let whole =
            bytes.split_last_chunk().filter(|(body, _)| body.len() == HEADER + length as usize);
        let (body, checksum) = whole.ok_or_else(|| damaged("its length is wrong"))?;
        if crc32fast::hash(body) != u32::from_le_bytes(*checksum) {
            return Err(damaged("its checksum is wrong"));
        }
        match bincode::serde::borrow_decode_from_slice(&body[HEADER..], config()) {
            Ok((payload, used)) if used == length as usize => Ok(payload),
            _ => Err(damaged("its payload cannot be decoded")),
        }
    }
}

struct Checksummed<W> {
    file: W,
    checksum: crc32fast::Hasher,
}

impl<W: Write> Write for Checksummed<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.file.write(bytes).inspect(|&written| self.checksum.update(&bytes[..written]))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file.flush()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const TEST: Envelope = Envelope::new(*b"BENTTEST", 1);

    #[test]
    fn a_payload_may_pass_2_to_the_28_bytes() {
        let file = tempfile::NamedTempFile::new().unwrap();
        let piece = "x".repeat(1 << 20);
        TEST.write(&vec![piece.as_str(); 257], file.as_file()).unwrap();
        let pieces: Vec<String> = TEST.read(file.path()).unwrap();
        assert!(pieces.len() == 257 && pieces.iter().all(|read| *read == piece));
    }

    #[test]
    fn a_false_length_inside_the_payload_allocates_nothing() {
        let file = tempfile::NamedTempFile::new().unwrap();
        TEST.write(&(1u64 << 60), file.as_file()).unwrap();
        assert!(matches!(TEST.read::<Text>(file.path()), Err(Error::Damaged { .. })));
        assert!(matches!(TEST.read::<Vec<u64>>(file.path()), Err(Error::Damaged { .. })));
    }
}
