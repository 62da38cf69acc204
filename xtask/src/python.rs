//! Building the Python package, in environments of its own under `target`.

use std::ffi::OsStr;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};

use crate::workspace::{self, output};

/// As in pyproject.toml.
const MATURIN: &str = "maturin>=1.9.4,<2";

/// A virtual environment, which is kept for the next run.
pub(crate) struct Environment {
    folder: PathBuf,
}

impl Environment {
    pub(crate) fn open(name: &str) -> Result<Self> {
        let environment = Self { folder: workspace::target().join("python").join(name) };
        if !environment.path("pip").exists() {
            let python = if cfg!(windows) { "python" } else { "python3" };
            output(Command::new(python).args(["-m", "venv"]).arg(&environment.folder))?;
        }
        Ok(environment)
    }

    fn path(&self, program: &str) -> PathBuf {
        let name = format!("{program}{}", std::env::consts::EXE_SUFFIX);
        self.folder.join(if cfg!(windows) { "Scripts" } else { "bin" }).join(name)
    }

    pub(crate) fn python(&self) -> Command {
        Command::new(self.path("python"))
    }

    pub(crate) fn install(&self, arguments: &[&OsStr]) -> Result<()> {
        let pip = ["-m", "pip", "install", "--quiet", "--disable-pip-version-check"];
        output(self.python().args(pip).args(arguments)).map(drop)
    }
}

/// The builder of wheels.
pub(crate) struct Maturin(PathBuf);

impl Maturin {
    /// The one on the path, or else one from pip.
    pub(crate) fn find() -> Result<Self> {
        if output(Command::new("maturin").arg("--version")).is_ok() {
            return Ok(Self("maturin".into()));
        }
        let environment = Environment::open("maturin")?;
        environment.install(&[MATURIN.as_ref()])?;
        Ok(Self(environment.path("maturin")))
    }

    pub(crate) fn wheel(&self, folder: &Path) -> Result<PathBuf> {
        self.make(&["build", "--release", "--locked"], folder)
    }

    pub(crate) fn source_package(&self, folder: &Path) -> Result<PathBuf> {
        self.make(&["sdist"], folder)
    }

    fn make(&self, arguments: &[&str], folder: &Path) -> Result<PathBuf> {
        let staging = tempfile::tempdir_in(folder)?;
        let mut maturin = Command::new(&self.0);
        maturin.current_dir(workspace::root()).env("CARGO_TARGET_DIR", workspace::target());
        output(maturin.args(arguments).arg("--out").arg(staging.path()))?;
        let made = fs::read_dir(staging.path())?.next().context("maturin wrote nothing")??;
        let path = folder.join(made.file_name());
        fs::rename(made.path(), &path)?;
        Ok(path)
    }
}
