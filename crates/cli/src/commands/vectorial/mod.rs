//! `bent vectorial`, with one module for each of its commands.

mod analyze;
mod automorphisms;
mod classify;
mod construct;
mod convert;
mod ea_classes;
mod equiv;
mod options;

use anyhow::Result;

use crate::output::Format;
use crate::status::Status;

/// Work with S-boxes, APN functions and other functions from n bits to m bits
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  bent vectorial analyze 'x^3' -n 7
  bent vectorial equiv 'x^3' 'x^21' -n 5")]
pub(crate) struct Args {
    #[command(subcommand)]
    command: Command,
}

#[derive(Debug, clap::Subcommand)]
enum Command {
    Analyze(analyze::Args),
    Convert(convert::Args),
    Equiv(equiv::Args),
    Classify(classify::Args),
    Automorphisms(automorphisms::Args),
    EaClasses(ea_classes::Args),
    Construct(construct::Args),
}

impl Args {
    pub(crate) fn run(self, format: Format) -> Result<Status> {
        match self.command {
            Command::Analyze(args) => args.run(format),
            Command::Convert(args) => args.run(format),
            Command::Equiv(args) => return args.run(format),
            Command::Classify(args) => args.run(format),
            Command::Automorphisms(args) => args.run(format),
            Command::EaClasses(args) => args.run(format),
            Command::Construct(args) => args.run(format),
        }?;
        Ok(Status::Success)
    }
}
