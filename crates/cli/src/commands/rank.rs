use anyhow::Result;
use boolfn::BooleanFunction;

use crate::options::InputArgs;
use crate::output::{Format, Style, row};
use crate::progress::two_rank;

/// Compute the exact 2-rank of each function
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:\n  bent rank ac60\n  bent enumerate -n 6 -b 3 | bent rank -")]
pub(crate) struct Args {
    #[command(flatten)]
    input: InputArgs,
}

impl Args {
    pub(crate) fn run(self, format: Format) -> Result<()> {
        let describe =
            |f: BooleanFunction, _| Ok(row! { "n": f.variables(), "rank": two_rank(&f)? });
        self.input.open()?.print(format, Style::Rows, describe)
    }
}
