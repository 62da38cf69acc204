//! The bytes of a state file, and the only use of bincode.
//!
//! | Bytes | Content |
//! | --- | --- |
//! | 8 | `BENTCENS` |
//! | 4 | the format version, little-endian |
//! | 8 | the length of the payload, little-endian |
//! | any | the payload: bincode 2, little-endian, with fixed-width integers |
//! | 4 | the CRC-32 of all the bytes before it, little-endian |

use std::fs::File;
use std::io::Read;
use std::path::Path;

use super::version1::State;
use crate::{Census, Error};

const MAGIC: &[u8; 8] = b"BENTCENS";
const VERSION: u32 = 1;
const HEADER: usize = 20;
const MAX_PAYLOAD: usize = 1 << 28;

fn config() -> impl bincode::config::Config {
    bincode::config::standard().with_fixed_int_encoding().with_limit::<MAX_PAYLOAD>()
}

pub(super) fn encode(census: &Census, path: &Path) -> Result<Vec<u8>, Error> {
    let payload = bincode::serde::encode_to_vec(State::of(census), config()).ok();
    let payload = payload.filter(|payload| payload.len() <= MAX_PAYLOAD);
    let payload =
        payload.ok_or_else(|| Error::StateTooLarge { path: path.into(), limit: MAX_PAYLOAD })?;
    let mut bytes =
        [MAGIC, &VERSION.to_le_bytes()[..], &(payload.len() as u64).to_le_bytes(), &payload]
            .concat();
    bytes.extend(crc32fast::hash(&bytes).to_le_bytes());
    Ok(bytes)
}

pub(super) fn read(path: &Path) -> Result<Census, Error> {
    let io = |cause| Error::Io { path: path.into(), cause };
    let damaged = |cause: &str| Error::Damaged { path: path.into(), cause: cause.to_owned() };
    // Opening a pipe or a device could block for ever.
    if !path.metadata().map_err(io)?.is_file() {
        return Err(Error::NotAState { path: path.into() });
    }
    let mut file = File::open(path).map_err(io)?;
    let mut bytes = Vec::new();
    file.by_ref().take(HEADER as u64).read_to_end(&mut bytes).map_err(io)?;
    let rest = bytes.strip_prefix(MAGIC).ok_or_else(|| Error::NotAState { path: path.into() })?;
    let fields =
        rest.split_first_chunk().and_then(|(version, rest)| Some((version, rest.first_chunk()?)));
    let (version, length) = fields.ok_or_else(|| damaged("it is cut short"))?;
    let (version, length) = (u32::from_le_bytes(*version), u64::from_le_bytes(*length));
    if version > VERSION {
        return Err(Error::NewerVersion { path: path.into(), what: "format", version });
    }
    if version == 0 || length > MAX_PAYLOAD as u64 {
        return Err(damaged("its header is impossible"));
    }
    file.take(length + 5).read_to_end(&mut bytes).map_err(io)?;
    let whole = bytes.split_last_chunk().filter(|(body, _)| body.len() == HEADER + length as usize);
    let (body, checksum) = whole.ok_or_else(|| damaged("its length is wrong"))?;
    if crc32fast::hash(body) != u32::from_le_bytes(*checksum) {
        return Err(damaged("its checksum is wrong"));
    }
    match bincode::serde::decode_from_slice::<State, _>(&body[HEADER..], config()) {
        Ok((state, used)) if used == length as usize => state.into_census(path),
        _ => Err(damaged("its payload cannot be decoded")),
    }
}
