use std::collections::HashMap;
use std::path::Path;

use super::Resumable;
use crate::Error;

/// Shows `add` the saved shards of one job, and gives the whole job. Each must be there once, and
/// finished.
pub fn for_each_shard<Work: Resumable>(
    paths: &[impl AsRef<Path>],
    mut add: impl FnMut(Work),
) -> Result<Work::Job, Work::Error> {
    let first_path = paths.first().ok_or(Error::NothingToMerge)?.as_ref();
    let first = Work::load(first_path)?.job().clone();
    let (whole, count) = (Work::split(&first).0, Work::split(&first).1.count());
    let mut seen: HashMap<u32, &Path> = HashMap::new();
    for path in paths.iter().map(AsRef::as_ref) {
        let part = Work::load(path)?;
        let (job, shard) = Work::split(part.job());
        if shard.count() != count || job != whole {
            let (found, wanted) =
                (part.job().to_string(), format!("{first}, in {}", first_path.display()));
            return Err(Error::OtherJob { path: path.into(), found, wanted }.into());
        }
        if let Some(earlier) = seen.insert(shard.index(), path) {
            return Err(
                Error::RepeatedShard { shard, first: earlier.into(), second: path.into() }.into()
            );
        }
        if !part.is_finished() {
            return Err(Error::UnfinishedShard { path: path.into(), shard }.into());
        }
        add(part);
    }
    let missing: Vec<_> = (1..=count).filter(|index| !seen.contains_key(index)).collect();
    if missing.is_empty() { Ok(whole) } else { Err(Error::MissingShards { missing, count }.into()) }
}
