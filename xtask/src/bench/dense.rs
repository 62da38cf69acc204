use anyhow::Result;
use boolfn::{Backend, BackendKind};
use rand::Rng;
use rank::{Matrix, Ranker};

use super::measure::{Ratio, Time, best};
use crate::markdown::{Table, cells};
use crate::peers::{self, M4ri};
use crate::samples;

pub(super) fn run() -> Result<()> {
    let (m4ri, backends) = (M4ri::build()?, Backend::available());
    let mut table = Table::new(
        &[&["Order", "M4RI"][..], &backends.iter().map(|b| b.name()).collect::<Vec<_>>()].concat(),
    );
    let (mut rng, mut rate) = (samples::rng(), 0.0);
    for order in [256, 1024, 4096, 16_384, 32_768] {
        let matrix = Matrix::from_word_fn(order, order, |_, _| rng.random())?;
        let theirs = m4ri.seconds(&matrix, matrix.rank()?)?;
        let mut row = cells![order, Time(theirs)];
        for &backend in &backends {
            let mut ranker = Ranker::new(backend);
            let ours = best(if order < 16_384 { 0.5 } else { 3.0 }, || ranker.rank(&matrix));
            row.push(format!("{} ({})", Time(ours), Ratio(theirs, ours)));
            rate = (order as f64).powi(3) / 3.0 / ours;
        }
        table.push(row);
    }
    print!("{table}");
    if backends.last().is_some_and(|backend| backend.kind() == BackendKind::Avx512) {
        let (rate, peak) = (rate / 1e12, peers::peak()? / 1e12);
        println!(
            "\nThe last is {rate:.1}e12 bit multiply-adds a second: {:.0}% of the core's peak of {peak:.1}e12.",
            100.0 * rate / peak
        );
    }
    Ok(())
}
