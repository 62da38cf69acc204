//! What a census and a survey share: shards, saved state and progress.

use std::ops::ControlFlow;
use std::path::PathBuf;
use std::sync::mpsc::channel;

use census::{Resumable, Shard, StateFile};
use pyo3::prelude::*;

use crate::arguments::{Whole, wrong_type};
use crate::failure::{Failure, OrRaise, Outcome};
use crate::package::Object;
use crate::workers;

pub(crate) type Part = Option<(Whole<u32>, Whole<u32>)>;

pub(crate) fn shard(part: Part) -> PyResult<Shard> {
    part.map_or(Ok(Shard::WHOLE), |(i, k)| Shard::new(i.0, k.0)).or_raise()
}

/// Does a job to its end on the threads, where it is also made.
pub(crate) fn run<Work>(
    py: Python<'_>,
    job: impl FnOnce() -> Outcome<Work::Job> + Send + 'static,
    save: Option<PathBuf>,
    lock: bool,
    progress: Option<Object<'_>>,
) -> PyResult<Work>
where
    Work: Resumable + Send + 'static,
    Failure: From<Work::Error>,
{
    if let Some(progress) = progress.as_ref().filter(|progress| !progress.is_callable()) {
        return Err(wrong_type("a function for progress", progress));
    }
    let (reporter, reports) = channel();
    let work = move || {
        let observer = |work: &Work| {
            reporter.send(work.progress()).ok();
            ControlFlow::Continue(())
        };
        let Some(path) = save else {
            let mut work = Work::start(job()?)?;
            return Ok(work.run(observer).map(|()| work)?);
        };
        let (file, mut work) = StateFile::resume::<Work>(&path, job()?, lock)?;
        Ok(work.run_saving(|work| file.store(work), observer).map(|()| work)?)
    };
    let report = |counts: Option<(u64, Option<u64>)>| match counts.zip(progress.as_ref()) {
        Some((counts, progress)) => progress.call1(counts).map(drop),
        None => Ok(()),
    };
    let work = workers::run_watched(py, work, || report(reports.try_iter().last()))?;
    report(Some(work.progress())).map(|()| work)
}
