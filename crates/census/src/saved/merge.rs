use std::collections::HashMap;
use std::path::Path;

use crate::{Census, Error, Job, Shard};

/// Adds up the saved shards of one job. Each must be there once, and finished.
pub fn merge(paths: &[impl AsRef<Path>]) -> Result<Census, Error> {
    let first = Census::load(paths.first().ok_or(Error::NothingToMerge)?)?.job;
    let count = first.shard.count();
    let mut whole = Census::new(Job { shard: Shard::WHOLE, ..first.clone() })?;
    let mut seen: HashMap<u32, &Path> = HashMap::new();
    for path in paths.iter().map(AsRef::as_ref) {
        let part = Census::load(path)?;
        let shard = part.job.shard;
        if shard.count() != count || part.job != (Job { shard, ..first.clone() }) {
            let wanted = format!("{first}, in {}", paths[0].as_ref().display());
            return Err(Error::OtherJob { path: path.into(), found: part.job.to_string(), wanted });
        }
        if let Some(earlier) = seen.insert(shard.index(), path) {
            return Err(Error::RepeatedShard { shard, first: earlier.into(), second: path.into() });
        }
        if !part.is_finished() {
            return Err(Error::UnfinishedShard { path: path.into(), shard });
        }
        whole.done = whole.done.saturating_add(part.done);
        whole.tally.add(part.tally);
    }
    let missing: Vec<_> = (1..=count).filter(|index| !seen.contains_key(index)).collect();
    if !missing.is_empty() {
        return Err(Error::MissingShards { missing, count });
    }
    whole.units = Some(whole.done);
    whole.check_total()?;
    Ok(whole)
}
