//! `cargo xtask bench`: every comparison of docs/performance.md, each side timed in the same run.

mod census;
mod dense;
mod equivalence;
mod fieldwise;
mod largest;
mod measure;
mod python;
mod reading;
mod recognition;
mod spreads;
mod survey;
mod transforms;
mod two_rank;
mod vectorial;

use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use clap::ValueEnum;

use crate::workspace;
use measure::Program;

/// The options of `bench`.
#[derive(Debug, clap::Args)]
pub struct Args {
    /// The parts to run [default: all but reach and largest]
    parts: Vec<Part>,

    /// Files of bent functions for the equivalence part, instead of those with n = 8, b = 2
    #[arg(long, value_name = "FILE", num_args = 1..)]
    functions: Vec<PathBuf>,

    /// A file of vectorial functions of N bits, for the vectorial part; may be repeated
    #[arg(long, value_name = "N:FILE", value_parser = sized_file)]
    tables: Vec<(u32, PathBuf)>,

    /// Another build of the program, to time beside this one where a table has a column for it
    #[arg(long, value_name = "BENT")]
    baseline: Option<PathBuf>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
enum Part {
    /// The 2-rank of LRS functions, beside M4RI
    Rank,
    /// The 2-rank from the polynomials, beside that from the truth table
    Fieldwise,
    /// The 2-rank of other kinds of function on every back end, beside M4RI
    Cliffs,
    /// Two threads beside one
    Threads,
    /// Random square matrices, beside M4RI
    Dense,
    /// The Walsh and Möbius transforms, beside the boolean_function crate
    Transforms,
    /// Reading trace forms, beside the 2-rank, and reading hex
    Reading,
    /// Orbits beside visiting every family
    Census,
    /// Canonical forms, beside Traces
    Equivalence,
    /// Identifying lists, and canonical forms at n = 16
    Recognition,
    /// Vectorial functions, beside Traces
    Vectorial,
    /// All partial spreads of 8 variables, beside classifying LRS functions
    Spreads,
    /// All bent functions of 8 variables and uniform draws, beside classifying LRS functions
    Survey,
    /// The Python package, beside Sage and beside the program
    Python,
    /// What identify decides for the classical families
    Reach,
    /// 2-ranks at n = 24, checked against theory
    Largest,
}

fn sized_file(text: &str) -> Result<(u32, PathBuf)> {
    let (n, path) = text.split_once(':').context("write N:FILE")?;
    Ok((n.parse()?, path.into()))
}

impl Args {
    /// Prints a table for each part.
    pub fn run(self) -> Result<()> {
        if cfg!(any(debug_assertions, not(feature = "m4ri"), not(feature = "boolean-function"))) {
            let mut optimised = workspace::cargo();
            optimised
                .args(["run", "--quiet", "--release", "--all-features", "-p", "xtask", "--"])
                .args(std::env::args_os().skip(1));
            ensure!(optimised.status()?.success(), "the benchmark failed");
            return Ok(());
        }
        let program = Program::build()?;
        let baseline = self.baseline.map(Program::at).transpose()?;
        let parts: Vec<_> = match (&self.parts[..], &self.functions[..]) {
            ([], []) => Part::value_variants()
                .iter()
                .copied()
                .filter(|&part| part != Part::Reach && part != Part::Largest)
                .collect(),
            ([], _) => vec![Part::Equivalence],
            (parts, _) => parts.to_vec(),
        };
        println!(
            "Back end: {}. One thread, unless a table says otherwise.",
            boolfn::Backend::active()
        );
        rayon::ThreadPoolBuilder::new().num_threads(1).use_current_thread().build_global()?;
        for part in parts {
            let about = part
                .to_possible_value()
                .and_then(|value| value.get_help().map(ToString::to_string));
            println!("\n## {}\n", about.unwrap_or_default());
            match part {
                Part::Rank => two_rank::lrs(&program),
                Part::Fieldwise => fieldwise::run(&program, baseline.as_ref()),
                Part::Cliffs => two_rank::cliffs(),
                Part::Threads => two_rank::threads(&program),
                Part::Dense => dense::run(),
                Part::Transforms => transforms::run(),
                Part::Reading => reading::run(&program, baseline.as_ref()),
                Part::Census => census::run(&program),
                Part::Equivalence => equivalence::run(&self.functions),
                Part::Recognition => recognition::speed(&program, baseline.as_ref()),
                Part::Vectorial => vectorial::run(&program, baseline.as_ref(), &self.tables),
                Part::Spreads => spreads::run(&program, baseline.as_ref()),
                Part::Survey => survey::run(&program, baseline.as_ref()),
                Part::Python => python::run(),
                Part::Reach => recognition::reach(&program, baseline.as_ref()),
                Part::Largest => largest::run(&program),
            }?;
        }
        Ok(())
    }
}
