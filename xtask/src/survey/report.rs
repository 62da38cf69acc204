//! `all-bent-functions.md` and its chart.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Context, Result, ensure};
use survey::{LINEAR_MAPS, RankCount, Survey};

use super::chart::{self, Distribution};
use super::recount::{self, MAX_STABILISER};
use crate::markdown::{Table, cells};
use crate::workspace;

/// Langevin and Leander's number of bent functions, which is only compared with.
const PUBLISHED: u128 = 99_270_589_265_934_370_305_785_861_242_880;
/// Langevin and Polujan's number of Maiorana-McFarland classes.
const PUBLISHED_MAIORANA: u32 = 325;
/// The functions in an EA class without automorphisms.
const LARGEST_CLASS: u128 = LINEAR_MAPS << 17;

/// The rows of an artifact that `reproduce` wrote, where a column has a value.
fn rows(name: &str, column: &str, value: &str) -> Result<Vec<BTreeMap<String, String>>> {
    let path = workspace::root().join("artifacts").join(name);
    let mut reader =
        csv::Reader::from_path(&path).with_context(|| format!("cannot read {}", path.display()))?;
    let mut rows: Vec<BTreeMap<String, String>> = reader.deserialize().collect::<Result<_, _>>()?;
    rows.retain(|row| row.get(column).is_some_and(|cell| cell == value));
    ensure!(!rows.is_empty(), "{name} has no row whose {column} is {value}");
    Ok(rows)
}

fn lrs_classes() -> Result<Distribution> {
    let (mut counts, mut seen) = (BTreeMap::new(), BTreeSet::new());
    for row in rows("classes.csv", "n", "8")? {
        *counts.entry(row["rank"].parse()?).or_default() +=
            u128::from(seen.insert(row["class"].clone()));
    }
    Ok(Distribution { name: "LRS classes", counts })
}

fn partial_spread_classes() -> Result<Distribution> {
    let rows = rows("partial-spreads-ranks.csv", "type", "PS- or PS+")?;
    let counts = rows.iter().map(|row| Ok((row["rank"].parse()?, row["classes"].parse()?)));
    Ok(Distribution { name: "Partial spread classes", counts: counts.collect::<Result<_>>()? })
}

/// The report and the chart, by their paths in the workspace.
pub(super) fn files(survey: &Survey) -> Result<Vec<(&'static str, Vec<u8>)>> {
    let ranks = survey.ranks();
    let surveyed = |name, count: fn(&RankCount) -> u128| {
        let counts = ranks.iter().map(|rank| (rank.rank, count(rank)));
        Distribution { name, counts: counts.filter(|&(_, count)| count > 0).collect() }
    };
    let distributions = [
        surveyed("All bent functions", |rank| rank.functions),
        surveyed("All EA classes", |rank| rank.classes.into()),
        lrs_classes()?,
        partial_spread_classes()?,
        surveyed("Maiorana-McFarland classes", |rank| rank.maiorana_mcfarland.into()),
    ];
    let text = [totals(survey)?, rank_section(&ranks, &distributions)].concat();
    Ok(vec![
        ("artifacts/all-bent-functions.md", text.into()),
        ("artifacts/all-bent-functions.svg", chart::draw(&distributions)?.into()),
    ])
}

fn totals(survey: &Survey) -> Result<String> {
    let (functions, classes) = (survey.functions(), survey.classes());
    let bound: u128 = recount::rows(survey).map(|row| row.functions() * row.orbit()).sum();
    let excess = functions.saturating_sub(PUBLISHED);
    ensure!(
        bound > PUBLISHED && excess % LARGEST_CLASS == 0,
        "the survey has {functions} functions, and the report's comparison with {PUBLISHED} is untrue of it"
    );
    let asymmetric: u64 = survey.ranks().iter().map(|rank| rank.asymmetric).sum();
    let mut table = Table::new(&["Bent functions of eight variables", "Number"]);
    table.push(cells!["This survey", functions]);
    table.push(cells!["At least, by the recount", bound]);
    table.push(cells!["Langevin and Leander", PUBLISHED]);
    Ok(format!(
        "# All bent functions of eight variables

Written by `cargo xtask survey` from the [table of forms](../crates/survey/data/forms.csv).
[The manual](../docs/survey.md) says how to compute that again.

There are **{classes} EA classes**. Of these, {asymmetric} have no automorphism, which is {share:.2}%.
The quartic forms fall into {forms} classes, and {bent_forms} of them, zero included, belong to bent functions.

## The total is larger than the published one

{table}
The published figure is that of P. Langevin and G. Leander, *Counting all bent functions in dimension
eight* (2011). Ours exceeds it by {parts:.1} parts in a million. The difference is exactly the size of {missing} classes
without automorphisms, and we do not know which functions their count lacks.

That it lacks some does not rest on our search. `cargo xtask survey --recount` takes the listed
functions of the {recounted} forms whose stabilisers have at most {MAX_STABILISER} elements. With code that shares
nothing with the survey, it shows that they are bent and inequivalent, and finds their groups. Their
classes alone hold more functions than were published. That there are no others rests on
[the method and its checks](../docs/algorithms.md#the-survey).

",
        share = 100.0 * asymmetric as f64 / classes as f64,
        forms = survey.forms().len(),
        bent_forms = survey.forms().iter().filter(|form| form.classes() > 0).count(),
        parts = 1e6 * excess as f64 / PUBLISHED as f64,
        missing = excess / LARGEST_CLASS,
        recounted = recount::rows(survey).count(),
    ))
}

fn rank_section(ranks: &[RankCount], distributions: &[Distribution; 5]) -> String {
    let [functions, classes, lrs, spreads, maiorana] = distributions;
    let mut table = Table::new(&[
        "2-rank",
        "Functions",
        "EA classes",
        "Without automorphisms",
        "LRS",
        "Partial spread",
        "Maiorana-McFarland",
    ]);
    for count in ranks {
        let [lrs, spreads, maiorana] = [lrs, spreads, maiorana]
            .map(|known| known.counts.get(&count.rank).copied().unwrap_or(0));
        table.push(cells![
            count.rank,
            count.functions,
            count.classes,
            count.asymmetric,
            lrs,
            spreads,
            maiorana
        ]);
    }
    format!(
        "## 2-ranks

![The share of each 2-rank](all-bent-functions.svg)

The last four columns count EA classes. LRS stands for all the paper's functions, with the projective pool.

{table}
## What the paper's ranks show

A 2-rank of 44 or 46 proves that a function is not equivalent to a Maiorana-McFarland or a Desarguesian
one, as the paper says. It does not make the function unusual: {high:.1}% of all bent functions have such a rank,
and {high_classes:.1}% of the classes. So have {high_spreads:.1}% of the partial spread classes, so it does not set a function
apart from those either. It is the low ranks that are rare: {low:.4}% of the classes have 36 or less.

What is unusual about the LRS functions is that they have a construction at all. They make {lrs} classes,
the partial spread functions {spreads} and the Maiorana-McFarland functions {maiorana}. The last two together are at
most {known:.3}% of all classes, so to lie outside them is the rule.

## One more Maiorana-McFarland class

Langevin and Polujan list {PUBLISHED_MAIORANA} such classes, and the survey has {maiorana}. Counting the pairs of a function
and one of its M-subspaces gives 200787·16!·2^16. Our classes have exactly so many, and theirs do not. The
class that they lack has 2-rank 16 and 917504 automorphisms, and holds

    aaaa69965aa59999696955aa66995a5acccc3c3c0ff0ff00cc33c33cf0f00000
",
        high = functions.percent(44..),
        high_classes = classes.percent(44..),
        high_spreads = spreads.percent(44..),
        low = classes.percent(..=36),
        lrs = lrs.total(),
        spreads = spreads.total(),
        maiorana = maiorana.total(),
        known = 100.0 * (spreads.total() + maiorana.total()) as f64 / classes.total() as f64,
    )
}
