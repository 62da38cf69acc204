//! Work that can be stopped and taken up again, and when it is saved.

use std::fmt::Display;
use std::fs::File;
use std::ops::ControlFlow;
use std::path::Path;
use std::time::{Duration, Instant};

use crate::{Error, Shard};

const SAVE_EVERY: Duration = Duration::from_secs(2);
/// A large state is saved less often: the work between two saves takes this many times one save.
const WORK_PER_SAVE: u32 = 10;

/// Long work that can be kept in a [`StateFile`](crate::StateFile) and split into shards, such as a
/// [`Census`](crate::Census).
pub trait Resumable: Sized {
    /// What is to be done.
    type Job: Clone + PartialEq + Display;
    /// Why it was not.
    type Error: From<Error>;

    /// The job with nothing done yet, unless it is impossible.
    fn start(job: Self::Job) -> Result<Self, Self::Error>;

    /// The job of which this one is a shard, and which shard.
    fn split(job: &Self::Job) -> (Self::Job, Shard);

    /// What is being done.
    fn job(&self) -> &Self::Job;

    /// How many steps are done, and how many there are, once that is known.
    fn progress(&self) -> (u64, Option<u64>);

    /// Whether the job's shard is done to its end.
    fn is_finished(&self) -> bool {
        matches!(self.progress(), (done, Some(all)) if done == all)
    }

    /// Goes on from where the work stands, and checks it at the end. `observer` sees it between rounds,
    /// and may stop it; it can then be saved, or run again.
    fn run(&mut self, observer: impl FnMut(&Self) -> ControlFlow<()>) -> Result<(), Self::Error>;

    /// Reads saved work, finished or not.
    fn load(path: &Path) -> Result<Self, Self::Error>;

    /// Writes what [`Resumable::load`] reads.
    fn write(&self, file: &File) -> std::io::Result<()>;

    /// Like [`Resumable::run`], calling `save` every few seconds and at the end: also when the observer
    /// or an [`interrupt::Switch`] brings that about.
    fn run_saving(
        &mut self,
        save: impl Fn(&Self) -> Result<(), Error>,
        mut observer: impl FnMut(&Self) -> ControlFlow<()>,
    ) -> Result<(), Self::Error> {
        if self.is_finished() {
            return self.run(observer);
        }
        let (mut next_save, mut saved) = (Instant::now() + SAVE_EVERY, Ok(()));
        let between_rounds = |work: &Self| {
            let start = Instant::now();
            if start >= next_save {
                saved = save(work);
                next_save = Instant::now() + SAVE_EVERY.max(WORK_PER_SAVE * start.elapsed());
            }
            if saved.is_err() { ControlFlow::Break(()) } else { observer(work) }
        };
        // A round is added whole or not at all.
        let outcome = interrupt::catch(|| self.run(between_rounds));
        saved?;
        // Work that failed its own check at the end must not be stored as finished.
        if matches!(outcome, Ok(Ok(()))) || !self.is_finished() {
            save(self)?;
        }
        outcome.unwrap_or_else(|interrupted| interrupted.resume())
    }
}
