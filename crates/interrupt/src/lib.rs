//! Stopping a long computation from another thread, for a program that lives on after Ctrl-C.
//!
//! Long loops call [`check`]. On a thread that heeds a [`Switch`] which has been thrown, it unwinds
//! to the nearest [`catch`]; on any other it does nothing. So no signature carries the switch, and
//! an interruption can never be taken for a result. To stop parallel work, let every thread of a
//! rayon pool heed the switch from its start.
//!
//! ```
//! let switch = interrupt::Switch::new();
//! switch.heed();
//! assert_eq!(interrupt::catch(interrupt::check), Ok(()));
//! switch.throw();
//! assert!(interrupt::catch(interrupt::check).is_err());
//! ```
#![forbid(unsafe_code)]

use std::cell::RefCell;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};

/// How many thrown switches exist. While there is none, a check is one load.
static THROWN: AtomicUsize = AtomicUsize::new(0);

thread_local!(static HEEDED: RefCell<Option<Switch>> = const { RefCell::new(None) });

/// Stops the threads that heed it. Its clones are the same switch, and it cannot be reset.
#[derive(Clone, Debug, Default)]
pub struct Switch(Arc<Position>);

#[derive(Debug, Default)]
struct Position {
    is_thrown: AtomicBool,
}

/// The work was stopped by its switch.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Interrupted;

impl Switch {
    /// A switch that no thread heeds yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Makes the current thread heed this switch, and no other.
    pub fn heed(&self) {
        HEEDED.set(Some(self.clone()));
    }

    /// Stops each of its threads at the next [`check`].
    pub fn throw(&self) {
        if !self.0.is_thrown.swap(true, Ordering::Relaxed) {
            THROWN.fetch_add(1, Ordering::Relaxed);
        }
    }
}

impl Drop for Position {
    fn drop(&mut self) {
        if *self.is_thrown.get_mut() {
            THROWN.fetch_sub(1, Ordering::Relaxed);
        }
    }
}

impl Interrupted {
    /// Unwinds on to the next [`catch`], after tidying up.
    pub fn resume(self) -> ! {
        resume_unwind(Box::new(self))
    }
}

/// A place where work may stop. Whatever outlives the work must be whole here.
#[inline]
pub fn check() {
    if THROWN.load(Ordering::Relaxed) > 0 {
        check_own_switch();
    }
}

#[cold]
fn check_own_switch() {
    let is_thrown = |switch: &Switch| switch.0.is_thrown.load(Ordering::Relaxed);
    if HEEDED.with_borrow(|switch| switch.as_ref().is_some_and(is_thrown)) {
        Interrupted.resume();
    }
}

/// Does the work, unless it is stopped. A panic passes through.
pub fn catch<T>(work: impl FnOnce() -> T) -> Result<T, Interrupted> {
    catch_unwind(AssertUnwindSafe(work)).map_err(|payload| match payload.downcast() {
        Ok(interrupted) => *interrupted,
        Err(panic) => resume_unwind(panic),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_switch_stops_its_own_threads_only() {
        let (switch, other) = (Switch::new(), Switch::new());
        switch.throw();
        let outcome = |heeded: Option<&Switch>| {
            let work = || {
                heeded.inspect(|switch| switch.heed());
                catch(check)
            };
            std::thread::scope(|scope| scope.spawn(work).join().unwrap())
        };
        assert_eq!(outcome(Some(&switch)), Err(Interrupted));
        assert_eq!(outcome(Some(&other)), Ok(()));
        assert_eq!(outcome(None), Ok(()));
    }

    #[test]
    fn a_panic_is_no_interruption() {
        assert!(catch_unwind(|| catch(|| resume_unwind(Box::new("a fault")))).is_err());
    }
}
