use std::ffi::OsString;

use anyhow::{Result, ensure};
use equiv::{EaMap, Verdict};

use crate::options::{EquivalenceArgs, LimitArgs, ReadArgs};
use crate::output::{Format, Printer, Row, Value, row};
use crate::progress::say;
use crate::status::{Status, is_closed_pipe};

/// Decide whether two functions are equivalent, with a checked witness or a reason
#[derive(Debug, clap::Args)]
#[command(
    after_help = "Exit status: 0 if they are equivalent, 1 if not, and 2 if the search met its limit.

Example:
  bent equiv ac60 'x0*x1 + x2*x3'"
)]
pub(crate) struct Args {
    /// The first function: a file, - for standard input, or the function itself
    #[arg(allow_hyphen_values = true)]
    f: OsString,

    /// The second function
    #[arg(allow_hyphen_values = true)]
    g: OsString,

    #[command(flatten)]
    kind: EquivalenceArgs,

    #[command(flatten)]
    limits: LimitArgs,

    #[command(flatten)]
    reading: ReadArgs,
}

impl Args {
    pub(crate) fn run(self, format: Format) -> Result<Status> {
        ensure!(
            self.f != "-" || self.g != "-",
            "only one of the two functions can come from standard input"
        );
        let (f, g) = (self.reading.open(&self.f)?.single()?, self.reading.open(&self.g)?.single()?);
        let (status, row) =
            match equiv::compare_under(self.kind.equivalence, &f, &g, self.limits.limits()) {
                Ok(Verdict::Equivalent(witness)) => (Status::Success, equivalent(&witness, format)),
                Ok(Verdict::Different(reason)) => (
                    Status::NotEquivalent,
                    row! { "equivalent": false, "reason": reason.to_string() },
                ),
                Err(limit) => {
                    say(format_args!("error: {}", limit.with_advice()));
                    let answer =
                        if format == Format::Table { "undecided".into() } else { Value::Null };
                    (Status::Failure, row! { "equivalent": answer, "reason": limit.to_string() })
                }
            };
        // The status is the answer, so it must survive a closed pipe.
        match Printer::one(format, row) {
            Err(error) if !is_closed_pipe(&error) => Err(error),
            _ => Ok(status),
        }
    }
}

fn equivalent(witness: &EaMap, format: Format) -> Row {
    let mut row = row! { "equivalent": true };
    match Value::from(witness) {
        Value::Object(fields) if format != Format::Json => {
            row.push((
                "witness",
                "g(x) = f(Lx + shift) + linear·x + constant, where columns[i] = L(2^i)".into(),
            ));
            row.extend(fields);
        }
        witness => row.push(("witness", witness)),
    }
    row
}
