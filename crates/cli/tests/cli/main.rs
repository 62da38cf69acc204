//! The program, run as a user runs it.

mod building;
#[cfg(unix)]
mod clusters;
#[cfg(unix)]
mod long_runs;
#[cfg(unix)]
mod manual;
mod notations;
mod questions;
mod reading;
mod secondary;
mod seeds;
mod smallest;
mod survey;
mod vectorial;

use assert_cmd::Command;
use serde_json::Value;

const BENT: &str = env!("CARGO_BIN_EXE_bent");

struct Outcome {
    status: Option<i32>,
    out: String,
    err: String,
}

/// Arguments are split at spaces, so a polynomial here has none.
fn bent(arguments: &str, input: &str) -> Outcome {
    let output =
        Command::new(BENT).args(arguments.split_whitespace()).write_stdin(input).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Outcome { status: output.status.code(), out: text(output.stdout), err: text(output.stderr) }
}

fn text(arguments: &str, input: &str) -> String {
    let outcome = bent(arguments, input);
    assert_eq!(outcome.status, Some(0), "{arguments}: {}", outcome.err);
    outcome.out
}

fn rows(arguments: &str, input: &str) -> Vec<Value> {
    let lines = text(&format!("{arguments} --format json"), input);
    lines.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

fn one(arguments: &str) -> Value {
    let [row] = rows(arguments, "").try_into().unwrap();
    row
}

/// Status 2, and a single line that holds `cause`.
fn assert_refused(arguments: &str, input: &str, cause: &str) {
    let Outcome { status, err, .. } = bent(arguments, input);
    assert!(
        status == Some(2) && err.contains(cause) && err.lines().count() == 1,
        "{arguments}: {status:?} {err}"
    );
}
