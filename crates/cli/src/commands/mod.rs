//! One module for each command.

mod analyze;
mod automata;
mod automorphisms;
mod built;
mod census;
mod classify;
mod combine;
mod construct;
mod convert;
mod count;
mod enumerate;
mod equiv;
mod explain;
mod histogram;
mod identify;
mod manual;
mod merge;
mod random;
mod rank;
mod report;
mod spreads;
mod survey;
mod vectorial;

use anyhow::Result;

use crate::output::Format;
use crate::status::Status;

#[derive(Debug, clap::Subcommand)]
pub(crate) enum Command {
    Construct(construct::Args),
    Combine(combine::Args),
    Random(random::Args),
    Count(count::Args),
    Enumerate(enumerate::Args),
    Census(census::Args),
    Survey(survey::Args),
    Merge(merge::Args),
    Rank(rank::Args),
    Analyze(analyze::Args),
    Convert(convert::Args),
    Equiv(equiv::Args),
    Classify(classify::Args),
    Automorphisms(automorphisms::Args),
    Identify(identify::Args),
    Vectorial(vectorial::Args),
    Spreads(spreads::Args),
    Automata(automata::Args),
    Completions(manual::Completions),
    #[command(hide = true)]
    Manpages(manual::Manpages),
}

impl Command {
    pub(crate) fn run(self, format: Format, grammar: fn() -> clap::Command) -> Result<Status> {
        match self {
            Self::Construct(args) => args.run(format),
            Self::Combine(args) => args.run(format),
            Self::Random(args) => args.run(format),
            Self::Count(args) => args.run(format),
            Self::Enumerate(args) => args.run(format),
            Self::Census(args) => args.run(format),
            Self::Survey(args) => args.run(format),
            Self::Merge(args) => args.run(format),
            Self::Rank(args) => args.run(format),
            Self::Analyze(args) => args.run(format),
            Self::Convert(args) => args.run(format),
            Self::Equiv(args) => return args.run(format),
            Self::Classify(args) => args.run(format),
            Self::Automorphisms(args) => args.run(format),
            Self::Identify(args) => args.run(format),
            Self::Vectorial(args) => return args.run(format),
            Self::Spreads(args) => args.run(format),
            Self::Automata(args) => args.run(format),
            Self::Completions(args) => args.run(grammar()),
            Self::Manpages(args) => args.run(grammar()),
        }?;
        Ok(Status::Success)
    }
}
