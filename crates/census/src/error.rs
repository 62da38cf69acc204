use std::path::PathBuf;

use poly::BigUint;

use crate::MAX_FUNCTIONS;

/// Why a census was not taken, saved or merged.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message documents its variant")]
pub enum Error {
    #[error(transparent)]
    Construction(#[from] spread::Error),
    #[error(transparent)]
    Families(#[from] poly::Error),
    #[error(transparent)]
    Rank(#[from] rank::Error),
    #[error(transparent)]
    Fieldwise(#[from] fieldwise::Error),
    #[error(
        "this selection has {} functions, too many for a complete census (the limit is {MAX_FUNCTIONS}); \
         draw a sample with --sample K --seed S",
        abbreviated(families)
    )]
    TooLarge { families: BigUint },
    #[error("classes need canonical forms, and {0}")]
    NoClasses(equiv::Undecided),
    #[error("`{text}` is not a shard; write I/N with I from 1 to N, and N at most {limit}")]
    BadShard { text: String, limit: u32 },
    #[error(
        "the tally adds up to {found} functions where there are {wanted}; do not use this result"
    )]
    WrongTotal { found: BigUint, wanted: BigUint },
    #[error("{}: {cause}", path.display())]
    Io { path: PathBuf, cause: std::io::Error },
    #[error("{} is not a saved census; it was left as it is", path.display())]
    NotAState { path: PathBuf },
    #[error("{} is damaged ({cause}); it was left as it is", path.display())]
    Damaged { path: PathBuf, cause: String },
    #[error("{} was written by a newer version of bent ({what} version {version}); it was left as it is", path.display())]
    NewerVersion { path: PathBuf, what: &'static str, version: u32 },
    #[error("{} holds another job ({found}), not this one ({wanted}); it was left as it is", path.display())]
    OtherJob { path: PathBuf, found: String, wanted: String },
    #[error("{} is in use by another process", path.display())]
    Locked { path: PathBuf },
    #[error(
        "the file system of {} cannot lock files ({cause}); save elsewhere, or add --no-lock and \
         see to it that only one process uses the file",
        path.display()
    )]
    NoLocks { path: PathBuf, cause: std::io::Error },
    #[error(transparent)]
    Identify(identify::Error),
    #[error(transparent)]
    Orbits(symmetry::Error),
    #[error("the state for {} would pass the limit of {limit} bytes", path.display())]
    StateTooLarge { path: PathBuf, limit: usize },
    #[error("there are no files to merge")]
    NothingToMerge,
    #[error("shard {shard} is repeated: in {} and in {}", first.display(), second.display())]
    RepeatedShard { shard: crate::Shard, first: PathBuf, second: PathBuf },
    #[error("{} is unfinished (shard {shard}); run its command again to resume it", path.display())]
    UnfinishedShard { path: PathBuf, shard: crate::Shard },
    #[error("missing {} of {count} shards: {}", missing.len(), listed(missing, *count))]
    MissingShards { missing: Vec<u32>, count: u32 },
    #[error("threads could not be started: {cause}")]
    Threads { cause: String },
    #[error("the chart could not be drawn: {cause}")]
    Chart { cause: String },
}

impl From<symmetry::Error> for Error {
    fn from(error: symmetry::Error) -> Self {
        match error {
            symmetry::Error::Families(cause) => Self::Families(cause),
            symmetry::Error::TooLarge { families } => Self::TooLarge { families },
            symmetry::Error::WrongTotal { found, wanted } => Self::WrongTotal { found, wanted },
            other => Self::Orbits(other),
        }
    }
}

impl From<identify::Error> for Error {
    fn from(error: identify::Error) -> Self {
        match error {
            identify::Error::Rank(cause) => Self::Rank(cause),
            identify::Error::Construction(cause) => Self::Construction(cause),
            other => Self::Identify(other),
        }
    }
}

fn abbreviated(number: &BigUint) -> String {
    let digits = number.to_string();
    if digits.len() <= 40 {
        digits
    } else {
        format!("about {}.{}e{}", &digits[..1], &digits[1..3], digits.len() - 1)
    }
}

fn listed(missing: &[u32], count: u32) -> String {
    let names: Vec<_> = missing.iter().take(20).map(|index| format!("{index}/{count}")).collect();
    names.join(", ") + if missing.len() > names.len() { ", ..." } else { "" }
}
