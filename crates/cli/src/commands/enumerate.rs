use anyhow::{Context, Result};
use census::{FamilyRanker, Method};
use spread::CoprimeFamily;

use super::built::Built;
use crate::options::{SampleArgs, SelectionArgs};
use crate::output::{Format, Printer, Style};
use crate::pipeline::{self, Batch};
use crate::progress::notice;

/// List the functions of a selection, one to a row
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  bent enumerate -n 4 -b 2
  bent enumerate -n 8 -b 2 --orbits --format csv
  bent enumerate -n 12 -b 2 --sample 2 --seed 1 --format json")]
pub(crate) struct Args {
    #[command(flatten)]
    selection: SelectionArgs,

    /// Stop after K functions
    #[arg(long, value_name = "K")]
    limit: Option<usize>,

    #[command(flatten)]
    sample: SampleArgs,

    /// List one function from each PΓL(2, q) orbit, with the orbit's size in the pool as its weight
    #[arg(long, conflicts_with = "sample")]
    orbits: bool,

    /// Leave out the 2-rank
    #[arg(long)]
    no_rank: bool,
}

type Weighted = (CoprimeFamily, Option<u64>);

impl Args {
    pub(crate) fn run(self, format: Format) -> Result<()> {
        let selection = self.selection.selection()?;
        let parameters = selection.parameters();
        FamilyRanker::check_reach(parameters)?;
        if self.sample.method().is_none() {
            parameters.check_buildable().context("without --sample")?;
        }
        let ranker = (!self.no_rank).then(|| FamilyRanker::new(parameters)).transpose()?;
        selection.why_empty().inspect(|why| notice(why));
        let exact = if self.orbits { Method::Orbits } else { Method::Direct };
        let listed = census::list(&selection, self.sample.method().unwrap_or(exact))?;
        let mut listed = listed.take(self.limit.unwrap_or(usize::MAX));
        let batch_size = (1u64 << 22 >> parameters.variables()).clamp(1, 4096) as usize;
        let next = || {
            let content: Vec<_> = listed.by_ref().take(batch_size).collect();
            Ok((!content.is_empty()).then_some(Batch { len: content.len(), content }))
        };
        let row = |batch: &Vec<Weighted>, index: usize, _| {
            let (family, weight) = batch[index].clone();
            let mut row = Built::from_family(family)?.row(ranker.as_ref())?;
            // Before the two long columns.
            row.splice(4..4, weight.map(|weight| ("weight", weight.into())));
            Ok(row)
        };
        Printer::stream(format, Style::Rows, |printer| pipeline::run(next, row, printer))
    }
}
