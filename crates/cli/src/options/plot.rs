use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use census::Census;
use tempfile::NamedTempFile;

#[derive(Debug, clap::Args)]
pub(crate) struct PlotArgs {
    /// Also draw the distribution, with the two rank bounds marked
    #[arg(long, value_name = "FILE.svg")]
    plot: Option<PathBuf>,
}

impl PlotArgs {
    pub(crate) fn is_given(&self) -> bool {
        self.plot.is_some()
    }

    /// Finds out before a long run that its chart could not be written.
    pub(crate) fn check(&self, states: &[PathBuf]) -> Result<()> {
        let Some(path) = &self.plot else { return Ok(()) };
        let is_svg =
            path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("svg"));
        ensure!(
            is_svg && !path.is_dir(),
            "--plot writes SVG, so {} must be a file that ends in .svg",
            path.display()
        );
        let same =
            |state: &PathBuf| std::path::absolute(state).ok() == std::path::absolute(path).ok();
        ensure!(
            !states.iter().any(same),
            "--plot would overwrite the saved state {}",
            path.display()
        );
        temporary_beside(path).map(drop)
    }

    pub(crate) fn draw(&self, census: &Census) -> Result<()> {
        let Some(path) = &self.plot else { return Ok(()) };
        let (svg, mut file) = (census.chart()?, temporary_beside(path)?);
        let written = file.write_all(svg.as_bytes()).and_then(|()| Ok(file.persist(path)?));
        written.map(drop).with_context(|| format!("cannot write {}", path.display()))
    }
}

fn temporary_beside(path: &Path) -> Result<NamedTempFile> {
    let folder = path.parent().filter(|folder| *folder != Path::new("")).unwrap_or(Path::new("."));
    // Made like any other file, so that it gets the usual permissions.
    let file = tempfile::Builder::new().make_in(folder, |path| std::fs::File::create_new(path));
    file.with_context(|| format!("cannot write {}", path.display()))
}
