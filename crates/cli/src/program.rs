//! The top of the command line, and the way out.

use std::ffi::OsString;

use anyhow::Result;
use boolfn::Backend;
use clap::{ArgMatches, CommandFactory, FromArgMatches, Parser};

use crate::commands::Command;
use crate::output::Format;
use crate::progress;
use crate::status::{self, Status};

/// Build bent Boolean functions from linear recurring sequences, and find out whether a function
/// is new
#[derive(Debug, Parser)]
#[command(
    name = "bent",
    max_term_width = 100,
    after_help = "Examples:
  bent construct -n 4 -b 2 'X^2 + 1' 'X^2 + X + 1'
  bent census -n 8 -b 2
  bent analyze 'x0*x1*x2 + x0*x3 + x1*x4 + x2*x5'
  bent equiv ac60 'x0*x1 + x2*x3'
  bent identify 8943a131491507fe

Exit status: 0, or 1 for \"not equivalent\", or 2 for any error.
BENT_SIMD=portable|avx2|avx2-gfni|avx512 forces a back end."
)]
struct Cli {
    #[command(subcommand)]
    command: Option<Command>,

    /// How to print results; json is one object a line
    #[arg(long, global = true, default_value = "table", help_heading = "Global options")]
    format: Format,

    /// How many threads to use [default: every core]
    #[arg(long, global = true, value_name = "K", help_heading = "Global options")]
    #[arg(value_parser = clap::value_parser!(u16).range(0..=4096))]
    threads: Option<u16>,
}

/// The grammar of the command line.
fn grammar() -> clap::Command {
    Cli::command().version(env!("CARGO_PKG_VERSION"))
}

/// After `--` and the inputs, options may go on.
fn parse(
    grammar: &mut clap::Command,
    mut arguments: Vec<OsString>,
) -> Result<ArgMatches, clap::Error> {
    grammar.try_get_matches_from_mut(&arguments).or_else(|refusal| {
        let Some(position) = arguments.iter().position(|argument| argument == "--") else {
            return Err(refusal);
        };
        arguments.remove(position);
        grammar.try_get_matches_from_mut(arguments).map_err(|_| refusal)
    })
}

fn execute(arguments: Vec<OsString>) -> Result<Status> {
    let backend = Backend::from_env()?;
    let mut grammar =
        grammar().version(format!("{} ({backend} back end)", env!("CARGO_PKG_VERSION")));
    let cli = match parse(&mut grammar, arguments) {
        Ok(matches) => Cli::from_arg_matches(&matches)?,
        Err(message) => {
            message.print().ok();
            return Ok(if message.use_stderr() { Status::Failure } else { Status::Success });
        }
    };
    let Some(command) = cli.command else {
        grammar.print_help()?;
        return Ok(Status::Success);
    };
    // The main thread is one of the workers, so a single thread starts no other.
    let threads = rayon::ThreadPoolBuilder::new().num_threads(cli.threads.unwrap_or(0).into());
    threads.use_current_thread().build_global()?;
    command.run(cli.format, self::grammar)
}

/// Runs the program once in this process, on arguments that start with its name, and gives its
/// exit status.
pub fn run(arguments: impl IntoIterator<Item = OsString>) -> u8 {
    execute(arguments.into_iter().collect()).unwrap_or_else(|error| {
        if status::is_closed_pipe(&error) {
            return Status::Success;
        }
        progress::say(format_args!("error: {error:#}"));
        Status::Failure
    }) as u8
}
