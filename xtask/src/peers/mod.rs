//! The programs that the benchmarks run beside.

mod m4ri;
pub(crate) mod traces;

use std::path::PathBuf;
use std::process::Command;

use anyhow::Result;

use crate::workspace;
pub use m4ri::{M4ri, Routine, Timing};

/// Compiles one of the C files in this folder into the target folder.
fn compile(name: &str, options: &[&str]) -> Result<PathBuf> {
    let source = workspace::root().join("xtask/src/peers").join(name).with_extension("c");
    let folder = workspace::target().join("peers");
    std::fs::create_dir_all(&folder)?;
    let mut compiler = Command::new(std::env::var_os("CC").unwrap_or("cc".into()));
    workspace::output(
        compiler.arg("-O2").arg(source).arg("-o").arg(folder.join(name)).args(options),
    )?;
    Ok(folder.join(name))
}

/// The most bit multiply-adds a second that one core does with AVX-512 and GFNI.
pub(crate) fn peak() -> Result<f64> {
    Ok(workspace::output(&mut Command::new(compile("peak", &[])?))?.trim().parse()?)
}
