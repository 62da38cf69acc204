use anyhow::Result;
use boolfn::BooleanFunction;
use equiv::{BigUint, Undecided};
use rayon::prelude::*;

use crate::options::{EquivalenceArgs, InputArgs, LimitArgs};
use crate::output::{Format, Row, Style, Value, row};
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
            let mut row = row! { "n": function.variables(), "hex": function, "equivalence": self.kind.equivalence.name() };
            let group = group
                .map(|group| (group.order, group.generators.iter().map(Value::from).collect()));
            row.extend(group_row(group, format));
            Ok(row)
        };
        self.input.open()?.print_as_ready(format, Style::Cards, |functions| {
            functions.par_iter().with_max_len(1).map(describe).collect()
        })
    }
}

/// The order and the generators, which a table shows one to a line.
pub(super) fn group_row(group: Result<(BigUint, Vec<Value>), Undecided>, format: Format) -> Row {
    let group =
        group.inspect_err(|limit| notice(format_args!("a group is {}", limit.with_advice())));
    let (order, generators) = group.ok().unzip();
    let mut row = row! { "order": order.map(|order| order.to_string()) };
    match generators {
        Some(generators) if format == Format::Table => {
            row.extend(generators.into_iter().map(|generator| ("generator", generator)))
        }
        generators => row.push(("generators", generators.map(Value::List).into())),
    }
    row
}
