use anyhow::Result;
use boolfn::BooleanFunction;
use rayon::prelude::*;

use crate::options::{EquivalenceArgs, InputArgs, LimitArgs};
use crate::output::{Format, Style, Value, row};
use crate::progress::notice;

/// Compute the automorphism group of each function, with generators
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  bent automorphisms 'Tr(a*x^57)' -n 8
  bent automorphisms ac60 --equivalence linear --format json")]
pub(crate) struct Args {
    #[command(flatten)]
    kind: EquivalenceArgs,

    #[command(flatten)]
    limits: LimitArgs,

    #[command(flatten)]
    input: InputArgs,
}

impl Args {
    pub(crate) fn run(self, format: Format) -> Result<()> {
        let describe = |function: &BooleanFunction| {
            let group = equiv::automorphisms(self.kind.equivalence, function, self.limits.limits());
            let group = group
                .inspect_err(|limit| notice(format_args!("a group is {}", limit.with_advice())))
                .ok();
            let mut row = row! {
                "n": function.variables(),
                "hex": function,
                "equivalence": self.kind.equivalence.name(),
                "order": group.as_ref().map(|group| group.order.to_string()),
            };
            match group.map(|group| group.generators) {
                Some(generators) if format == Format::Table => {
                    row.extend(generators.iter().map(|generator| ("generator", generator.into())));
                }
                generators => {
                    row.extend(row! { "generators": generators.map(|all| Value::list(&all)) })
                }
            }
            Ok(row)
        };
        self.input.open()?.print_as_ready(format, Style::Cards, |functions| {
            functions.par_iter().with_max_len(1).map(describe).collect()
        })
    }
}
