//! Trying many origins on all threads, with an outcome that does not depend on their number.

use rayon::prelude::*;

use crate::Undecided;
use crate::limits::Budget;

const MAX_ROUND: usize = 64;
/// A round of fewer steps is not worth waking another thread for.
const PARALLEL_STEPS: u64 = 1 << 14;

/// The first item for which `work` gives something, and what it gives.
///
/// Items go in rounds, each with a few times the steps that those before it took on average.
/// One that needs more is done again, alone. `prepare` makes what a round shares, given its start.
pub(crate) fn find_map<Item: Sync, Shared: Sync, T: Send>(
    items: &[Item],
    budget: &mut Budget,
    prepare: impl Fn(usize) -> Shared,
    work: impl Fn(&Shared, &Item, &mut Budget) -> Result<Option<T>, Undecided> + Sync,
) -> Result<Option<(usize, T)>, Undecided> {
    let (mut start, mut average) = (0, 0);
    while start < items.len() {
        let round = &items[start..items.len().min(start + start.clamp(1, MAX_ROUND))];
        let (shared, before) = (prepare(start), budget.left());
        let share =
            budget.part(if round.len() == 1 { u64::MAX } else { 4 * average + PARALLEL_STEPS });
        let attempt = |item| {
            let mut own = share.clone();
            (work(&shared, item, &mut own), share.left() - own.left())
        };
        let attempts: Vec<_> =
            match round.len() > 1 && average * round.len() as u64 >= PARALLEL_STEPS {
                true => round.par_iter().with_max_len(1).map(attempt).collect(),
                false => round.iter().map(attempt).collect(),
            };
        for (index, (outcome, steps)) in (start..).zip(attempts) {
            budget.spend(steps)?;
            if let Some(found) = outcome.or_else(|_| work(&shared, &items[index], budget))? {
                return Ok(Some((index, found)));
            }
        }
        (start, average) = (start + round.len(), (before - budget.left()) / round.len() as u64);
    }
    Ok(None)
}
