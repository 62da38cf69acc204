use anyhow::Result;

use super::measure::{Program, Ratio, Time, beside};
use crate::markdown::{Table, cells};
use crate::samples;

pub(super) fn run(program: &Program, baseline: Option<&Program>) -> Result<()> {
    let [one, two] = [1, 2].map(|threads| program.run(1, threads, &["spreads", "-n", "8"]));
    let (one, two) = (one?, two?);
    let input = program.input(&samples::lrs(8, 2, 100_000)?)?;
    let classify = baseline.unwrap_or(program).run(1, 1, &["classify", &input])?.seconds;
    let mut table = Table::new(&[
        "`spreads -n 8`",
        "Memory",
        "Two threads",
        "Gain",
        "`classify` of 100,000",
        "Ratio",
    ]);
    let own =
        cells![Time(one.seconds), two.memory, Time(two.seconds), Ratio(one.seconds, two.seconds)];
    table.push([own, beside(Some(classify), one.seconds)].concat());
    print!("{table}");
    Ok(())
}
