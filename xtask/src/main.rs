//! `cargo xtask`.

use std::process::ExitCode;

use clap::Parser;
#[cfg(feature = "all-chores")]
use xtask::{aarch64, bench, dist, slurm, survey};
use xtask::{planes, reproduce};

/// Chores of the workspace
#[derive(Debug, Parser)]
#[command(bin_name = "cargo xtask")]
enum Chore {
    /// Recompute the paper's results into artifacts/, and compare them with the published figures
    Reproduce(reproduce::Args),
    /// Measure speed beside M4RI, Traces, Sage and the boolean_function crate, in one run
    #[cfg(feature = "all-chores")]
    Bench(bench::Args),
    /// Find the translation planes of order 16, and store their spreads and classes
    Planes(planes::Args),
    /// Write the report on all bent functions of 8 variables, from the stored survey or a new one
    #[cfg(feature = "all-chores")]
    Survey(survey::Args),
    /// Pack the program, man pages, completions and licences, and the Python package, into target/dist
    #[cfg(feature = "all-chores")]
    Dist,
    /// Run slurm/census.sh on a temporary one-node Slurm, as root
    #[cfg(feature = "all-chores")]
    SlurmTest,
    /// Build for 64-bit ARM, and run the tests under qemu
    #[cfg(feature = "all-chores")]
    Aarch64,
}

fn main() -> ExitCode {
    let chore = Chore::parse();
    let outcome = boolfn::Backend::from_env().map_err(Into::into).and_then(|_| match chore {
        Chore::Reproduce(args) => args.run(),
        #[cfg(feature = "all-chores")]
        Chore::Bench(args) => args.run(),
        Chore::Planes(args) => args.run(),
        #[cfg(feature = "all-chores")]
        Chore::Survey(args) => args.run(),
        #[cfg(feature = "all-chores")]
        Chore::Dist => dist::run(),
        #[cfg(feature = "all-chores")]
        Chore::SlurmTest => slurm::run(),
        #[cfg(feature = "all-chores")]
        Chore::Aarch64 => aarch64::run(),
    });
    outcome
        .inspect_err(|error| eprintln!("error: {error:#}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
