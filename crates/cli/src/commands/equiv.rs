use std::ffi::OsString;
use std::process::ExitCode;

use anyhow::{Result, ensure};
use equiv::{EaMap, Undecided, Verdict};

use crate::options::{LimitArgs, ReadArgs};
use crate::output::{Format, Printer, Row, Value, row};
use crate::progress::say;

/// Decide whether two functions are EA-equivalent, with a checked witness or a reason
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
    limits: LimitArgs,

    #[command(flatten)]
    reading: ReadArgs,
}

impl Args {
    pub(crate) fn run(self, format: Format) -> Result<ExitCode> {
        ensure!(
            self.f != "-" || self.g != "-",
            "only one of the two functions can come from standard input"
        );
        let (f, g) = (self.reading.open(&self.f)?.single()?, self.reading.open(&self.g)?.single()?);
        let (status, row) = match equiv::compare(&f, &g, self.limits.limits()) {
            Ok(Verdict::Equivalent(witness)) => (0, equivalent(&witness, format)),
            Ok(Verdict::Different(reason)) => {
                (1, row! { "equivalent": false, "reason": reason.to_string() })
            }
            Err(limit) => {
                say(format_args!("error: {}", undecided(limit)));
                let answer = if format == Format::Table { "undecided".into() } else { Value::Null };
                (crate::FAILURE, row! { "equivalent": answer, "reason": limit.to_string() })
            }
        };
        // The status is the answer, so it must survive a closed pipe.
        match Printer::one(format, row) {
            Err(error) if !crate::is_closed_pipe(&error) => Err(error),
            _ => Ok(status.into()),
        }
    }
}

/// The limit that a search met, and what can be done about it.
pub(super) fn undecided(limit: Undecided) -> String {
    let advice =
        if matches!(limit, Undecided::NodeLimit { .. }) { "; --max-nodes raises it" } else { "" };
    format!("undecided: {limit}{advice}")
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
