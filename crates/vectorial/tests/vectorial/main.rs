//! Vectorial functions, beside the definitions and the published figures.

mod exhaustive;
mod forms;
mod properties;
mod text;

use boolfn::read::{ReadOptions, Reader};
use draws::Draws;
use vectorial::*;

fn read_with(text: &str, options: &ReadOptions) -> Result<Vec<VectorialFunction>, String> {
    let mut reader =
        Reader::of_tables(text.as_bytes(), options, |_| {}).map_err(|error| error.to_string())?;
    let tables = std::iter::from_fn(|| reader.next_table());
    tables.map(|table| table.map(Into::into).map_err(|error| error.to_string())).collect()
}

fn sized(n: Option<u32>, m: Option<u32>) -> ReadOptions {
    let mut options = ReadOptions::default();
    (options.parse.variables, options.outputs) = (n, m);
    options
}

fn formula(text: &str, n: u32) -> VectorialFunction {
    read_with(text, &sized(Some(n), None)).unwrap().remove(0)
}

fn random(n: u32, m: u32, draws: &mut Draws) -> VectorialFunction {
    VectorialFunction::new((0..1 << n).map(|_| draws.below(1 << m)).collect(), m).unwrap()
}

fn dot(a: u32, b: u32) -> u32 {
    (a & b).count_ones() % 2
}

/// Whether a map of n + m bits is one that an equivalence allows.
fn allows(equivalence: Equivalence, witness: &Witness, n: u32) -> bool {
    let (inputs, outputs) = witness.columns().split_at(n as usize);
    let conditions = [
        outputs.iter().all(|column| column % (1 << n) == 0),
        inputs.iter().all(|column| column >> n == 0),
        witness.shift() == 0,
    ];
    conditions[..Equivalence::ALL.iter().position(|&kind| kind == equivalence).unwrap()]
        .iter()
        .all(|&holds| holds)
}

/// An equivalent function. Under CCZ, an output bit takes an input's place wherever it can.
fn disguise(
    equivalence: Equivalence,
    function: &VectorialFunction,
    draws: &mut Draws,
) -> VectorialFunction {
    let (n, m) = (function.inputs(), function.outputs());
    let is_extended = matches!(equivalence, Equivalence::Ccz | Equivalence::ExtendedAffine);
    let mut draw = || {
        let column = |bit| {
            if bit >= n {
                draws.below(1 << m) << n
            } else {
                draws.below(1 << if is_extended { n + m } else { n })
            }
        };
        let columns = (0..n + m).map(column).collect();
        Witness::new(
            columns,
            if equivalence == Equivalence::Linear { 0 } else { draws.below(1 << (n + m)) },
        )
    };
    let mut step = |function: &VectorialFunction| {
        std::iter::repeat_with(&mut draw).flatten().next().unwrap().apply(function).unwrap()
    };
    let mut disguised = step(function);
    if equivalence == Equivalence::Ccz && n > 0 {
        let swap = Witness::new(
            (0..n + m)
                .map(|bit| 1 << if bit % n == 0 && bit <= n { n - bit } else { bit })
                .collect(),
            0,
        )
        .unwrap();
        for _ in 0..(1 << 14 >> n).min(300) {
            disguised = step(&swap.apply(&disguised).unwrap_or(disguised));
        }
    }
    disguised
}
