use std::collections::HashSet;
use std::fs::File;
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use boolfn::BooleanFunction;
use boolfn::read::{ReadOptions, Reader};
use census::{Parameters, Pool, Selection, SpreadType};
use equiv::Limits;

use super::measure::{Ratio, Time, best};
use crate::markdown::{Table, cells};
use crate::peers::traces;

pub(super) fn run(files: &[PathBuf]) -> Result<()> {
    let mut sets = Vec::new();
    for path in files {
        let name = path.file_name().unwrap_or_default().display().to_string();
        let reader = Reader::new(
            File::open(path).context(name.clone())?,
            &ReadOptions::default(),
            |notice| eprintln!("note: {notice}"),
        );
        let all: Vec<_> = reader.and_then(Iterator::collect).context(name.clone())?;
        let (bent, others): (Vec<_>, _) = all.into_iter().partition(BooleanFunction::is_bent);
        ensure!(!bent.is_empty(), "{name} has no bent function, and Traces is given their designs");
        if !others.is_empty() {
            eprintln!(
                "note: {name}: left out {} that are not bent, and so have no design",
                others.len()
            );
        }
        sets.push((name, bent));
    }
    if files.is_empty() {
        sets.push(("n = 8, b = 2, one from each orbit".to_owned(), representatives()?));
    }

    let mut table =
        Table::new(&["Functions", "Number", "Classes", "Traces", "Ours", "Ratio", "Our slowest"]);
    let mut all = Vec::new();
    for (name, functions) in &sets {
        let results = functions.iter().map(compare).collect::<Result<Vec<_>>>()?;
        table.push(summary(name, &results)?);
        all.extend(results);
    }
    if sets.len() > 1 {
        table.push(summary("together", &all)?);
    }
    println!("{table}\nTraces finds the same classes and the same group orders.");
    Ok(())
}

fn representatives() -> Result<Vec<BooleanFunction>> {
    let mut functions = Vec::new();
    for spread_type in SpreadType::ALL {
        for orbit in
            census::orbits(&Selection::new(Parameters::new(8, 2)?, spread_type, Pool::Projective)?)?
        {
            functions.push(spread::construct(&orbit.family)?);
        }
    }
    Ok(functions)
}

struct Compared {
    canonical: BooleanFunction,
    seconds: f64,
    theirs: traces::Labelling,
}

fn compare(function: &BooleanFunction) -> Result<Compared> {
    let (form, theirs) =
        (equiv::canonical_form(function, Limits::default())?, traces::label(function)?);
    // Traces prints about eleven digits.
    let order: f64 = form.automorphisms.to_string().parse()?;
    ensure!(
        (order / theirs.group_order - 1.0).abs() < 1e-9,
        "{function}: group order {order}, but Traces finds {}",
        theirs.group_order
    );
    Ok(Compared {
        canonical: form.function,
        seconds: best(0.005, || equiv::canonical_form(function, Limits::default())),
        theirs,
    })
}

fn summary(name: &str, results: &[Compared]) -> Result<Vec<String>> {
    // Two partitions are the same when neither is coarser than their common refinement.
    let ours: HashSet<_> = results.iter().map(|result| &result.canonical).collect();
    let theirs: HashSet<_> = results.iter().map(|result| &result.theirs.hash).collect();
    let both: HashSet<_> =
        results.iter().map(|result| (&result.canonical, &result.theirs.hash)).collect();
    ensure!(
        ours.len() == both.len() && theirs.len() == both.len(),
        "{name}: Traces finds other classes"
    );
    let (our_time, their_time) = results
        .iter()
        .fold((0.0, 0.0), |sums, result| (sums.0 + result.seconds, sums.1 + result.theirs.seconds));
    let slowest = results.iter().map(|result| result.seconds).fold(0.0, f64::max);
    Ok(cells![
        name,
        results.len(),
        ours.len(),
        Time(their_time),
        Time(our_time),
        Ratio(their_time, our_time),
        Time(slowest)
    ])
}
