//! `cargo xtask survey`: the stored survey, and `artifacts/all-bent-functions.md`.

mod chart;
mod recount;
mod report;

use std::fs;
use std::ops::ControlFlow;

use anyhow::{Result, ensure};
use survey::{Job, Resumable, Shard, StateFile, Survey};

use crate::workspace;

const TABLE: &str = "crates/survey/data/forms.csv";
const RARE_CLASSES: &str = "crates/survey/data/rare.bin";
/// The rows that --check counts again: both ways of counting, and a form without symmetry.
const QUICK_STABILISERS: [u128; 5] = [47_185_920, 442_368, 51_840, 64, 1];

/// The options of `survey`.
#[derive(Debug, clap::Args)]
pub struct Args {
    /// First run the whole survey, and store it. That takes about an hour of one core, and resumes
    #[arg(long)]
    run: bool,

    /// Count a few forms again, and compare every file instead of writing it
    #[arg(long)]
    check: bool,

    /// Also list all classes again, and bound the total from below without the survey's code. That takes as long as --run
    #[arg(long)]
    recount: bool,
}

impl Args {
    /// Writes or compares the files, unless the survey fails a check.
    pub fn run(self) -> Result<()> {
        let survey = if self.run { take()? } else { Survey::stored().clone() };
        survey.check()?;
        let mut files = report::files(&survey)?;
        files.push((TABLE, survey.table().into()));
        if self.run {
            eprintln!("Listing the classes that the draws need");
            files.push((RARE_CLASSES, survey::rare_classes(&survey)?));
        }
        if self.check {
            count_again(&survey)?;
        }
        if self.recount {
            let bound = recount::lower_bound(&recount::rows(&survey).collect::<Vec<_>>())?;
            println!("The recount finds {bound} different bent functions.");
        }
        for (name, content) in files {
            let path = workspace::root().join(name);
            if self.check {
                ensure!(fs::read(path)? == content, "{name} differs: run `cargo xtask survey`");
            } else {
                workspace::replace(&path, &content)?;
            }
        }
        println!("{} bent functions in {} EA classes.", survey.functions(), survey.classes());
        Ok(())
    }
}

fn take() -> Result<Survey> {
    let path = workspace::target().join("all.survey");
    let (file, mut survey) = StateFile::resume::<Survey>(&path, Job::new(8, Shard::WHOLE)?, true)?;
    let show = |survey: &Survey| {
        if let (done, Some(all)) = survey.progress() {
            eprint!("\r{done} of {all} forms");
        }
        ControlFlow::Continue(())
    };
    survey.run_saving(|survey| file.store(survey), show)?;
    eprintln!();
    fs::remove_file(path)?;
    Ok(survey)
}

fn count_again(survey: &Survey) -> Result<()> {
    for stabiliser in QUICK_STABILISERS {
        let row =
            survey.forms().iter().find(|form| form.stabiliser == stabiliser && form.classes() > 0);
        let agrees = row.map(|row| row.quartic.count().map(|again| again == *row)).transpose()?;
        ensure!(
            agrees == Some(true),
            "the form with a stabiliser of order {stabiliser} has other counts"
        );
    }
    Ok(())
}
