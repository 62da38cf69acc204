use std::ffi::OsString;

use anyhow::Result;
use vectorial::{Error, VectorialFunction, Verdict};

use super::options::{EquivalenceArgs, TableArgs};
use crate::commands::equiv::{check_inputs, report};
use crate::options::LimitArgs;
use crate::output::{Format, Value, row};
use crate::status::Status;

/// Decide whether two functions are equivalent, with a checked witness or a reason
#[derive(Debug, clap::Args)]
#[command(
    after_help = "Exit status: 0 if they are equivalent, 1 if not, and 2 if the search met its limit.

Example:
  bent vectorial equiv 'x^3' 'x^21' -n 5"
)]
pub(super) struct Args {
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
    reading: TableArgs,
}

impl Args {
    pub(super) fn run(self, format: Format) -> Result<Status> {
        let (f, g) = self.functions()?;
        let outcome = match vectorial::compare(self.kind.equivalence, &f, &g, self.limits.limits())
        {
            Ok(Verdict::Equivalent(witness)) => Ok(Ok(Value::from(&witness))),
            Ok(Verdict::Different(reason)) => Ok(Err(reason.to_string())),
            Err(Error::Undecided(limit)) => Err(limit),
            Err(other) => return Err(other.into()),
        };
        let meaning =
            "p ↦ Lp + shift maps the points x + 2^n·f(x) to those of g, where columns[i] = L(2^i)";
        report(outcome, meaning, row! { "n": f.inputs(), "m": f.outputs() }, format)
    }

    /// A table that shows its m only by its values may have that of the other function.
    fn functions(&self) -> Result<(VectorialFunction, VectorialFunction)> {
        check_inputs(&self.f, &self.g)?;
        let read = |argument| {
            let input = self.reading.open(argument)?;
            anyhow::Ok((input.infers_outputs(), input.single()?))
        };
        let (f, g) = (read(&self.f)?, read(&self.g)?);
        let outputs = (f.1.inputs() == g.1.inputs()).then(|| f.1.outputs().max(g.1.outputs()));
        let widened = |(is_inferred, function): (bool, VectorialFunction)| match outputs
            .filter(|_| is_inferred)
        {
            Some(outputs) => VectorialFunction::new(function.values().to_vec(), outputs),
            None => Ok(function),
        };
        Ok((widened(f)?, widened(g)?))
    }
}
