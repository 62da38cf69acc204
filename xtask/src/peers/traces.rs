//! Traces, through `dreadnaut`, on the design of a bent function and on the code of a vectorial one.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::process::Command;
use std::time::Instant;

use anyhow::{Context, Result};
use boolfn::BooleanFunction;
use vectorial::VectorialFunction;

use crate::workspace::output_for;

/// How the failure of `timeout` ends when its time is up.
const TIMED_OUT: &str = "exit status: 124";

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
    let block = |a: u32| {
        (0..points)
            .filter(|&x| function.value(x) ^ ((a & x).count_ones() % 2 == 1) ^ dual.value(a))
            .collect()
    };
    label_design(points, &(0..points).map(block).collect::<Vec<_>>(), 0)
}

/// Labels the code spanned by 1, x and F(x): by its words of the rarest weights, as many as span it.
/// `None` if they are too many to write, or if Traces does not answer in so many seconds.
pub(crate) fn label_code(function: &VectorialFunction, patience: u32) -> Result<Option<Labelling>> {
    const MAX_EDGES: usize = 1 << 25;
    let (table, m) = (function.linear_approximation_table()?, function.outputs());
    let mut by_weight = BTreeMap::<_, Vec<u32>>::new();
    (1..)
        .zip(&table[1..])
        .for_each(|(word, bias)| by_weight.entry(bias.abs()).or_default().push(word));
    let (mut classes, mut words) = (Vec::from_iter(by_weight.into_values()), Vec::<u32>::new());
    classes.sort_by_key(Vec::len);
    for class in classes {
        words.extend(class);
        let matrix =
            rank::Matrix::from_word_fn(words.len(), function.bits() as usize, |row, _| {
                words[row].into()
            })?;
        if matrix.rank()? == function.bits() as usize {
            break;
        }
    }
    if words.len() << function.inputs() > MAX_EDGES {
        return Ok(None);
    }
    // The lighter of a word and its complement, or both if they weigh the same.
    let sides = |&word: &u32| {
        let bias = table[word as usize];
        [(word, true), (word, false)]
            .into_iter()
            .filter(move |&(_, side)| bias == 0 || side == (bias > 0))
    };
    let block = |(word, side): (u32, bool)| {
        let holds =
            |&(x, y): &(u32, &u32)| ((x << m | y) & word).count_ones() % 2 == u32::from(side);
        (0..).zip(function.values()).filter(holds).map(|(x, _)| x).collect()
    };
    let blocks: Vec<_> = words.iter().flat_map(sides).map(block).collect();
    label_design(1 << function.inputs(), &blocks, patience).map(Some).or_else(
        |error| match format!("{error:#}").ends_with(TIMED_OUT) {
            true => Ok(None),
            false => Err(error),
        },
    )
}

/// A patience of 0 seconds has no end.
fn label_design(points: u32, blocks: &[Vec<u32>], patience: u32) -> Result<Labelling> {
    let vertices = points as usize + blocks.len();
    let mut graph = format!("At -a -m n={vertices} g\n");
    for (vertex, block) in (points as usize..).zip(blocks) {
        write!(graph, "{vertex}:")?;
        block.iter().try_for_each(|x| write!(graph, " {x}"))?;
        graph += if vertex + 1 < vertices { ";\n" } else { ".\n" };
    }
    writeln!(graph, "f=[0:{}|{points}:{}] c", points - 1, vertices - 1)?;
    let run = |commands: &str| -> Result<(f64, String)> {
        let start = Instant::now();
        let text = output_for(
            Command::new("timeout").args([&patience.to_string(), "dreadnaut"]),
            |pipe| write!(pipe, "{graph}{commands}"),
        );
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
