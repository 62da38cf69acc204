use anyhow::Result;
use boolfn::BooleanFunction;

use super::measure::{Program, Ratio, Time, beside, best};
use crate::markdown::{Table, cells};
use crate::samples;

/// Exponents of rising binary weight at n = 20: Gold's, Kasami's and Dillon's.
const EXPONENTS: [u32; 6] = [3, 13, 57, 993, 16257, 1023];

pub(super) fn run(program: &Program, baseline: Option<&Program>) -> Result<()> {
    let mut traces = Table::new(&["Form, n = 20", "Degree", "Reading", "2-rank", "Ratio"]);
    for exponent in EXPONENTS {
        let text = format!("Tr_1^20(a*x^{exponent})");
        let function: BooleanFunction = text.parse()?;
        let reading = best(0.5, || text.parse::<BooleanFunction>());
        let rank = best(0.5, || rank::two_rank(&function));
        traces.push(cells![
            text,
            exponent.count_ones(),
            Time(reading),
            Time(rank),
            Ratio(rank, reading)
        ]);
    }

    let mut hex = Table::new(&["Hex lines", "`analyze --properties n`", "Baseline", "Ratio"]);
    for (n, count) in [(8, 1_000_000), (12, 100_000), (16, 5_000)] {
        let some = samples::lrs(n, 2, 100)?;
        let input = program.input(some.iter().cycle().take(count))?;
        let seconds = |program: &Program| {
            program.run(9, 1, &["analyze", &input, "--properties", "n"]).map(|run| run.seconds)
        };
        let (ours, theirs) = (seconds(program)?, baseline.map(seconds).transpose()?);
        hex.push(
            [cells![format!("{count} of n = {n}"), Time(ours)], beside(theirs, ours)].concat(),
        );
    }
    print!("{traces}\n{hex}");
    Ok(())
}
