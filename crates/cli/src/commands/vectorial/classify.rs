use anyhow::Result;
use vectorial::{CANONICAL_VERSION, Part, Partition};

use super::options::{EquivalenceArgs, InputArgs};
use crate::commands::classify::note_undecided;
use crate::input::Place;
use crate::options::LimitArgs;
use crate::output::{Format, Printer, Style, Value, row};
use crate::pipeline::{Each, Sink};

/// How many rows are made at a time, since a class takes more room as text.
const ROWS_AT_ONCE: usize = 1 << 10;

/// Sort functions into classes
#[derive(Debug, clap::Args)]
#[command(after_help = "Example:\n  bent vectorial classify '[x^3, x^5, x^7, x^11, x^15]' -n 5")]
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
        let (mut found, limits) = (Partition::default(), self.limits.limits());
        let mut add = Each::new(|part: Part| {
            note_undecided(&part.form, part.members[0]);
            found.add(part);
        });
        self.input.open()?.process(&mut add, |function, Place { position, .. }| {
            Ok(Part::single(function, position, self.kind.equivalence, limits))
        })?;
        Printer::stream(format, Style::Rows, |printer| {
            for (count, class) in (1..).zip(found.into_parts()) {
                let form = class.form.as_ref().ok();
                let mut row = row! {
                    "n": class.representative.inputs(),
                    "m": class.representative.outputs(),
                    "size": class.members.len() as u64,
                    "automorphisms": form.map(|(_, order)| order.to_string()),
                    "equivalence": self.kind.equivalence.name(),
                    "members": Value::list(class.members),
                };
                if format != Format::Table {
                    let canonical = form.map(|(graph, _)| graph.to_string());
                    row.extend(row! { "canonical_version": CANONICAL_VERSION, "canonical": canonical, "table": &class.representative });
                }
                printer.push(row);
                if count % ROWS_AT_ONCE == 0 {
                    printer.take(Vec::new())?;
                }
            }
            Ok(())
        })
    }
}
