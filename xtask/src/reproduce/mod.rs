//! `cargo xtask reproduce`: everything in `artifacts/`, computed afresh.

mod classes;
mod published;
mod report;
mod sampled;
mod spreads;
mod survey;

use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use census::{Census, Job, Limits, Parameters, Pool, Selection, SpreadType};

use crate::markdown::{Table, cells};
use crate::workspace;
use survey::{Survey, key};

/// The options of `reproduce`.
#[derive(Debug, clap::Args)]
pub struct Args {
    /// Also classify all partial spreads of n = 8, count the EA classes at n = 10 and 12, and sample
    /// the ranks up to n = 24, which takes some minutes
    #[arg(long)]
    full: bool,

    /// Where to write [default: artifacts/]
    #[arg(long, value_name = "FOLDER")]
    out: Option<PathBuf>,
}

/// The complete censuses past the paper, as n and b.
const BEYOND: [(u32, u32); 2] = [(10, 1), (12, 2)];

impl Args {
    /// Writes the artifacts, unless a computed figure differs from a published one.
    pub fn run(self) -> Result<()> {
        eprintln!("Building every function of 4, 6 and 8 variables");
        let survey = Survey::take()?;
        let comparison = published::compare(&survey)?;
        println!("{}", comparison.table);
        ensure!(
            comparison.differences == 0,
            "{} computed figures differ from the published ones",
            comparison.differences
        );

        eprintln!("Identifying their classes");
        let classes = classes::classify(&survey)?;
        eprintln!("Taking the censuses of 10 and 12 variables");
        let mut beyond = Vec::new();
        for ((n, b), spread_type) in
            BEYOND.into_iter().flat_map(|size| SpreadType::ALL.map(|t| (size, t)))
        {
            // For b = 1 the two pools are the same.
            for pool in [Pool::Augmented, Pool::Projective]
                .into_iter()
                .filter(|&pool| b > 1 || pool == Pool::Projective)
            {
                beyond.push(Census::take(Job::new(Selection::new(
                    Parameters::new(n, b)?,
                    spread_type,
                    pool,
                )?))?);
            }
        }
        let chart = |n, b, spread_type, pool| -> Result<String> {
            let wanted = Selection::new(Parameters::new(n, b)?, spread_type, pool)?;
            let census =
                survey.censuses().chain(&beyond).find(|census| census.job().selection == wanted);
            Ok(census.context("the chart has no census")?.chart()?)
        };
        let mut files = vec![
            ("report.md", report::write(&survey, &classes, &beyond)?),
            ("table1.csv", report::table_1(&survey)?.csv()?),
            ("table2.csv", report::table_2(&survey)?.csv()?),
            ("selections.csv", survey.table().csv()?),
            ("ranks.csv", rank_table(survey.censuses()).csv()?),
            ("classes.csv", classes::table(&classes).csv()?),
            ("ranks-beyond-the-paper.csv", rank_table(&beyond).csv()?),
            ("table1.svg", chart(8, 1, SpreadType::Minus, Pool::Monic)?),
            ("table2-printed-minus.svg", chart(8, 2, SpreadType::Minus, Pool::Preprint)?),
            ("table2-printed-plus.svg", chart(8, 2, SpreadType::Plus, Pool::Preprint)?),
            ("table2-completed-minus.svg", chart(8, 2, SpreadType::Minus, Pool::Augmented)?),
            ("table2-completed-plus.svg", chart(8, 2, SpreadType::Plus, Pool::Augmented)?),
            ("beyond-n10.svg", chart(10, 1, SpreadType::Minus, Pool::Projective)?),
            ("beyond-n12.svg", chart(12, 2, SpreadType::Minus, Pool::Projective)?),
        ];
        if self.full {
            eprintln!("Counting their classes");
            files.push(("class-counts-beyond-the-paper.csv", class_counts()?.csv()?));
            eprintln!("Sampling ranks up to 24 variables");
            files.extend(sampled::files()?);
            eprintln!("Classifying all partial spreads of 8 variables");
            files.extend(spreads::files(&classes)?);
        }

        let folder = self.out.unwrap_or(workspace::root().join("artifacts"));
        fs::create_dir_all(&folder)
            .with_context(|| format!("cannot create {}", folder.display()))?;
        for (name, content) in &files {
            workspace::replace(&folder.join(name), content.as_bytes())?;
        }
        println!(
            "Every published figure is reproduced. See {}.",
            folder.join("report.md").display()
        );
        Ok(())
    }
}

fn rank_table<'a>(censuses: impl IntoIterator<Item = &'a Census>) -> Table {
    let mut table = Table::new(&["n", "b", "type", "pool", "rank", "functions"]);
    for census in censuses {
        census.ranks().for_each(|(rank, count)| {
            table.push([key(&census.job().selection), cells![rank, count]].concat())
        });
    }
    table
}

fn class_counts() -> Result<Table> {
    let mut table = Table::new(&["n", "b", "type", "pool", "functions", "orbits", "classes"]);
    for ((n, b), spread_type) in
        BEYOND.into_iter().flat_map(|size| SpreadType::ALL.map(|t| (size, t)))
    {
        let mut job =
            Job::new(Selection::new(Parameters::new(n, b)?, spread_type, Pool::Projective)?);
        job.classes = Some(Limits::default());
        let census = Census::take(job)?;
        ensure!(census.undecided() == 0, "a class is undecided for {}", census.job().selection);
        let (orbits, classes) =
            census.orbits().zip(census.classes()).context("the census has no classes")?;
        table.push(
            [key(&census.job().selection), cells![census.functions(), orbits, classes.len()]]
                .concat(),
        );
    }
    Ok(table)
}
