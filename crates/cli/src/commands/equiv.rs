use std::ffi::{OsStr, OsString};

use anyhow::{Result, ensure};
use equiv::{Undecided, Verdict};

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
        check_inputs(&self.f, &self.g)?;
        let (f, g) = (self.reading.open(&self.f)?.single()?, self.reading.open(&self.g)?.single()?);
        let verdict = equiv::compare_under(self.kind.equivalence, &f, &g, self.limits.limits());
        let meaning = "g(x) = f(Lx + shift) + linear·x + constant, where columns[i] = L(2^i)";
        let outcome = verdict.map(|verdict| match verdict {
            Verdict::Equivalent(witness) => Ok(Value::from(&witness)),
            Verdict::Different(reason) => Err(reason.to_string()),
        });
        report(outcome, meaning, Vec::new(), format)
    }
}

pub(super) fn check_inputs(f: &OsStr, g: &OsStr) -> Result<()> {
    ensure!(f != "-" || g != "-", "only one of the two functions can come from standard input");
    Ok(())
}

/// Prints a witness, which a table explains by `meaning`, or a reason; and then `more`.
pub(super) fn report(
    outcome: Result<Result<Value, String>, Undecided>,
    meaning: &str,
    more: Row,
    format: Format,
) -> Result<Status> {
    let (status, mut row) = match outcome {
        Ok(Ok(Value::Object(fields))) if format != Format::Json => {
            (Status::Success, [row! { "equivalent": true, "witness": meaning }, fields].concat())
        }
        Ok(Ok(witness)) => (Status::Success, row! { "equivalent": true, "witness": witness }),
        Ok(Err(reason)) => (Status::NotEquivalent, row! { "equivalent": false, "reason": reason }),
        Err(limit) => {
            say(format_args!("error: {}", limit.with_advice()));
            let answer = if format == Format::Table { "undecided".into() } else { Value::Null };
            (Status::Failure, row! { "equivalent": answer, "reason": limit.to_string() })
        }
    };
    row.extend(more);
    // The status is the answer, so it must survive a closed pipe.
    match Printer::one(format, row) {
        Err(error) if !is_closed_pipe(&error) => Err(error),
        _ => Ok(status),
    }
}
