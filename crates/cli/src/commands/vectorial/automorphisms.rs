use anyhow::Result;
use rayon::prelude::*;
use vectorial::VectorialFunction;

use super::options::{EquivalenceArgs, InputArgs};
use crate::commands::automorphisms::group_row;
use crate::options::LimitArgs;
use crate::output::{Format, Style, Value, row};

/// Compute the group of each function's graph, with generators
#[derive(Debug, clap::Args)]
#[command(after_help = "Example:\n  bent vectorial automorphisms 'x^57' -n 8")]
pub(super) struct Args {
    #[command(flatten)]
    kind: EquivalenceArgs,

    #[command(flatten)]
    limits: LimitArgs,

    #[command(flatten)]
    input: InputArgs,
}

impl Args {
    pub(super) fn run(self, format: Format) -> Result<()> {
        let describe = |function: &VectorialFunction| {
            let group =
                vectorial::automorphisms(self.kind.equivalence, function, self.limits.limits());
            let mut row = row! { "n": function.inputs(), "m": function.outputs(), "table": function, "equivalence": self.kind.equivalence.name() };
            row.extend(group_row(
                group
                    .map(|group| (group.order, group.generators.iter().map(Value::from).collect())),
                format,
            ));
            Ok(row)
        };
        self.input.open()?.print_as_ready(format, Style::Cards, |functions| {
            functions.par_iter().with_max_len(1).map(describe).collect()
        })
    }
}
