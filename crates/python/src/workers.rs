//! Long work runs on a pool of threads, while the caller waits without the GIL and hears signals.
//!
//! Rayon's global pool is never used: its threads would be missing in a forked child. Each call has
//! a pool to itself, so that Ctrl-C stops that call alone.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use interrupt::Switch;
use pyo3::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::arguments::Whole;
use crate::failure::{Failure, Kind, OrRaise, Outcome};

const BETWEEN_SIGNALS: Duration = Duration::from_millis(50);
/// How long stopped work may take to unwind and to save, before it is left to do so unwatched.
const GRACE: Duration = Duration::from_millis(600);
const MAX_THREADS: usize = 4096;
const MAX_IDLE: usize = 4;

struct Crew {
    pool: ThreadPool,
    switch: Switch,
}

struct Idle {
    /// The process in which the threads of these crews run.
    process: u32,
    /// For each crew; 0 is every core.
    threads: usize,
    crews: Vec<Crew>,
}

/// It is locked only with the GIL, and a fork needs the GIL too: so no child finds it locked.
fn idle(_: Python<'_>) -> MutexGuard<'static, Idle> {
    static IDLE: Mutex<Idle> = Mutex::new(Idle { process: 0, threads: 0, crews: Vec::new() });
    let mut idle = IDLE.lock().unwrap_or_else(PoisonError::into_inner);
    if idle.process != std::process::id() {
        idle.process = std::process::id();
        // Dropping a pool takes locks that its missing threads may hold.
        std::mem::forget(std::mem::take(&mut idle.crews));
    }
    idle
}

impl Crew {
    /// An idle crew or a new one, with the number of threads that was asked for.
    fn hire(py: Python<'_>) -> Outcome<(Self, usize)> {
        let mut idle = idle(py);
        let crew = idle.crews.pop().map_or_else(|| Self::new(idle.threads), Ok)?;
        Ok((crew, idle.threads))
    }

    fn new(threads: usize) -> Outcome<Self> {
        let switch = Switch::new();
        let heeded = switch.clone();
        let builder = ThreadPoolBuilder::new().num_threads(threads).stack_size(8 << 20);
        let pool = builder.start_handler(move |_| heeded.heed()).build().map_err(|cause| {
            let kind = Kind::System(std::io::ErrorKind::Other);
            Failure::new(kind, format_args!("threads could not be started: {cause}"))
        })?;
        Ok(Self { pool, switch })
    }

    fn release(self, py: Python<'_>, threads: usize) {
        let mut idle = idle(py);
        if idle.threads == threads && idle.crews.len() < MAX_IDLE {
            idle.crews.push(self);
        }
    }
}

/// Where one call's outcome arrives. A channel would wait on a semaphore of the calling thread,
/// which on Apple's systems does not survive a fork.
struct Mailbox<T> {
    letter: Mutex<Option<T>>,
    arrival: Condvar,
}

impl<T> Mailbox<T> {
    fn post(&self, letter: T) {
        *self.letter.lock().unwrap_or_else(PoisonError::into_inner) = Some(letter);
        self.arrival.notify_one();
    }

    fn wait(&self, time: Duration) -> Option<T> {
        let letter = self.letter.lock().unwrap_or_else(PoisonError::into_inner);
        let waited = self.arrival.wait_timeout_while(letter, time, |letter| letter.is_none());
        waited.unwrap_or_else(PoisonError::into_inner).0.take()
    }
}

/// Sets how many threads each call uses. The default, 0, is every core.
#[pyfunction]
pub(crate) fn set_threads(py: Python<'_>, threads: Whole<usize>) -> PyResult<()> {
    if threads.0 > MAX_THREADS {
        return Err(Failure::input(format_args!("threads must be at most {MAX_THREADS}")).into());
    }
    let mut idle = idle(py);
    idle.threads = threads.0;
    idle.crews.clear();
    Ok(())
}

/// Does work that may be long or parallel.
pub(crate) fn run<T: Send + 'static>(
    py: Python<'_>,
    work: impl FnOnce() -> Outcome<T> + Send + 'static,
) -> PyResult<T> {
    run_watched(py, work, || Ok(()))
}

/// The same, calling `watch` now and then. An exception from it stops the work, as Ctrl-C does.
pub(crate) fn run_watched<T: Send + 'static>(
    py: Python<'_>,
    work: impl FnOnce() -> Outcome<T> + Send + 'static,
    mut watch: impl FnMut() -> PyResult<()>,
) -> PyResult<T> {
    // A loop in C, such as `list`, may make short call after short call and never look itself.
    py.check_signals()?;
    let (crew, threads) = Crew::hire(py)?;
    let mailbox = Arc::new(Mailbox { letter: Mutex::new(None), arrival: Condvar::new() });
    let sender = Arc::clone(&mailbox);
    crew.pool.spawn(move || sender.post(guarded(work)));
    let wait = |time| py.detach(|| mailbox.wait(time));
    loop {
        if let Some(outcome) = wait(BETWEEN_SIGNALS) {
            crew.release(py, threads);
            return outcome.or_raise();
        }
        if let Err(exception) = py.check_signals().and_then(|()| watch()) {
            crew.switch.throw();
            wait(GRACE);
            return Err(exception);
        }
    }
}

/// In a long loop that needs the GIL: lets other threads have it, and hears signals.
pub(crate) fn pause(py: Python<'_>) -> PyResult<()> {
    py.detach(|| ());
    py.check_signals()
}

/// Does work on this thread, with a panic as an ordinary failure. Outside a pool, the work must
/// be short and must not use rayon.
#[inline]
pub(crate) fn guarded<T>(work: impl FnOnce() -> Outcome<T>) -> Outcome<T> {
    catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|panic| {
        let text = panic.downcast_ref::<String>().map(String::as_str);
        let cause =
            text.or(panic.downcast_ref::<&str>().copied()).unwrap_or("the work was stopped");
        Err(Failure::new(Kind::Fault, format_args!("this is a fault in bent: {cause}")))
    })
}
