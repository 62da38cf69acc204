//! Long work on disk.

mod census;
mod envelope;
mod file;
mod lock;
mod resumable;
mod shards;
mod version1;

pub use census::merge;
pub use envelope::Envelope;
pub use file::StateFile;
pub use resumable::Resumable;
pub use shards::for_each_shard;
