use anyhow::Result;

use super::options::InputArgs;
use crate::options::LimitArgs;
use crate::output::{Format, Printer, Style, row};

/// List the EA classes in the CCZ class of a function
#[derive(Debug, clap::Args)]
#[command(after_help = "Example:\n  bent vectorial ea-classes 'x^3' -n 6")]
pub(super) struct Args {
    #[command(flatten)]
    limits: LimitArgs,

    #[command(flatten)]
    input: InputArgs,
}

impl Args {
    pub(super) fn run(self, format: Format) -> Result<()> {
        let classes = vectorial::ea_classes(&self.input.open()?.single()?, self.limits.limits());
        let rows = classes.map_err(vectorial::Error::from)?.into_iter().map(|class| {
            row! {
                "n": class.function.inputs(),
                "m": class.function.outputs(),
                "degree": class.function.degree().map_or(-1, i64::from),
                "automorphisms": class.automorphisms.to_string(),
                "table": &class.function,
            }
        });
        Printer::all(format, Style::Rows, rows)
    }
}
