//! Every function of 4, 6 and 8 variables, built and checked one by one.

use std::collections::BTreeMap;

use anyhow::{Context, Result, ensure};
use census::{Census, Job, Limits, Parameters, Pool, Selection, SpreadType};
use rayon::prelude::*;

use crate::markdown::{Table, cells};

/// n, b, type and pool.
pub(super) fn key(selection: &Selection) -> Vec<String> {
    let parameters = selection.parameters();
    cells![parameters.variables(), parameters.degree(), selection.spread_type(), selection.pool()]
}

pub(super) struct Entry {
    /// By orbits, with classes.
    pub(super) census: Census,
    /// How many functions have each algebraic degree.
    pub(super) degrees: BTreeMap<u32, u64>,
}

pub(super) struct Survey {
    pub(super) entries: Vec<Entry>,
}

impl Survey {
    pub(super) fn take() -> Result<Self> {
        let mut entries = Vec::new();
        for (n, b) in [4u32, 6, 8]
            .into_iter()
            .flat_map(|n| (1..=n / 2).map(move |b| (n, b)))
            .filter(|(n, b)| (n / 2).is_multiple_of(*b))
        {
            let pools =
                Pool::ALL.iter().filter(|&&pool| pool != Pool::Preprint || (n, b) == (8, 2));
            for (spread_type, &pool) in
                SpreadType::ALL.into_iter().flat_map(|t| pools.clone().map(move |pool| (t, pool)))
            {
                entries.push(Entry::new(Selection::new(
                    Parameters::new(n, b)?,
                    spread_type,
                    pool,
                )?)?);
            }
        }
        Ok(Self { entries })
    }

    pub(super) fn censuses(&self) -> impl Iterator<Item = &Census> + Clone {
        self.entries.iter().map(|entry| &entry.census)
    }

    pub(super) fn census(
        &self,
        n: u32,
        b: u32,
        spread_type: SpreadType,
        pool: Pool,
    ) -> Result<&Census> {
        let wanted = Selection::new(Parameters::new(n, b)?, spread_type, pool)?;
        self.censuses()
            .find(|census| census.job().selection == wanted)
            .with_context(|| format!("no census of {wanted}"))
    }

    /// How many functions were built, and how many of them have a degree other than n/2.
    pub(super) fn degree_exceptions(&self) -> (u64, u64) {
        self.entries.iter().fold((0, 0), |(all, odd), Entry { census, degrees }| {
            let half = census.job().selection.parameters().variables() / 2;
            (all + census.functions(), odd + census.functions() - degrees.get(&half).unwrap_or(&0))
        })
    }

    pub(super) fn table(&self) -> Table {
        let mut table =
            Table::new(&["n", "b", "type", "pool", "functions", "orbits", "classes", "degrees"]);
        for Entry { census, degrees } in &self.entries {
            let degrees: Vec<_> = degrees
                .iter()
                .map(|(degree, count)| format!("{count} of degree {degree}"))
                .collect();
            let classes = census.classes().unwrap_or_default().len();
            let counts = cells![
                census.functions(),
                census.orbits().unwrap_or_default(),
                classes,
                degrees.join("; ")
            ];
            table.push([key(&census.job().selection), counts].concat());
        }
        table
    }
}

impl Entry {
    fn new(selection: Selection) -> Result<Self> {
        let families: Vec<_> = selection.families().iter().collect();
        let measured = families.par_iter().map(|family| {
            let f = spread::construct(family)?;
            ensure!(f.is_bent(), "{f} is not bent");
            Ok((rank::two_rank(&f)?, f.degree().context("a bent function is not zero")?))
        });
        let (mut ranks, mut degrees) = (BTreeMap::new(), BTreeMap::new());
        for (rank, degree) in measured.collect::<Result<Vec<_>>>()? {
            *ranks.entry(rank).or_default() += 1;
            *degrees.entry(degree).or_default() += 1;
        }
        let mut job = Job::new(selection.clone());
        job.classes = Some(Limits::default());
        let census = Census::take(job)?;
        ensure!(census.ranks().eq(ranks), "orbits and the full list disagree for {selection}");
        ensure!(census.undecided() == 0, "a class is undecided for {selection}");
        Ok(Self { census, degrees })
    }
}
