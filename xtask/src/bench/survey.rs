use anyhow::{Context, Result};
use survey::Survey;

use super::measure::{Program, Ratio, Time};
use crate::markdown::{Table, cells};

pub(super) fn run(program: &Program, baseline: Option<&Program>) -> Result<()> {
    let unit = baseline.unwrap_or(program).unit()?;
    let forms = Survey::stored().forms();
    let asymmetric = forms.iter().find(|form| form.stabiliser == 1 && form.classes() > 0);
    let asymmetric = asymmetric.context("every form has a symmetry")?.quartic.to_string();
    let mut table = Table::new(&["Work", "Time", "Memory", "Units"]);
    for (work, arguments) in [
        ("A form without symmetry", &["survey", "-n", "8", "--quartic", &asymmetric][..]),
        ("Finding the forms, and 1/37 of them", &["survey", "-n", "8", "--shard", "19/37"]),
        ("1,000 draws", &["random", "-n", "8", "--count", "1000"]),
        ("100,000 draws", &["random", "-n", "8", "--count", "100000"]),
    ] {
        let run = program.run(1, 1, arguments)?;
        table.push(cells![work, Time(run.seconds), run.memory, Ratio(run.seconds, unit)]);
    }
    print!("{table}");
    Ok(())
}
