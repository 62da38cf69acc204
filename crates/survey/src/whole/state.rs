//! What a survey has counted, and the checks of a whole one.

use std::collections::HashMap;
use std::fmt;

use census::Shard;
use rayon::prelude::*;

use crate::count::by_rank;
use crate::error::check;
use crate::form::FORMS;
use crate::{Error, FormCount, Quartic, RankCount, quartic_classes};

/// Which forms a [`Survey`] counts.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Job {
    /// Part I of N has every Nth form from the Ith, so that the parts take about as long.
    pub shard: Shard,
}

impl Job {
    /// That part of the survey of n variables, which must be 8.
    pub fn new(variables: u32, shard: Shard) -> Result<Self, Error> {
        crate::check_variables(variables).map(|()| Self { shard })
    }

    /// Its forms, which take some seconds to find.
    pub fn forms(&self) -> Vec<Quartic> {
        let own = quartic_classes().into_iter().skip(self.shard.index() as usize - 1);
        own.step_by(self.shard.count() as usize).map(|(form, _)| form).collect()
    }
}

impl fmt::Display for Job {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the survey of n = 8, shard {}", self.shard)
    }
}

/// A job with its counts so far. [`Resumable`](crate::Resumable) starts and runs it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Survey {
    pub(super) job: Job,
    pub(super) counted: Vec<FormCount>,
    /// The other forms of the shard, once they have been found.
    pub(super) waiting: Option<Vec<Quartic>>,
}

impl Survey {
    pub(super) fn whole(counted: Vec<FormCount>) -> Self {
        Self { job: Job { shard: Shard::WHOLE }, counted, waiting: Some(Vec::new()) }
    }

    /// One form of each class that has been counted, the most symmetric first.
    pub fn forms(&self) -> &[FormCount] {
        &self.counted
    }

    /// Each 2-rank, in ascending order, among the functions whose form is equivalent to one of those.
    pub fn ranks(&self) -> Vec<RankCount> {
        by_rank(self.counted.iter().flat_map(|form| {
            form.ranks
                .iter()
                .map(|&count| RankCount { functions: count.functions * form.orbit(), ..count })
        }))
    }

    /// How many such functions there are.
    pub fn functions(&self) -> u128 {
        self.ranks().iter().map(|count| count.functions).sum()
    }

    /// How many EA classes they make.
    pub fn classes(&self) -> u64 {
        self.counted.iter().map(FormCount::classes).sum()
    }

    /// Checks that this is a whole survey: the forms are inequivalent, they have these stabilisers, their
    /// orbits are all 2^70 forms, and each has the counts of the form that the duals have.
    pub fn check(&self) -> Result<(), Error> {
        let classes: Vec<_> = self
            .counted
            .par_iter()
            .map(|form| [form.quartic, form.quartic.complement()].map(Quartic::class))
            .collect();
        let mut by_class = HashMap::new();
        for (form, &[(class, stabiliser), _]) in self.counted.iter().zip(&classes) {
            check(stabiliser == form.stabiliser, || {
                format!("{} has another stabiliser", form.quartic)
            })?;
            check(by_class.insert(class, form).is_none(), || {
                format!("the class of {} is there twice", form.quartic)
            })?;
        }
        let covered: u128 = self.counted.iter().map(FormCount::orbit).sum();
        check(covered == FORMS, || format!("the orbits have {covered} forms, not 2^70"))?;
        let figures = |form: &FormCount| {
            (
                form.functions(),
                form.classes(),
                form.ranks.iter().map(|count| count.asymmetric).sum::<u64>(),
            )
        };
        self.counted.iter().zip(&classes).try_for_each(|(form, [_, (dual, _)])| {
            let agrees = by_class.get(dual).is_some_and(|dual| figures(dual) == figures(form));
            check(agrees, || format!("{} and its complement have different counts", form.quartic))
        })
    }
}
