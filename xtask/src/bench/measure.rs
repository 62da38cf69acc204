//! Timing. The machine only ever adds time, so each figure is the best of several runs.

use std::fmt;
use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::path::PathBuf;
use std::process::Command;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};

use crate::markdown::cells;
use crate::workspace;

/// The best time of one call, over about `budget` seconds of calls.
pub(super) fn best<T>(budget: f64, mut work: impl FnMut() -> T) -> f64 {
    let (start, mut best, mut calls) = (Instant::now(), f64::INFINITY, 1u32);
    while best.is_infinite() || start.elapsed().as_secs_f64() < budget {
        let clock = Instant::now();
        (0..calls).for_each(|_| drop(std::hint::black_box(work())));
        let taken = clock.elapsed().as_secs_f64();
        best = best.min(taken / f64::from(calls));
        calls *= if taken < 1e-3 { 2 } else { 1 };
    }
    best
}

/// Prints a time with three digits.
pub(super) struct Time(pub(super) f64);

/// Prints how many times the first time is the second.
pub(super) struct Ratio(pub(super) f64, pub(super) f64);

fn three_digits(value: f64) -> String {
    format!("{value:.*}", [100.0, 10.0].iter().filter(|&&threshold| value < threshold).count())
}

impl fmt::Display for Time {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let units = [(1.0, "s"), (1e-3, "ms"), (1e-6, "µs")];
        let (scale, unit) =
            units.into_iter().find(|&(scale, _)| self.0 >= scale).unwrap_or((1e-9, "ns"));
        write!(f, "{} {unit}", three_digits(self.0 / scale))
    }
}

impl fmt::Display for Ratio {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}×", three_digits(self.0 / self.1))
    }
}

/// The release program, and a folder for its input and output.
pub(super) struct Program {
    path: PathBuf,
    folder: tempfile::TempDir,
}

pub(super) struct Run {
    pub(super) seconds: f64,
    /// The peak resident memory, where the system reports it.
    pub(super) memory: String,
    pub(super) output: String,
}

impl Program {
    pub(super) fn build() -> Result<Self> {
        Self::at(workspace::build_bent()?)
    }

    pub(super) fn at(path: PathBuf) -> Result<Self> {
        Ok(Self { path, folder: tempfile::tempdir()? })
    }

    /// Writes a function to a line, and gives the path.
    pub(super) fn input(
        &self,
        functions: impl IntoIterator<Item = impl fmt::Display>,
    ) -> Result<String> {
        let path = self.folder.path().join("input");
        let mut file = BufWriter::new(File::create(&path)?);
        functions.into_iter().try_for_each(|function| writeln!(file, "{function}"))?;
        file.flush()?;
        Ok(path.display().to_string())
    }

    /// The best of several whole runs, from start to exit.
    pub(super) fn run(&self, repeats: u32, threads: usize, arguments: &[&str]) -> Result<Run> {
        (1..repeats).try_fold(self.run_once(threads, arguments)?, |best, _| {
            self.run_once(threads, arguments)
                .map(|run| if run.seconds < best.seconds { run } else { best })
        })
    }

    /// The time that targets are stated in: classifying 10,000 LRS functions of 8 variables.
    pub(super) fn unit(&self) -> Result<f64> {
        let sample = self.run(
            1,
            1,
            &[
                "enumerate",
                "-n",
                "8",
                "-b",
                "2",
                "--sample",
                "10000",
                "--no-rank",
                "--format",
                "csv",
            ],
        )?;
        Ok(self.run(3, 1, &["classify", &self.input([sample.output])?])?.seconds)
    }

    fn run_once(&self, threads: usize, arguments: &[&str]) -> Result<Run> {
        let output = self.folder.path().join("output");
        let mut command = Command::new(&self.path);
        command
            .args(arguments)
            .args(["--threads", &threads.to_string()])
            .stdout(File::create(&output)?);
        let start = Instant::now();
        let mut child = command.spawn()?;
        let (id, ended) = (child.id(), AtomicBool::new(false));
        let (status, seconds, peak) = std::thread::scope(|scope| {
            let watcher = scope.spawn(|| peak_kilobytes(id, &ended));
            let (status, seconds) = (child.wait(), start.elapsed().as_secs_f64());
            ended.store(true, Ordering::Relaxed);
            (status, seconds, watcher.join().ok().flatten())
        });
        ensure!(status?.success(), "bent {} failed", arguments.join(" "));
        let memory = peak.map_or("unknown".to_owned(), |kilobytes| {
            format!("{} MB", (kilobytes * 1024).div_ceil(1_000_000))
        });
        Ok(Run { seconds, memory, output: fs::read_to_string(output)? })
    }
}

/// The cells for a baseline's time and its ratio to ours, which are dashes without a baseline.
pub(super) fn beside(theirs: Option<f64>, ours: f64) -> Vec<String> {
    theirs.map_or(cells!["-", "-"], |theirs| cells![Time(theirs), Ratio(theirs, ours)])
}

/// Follows the high-water mark that Linux keeps for a process.
fn peak_kilobytes(id: u32, ended: &AtomicBool) -> Option<u64> {
    let mut peak = None;
    while !ended.load(Ordering::Relaxed) {
        let status = fs::read_to_string(format!("/proc/{id}/status")).unwrap_or_default();
        let mark = status
            .lines()
            .find_map(|line| line.strip_prefix("VmHWM:")?.split_whitespace().next()?.parse().ok());
        peak = peak.max(mark);
        std::thread::sleep(Duration::from_millis(10));
    }
    peak
}
