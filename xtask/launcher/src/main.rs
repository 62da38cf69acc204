//! What `cargo xtask` starts. A newcomer's first command is `reproduce`, and nearly all of its time is
//! compiling, so that chore gets a build of its own with nothing else in it.

use std::env;
use std::process::{Command, ExitCode};

fn main() -> ExitCode {
    let mut cargo = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
    cargo.args(["run", "--package", "xtask"]);
    if env::args_os().nth(1).is_some_and(|chore| chore == "reproduce") {
        cargo.args(["--profile", "reproduce", "--no-default-features"]);
    }
    match cargo.arg("--").args(env::args_os().skip(1)).status() {
        Ok(status) => {
            ExitCode::from(status.code().and_then(|code| code.try_into().ok()).unwrap_or(1))
        }
        Err(error) => {
            eprintln!("error: cannot run cargo: {error}");
            ExitCode::FAILURE
        }
    }
}
