//! Long work: its shards, its saved state, its progress bar and its signals.

use std::ops::ControlFlow;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use anyhow::{Result, bail};
use census::{Resumable, Shard, StateFile};

use crate::status::Status;
use crate::{progress, signals};

/// How long a signal waits for the current round. Ending the process in a longer one loses that
/// round, and the rounds since the last save.
const GRACE: Duration = Duration::from_secs(3);

#[derive(Debug, clap::Args)]
pub(crate) struct SavingArgs {
    /// Do only part I, from 1, of N equal parts; `bent merge` adds up their saved states
    #[arg(long, value_name = "I/N", default_value = "1/1")]
    pub(crate) shard: Shard,

    /// Keep the state in this file, every few seconds and on Ctrl-C; the same command resumes
    #[arg(long, value_name = "FILE")]
    pub(crate) save: Option<PathBuf>,

    /// Save without locking the file, on a file system that has no locks
    #[arg(long, requires = "save")]
    no_lock: bool,

    /// Only check the options, and that the file of --save can be locked and holds no other job
    #[arg(long)]
    check: bool,
}

impl SavingArgs {
    /// The finished work; `None` with --check. `bar` is the template of its progress bar.
    pub(crate) fn run<Work>(&self, job: Work::Job, bar: &str) -> Result<Option<Work>>
    where
        Work: Resumable<Error: std::error::Error + Send + Sync + 'static>,
    {
        let mut work = Work::start(job.clone())?;
        match &self.save {
            Some(path) if self.check => {
                StateFile::saved::<Work>(path, &job)?;
                (!self.no_lock).then(|| StateFile::try_lock(path)).transpose()?;
            }
            Some(path) => work = run_saving(path, job, !self.no_lock, bar)?,
            None if self.check => {}
            None => work.run(with_bar(bar, || false))?,
        }
        Ok((!self.check).then_some(work))
    }
}

/// An observer that shows the progress, and stops the work when it is told to.
fn with_bar<Work: Resumable>(
    template: &str,
    is_stopped: impl Fn() -> bool,
) -> impl FnMut(&Work) -> ControlFlow<()> {
    let bar = progress::bar(template);
    move |work| {
        let (done, total) = work.progress();
        bar.set_position(done);
        // What a resumed run starts with is no measure of its speed.
        if let (None, Some(total)) = (bar.length(), total) {
            bar.set_length(total);
            bar.reset_eta();
        }
        if is_stopped() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }
}

fn run_saving<Work>(path: &Path, job: Work::Job, locks: bool, bar: &str) -> Result<Work>
where
    Work: Resumable<Error: std::error::Error + Send + Sync + 'static>,
{
    let stopped =
        format!("interrupted; the state is in {}, and the same command resumes", path.display());
    let interrupted = Arc::new(AtomicBool::new(false));
    // Held while the file is written, so that a signal never ends the process half way.
    let writing = Arc::new(Mutex::new(()));
    let (flag, lock, message) = (Arc::clone(&interrupted), Arc::clone(&writing), stopped.clone());
    signals::on_stop(move || {
        flag.store(true, Ordering::SeqCst);
        std::thread::sleep(GRACE);
        let _not_writing = lock.lock();
        progress::say(format_args!("error: {message}"));
        std::process::exit(Status::Failure as i32);
    })?;

    let (file, mut work) = StateFile::resume::<Work>(path, job, locks)?;
    if work.is_finished() {
        progress::notice(format_args!("{} is already finished", path.display()));
    } else if let (done @ 1.., Some(total)) = work.progress() {
        progress::notice(format_args!("resuming {} after {done} of {total}", path.display()));
    }
    let save = |work: &Work| {
        let _writing = writing.lock();
        file.store(work)
    };
    work.run_saving(save, with_bar(bar, || interrupted.load(Ordering::SeqCst)))?;
    if !work.is_finished() {
        bail!(stopped);
    }
    Ok(work)
}
