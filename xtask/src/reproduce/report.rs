//! `report.md`. Every number in it is computed; the sentences only carry them.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Context, Result};
use atlas::Plane;
use census::{Census, Pool, SpreadType};
use rank::RankBounds;

use super::classes::{Row, SECONDARY};
use super::survey::{Survey, key};
use crate::markdown::{Table, cells};

pub(super) fn table_1(survey: &Survey) -> Result<Table> {
    let mut table = Table::new(&["rank", "functions"]);
    survey
        .census(8, 1, SpreadType::Minus, Pool::Monic)?
        .ranks()
        .for_each(|(rank, count)| table.push(cells![rank, count]));
    Ok(table)
}

pub(super) fn table_2(survey: &Survey) -> Result<Table> {
    let mut table = Table::new(&["type", "rank", "as_printed", "completed"]);
    for spread_type in SpreadType::ALL {
        let (printed, completed) = (
            survey.census(8, 2, spread_type, Pool::Preprint)?,
            survey.census(8, 2, spread_type, Pool::Augmented)?,
        );
        let listed: BTreeMap<_, _> = printed.ranks().collect();
        for (rank, count) in completed.ranks() {
            table.push(cells![spread_type, rank, listed.get(&rank).unwrap_or(&0), count]);
        }
        table.push(cells![spread_type, "total", printed.functions(), completed.functions()]);
    }
    Ok(table)
}

pub(super) fn write(survey: &Survey, classes: &[Row], beyond: &[Census]) -> Result<String> {
    let (built, exceptions) = survey.degree_exceptions();
    Ok(format!(
        "# Bent functions from linear recurring sequences

Written by `cargo xtask reproduce`. Every figure is computed; those that the paper prints were then
compared with it.

For n = 4, 6 and 8, every b, type and pool was listed in full: {built} functions, counted once for
each pool that has them. Each one is bent, and the number with a degree other than n/2 is {exceptions}.
See [selections.csv](selections.csv) and [ranks.csv](ranks.csv).

## Table 1: n = 8, b = 1

{table_1}
![Table 1](table1.svg)

## Table 2: n = 8, b = 2

The preprint's list of families is incomplete. `as_printed` follows that list, and `completed` has
every family of the same polynomials.

{table_2}
![PS-, completed](table2-completed-minus.svg)
![PS+, completed](table2-completed-plus.svg)

As printed: [PS-](table2-printed-minus.svg) and [PS+](table2-printed-plus.svg).

## The paper's open questions

{answers}
## Every EA class at n = 6 and 8

Sizes are in the projective pool, and in brackets in the augmented one. A class that occurs twice
keeps its label. [classes.csv](classes.csv) adds Smith forms, truth tables and polynomials.

{classes}
## Beyond the paper: n = 10 and 12

Complete censuses of the projective pool. The distributions, also for the paper's pool, are in
[ranks-beyond-the-paper.csv](ranks-beyond-the-paper.csv), and `--full` counts the
[classes](class-counts-beyond-the-paper.csv).

{beyond}
![n = 10](beyond-n10.svg)
![n = 12](beyond-n12.svg)
",
        table_1 = table_1(survey)?,
        table_2 = table_2(survey)?,
        answers = answers(classes)?,
        classes = brief_classes(classes),
        beyond = brief_beyond(beyond),
    ))
}

fn answers(rows: &[Row]) -> Result<String> {
    let bound = RankBounds::desarguesian(8).context("8 is even")?.upper;
    let of_degree = |b| {
        rows.iter().filter(move |row| {
            (row.selection.parameters().variables(), row.selection.parameters().degree()) == (8, b)
        })
    };
    let labels = |test: &dyn Fn(&Row) -> bool| {
        of_degree(2).filter(|row| test(row)).map(|row| &row.label).collect::<BTreeSet<_>>()
    };
    let count = |test: &dyn Fn(&Row) -> bool| labels(test).len();
    let of_type =
        |spread_type| count(&|row| row.augmented > 0 && row.selection.spread_type() == spread_type);
    Ok(format!(
        "These answers are for n = 8.

- **How many classes are there?** With b = 1 there are {linear}. With b = 2, the paper's pool gives
  {minus} of type PS- and {plus} of type PS+, which are {paper} different classes.
- **Do other families add anything?** The projective pool holds every family whose kernels meet
  trivially. With b = 2 it gives {all} classes, of which {extra} are not in the paper's pool.
- **Are the functions of rank {bound} or less Desarguesian?** With b = 2, {desarguesian} of the {low} such
  classes are, and {maiorana} of all {all} are in the completed Maiorana-McFarland class.
- **Do they come from other known spreads?** Of the {all} classes, {complete} come from a complete
  spread, {non_desarguesian} of them only from spreads that are not Desarguesian. The other {incomplete} come from no
  spread at all: not from an André, a semifield or any other.
- **Are they André functions?** Of the {all} classes, the number that come from an André plane, which at
  this order is the Desarguesian or the Hall plane, is {andre}.
- **Are they in Carlet's classes, or sums of smaller functions?** {secondary}

`--full` places them among [every partial spread function](partial-spreads.md).
",
        linear = of_degree(1).map(|row| &row.label).collect::<BTreeSet<_>>().len(),
        minus = of_type(SpreadType::Minus),
        plus = of_type(SpreadType::Plus),
        paper = count(&|row| row.augmented > 0),
        all = count(&|_| true),
        extra = count(&|_| true) - count(&|row| row.augmented > 0),
        low = count(&|row| row.class.rank <= bound),
        desarguesian = count(&|row| row.class.rank <= bound && row.desarguesian),
        maiorana = count(&|row| row.maiorana_mcfarland),
        complete = count(&|row| row.complete_spread),
        non_desarguesian = count(&|row| row.complete_spread && !row.desarguesian),
        andre = count(&|row| row.planes.iter().any(|p| matches!(p, Plane::Desarguesian | Plane::Hall))),
        secondary = match [0, 1, 2, 3].map(|index| count(&|row| row.secondary[index])) {
            [0, 0, 0, 0] => "No function with b = 2 is in C, D or D0, or is a direct sum.".to_owned(),
            [c, d, d0, sums] => format!(
                "Some are: of the classes with b = 2, C holds {c},\n  D holds {d}, D0 holds {d0}, and {sums} are direct sums."
            ),
        },
        incomplete = count(&|row| !row.complete_spread),
    ))
}

fn brief_classes(rows: &[Row]) -> Table {
    let mut table = Table::new(&[
        "Class",
        "b",
        "Type",
        "Size",
        "Rank",
        "Group order",
        "Equivalent to a function that is",
        "Planes",
    ]);
    for row in rows {
        let memberships = [
            (row.maiorana_mcfarland, "Maiorana-McFarland"),
            (row.desarguesian, "Desarguesian"),
            (row.complete_spread, "from a complete spread"),
            (row.minus, "PS-"),
            (row.plus, "PS+"),
        ];
        let names: Vec<_> = memberships
            .into_iter()
            .chain(row.secondary.into_iter().zip(SECONDARY.map(|(_, name)| name)))
            .filter_map(|(holds, name)| holds.then_some(name))
            .collect();
        let (b, size) = (
            row.selection.parameters().degree(),
            format!("{} ({})", row.class.count, row.augmented),
        );
        table.push(cells![
            row.label,
            b,
            row.selection.spread_type(),
            size,
            row.class.rank,
            row.class.automorphisms,
            names.join(", "),
            row.plane_names()
        ]);
    }
    table
}

fn brief_beyond(censuses: &[Census]) -> Table {
    let mut table = Table::new(&[
        "n",
        "b",
        "Type",
        "Functions",
        "Orbits",
        "Ranks",
        "Proven not Desarguesian by rank",
    ]);
    for census in censuses.iter().filter(|census| census.job().selection.pool() == Pool::Projective)
    {
        let ranks = || census.ranks().map(|(rank, _)| rank);
        let range = format!("{} to {}", ranks().min().unwrap_or(0), ranks().max().unwrap_or(0));
        let proven: u64 = census
            .ranks()
            .filter(|&(rank, _)| census.verdict(rank).not_desarguesian)
            .map(|(_, count)| count)
            .sum();
        let figures =
            cells![census.functions(), census.orbits().unwrap_or_default(), range, proven];
        table.push([key(&census.job().selection)[..3].to_vec(), figures].concat());
    }
    table
}
