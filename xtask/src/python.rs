//! Building the Python package, in environments of its own under `target`.

use std::ffi::OsStr;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};

use crate::licences;
use crate::workspace::{self, output};

/// As in pyproject.toml.
const MATURIN: &str = "maturin>=1.9.4,<2";

/// Zig links against an older glibc than the system's, as clusters have.
const NEEDS_ZIG: bool = cfg!(all(target_os = "linux", target_env = "gnu"));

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

/// The builder of wheels, with the folder to put first on its path.
pub(crate) struct Maturin(Option<PathBuf>);

impl Maturin {
    /// The one on the path if it has all that it needs, or else one from pip.
    pub(crate) fn find() -> Result<Self> {
        let runs = |program: &str, arguments: &[&str]| {
            Command::new(program).args(arguments).output().is_ok_and(|done| done.status.success())
        };
        if runs("maturin", &["--version"])
            && (!NEEDS_ZIG || runs("python3", &["-m", "ziglang", "version"]))
        {
            return Ok(Self(None));
        }
        let environment = Environment::open("maturin")?;
        let packages = [MATURIN.as_ref(), "ziglang".as_ref()];
        environment.install(&packages[..1 + usize::from(NEEDS_ZIG)])?;
        Ok(Self(environment.path("maturin").parent().map(Path::to_owned)))
    }

    pub(crate) fn wheel(&self, folder: &Path) -> Result<PathBuf> {
        let portable: &[_] =
            if NEEDS_ZIG { &["--zig", "--compatibility", "manylinux_2_17"] } else { &[] };
        // pyproject.toml takes every licence file in the root.
        let licences = workspace::root().join(licences::FILE);
        fs::write(&licences, licences::texts()?)?;
        let wheel = self.make(&[&["build", "--release", "--locked"], portable].concat(), folder);
        fs::remove_file(licences)?;
        wheel
    }

    pub(crate) fn source_package(&self, folder: &Path) -> Result<PathBuf> {
        self.make(&["sdist"], folder)
    }

    fn make(&self, arguments: &[&str], folder: &Path) -> Result<PathBuf> {
        let staging = tempfile::tempdir_in(folder)?;
        let mut maturin = Command::new("maturin");
        let path = std::env::var_os("PATH").unwrap_or_default();
        maturin.env(
            "PATH",
            std::env::join_paths(self.0.iter().cloned().chain(std::env::split_paths(&path)))?,
        );
        maturin.current_dir(workspace::root()).env("CARGO_TARGET_DIR", workspace::target());
        output(maturin.args(arguments).arg("--out").arg(staging.path()))?;
        let made = fs::read_dir(staging.path())?.next().context("maturin wrote nothing")??;
        let path = folder.join(made.file_name());
        fs::rename(made.path(), &path)?;
        Ok(path)
    }
}
