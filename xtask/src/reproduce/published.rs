//! The figures that the authors published. They are compared with, and used for nothing else.

use std::collections::BTreeMap;

use anyhow::Result;
use census::Pool::{self, Augmented, Monic, Preprint};
use census::SpreadType::{self, Minus, Plus};

use super::survey::Survey;
use crate::markdown::{Table, cells};

struct Distribution {
    source: &'static str,
    degree: u32,
    spread_type: SpreadType,
    pool: Pool,
    /// Each rank with its number of functions of 8 variables.
    ranks: &'static [(u32, u64)],
}

#[rustfmt::skip]
const DISTRIBUTIONS: [Distribution; 5] = [
    Distribution { source: "Table 1", degree: 1, spread_type: Minus, pool: Monic, ranks: &[(30, 270), (36, 2160), (40, 1080), (42, 9360)] },
    Distribution { source: "Table 2", degree: 2, spread_type: Minus, pool: Preprint, ranks: &[(36, 20), (40, 24), (42, 10), (44, 60), (46, 60)] },
    Distribution { source: "Table 2", degree: 2, spread_type: Plus, pool: Preprint, ranks: &[(40, 45), (44, 19)] },
    Distribution { source: "Authors' 2022 data", degree: 2, spread_type: Minus, pool: Augmented, ranks: &[(36, 20), (40, 24), (42, 28), (44, 123), (46, 78)] },
    Distribution { source: "Authors' 2022 data", degree: 2, spread_type: Plus, pool: Augmented, ranks: &[(40, 45), (44, 19), (46, 18)] },
];

pub(super) struct Comparison {
    pub(super) table: Table,
    pub(super) differences: usize,
}

impl Comparison {
    fn new() -> Self {
        Self {
            table: Table::new(&["Source", "Figure", "Published", "Computed", ""]),
            differences: 0,
        }
    }

    fn figure(&mut self, source: &str, figure: String, published: u64, computed: u64) {
        self.differences += usize::from(published != computed);
        self.table.push(cells![
            source,
            figure,
            published,
            computed,
            if published == computed { "same" } else { "DIFFERENT" }
        ]);
    }

    /// A rank that only one side has counts as a difference too.
    fn distribution(
        &mut self,
        published: &Distribution,
        computed: impl Iterator<Item = (u32, u64)>,
    ) {
        let mut both: BTreeMap<_, _> =
            published.ranks.iter().map(|&(rank, count)| (rank, (count, 0))).collect();
        computed.for_each(|(rank, count)| both.entry(rank).or_default().1 = count);
        let name =
            |what: String| format!("b = {}, {}, {what}", published.degree, published.spread_type);
        for (rank, &(theirs, ours)) in &both {
            self.figure(published.source, name(format!("rank {rank}")), theirs, ours);
        }
        let (theirs, ours) =
            both.values().fold((0, 0), |sums, counts| (sums.0 + counts.0, sums.1 + counts.1));
        self.figure(published.source, name("total".to_owned()), theirs, ours);
    }
}

pub(super) fn compare(survey: &Survey) -> Result<Comparison> {
    let mut comparison = Comparison::new();
    for published in &DISTRIBUTIONS {
        comparison.distribution(
            published,
            survey.census(8, published.degree, published.spread_type, published.pool)?.ranks(),
        );
    }
    for (spread_type, published) in [(Minus, 6), (Plus, 4)] {
        let computed = survey.census(4, 2, spread_type, Augmented)?.functions();
        comparison.figure(
            "Section 4",
            format!("n = 4, b = 2, {spread_type}, total"),
            published,
            computed,
        );
    }
    comparison.figure(
        "Section 6",
        "degree other than n/2".to_owned(),
        0,
        survey.degree_exceptions().1,
    );
    Ok(comparison)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_changed_missing_or_extra_rank_is_a_difference() {
        let differences = |computed: &[(u32, u64)]| {
            let mut comparison = Comparison::new();
            comparison.distribution(&DISTRIBUTIONS[2], computed.iter().copied());
            comparison.differences
        };
        assert_eq!(differences(&[(40, 45), (44, 19)]), 0);
        assert_eq!(differences(&[(40, 44), (44, 20)]), 2);
        assert_eq!(differences(&[(40, 45), (46, 19)]), 2);
    }
}
