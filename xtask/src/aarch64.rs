//! `cargo xtask aarch64`: the tests and their fixtures on 64-bit ARM, under qemu.

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};
use serde_json::Value;

use crate::workspace::{self, output};

const TARGET: &str = "aarch64-unknown-linux-gnu";
/// Debian's compiler, for which Debian also has the standard library of other processors.
const DEBIAN_RUSTC: &str = "/usr/bin/rustc";
/// With `-L` its threads hang, so it takes the libraries from the arm64 packages.
const QEMU: &str = "/usr/bin/qemu-aarch64";
/// qemu catches every signal itself, which hides from its guest's status those that were ignored.
const SKIPPED: [&str; 2] = ["--skip", "a_hang_up_that_was_ignored"];
const SETUP: &str = "dpkg --add-architecture arm64 && apt-get update && apt-get install \
                     rustc-web libstd-rust-web-dev:arm64 gcc-aarch64-linux-gnu \
                     libc6-dev-arm64-cross qemu-user";

/// Builds the workspace for aarch64 and runs its tests.
pub fn run() -> Result<()> {
    let library = Path::new("/usr/lib/rustlib").join(TARGET);
    let needed = [&library, Path::new(DEBIAN_RUSTC), Path::new(QEMU)];
    ensure!(needed.iter().all(|path| path.exists()), "on Debian, first run: {SETUP}");
    let messages = output(
        workspace::cargo()
            .current_dir(workspace::root())
            .env("CARGO_TARGET_DIR", workspace::target().join("aarch64"))
            .env("RUSTC", DEBIAN_RUSTC)
            .env("CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER", "aarch64-linux-gnu-gcc")
            .args(["test", "--no-run", "--workspace", "--tests", "--locked", "--target", TARGET])
            .arg("--message-format=json-render-diagnostics"),
    )?;
    let messages = messages.lines().map(serde_json::from_str).collect::<Result<Vec<Value>, _>>()?;
    let path = |message: &Value, key| message[key].as_str().map(|path| Path::new(path).to_owned());
    let (tests, programs): (Vec<_>, Vec<_>) =
        messages.iter().partition(|m| m["profile"]["test"] == true);
    programs
        .iter()
        .filter_map(|message| path(message, "executable"))
        .try_for_each(|program| emulate(&program))?;
    let mut failures = 0;
    for (test, manifest) in
        tests.iter().filter_map(|m| path(m, "executable").zip(path(m, "manifest_path")))
    {
        let folder = manifest.parent().context("a manifest is in a folder")?;
        let status = Command::new(QEMU).arg(test).args(SKIPPED).current_dir(folder).status()?;
        failures += u32::from(!status.success());
    }
    ensure!(failures == 0, "{failures} test programs failed on aarch64");
    println!("Every test passed on aarch64.");
    Ok(())
}

/// Puts a script in a program's place, so that the tests can start it without the kernel's help.
/// Cargo puts the program back at its next build.
fn emulate(program: &Path) -> Result<()> {
    let real = program.with_extension("aarch64");
    let permissions = program.metadata()?.permissions();
    fs::copy(program, &real)?;
    fs::remove_file(program)?;
    let name = real.display().to_string().replace('\'', "'\\''");
    fs::write(program, format!("#!/bin/sh\nexec {QEMU} -0 bent '{name}' \"$@\"\n"))?;
    Ok(fs::set_permissions(program, permissions)?)
}
