//! When a running census is saved.

use std::ops::ControlFlow;
use std::time::{Duration, Instant};

use crate::{Census, Error};

const SAVE_EVERY: Duration = Duration::from_secs(2);
/// A large state is saved less often: the work between two saves takes this many times one save.
const WORK_PER_SAVE: u32 = 10;

impl Census {
    /// Like [`Census::run`], calling `save` every few seconds and at the end: also when the observer
    /// or an [`interrupt::Switch`] brings that about.
    pub fn run_saving(
        &mut self,
        save: impl Fn(&Self) -> Result<(), Error>,
        mut observer: impl FnMut(&Self) -> ControlFlow<()>,
    ) -> Result<(), Error> {
        if self.is_finished() {
            return self.check_total();
        }
        let (mut next_save, mut saved) = (Instant::now() + SAVE_EVERY, Ok(()));
        let between_rounds = |census: &Self| {
            let start = Instant::now();
            if start >= next_save {
                saved = save(census);
                next_save = Instant::now() + SAVE_EVERY.max(WORK_PER_SAVE * start.elapsed());
            }
            if saved.is_err() { ControlFlow::Break(()) } else { observer(census) }
        };
        // A round is added to the tally whole or not at all.
        let outcome = interrupt::catch(|| self.run(between_rounds));
        saved?;
        // A census that failed its own check at the end must not be stored as finished.
        if matches!(outcome, Ok(Ok(()))) || !self.is_finished() {
            save(self)?;
        }
        outcome.unwrap_or_else(|interrupted| interrupted.resume())
    }
}
