use anyhow::Result;
use equiv::{CANONICAL_VERSION, Part, Partition, Undecided};

use crate::input::Place;
use crate::options::{EquivalenceArgs, InputArgs, LimitArgs};
use crate::output::{Format, Printer, Style, Value, row};
use crate::pipeline::Each;
use crate::progress::{notice, two_rank};

/// Sort functions into classes
#[derive(Debug, clap::Args)]
#[command(after_help = "Example:\n  bent enumerate -n 8 -b 2 --pool strict | bent classify -")]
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
        let (mut found, limits) = (Partition::default(), self.limits.limits());
        let mut add = Each::new(|part: Part| {
            note_undecided(&part.form, part.members[0]);
            found.add(part);
        });
        self.input.open()?.process(&mut add, |function, Place { position, .. }| {
            Ok(Part::single(&function, position, self.kind.equivalence, limits, two_rank)?)
        })?;
        let rows = found.into_parts().into_iter().map(|class| {
            let form = class.form.as_ref().ok();
            row! {
                "n": class.variables,
                "size": class.members.len() as u64,
                "rank": class.rank,
                "automorphisms": form.map(|(_, order)| order.to_string()),
                "canonical_version": CANONICAL_VERSION,
                "canonical": form.map(|(canonical, _)| canonical),
                "members": Value::list(class.members),
                "equivalence": self.kind.equivalence.name(),
            }
        });
        Printer::all(format, Style::Rows, rows)
    }
}

pub(super) fn note_undecided<T>(form: &Result<T, Undecided>, position: u64) {
    if let Err(limit) = form {
        notice(format_args!("function {position} is {}", limit.with_advice()));
    }
}
