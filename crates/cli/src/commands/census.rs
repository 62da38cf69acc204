use std::ops::ControlFlow;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use anyhow::{Result, bail};
use census::{Census, Job, Method, Shard, StateFile};

use super::report;
use crate::options::{LimitArgs, PlotArgs, SampleArgs, SelectionArgs};
use crate::output::Format;
use crate::status::Status;
use crate::{progress, signals};

/// How long a signal waits for the current round. Ending the process in a longer one loses that
/// round, and the rounds since the last save.
const GRACE: Duration = Duration::from_secs(3);

/// Tally the 2-ranks, and optionally the EA classes, of every function of a selection
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  bent census -n 8 -b 2
  bent census -n 8 -b 1 --pool monic --plot table1.svg
  bent census -n 8 -b 2 --type plus --classes
  bent census -n 16 -b 2 --sample 100 --seed 1 --shard 1/2 --save 1.census")]
pub(crate) struct Args {
    #[command(flatten)]
    selection: SelectionArgs,

    /// Rank every function instead of one from each PΓL(2, q) orbit
    #[arg(long, conflicts_with = "sample")]
    direct: bool,

    #[command(flatten)]
    sample: SampleArgs,

    /// Also sort the functions into EA classes
    #[arg(long)]
    classes: bool,

    #[command(flatten)]
    limits: LimitArgs,

    /// Do only part I, from 1, of N equal parts; `bent merge` adds up their saved states
    #[arg(long, value_name = "I/N", default_value = "1/1")]
    shard: Shard,

    /// Keep the state in this file, every few seconds and on Ctrl-C; the same command resumes
    #[arg(long, value_name = "FILE")]
    save: Option<PathBuf>,

    /// Save without locking the file, on a file system that has no locks
    #[arg(long, requires = "save")]
    no_lock: bool,

    /// Only check the options, and that the file of --save can be locked and holds no other job
    #[arg(long)]
    check: bool,

    #[command(flatten)]
    plot: PlotArgs,
}

impl Args {
    pub(crate) fn run(self, format: Format) -> Result<()> {
        let mut job = Job::new(self.selection.selection()?);
        job.method = self.sample.method().unwrap_or(if self.direct {
            Method::Direct
        } else {
            Method::Orbits
        });
        job.classes = self.classes.then(|| self.limits.limits());
        job.shard = self.shard;
        self.plot.check(self.save.as_slice())?;
        if self.check {
            if let Some(path) = &self.save {
                StateFile::peek(path, &job)?;
                (!self.no_lock).then(|| StateFile::try_lock(path)).transpose()?;
            }
            return Ok(Census::new(job).map(drop)?);
        }
        let census = match &self.save {
            Some(path) => run_saving(path, job, !self.no_lock)?,
            None => {
                let mut census = Census::new(job)?;
                census.run(with_bar(|| false))?;
                census
            }
        };
        report::print(&census, format)?;
        self.plot.draw(&census)
    }
}

/// An observer that shows the progress, and stops the census when it is told to.
fn with_bar(is_stopped: impl Fn() -> bool) -> impl FnMut(&Census) -> ControlFlow<()> {
    let bar = progress::bar("{wide_bar} {human_pos}/{human_len} ranked, {per_sec:0}, {eta} left");
    move |census| {
        let (done, total) = census.progress();
        bar.set_position(done);
        // What a resumed run starts with is no measure of its speed.
        if bar.length().is_none() {
            bar.set_length(total.unwrap_or(0));
            bar.reset_eta();
        }
        if is_stopped() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }
}

fn run_saving(path: &Path, job: Job, locks: bool) -> Result<Census> {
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

    let (file, mut census) =
        if locks { StateFile::open(path, job) } else { StateFile::open_unlocked(path, job) }?;
    if census.is_finished() {
        progress::notice(format_args!("{} is already finished", path.display()));
    } else if let (done @ 1.., Some(total)) = census.progress() {
        progress::notice(format_args!("resuming {} after {done} of {total}", path.display()));
    }
    let save = |census: &Census| {
        let _writing = writing.lock();
        file.save(census)
    };
    census.run_saving(save, with_bar(|| interrupted.load(Ordering::SeqCst)))?;
    if !census.is_finished() {
        bail!(stopped);
    }
    Ok(census)
}
