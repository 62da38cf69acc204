//! Sampled distributions of the 2-rank, where a complete census is out of reach.

use anyhow::{Context, Result};
use census::{Census, Job, Method, Parameters, Pool, Selection, SpreadType};
use rank::RankBounds;

use super::survey::key;
use crate::markdown::{Table, cells};

/// n, b and the size of the sample.
const SAMPLES: [(u32, u32, u64); 11] = [
    (12, 1, 100_000),
    (14, 1, 100_000),
    (16, 1, 100_000),
    (18, 1, 10_000),
    (20, 1, 10_000),
    (22, 1, 2000),
    (24, 1, 2000),
    (12, 2, 20_000),
    (16, 2, 5000),
    (20, 2, 500),
    (24, 2, 40),
];
const SEED: u64 = 1;

/// The names and contents of the files.
pub(super) fn files() -> Result<[(&'static str, String); 2]> {
    let mut ranks =
        Table::new(&["n", "b", "type", "pool", "rank", "draws", "share", "low", "high"]);
    let mut summary = Table::new(&[
        "n",
        "b",
        "Type",
        "Draws",
        "Ranks",
        "Commonest rank",
        "Its share",
        "Desarguesian ranks",
        "Proven not Desarguesian",
    ]);
    for (n, b, size) in SAMPLES {
        // For b = 1 a PS+ function is the complement of a PS- one.
        for spread_type in SpreadType::ALL.into_iter().take(b as usize) {
            let selection = Selection::new(Parameters::new(n, b)?, spread_type, Pool::Projective)?;
            let mut job = Job::new(selection.clone());
            job.method = Method::Sample { size, seed: SEED };
            let census = Census::take(job)?;
            let share = |count| {
                census.share(count).map(|s| [s.estimate, s.low, s.high]).context("it is a sample")
            };
            let percent = |count| {
                share(count)
                    .map(|s| s.map(|x| 100.0 * x))
                    .map(|[share, low, high]| format!("{share:.1}% ({low:.1} to {high:.1})"))
            };
            for (rank, count) in census.ranks() {
                let shares = share(count)?.map(|x| format!("{x:.6}")).to_vec();
                ranks.push([key(&selection), cells![rank, count], shares].concat());
            }
            let found: Vec<_> = census.ranks().collect();
            let &(commonest, most) =
                found.iter().max_by_key(|(_, count)| count).context("it has draws")?;
            let outside = found.iter().filter(|(rank, _)| census.verdict(*rank).not_desarguesian);
            summary.push(cells![
                n,
                b,
                spread_type,
                size,
                format!("{} to {}", found[0].0, found[found.len() - 1].0),
                commonest,
                percent(most)?,
                RankBounds::desarguesian(n).context("n is even")?,
                percent(outside.map(|(_, count)| count).sum())?
            ]);
        }
    }
    let page = format!(
        "# Sampled 2-ranks\n\n\
         `cargo xtask reproduce --full` writes this page. Each row is a uniform sample of the projective\n\
         pool with seed {SEED}, and each share has its 95% Wilson interval. Every rank is exact; all of them\n\
         are in [sampled-ranks.csv](sampled-ranks.csv). A rank outside Weng's bounds proves that a function is\n\
         equivalent to no Desarguesian one. Those with b = 1 are Desarguesian, so their rows are a check.\n\n\
         {summary}"
    );
    Ok([("sampled-ranks.csv", ranks.csv()?), ("sampled-ranks.md", page)])
}
