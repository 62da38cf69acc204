use anyhow::Result;
use census::{Census, Job, Method};

use super::report;
use crate::options::{LimitArgs, PlotArgs, SampleArgs, SavingArgs, SelectionArgs};
use crate::output::Format;

const BAR: &str = "{wide_bar} {human_pos}/{human_len} ranked, {per_sec:0}, {eta} left";

/// Tally the 2-ranks, and optionally the EA classes, of every function of a selection
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  bent census -n 8 -b 2
  bent census -n 8 -b 1 --pool monic --plot table1.svg
  bent census -n 8 -b 2 --type plus --classes
  bent census -n 16 -b 2 --sample 100 --seed 1 --shard 1/2 --save 1.census")]
pub(crate) struct Args {
    #[command(flatten)]
    selection: SelectionArgs,

    /// Rank every function instead of one from each PΓL(2, q) orbit
    #[arg(long, conflicts_with = "sample")]
    direct: bool,

    #[command(flatten)]
    sample: SampleArgs,

    /// Also sort the functions into EA classes
    #[arg(long)]
    classes: bool,

    #[command(flatten)]
    limits: LimitArgs,

    #[command(flatten)]
    saving: SavingArgs,

    #[command(flatten)]
    plot: PlotArgs,
}

impl Args {
    pub(crate) fn run(self, format: Format) -> Result<()> {
        let mut job = Job::new(self.selection.selection()?);
        job.method = self.sample.method().unwrap_or(if self.direct {
            Method::Direct
        } else {
            Method::Orbits
        });
        job.classes = self.classes.then(|| self.limits.limits());
        job.shard = self.saving.shard;
        self.plot.check(self.saving.save.as_slice())?;
        let Some(census) = self.saving.run::<Census>(job, BAR)? else { return Ok(()) };
        report::print(&census, format)?;
        self.plot.draw(&census)
    }
}
