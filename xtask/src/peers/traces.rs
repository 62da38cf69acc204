//! Traces, through `dreadnaut`, on the design of a bent function.

use std::fmt::Write;
use std::process::Command;
use std::time::Instant;

use anyhow::{Context, Result};
use boolfn::BooleanFunction;

use crate::workspace::output_for;

pub(crate) struct Labelling {
    /// Without starting the program and reading the graph.
    pub(crate) seconds: f64,
    /// A hash of the canonical graph.
    pub(crate) hash: String,
    pub(crate) group_order: f64,
}

/// Labels the design whose blocks are the words of least weight in f + RM(1, n).
pub(crate) fn label(function: &BooleanFunction) -> Result<Labelling> {
    let dual =
        function.dual().with_context(|| format!("{function} is not bent, so it has no design"))?;
    let points = 1u32 << function.variables();
    let mut graph = format!("At -a -m n={} g\n", 2 * points);
    for a in 0..points {
        write!(graph, "{}:", points + a)?;
        let block = (0..points)
            .filter(|&x| function.value(x) ^ ((a & x).count_ones() % 2 == 1) ^ dual.value(a));
        block.into_iter().try_for_each(|x| write!(graph, " {x}"))?;
        graph += if a + 1 < points { ";\n" } else { ".\n" };
    }
    writeln!(graph, "f=[0:{}|{points}:{}] c", points - 1, 2 * points - 1)?;
    let run = |commands: &str| -> Result<(f64, String)> {
        let start = Instant::now();
        let text =
            output_for(&mut Command::new("dreadnaut"), |pipe| write!(pipe, "{graph}{commands}"));
        Ok((start.elapsed().as_secs_f64(), text.context("Traces is needed: install nauty")?))
    };
    let ((overhead, _), (seconds, text)) = (run("q\n")?, run("x z q\n")?);
    let between = |start: &str, end: char| {
        text.rsplit_once(start)
            .and_then(|(_, rest)| rest.split(end).next())
            .with_context(|| format!("dreadnaut printed `{text}`"))
    };
    Ok(Labelling {
        seconds: (seconds - overhead).max(0.0),
        hash: between("[", ']')?.to_owned(),
        group_order: between("grpsize=", ';')?.parse()?,
    })
}
