//! A census as work on disk.

use std::fs::File;
use std::ops::ControlFlow;
use std::path::Path;

use super::version1::State;
use super::{Envelope, Resumable, for_each_shard};
use crate::tally::Tally;
use crate::{Census, Error, Job, Shard};

const ENVELOPE: Envelope = Envelope::new(*b"BENTCENS", 1);

impl Census {
    /// Reads a saved census, finished or not.
    pub fn load(path: impl AsRef<Path>) -> Result<Self, Error> {
        ENVELOPE.read::<State>(path.as_ref())?.into_census(path.as_ref())
    }

    /// See [`Resumable::run_saving`].
    pub fn run_saving(
        &mut self,
        save: impl Fn(&Self) -> Result<(), Error>,
        observer: impl FnMut(&Self) -> ControlFlow<()>,
    ) -> Result<(), Error> {
        Resumable::run_saving(self, save, observer)
    }
}

impl Resumable for Census {
    type Job = Job;
    type Error = Error;

    fn start(job: Job) -> Result<Self, Error> {
        Self::new(job)
    }

    fn split(job: &Job) -> (Job, Shard) {
        (Job { shard: Shard::WHOLE, ..job.clone() }, job.shard)
    }

    fn job(&self) -> &Job {
        Self::job(self)
    }

    fn progress(&self) -> (u64, Option<u64>) {
        Self::progress(self)
    }

    fn run(&mut self, observer: impl FnMut(&Self) -> ControlFlow<()>) -> Result<(), Error> {
        Self::run(self, observer)
    }

    fn load(path: &Path) -> Result<Self, Error> {
        Self::load(path)
    }

    fn write(&self, file: &File) -> std::io::Result<()> {
        ENVELOPE.write(&State::of(self), file)
    }
}

/// Adds up the saved shards of one job. Each must be there once, and finished.
pub fn merge(paths: &[impl AsRef<Path>]) -> Result<Census, Error> {
    let (mut done, mut tally) = (0u64, Tally::default());
    let job = for_each_shard(paths, |part: Census| {
        done = done.saturating_add(part.done);
        tally.add(part.tally);
    })?;
    let whole = Census { job, units: Some(done), done, tally };
    whole.check_total().map(|()| whole)
}
