use anyhow::Result;

use super::report::{note, selection_row};
use crate::options::SelectionArgs;
use crate::output::{Format, Printer};

/// Count the families of a selection exactly, without listing them
#[derive(Debug, clap::Args)]
#[command(after_help = "Example:\n  bent count -n 16 -b 2 --pool strict")]
pub(crate) struct Args {
    #[command(flatten)]
    selection: SelectionArgs,
}

impl Args {
    pub(crate) fn run(self, format: Format) -> Result<()> {
        let selection = self.selection.selection()?;
        let mut row = selection_row(&selection);
        row.push(("families", selection.families().count().to_string().into()));
        row.extend(note(&selection, format));
        Printer::one(format, row)
    }
}
