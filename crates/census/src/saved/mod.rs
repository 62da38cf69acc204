//! Censuses on disk.

mod envelope;
mod file;
mod lock;
mod merge;
mod schedule;
mod version1;

pub use file::StateFile;
pub use merge::merge;
