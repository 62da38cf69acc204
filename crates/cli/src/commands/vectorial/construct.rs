use anyhow::Result;
use atlas::Plane;
use clap::ArgGroup;
use spread::PartialSpread;

use crate::options::plane;
use crate::output::{Format, Printer, row};

/// Build a bent function from n bits to n/2, whose components all come from one spread
#[derive(Debug, clap::Args)]
#[command(group = ArgGroup::new("spread").args(["desarguesian", "andre", "plane"]).required(true))]
#[command(after_help = "Examples:
  bent vectorial construct -n 6 --desarguesian --seed 1
  bent vectorial construct -n 8 --plane hall --seed 1 | bent vectorial analyze -")]
pub(super) struct Args {
    /// The number of input bits, n = 2m
    #[arg(short = 'n', long, value_name = "N")]
    variables: u32,

    /// Use the Desarguesian spread
    #[arg(long)]
    desarguesian: bool,

    /// Use a random André spread that is not Desarguesian, for a composite m
    #[arg(long)]
    andre: bool,

    /// Use the spread of a translation plane of order 16, for n = 8
    #[arg(long, value_name = "NAME", value_parser = plane())]
    plane: Option<Plane>,

    /// Choose the value on each member of the spread uniformly at random
    #[arg(long, value_name = "S")]
    seed: u64,
}

impl Args {
    pub(super) fn run(self, format: Format) -> Result<()> {
        let spread = match self.plane {
            Some(plane) => plane.spread_of(self.variables)?,
            None if self.andre => PartialSpread::random_andre(self.variables, self.seed)?,
            None => PartialSpread::whole_desarguesian(self.variables)?,
        };
        let function = vectorial::bent_from_spread(&spread, self.seed)?;
        Printer::one(
            format,
            row! { "n": function.inputs(), "m": function.outputs(), "table": &function },
        )
    }
}
