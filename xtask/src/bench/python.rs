use anyhow::{Result, ensure};

use crate::python::{Environment, Maturin};
use crate::workspace;

/// Installs the package beside Sage, and lets `python/benchmark.py` time the two.
pub(super) fn run() -> Result<()> {
    let (folder, scratch) = (workspace::root().join("python"), tempfile::tempdir()?);
    let wheel = Maturin::find()?.wheel(scratch.path())?;
    let environment = Environment::open("benchmark")?;
    environment.install(&["-r".as_ref(), folder.join("requirements.txt").as_ref()])?;
    environment.install(&["--force-reinstall".as_ref(), wheel.as_ref()])?;
    let mut benchmark = environment.python();
    // -I keeps the sources beside the script from hiding the installed package.
    benchmark.arg("-I").arg(folder.join("benchmark.py")).arg(workspace::build_bent()?);
    ensure!(benchmark.status()?.success(), "the benchmark failed");
    Ok(())
}
