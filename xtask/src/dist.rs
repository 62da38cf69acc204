//! `cargo xtask dist`.

use std::env::consts::{ARCH, OS};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};

use crate::licences;
use crate::python::Maturin;
use crate::workspace::{self, output};

/// Where each shell looks for completions under a prefix such as /usr/local.
const COMPLETIONS: [(&str, &str); 3] = [
    ("bash", "share/bash-completion/completions/bent"),
    ("fish", "share/fish/vendor_completions.d/bent.fish"),
    ("zsh", "share/zsh/site-functions/_bent"),
];
const DOCUMENTS: [&str; 5] =
    ["README.md", "LICENSE-APACHE", "LICENSE-MIT", "CITATION.cff", "slurm/census.sh"];

/// Fills `target/dist`. Standard output has the path of the program's archive alone, for scripts.
pub fn run() -> Result<()> {
    let dist = workspace::target().join("dist");
    fs::create_dir_all(&dist)?;
    println!("{}", archive(&dist)?.display());
    match Maturin::find() {
        Ok(maturin) => {
            for path in [maturin.source_package(&dist)?, maturin.wheel(&dist)?] {
                eprintln!("wrote {}", path.display());
            }
        }
        Err(cause) => eprintln!("note: no Python package, which needs maturin or pip: {cause:#}"),
    }
    Ok(())
}

/// Writes `bent-VERSION-ARCH-OS.tar.gz`, laid out like an installation prefix.
fn archive(dist: &Path) -> Result<PathBuf> {
    let bent = workspace::build_bent()?;
    let staging = tempfile::tempdir_in(dist)?;
    let name = format!("bent-{}-{ARCH}-{OS}", env!("CARGO_PKG_VERSION"));
    let folder = |path: &str| {
        let folder = staging.path().join(&name).join(path);
        fs::create_dir_all(&folder).map(|()| folder)
    };

    fs::copy(&bent, folder("bin")?.join(bent.file_name().context("the program has no name")?))?;
    output(Command::new(&bent).arg("manpages").arg(folder("share/man/man1")?))?;
    for (shell, path) in COMPLETIONS {
        let (parent, file) = path.rsplit_once('/').context("the path has no folder")?;
        fs::write(
            folder(parent)?.join(file),
            output(Command::new(&bent).args(["completions", shell]))?,
        )?;
    }
    for path in DOCUMENTS.map(|document| workspace::root().join(document)) {
        let copy =
            folder("share/doc/bent")?.join(path.file_name().context("the document has no name")?);
        fs::copy(&path, copy).with_context(|| format!("cannot copy {}", path.display()))?;
    }

    fs::write(folder("share/doc/bent")?.join(licences::FILE), licences::texts()?)?;

    let archive = format!("{name}.tar.gz");
    output(Command::new("tar").current_dir(staging.path()).args(["-czf", &archive, &name]))?;
    fs::rename(staging.path().join(&archive), dist.join(&archive))?;
    Ok(dist.join(archive))
}
