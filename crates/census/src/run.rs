//! Taking a census: rounds of consecutive units, each spread over the threads.

use std::ops::{ControlFlow, Range};
use std::time::{Duration, Instant};

use rayon::prelude::*;

use crate::tally::Tally;
use crate::units::Units;
use crate::{Census, Error, Job};

/// Rounds grow until they take this long. The result does not depend on their sizes.
const ROUND: Duration = Duration::from_millis(150);
const PIECES_PER_THREAD: u64 = 32;
/// From here a rank with b = 2 takes a gigabyte and uses every thread, so functions go one at a time.
const ONE_AT_A_TIME: u32 = 28;

impl Census {
    /// Takes a census from start to end.
    pub fn take(job: Job) -> Result<Self, Error> {
        let mut census = Self::new(job)?;
        census.run(|_| ControlFlow::Continue(()))?;
        Ok(census)
    }

    /// Counts on from where the census stands. `observer` sees it between rounds, a few times a
    /// second, and may stop it; it can then be saved, or run again.
    pub fn run(&mut self, mut observer: impl FnMut(&Self) -> ControlFlow<()>) -> Result<(), Error> {
        if self.is_finished() {
            return self.check_total();
        }
        let job = self.job.clone();
        let units = Units::new(&job)?;
        let range = job.shard.range(units.count());
        self.units = Some(range.end - range.start);
        let parameters = job.selection.parameters();
        let alone = parameters.degree() > 1 && parameters.variables() >= ONE_AT_A_TIME;
        let mut round = if alone { 1 } else { rayon::current_num_threads() as u64 };
        while self.done < range.end - range.start {
            if observer(self).is_break() {
                return Ok(());
            }
            let (clock, start) = (Instant::now(), range.start + self.done);
            let length = round.min(range.end - start);
            self.tally.add(count(&job, &units, start..start + length)?);
            self.done += length;
            if !alone && clock.elapsed() < ROUND {
                round = round.saturating_mul(2);
            }
        }
        self.check_total()
    }
}

fn count(job: &Job, units: &Units, range: Range<u64>) -> Result<Tally, Error> {
    let length = range.end - range.start;
    let piece = length.div_ceil(PIECES_PER_THREAD * rayon::current_num_threads() as u64);
    let tallies =
        (0..length.div_ceil(piece) as usize).into_par_iter().with_max_len(1).map(|index| {
            let start = range.start + index as u64 * piece;
            let mut tally = Tally::default();
            let end = start.saturating_add(piece).min(range.end);
            units.for_each(start..end, |unit| tally.count(unit, job.classes)).map(|()| tally)
        });
    tallies.try_reduce(Tally::default, |mut sum, tally| {
        sum.add(tally);
        Ok(sum)
    })
}
