//! The 2-rank of LRS functions; with `--features m4ri`, beside M4RI's elimination.
#![allow(missing_docs, reason = "Criterion's macros write public functions")]

use criterion::{BenchmarkId, Criterion, SamplingMode, criterion_group, criterion_main};
use rank::{Matrix, two_rank};
use xtask::peers::{M4ri, Routine};
use xtask::samples;

fn two_ranks(criterion: &mut Criterion) {
    let m4ri = cfg!(feature = "m4ri").then(|| M4ri::build().unwrap());
    let mut group = criterion.benchmark_group("two_rank");
    group.sample_size(10).sampling_mode(SamplingMode::Flat);
    for n in [8, 12, 16] {
        for b in [1, 2] {
            let functions = samples::lrs(n, b, 64).unwrap();
            let mut inputs = functions.iter().cycle();
            group.bench_function(BenchmarkId::new(format!("bent, b = {b}"), n), |bencher| {
                bencher.iter(|| inputs.next().map(two_rank));
            });
        }
        let Some(m4ri) = &m4ri else { continue };
        let matrix = Matrix::of_translates(&samples::lrs(n, 2, 1).unwrap()[0]).unwrap();
        for routine in [Routine::M4ri, Routine::Pluq] {
            group.bench_function(BenchmarkId::new(format!("{routine:?}, b = 2"), n), |bencher| {
                bencher.iter_custom(|repeats| m4ri.time(&matrix, routine, repeats).unwrap().total);
            });
        }
    }
    group.finish();
}

criterion_group!(benches, two_ranks);
criterion_main!(benches);
