//! The two transforms, beside a copy of their result. `cargo xtask bench transforms` adds the peer.
#![allow(missing_docs, reason = "Criterion's macros write public functions")]

use criterion::{BenchmarkId, Criterion, criterion_group, criterion_main};
use xtask::samples;

fn transforms(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("transforms");
    group.sample_size(20);
    for n in [8, 16, 24] {
        let f = samples::polynomial(n, n).unwrap();
        let spectrum = f.walsh_spectrum();
        group.bench_function(BenchmarkId::new("walsh", n), |bencher| {
            bencher.iter(|| f.walsh_spectrum())
        });
        group.bench_function(BenchmarkId::new("copy spectrum", n), |bencher| {
            bencher.iter(|| spectrum.clone())
        });
        group.bench_function(BenchmarkId::new("moebius", n), |bencher| bencher.iter(|| f.anf()));
        group.bench_function(BenchmarkId::new("copy table", n), |bencher| {
            bencher.iter(|| f.clone())
        });
    }
    group.finish();
}

criterion_group!(benches, transforms);
criterion_main!(benches);
