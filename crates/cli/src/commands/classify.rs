use std::collections::HashMap;

use anyhow::Result;
use boolfn::BooleanFunction;
use equiv::{BigUint, CANONICAL_VERSION, Undecided};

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

#[derive(Clone)]
struct Class {
    variables: u32,
    rank: u32,
    /// The canonical function and the order of its group.
    form: Result<(BooleanFunction, BigUint), Undecided>,
    members: Vec<u64>,
}

/// In the order of their first members. An undecided function stands alone.
#[derive(Default)]
struct Classes {
    classes: Vec<Class>,
    positions: HashMap<BooleanFunction, usize>,
}

impl Sink for Classes {
    type Item = Class;
    type Piece = Vec<Class>;

    fn empty_piece(&self) -> Vec<Class> {
        Vec::new()
    }

    fn add(piece: &mut Vec<Class>, class: Class) {
        piece.push(class);
    }

    fn take(&mut self, pieces: Vec<Vec<Class>>) -> Result<()> {
        for class in pieces.into_iter().flatten() {
            let next = self.classes.len();
            let position = match &class.form {
                Ok((canonical, _)) => *self.positions.entry(canonical.clone()).or_insert(next),
                Err(limit) => {
                    notice(format_args!(
                        "function {} is {}",
                        class.members[0],
                        limit.with_advice()
                    ));
                    next
                }
            };
            match self.classes.get_mut(position) {
                Some(known) => known.members.extend(class.members),
                None => self.classes.push(class),
            }
        }
        Ok(())
    }
}

impl Args {
    pub(crate) fn run(self, format: Format) -> Result<()> {
        let mut found = Classes::default();
        self.input.open()?.process(&mut found, |function, Place { position, .. }| {
            let form =
                equiv::canonical_form_under(self.kind.equivalence, &function, self.limits.limits())
                    .map(|form| (form.function, form.automorphisms));
            // Affine functions form one class but differ in rank, so a class has its canonical one's.
            let rank = two_rank(form.as_ref().map_or(&function, |(canonical, _)| canonical))?;
            Ok(Class { variables: function.variables(), rank, form, members: vec![position] })
        })?;
        let rows = found.classes.into_iter().map(|class| {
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
