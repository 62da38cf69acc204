use anyhow::Result;
use equiv::{CANONICAL_VERSION, Part, Partition};

use crate::input::Place;
use crate::options::{EquivalenceArgs, InputArgs, LimitArgs};
use crate::output::{Format, Printer, Style, Value, row};
use crate::pipeline::Sink;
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

impl Sink for Partition {
    type Item = Part;
    type Piece = Vec<Part>;

    fn empty_piece(&self) -> Vec<Part> {
        Vec::new()
    }

    fn add(piece: &mut Vec<Part>, part: Part) {
        piece.push(part);
    }

    fn take(&mut self, pieces: Vec<Vec<Part>>) -> Result<()> {
        for part in pieces.into_iter().flatten() {
            if let Err(limit) = &part.form {
                notice(format_args!("function {} is {}", part.members[0], limit.with_advice()));
            }
            self.add(part);
        }
        Ok(())
    }
}

impl Args {
    pub(crate) fn run(self, format: Format) -> Result<()> {
        let (mut found, limits) = (Partition::default(), self.limits.limits());
        self.input.open()?.process(&mut found, |function, Place { position, .. }| {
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
