use anyhow::Result;
use survey::Uniform;

use crate::output::{Format, Printer, Style, row};
use crate::pipeline;

/// Draw independent bent functions, uniformly among all with 2, 4, 6 or 8 variables
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  bent random -n 6 --count 3 --seed 1
  bent random -n 8 --count 10 | bent rank -")]
pub(crate) struct Args {
    /// The number of variables
    #[arg(short = 'n', long, value_name = "N")]
    variables: u32,

    /// How many to draw
    #[arg(long, value_name = "K", default_value_t = 1)]
    count: u64,

    /// A seed gives the same draws everywhere, and a larger count extends a smaller one
    #[arg(long, value_name = "S", default_value_t = 0)]
    seed: u64,
}

impl Args {
    pub(crate) fn run(self, format: Format) -> Result<()> {
        let uniform = Uniform::new(self.variables, self.seed)?;
        let row = |index| row! { "n": self.variables, "hex": &uniform.draw(index) };
        Printer::stream(format, Style::Rows, |printer| pipeline::numbered(self.count, row, printer))
    }
}
