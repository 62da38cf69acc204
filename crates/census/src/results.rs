use rank::RankBounds;

use crate::tally::Tally;
use crate::{Class, Error, Job, Method, Shard, Share};

/// A job with its tally so far.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Census {
    pub(crate) job: Job,
    /// The units of this shard, once they have been counted.
    pub(crate) units: Option<u64>,
    pub(crate) done: u64,
    pub(crate) tally: Tally,
}

/// What a 2-rank alone proves about a bent function.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RankVerdict {
    /// It is equivalent to no Maiorana-McFarland function.
    pub not_maiorana_mcfarland: bool,
    /// It is equivalent to no Desarguesian function.
    pub not_desarguesian: bool,
}

impl Census {
    /// A census with nothing counted yet. A job that could never finish is refused.
    pub fn new(job: Job) -> Result<Self, Error> {
        job.functions()?;
        Ok(Self { job, units: None, done: 0, tally: Tally::default() })
    }

    /// What is counted.
    pub fn job(&self) -> &Job {
        &self.job
    }

    /// How many functions have been ranked, and how many will be, once that is known.
    pub fn progress(&self) -> (u64, Option<u64>) {
        (self.done, self.units)
    }

    /// Whether the job's shard has been counted to its end.
    pub fn is_finished(&self) -> bool {
        self.units == Some(self.done)
    }

    /// How many functions have been counted.
    pub fn functions(&self) -> u64 {
        self.tally.functions()
    }

    /// In how many orbits they lie, if the census goes by orbits.
    pub fn orbits(&self) -> Option<u64> {
        (self.job.method == Method::Orbits).then_some(self.done)
    }

    /// Each 2-rank that occurs, in ascending order, with its number of functions.
    pub fn ranks(&self) -> impl Iterator<Item = (u32, u64)> + Clone {
        self.tally.ranks.iter().map(|(&rank, &count)| (rank, count))
    }

    /// For a sample: the share of the selection that so many of its draws suggest.
    pub fn share(&self, count: u64) -> Option<Share> {
        matches!(self.job.method, Method::Sample { .. })
            .then(|| Share::estimate(count, self.functions()))?
    }

    /// What a rank proves at this number of variables.
    pub fn verdict(&self, rank: u32) -> RankVerdict {
        let n = self.job.selection.parameters().variables();
        let outside =
            |bounds: Option<RankBounds>| bounds.is_some_and(|bounds| !bounds.contains(rank));
        RankVerdict {
            not_maiorana_mcfarland: outside(RankBounds::maiorana_mcfarland(n)),
            not_desarguesian: outside(RankBounds::desarguesian(n)),
        }
    }

    /// The EA classes, by rank and then by size, if the job asks for them.
    pub fn classes(&self) -> Option<Vec<&Class>> {
        let mut classes: Vec<_> = self.tally.classes.values().collect();
        classes.sort_by_key(|class| (class.rank, class.count, class.first_unit));
        self.job.classes.map(|_| classes)
    }

    /// How many functions are in none of [`Census::classes`] because a search met its limit.
    pub fn undecided(&self) -> u64 {
        self.tally.undecided
    }

    /// A whole census must add up to the count, which comes from a formula.
    pub(crate) fn check_total(&self) -> Result<(), Error> {
        let (found, wanted) = (self.functions(), self.job.functions()?);
        if self.job.shard == Shard::WHOLE && found != wanted {
            return Err(Error::WrongTotal { found: found.into(), wanted: wanted.into() });
        }
        Ok(())
    }
}
