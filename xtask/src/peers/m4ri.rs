use std::path::PathBuf;
use std::process::Command;
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use rank::Matrix;

use crate::workspace::output_for;

/// M4RI, behind a small C program. Nothing in the workspace links to it.
#[derive(Debug)]
pub struct M4ri(PathBuf);

/// M4RI's two eliminations, both asked for a plain, not reduced, echelon form.
#[derive(Clone, Copy, Debug)]
pub enum Routine {
    /// `mzd_echelonize_m4ri`
    M4ri,
    /// `mzd_echelonize_pluq`
    Pluq,
}

/// The time of the elimination alone, without building or copying the matrix.
#[derive(Clone, Copy, Debug)]
pub struct Timing {
    /// The rank that M4RI found.
    pub rank: usize,
    /// All the repeats together.
    pub total: Duration,
    /// The fastest repeat.
    pub best: Duration,
}

impl M4ri {
    /// Compiles the program. Needs the feature `m4ri`, a C compiler and libm4ri-dev.
    pub fn build() -> Result<Self> {
        ensure!(cfg!(feature = "m4ri"), "M4RI is only used with --features m4ri");
        Ok(Self(
            super::compile("m4ri", &["-lm4ri", "-lm"])
                .context("M4RI is needed: install libm4ri-dev")?,
        ))
    }

    /// Eliminates fresh copies of a matrix.
    pub fn time(&self, matrix: &Matrix, routine: Routine, repeats: u64) -> Result<Timing> {
        let mut command = Command::new(&self.0);
        command.args(
            [routine as u64, matrix.rows() as u64, matrix.columns() as u64, repeats]
                .map(|x| x.to_string()),
        );
        let mut words = (0..matrix.rows()).flat_map(|row| matrix.row(row));
        let text = output_for(command.env("OMP_NUM_THREADS", "1"), |pipe| {
            words.try_for_each(|word| pipe.write_all(&word.to_ne_bytes()))
        })?;
        let [rank, total, best] = text.split_whitespace().collect::<Vec<_>>()[..] else {
            bail!("M4RI printed `{text}`")
        };
        Ok(Timing {
            rank: rank.parse()?,
            total: Duration::from_nanos(total.parse()?),
            best: Duration::from_nanos(best.parse()?),
        })
    }

    /// The seconds of the better routine at its best, after checking that it finds `rank` too.
    pub fn seconds(&self, matrix: &Matrix, rank: usize) -> Result<f64> {
        let repeats = (1 << 26) / matrix.rows().pow(2).max(1 << 20) as u64 + 1;
        [Routine::M4ri, Routine::Pluq].into_iter().try_fold(f64::INFINITY, |best, routine| {
            let timing = self.time(matrix, routine, repeats)?;
            ensure!(timing.rank == rank, "M4RI finds rank {} where we find {rank}", timing.rank);
            Ok(best.min(timing.best.as_secs_f64()))
        })
    }
}
