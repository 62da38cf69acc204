use std::fs::File;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use boolfn::read::{ReadOptions, Reader};
use rand::seq::SliceRandom;
use spread::PartialSpread;
use vectorial::{Equivalence, Field, Limits, VectorialFunction};

use super::measure::{Program, Ratio, Time};
use crate::markdown::{Table, cells};
use crate::peers::traces;
use crate::samples;

/// How many functions of a list Traces gets, and how many seconds for each.
const SHOWN: usize = 5;
const PATIENCE: u32 = 20;
/// A file of APN functions of 8 bits is filled up to this many with disguises.
const APN_COUNT: usize = 8192;

/// `files` have the n of the functions that they hold.
pub(super) fn run(
    program: &Program,
    baseline: Option<&Program>,
    files: &[(u32, PathBuf)],
) -> Result<()> {
    let (unit, mut rng) = (baseline.unwrap_or(program).unit()?, samples::rng());
    let mut lists = Vec::new();
    for (n, path) in files {
        let (name, own) = (path.file_name().unwrap_or_default().display(), read(path, *n)?);
        lists.push(match n {
            8 => (
                format!("Disguises of {name}"),
                own.iter()
                    .cycle()
                    .take(APN_COUNT)
                    .map(|f| samples::ea_image(f, &mut rng))
                    .collect(),
            ),
            _ => (name.to_string(), own),
        });
    }
    let mut permutation = || {
        let mut values: Vec<_> = (0..256).collect();
        values.shuffle(&mut rng);
        VectorialFunction::new(values, 8)
    };
    lists.push((
        "Random permutations, n = 8".to_owned(),
        (0..1000).map(|_| permutation()).collect::<Result<_, _>>()?,
    ));
    let bent = |n| vectorial::bent_from_spread(&PartialSpread::random_andre(n, 1)?, 1);
    let power = |n, exponent| Field::new(n).map(|field| VectorialFunction::power(&field, exponent));
    for (name, function) in [
        ("x^3, n = 8", power(8, 3)?),
        ("x^993, n = 12", power(12, 993)?),
        ("André, (8, 4)", bent(8)?),
        ("André, (12, 6)", bent(12)?),
    ] {
        lists.push((name.to_owned(), vec![samples::ea_image(&function, &mut rng)]));
    }

    let mut table = Table::new(&[
        "`vectorial classify`",
        "Number",
        "Time",
        "Units",
        "Memory",
        "Traces, each",
        "Ratio",
    ]);
    for (name, functions) in lists {
        let input = program.input(functions.iter().map(|f| format!("{:?}", f.values())))?;
        let ours = program.run(
            2,
            1,
            &["vectorial", "classify", &input, "-m", &functions[0].outputs().to_string()],
        )?;
        let each = ours.seconds / functions.len() as f64;
        let theirs = traces_seconds(&functions)?
            .map_or(cells!["no answer", "-"], |theirs| cells![Time(theirs), Ratio(theirs, each)]);
        table.push(
            [
                cells![
                    name,
                    functions.len(),
                    Time(ours.seconds),
                    format!("{:.2}", ours.seconds / unit),
                    ours.memory
                ],
                theirs,
            ]
            .concat(),
        );
    }
    println!(
        "{table}\nA unit is {}. Where Traces answers, it finds the same group orders.\n",
        Time(unit)
    );
    for n in ["11", "13"] {
        let run = program.run(
            1,
            1,
            &["vectorial", "analyze", "x^57", "-n", n, "--properties", "gamma_rank"],
        )?;
        println!(
            "The Γ-rank of x^57 at n = {n} takes {} ({:.2} units) in {}.",
            Time(run.seconds),
            run.seconds / unit,
            run.memory
        );
    }
    Ok(())
}

fn read(path: &Path, n: u32) -> Result<Vec<VectorialFunction>> {
    let (mut options, name) = (ReadOptions::default(), path.display().to_string());
    options.parse.variables = Some(n);
    let mut reader = Reader::of_tables(File::open(path).context(name.clone())?, &options, |_| {})
        .context(name.clone())?;
    std::iter::from_fn(|| reader.next_table())
        .map(|table| table.map(Into::into))
        .collect::<Result<_, _>>()
        .context(name)
}

/// The mean over a few functions from all over the list, unless one of them gets no answer.
fn traces_seconds(functions: &[VectorialFunction]) -> Result<Option<f64>> {
    let mut times = Vec::new();
    for function in functions.iter().rev().step_by(functions.len().div_ceil(SHOWN)) {
        let Some(theirs) = traces::label_code(function, PATIENCE)? else { return Ok(None) };
        let order =
            vectorial::canonical_form(Equivalence::Ccz, function, Limits::default())?.automorphisms;
        ensure!(
            (order.to_string().parse::<f64>()? / theirs.group_order - 1.0).abs() < 1e-9,
            "Traces finds another order than {order}"
        );
        times.push(theirs.seconds);
    }
    Ok(Some(times.iter().sum::<f64>() / times.len() as f64))
}
