use anyhow::Result;
use boolfn::{Anf, Backend, BooleanFunction};
use rand::Rng;
use rank::{Matrix, Ranker};
use spread::MaioranaMcFarland;

use super::measure::{Program, Ratio, Time, best};
use crate::markdown::{Table, cells};
use crate::peers::M4ri;
use crate::samples;

/// n, the functions in a file, and how many of them M4RI gets.
const SIZES: [(u32, u64, usize); 3] = [(8, 1_000_000, 20), (12, 20_000, 5), (16, 400, 1)];

fn m4ri_seconds(m4ri: &M4ri, functions: &[BooleanFunction]) -> Result<f64> {
    let each = functions
        .iter()
        .map(|f| m4ri.seconds(&Matrix::of_translates(f)?, rank::two_rank(f)? as usize));
    Ok(each.sum::<Result<f64>>()? / functions.len() as f64)
}

fn library_seconds(backend: Backend, functions: &[BooleanFunction], budget: f64) -> f64 {
    let mut ranker = Ranker::new(backend);
    best(budget, || functions.iter().flat_map(|f| ranker.two_rank(f)).sum::<u32>())
        / functions.len() as f64
}

pub(super) fn lrs(program: &Program) -> Result<()> {
    let m4ri = M4ri::build()?;
    let mut table =
        Table::new(&["n", "b", "M4RI", "`bent rank`", "Ratio", "Library call", "Ratio"]);
    let mut others = Table::new(&["n", "b", "Back end", "Library call", "Ratio to M4RI"]);
    let mut large =
        Table::new(&["n", "b", "`bent rank`", "Memory", "M4RI at n = 16, divided by that"]);
    for ((n, count, shown), b) in SIZES.into_iter().flat_map(|size| [(size, 1), (size, 2)]) {
        let functions = samples::lrs(n, b, count)?;
        let theirs = m4ri_seconds(&m4ri, &functions[..shown])?;
        let whole =
            program.run(9, 1, &["rank", &program.input(&functions)?])?.seconds / count as f64;
        let some = &functions[..functions.len() / 40];
        let call = library_seconds(Backend::active(), some, 1.0);
        table.push(cells![
            n,
            b,
            Time(theirs),
            Time(whole),
            Ratio(theirs, whole),
            Time(call),
            Ratio(theirs, call)
        ]);
        for backend in Backend::available()
            .into_iter()
            .filter(|backend| b == 2 && backend.kind() != Backend::active().kind())
        {
            let call = library_seconds(backend, some, 1.0);
            others.push(cells![n, b, backend, Time(call), Ratio(theirs, call)]);
        }
        if n == 16 {
            let run = program.run(3, 1, &["rank", &program.input(&samples::lrs(20, b, 1)?)?])?;
            large.push(cells![20, b, Time(run.seconds), run.memory, Ratio(theirs, run.seconds)]);
        }
    }
    print!("{table}\n{large}\n{others}");
    Ok(())
}

pub(super) fn threads(program: &Program) -> Result<()> {
    let mut table = Table::new(&["Input", "One thread", "Two threads", "Ratio", "Two processes"]);
    let batches = SIZES.map(|(n, count, _)| (n, count, 15));
    for (n, count, repeats) in batches.into_iter().chain([(20, 1, 21), (22, 1, 5)]) {
        let input = program.input(&samples::lrs(n, if n % 4 == 0 { 2 } else { 1 }, count)?)?;
        // Taking turns spreads the machine's noise over all three.
        let mut times = [f64::INFINITY; 3];
        let seconds = |threads| program.run(1, threads, &["rank", &input]).map(|run| run.seconds);
        // Two runs that share nothing show what a second core is worth on this machine.
        let side_by_side = || {
            std::thread::scope(|scope| {
                let other = scope.spawn(|| seconds(1));
                anyhow::Ok(seconds(1)?.max(other.join().expect("timing does not panic")?) / 2.0)
            })
        };
        for _ in 0..repeats {
            for (best, time) in times.iter_mut().zip([seconds(1)?, seconds(2)?, side_by_side()?]) {
                *best = best.min(time);
            }
        }
        table.push(cells![
            format!("{count} of n = {n}"),
            Time(times[0]),
            Time(times[1]),
            Ratio(times[0], times[1]),
            Ratio(times[0], times[2])
        ]);
    }
    print!("{table}");
    Ok(())
}

/// The least ratio over the sizes, for each kind of function and back end.
pub(super) fn cliffs() -> Result<()> {
    const VARIABLES: [u32; 6] = [4, 6, 8, 10, 12, 14];
    let (m4ri, backends) = (M4ri::build()?, Backend::available());
    let mut table = Table::new(
        &[
            &["Function, n = 4 to 14: least ratio"][..],
            &backends.iter().map(|b| b.name()).collect::<Vec<_>>(),
        ]
        .concat(),
    );
    let points = |n: u32| {
        let mut rng = samples::rng();
        std::iter::repeat_with(move || rng.random_range(0..1u32 << n))
    };
    type Kind<'a> = (&'a str, &'a dyn Fn(u32) -> Result<BooleanFunction>);
    let kinds: [Kind; 7] = [
        ("quadratic", &|n| samples::polynomial(n, 2)),
        ("Maiorana-McFarland", &|n| Ok(MaioranaMcFarland::random(n, 1)?.function())),
        ("sparse ANF", &|n| {
            Ok(Anf::from_monomials(n, points(n).filter(|m| m.count_ones() + 2 <= n).take(8))?
                .into_function())
        }),
        ("weight 8", &|n| Ok(BooleanFunction::from_support(n, points(n).take(8))?)),
        ("two parallel pairs of ones", &|n| {
            Ok(BooleanFunction::from_support(n, points(n).take(2))?.derivative((1 << n) - 1)?)
        }),
        ("random of degree n - 2", &|n| samples::polynomial(n, n - 2)),
        ("random", &|n| samples::polynomial(n, n)),
    ];
    for (name, make) in kinds {
        let mut least = vec![f64::INFINITY; backends.len()];
        for n in VARIABLES {
            let function = [make(n)?];
            let theirs = m4ri_seconds(&m4ri, &function)?;
            for (least, &backend) in least.iter_mut().zip(&backends) {
                *least = least.min(theirs / library_seconds(backend, &function, 0.05));
            }
        }
        table.push(
            [cells![name], least.into_iter().map(|ratio| Ratio(ratio, 1.0).to_string()).collect()]
                .concat(),
        );
    }
    print!("{table}");
    Ok(())
}
