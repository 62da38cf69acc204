use anyhow::Result;
use boolfn::BackendKind;
use fieldwise::Backend;
use rand::Rng;
use spread::Field;

use super::measure::{Program, Ratio, Time, beside, best};
use crate::markdown::{Table, cells};
use crate::{peers, samples};

/// n, b, and the sizes of a sample from the polynomials and of one from truth tables.
const SIZES: [(u32, u32, u32, u32); 11] = [
    (12, 1, 100_000, 10_000),
    (12, 2, 10_000, 10_000),
    (16, 1, 20_000, 100),
    (16, 2, 1000, 100),
    (20, 1, 2000, 1),
    (20, 2, 50, 1),
    (24, 1, 300, 0),
    (24, 2, 2, 0),
    (28, 1, 20, 0),
    (28, 2, 1, 0),
    (32, 1, 1, 0),
];

pub(super) fn run(program: &Program, baseline: Option<&Program>) -> Result<()> {
    let mut table = Table::new(&[
        "n",
        "b",
        "`census --sample`",
        "Memory",
        "`bent rank`",
        "Ratio",
        "Baseline",
        "Ratio",
    ]);
    let others = &Backend::available()[..Backend::available().len() - 1];
    let mut backends = Table::new(
        &[&["n", "b"][..], &others.iter().map(|b| b.name()).collect::<Vec<_>>()].concat(),
    );
    for (n, b, size, general_size) in SIZES {
        let census = |program: &Program, size: u32| {
            let line = format!("census -n {n} -b {b} --sample {size}");
            let run =
                program.run(if n < 28 { 2 } else { 1 }, 1, &line.split(' ').collect::<Vec<_>>())?;
            anyhow::Ok((run.seconds / f64::from(size), run.memory))
        };
        let ((ours, memory), mut general, mut theirs) = (census(program, size)?, None, None);
        if general_size > 0 {
            let input = program.input(&samples::lrs(n, b, general_size.into())?)?;
            general = Some(program.run(2, 1, &["rank", &input])?.seconds / f64::from(general_size));
            theirs = baseline.map(|baseline| census(baseline, size)).transpose()?.map(|run| run.0);
        }
        table.push(
            [cells![n, b, Time(ours), memory], beside(general, ours), beside(theirs, ours)]
                .concat(),
        );
        if [16, 20, 24].contains(&n) {
            let family = samples::families(n, b, 1)?.remove(0);
            let mut row = cells![n, b];
            for &backend in others {
                let ranker = fieldwise::Ranker::with_backend(backend, family.field(), b)?;
                row.push(Time(best(0.2, || ranker.two_rank(family.polynomials()))).to_string());
            }
            backends.push(row);
        }
    }
    print!("{table}\n{backends}");
    if boolfn::Backend::active().kind() == BackendKind::Avx512 {
        largest_block()?;
    }
    Ok(())
}

/// A random matrix of the size of the largest cell at n = 28, less the time for filling it.
fn largest_block() -> Result<()> {
    const ORDER: usize = 1 << 14;
    let (field, mut rng) = (Field::new(7)?, samples::rng());
    let elements: Vec<_> = field.elements().collect();
    let noise: Vec<_> = (0..ORDER * ORDER).map(|_| rng.random::<u8>() >> 1).collect();
    let seconds = |mask: u8| {
        let entry = |row, column: usize| elements[usize::from(noise[row * ORDER + column] & mask)];
        best(0.0, || fieldwise::square_rank(Backend::active(), &field, ORDER, entry))
    };
    // A product of bytes is 64 of bits.
    let (taken, work) = (seconds(u8::MAX) - seconds(0), 64.0 * (ORDER as f64).powi(3) / 3.0);
    let least = work / peers::peak()?;
    println!(
        "\nOrder {ORDER} over {field}: {}, {} the time at the core's peak.",
        Time(taken),
        Ratio(taken, least)
    );
    Ok(())
}
