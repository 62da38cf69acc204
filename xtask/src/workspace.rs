//! Where things are, and running other programs.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};

pub(crate) fn root() -> PathBuf {
    // Cargo's run-time value stays right when a built checkout is moved.
    let manifest =
        std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or(env!("CARGO_MANIFEST_DIR").into());
    Path::new(&manifest).parent().expect("xtask is inside the workspace").into()
}

pub(crate) fn target() -> PathBuf {
    std::env::var_os("CARGO_TARGET_DIR").map_or(root().join("target"), |folder| {
        std::path::absolute(&folder).unwrap_or(folder.into())
    })
}

pub(crate) fn cargo() -> Command {
    let mut command = Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()));
    command.env("CARGO_TARGET_DIR", target());
    command
}

/// Builds the release program, and gives its path.
pub(crate) fn build_bent() -> Result<PathBuf> {
    output(cargo().current_dir(root()).args(["build", "--release", "--locked", "-p", "cli"]))?;
    Ok(target().join("release").join(format!("bent{}", std::env::consts::EXE_SUFFIX)))
}

/// Writes a file, whole or not at all.
pub(crate) fn replace(path: &Path, content: &[u8]) -> Result<()> {
    let temporary = path.with_extension("tmp");
    let written = fs::write(&temporary, content).and_then(|()| fs::rename(&temporary, path));
    written.with_context(|| format!("cannot write {}", path.display()))
}

/// Runs a program to success, and gives its standard output.
pub(crate) fn output(command: &mut Command) -> Result<String> {
    output_for(command, |_| Ok(()))
}

/// The same, with standard input from `feed`. The program must read before it writes much.
pub(crate) fn output_for(
    command: &mut Command,
    feed: impl FnOnce(&mut dyn Write) -> std::io::Result<()>,
) -> Result<String> {
    let name = command.get_program().to_string_lossy().into_owned();
    let mut child = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .with_context(|| format!("cannot run {name}"))?;
    let fed = feed(&mut std::io::BufWriter::new(child.stdin.take().context("no pipe")?));
    let done = child.wait_with_output()?;
    ensure!(done.status.success(), "{name} failed: {}", done.status);
    fed?;
    Ok(String::from_utf8(done.stdout)?)
}
