use std::path::PathBuf;

use anyhow::{Result, ensure};

use super::report;
use crate::options::PlotArgs;
use crate::output::Format;

/// Add up the saved shards of one census or survey
#[derive(Debug, clap::Args)]
#[command(after_help = "Example:
  bent census -n 8 -b 1 --shard 1/2 --save first.census
  bent census -n 8 -b 1 --shard 2/2 --save second.census
  bent merge first.census second.census")]
pub(crate) struct Args {
    /// The file of every shard, in any order
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,

    #[command(flatten)]
    plot: PlotArgs,
}

impl Args {
    pub(crate) fn run(self, format: Format) -> Result<()> {
        if self.files.first().is_some_and(|file| survey::is_saved_survey(file)) {
            ensure!(
                !self.plot.is_given(),
                "--plot draws a census, and these are shards of a survey"
            );
            return super::survey::print(&survey::merge(&self.files)?, format);
        }
        self.plot.check(&self.files)?;
        let census = census::merge(&self.files)?;
        report::print(&census, format)?;
        self.plot.draw(&census)
    }
}
