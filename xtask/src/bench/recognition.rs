use anyhow::{Context, Result};
use boolfn::BooleanFunction;
use serde_json::Value;
use spread::MaioranaMcFarland;

use super::measure::{Program, Ratio, Time, beside};
use crate::markdown::{Table, cells};
use crate::samples;

const FAMILIES: [&str; 7] =
    ["Gold", "Kasami", "Niho", "Dillon", "Maiorana-McFarland", "LRS, b = 1", "LRS, b = 2"];

/// The keys of the answers that can be undecided, and their names in the table.
const ANSWERS: [(&str, &str); 13] = [
    ("maiorana_mcfarland", "M"),
    ("partial_spread_minus", "PS-"),
    ("partial_spread_plus", "PS+"),
    ("complete_spread", "spread"),
    ("desarguesian", "Desarguesian"),
    ("lrs", "LRS"),
    ("monomial", "monomial"),
    ("niho", "Niho"),
    ("class_c", "C"),
    ("class_d", "D"),
    ("class_d0", "D0"),
    ("direct_sum", "sum"),
    ("linearity_index", "index"),
];

/// A member of a family in random coordinates, if it has one of n variables.
fn member(family: &str, n: u32) -> Result<Option<BooleanFunction>> {
    let (m, q) = (n / 2, 1 << (n / 2));
    let monomial = |exponent: u32| {
        let forms = (1..q).map(|i| format!("Tr_1^{n}(a^{i}*x^{exponent})"));
        forms.flat_map(|form| form.parse()).find(BooleanFunction::is_bent).context("none is bent")
    };
    let function = match family {
        "Gold" => monomial(3)?,
        "Kasami" => monomial(if n == 12 { 993 } else { 57 })?,
        "Niho" => format!("Tr_1^{m}(x^{}) + Tr_1^{n}(x^{})", q + 1, 3 * q - 2).parse()?,
        "Dillon" => monomial(q - 1)?,
        "Maiorana-McFarland" => MaioranaMcFarland::random(n, 1)?.function(),
        "LRS, b = 1" => samples::lrs(n, 1, 1)?.remove(0),
        _ if n.is_multiple_of(4) => samples::lrs(n, 2, 1)?.remove(0),
        _ => return Ok(None),
    };
    Ok(samples::disguises(&function, 1)?.pop())
}

/// The time of `identify`, with a question mark for each answer that is undecided.
fn decided(program: &Program, function: &BooleanFunction) -> Result<(f64, String)> {
    let arguments = ["identify", &program.input([function])?, "--format", "json"];
    let run = program.run(if function.variables() < 14 { 5 } else { 1 }, 1, &arguments)?;
    let answers: Value = serde_json::from_str(&run.output)?;
    let open = ANSWERS.iter().filter(|(key, _)| answers.get(key).is_some_and(Value::is_null));
    Ok((run.seconds, open.map(|(_, name)| format!(", {name}?")).collect()))
}

pub(super) fn reach(program: &Program, baseline: Option<&Program>) -> Result<()> {
    let mut table = Table::new(&["Family", "n = 8", "10", "12", "14", "16"]);
    for family in FAMILIES {
        let mut row = cells![family];
        for n in (8..=16).step_by(2) {
            let Some(function) = member(family, n)? else {
                row.push("-".to_owned());
                continue;
            };
            let (seconds, open) = decided(program, &function)?;
            let theirs = baseline.map(|baseline| decided(baseline, &function)).transpose()?;
            let gain = theirs.map(|(theirs, _)| format!(" ({})", Ratio(theirs, seconds)));
            row.push(format!("{}{open}{}", Time(seconds), gain.unwrap_or_default()));
        }
        table.push(row);
    }
    print!("{table}");
    Ok(())
}

pub(super) fn speed(program: &Program, baseline: Option<&Program>) -> Result<()> {
    let named = |family, n| member(family, n)?.context("the family has no such member");
    let mut table = Table::new(&["`identify`", "Time", "Baseline", "Ratio"]);
    let mut compare = |task: &str, functions: &[BooleanFunction]| -> Result<()> {
        let seconds = |program: &Program| {
            program.run(1, 1, &["identify", &program.input(functions)?]).map(|run| run.seconds)
        };
        let (ours, theirs) = (seconds(program)?, baseline.map(seconds).transpose()?);
        table.push([cells![task, Time(ours)], beside(theirs, ours)].concat());
        Ok(())
    };
    let uniform = survey::Uniform::new(8, 1)?;
    compare(
        "200 uniform draws, n = 8",
        &(0..200).map(|index| uniform.draw(index)).collect::<Vec<_>>(),
    )?;
    let mut list = Vec::new();
    for cubic in &cubics()? {
        list.extend(samples::disguises(cubic, 200)?);
    }
    compare("200 disguises each of 8 cubics, n = 10", &list)?;

    let mut forms =
        Table::new(&["Canonical form, n = 16", "Time", "Two threads", "Gain", "Baseline", "Ratio"]);
    for family in &FAMILIES[1..] {
        let arguments = ["classify", &program.input([&named(family, 16)?])?];
        let seconds =
            |program: &Program, threads| program.run(1, threads, &arguments).map(|run| run.seconds);
        let (one, two) = (seconds(program, 1)?, seconds(program, 2)?);
        let theirs = baseline.map(|baseline| seconds(baseline, 1)).transpose()?;
        forms.push(
            [cells![family, Time(one), Time(two), Ratio(one, two)], beside(theirs, one)].concat(),
        );
    }

    let mut large = Table::new(&["Maiorana-McFarland", "Its test", "Both indices"]);
    for n in [18, 20] {
        let input = program.input([&named("Maiorana-McFarland", n)?])?;
        let seconds =
            |arguments: &[&str]| program.run(1, 1, arguments).map(|run| Time(run.seconds));
        let test = seconds(&["identify", &input, "--classes", "maiorana_mcfarland"])?;
        let indices = seconds(&[
            "analyze",
            &input,
            "--properties",
            "linearity_index,relaxed_linearity_index",
        ])?;
        large.push(cells![format!("n = {n}"), test, indices]);
    }
    print!("{table}\n{forms}\n{large}");
    Ok(())
}

/// Maiorana-McFarland functions of quadratic permutations and cubic functions of y.
fn cubics() -> Result<Vec<BooleanFunction>> {
    let terms = ["0", "y^7", "y^11", "a*y^7 + y^11"];
    let forms = [3, 5].into_iter().flat_map(|d| terms.map(|g| format!("Tr_1^5(x*y^{d} + {g})")));
    Ok(forms.map(|form| form.parse()).collect::<Result<_, _>>()?)
}
