use anyhow::Result;

use super::measure::{Program, Ratio, Time};
use crate::markdown::{Table, cells};

/// `--direct` is timed on a few evenly spaced shards out of this many, for n = 10 and 12.
const SIZES: [(&str, &str, u32); 2] = [("10", "1", 20_000), ("12", "2", 200)];
const TIMED_SHARDS: u32 = 5;

pub(super) fn run(program: &Program) -> Result<()> {
    let mut table =
        Table::new(&["n", "b", "By orbits", "Memory", "`--direct`, estimated", "Ratio"]);
    for (n, b, shards) in SIZES {
        let census = ["census", "-n", n, "-b", b, "--pool", "projective"];
        let by_orbits = program.run(3, 1, &census)?;
        let direct = |shard: String| {
            Ok(program
                .run(2, 1, &[&census[..], &["--direct", "--shard", &shard]].concat())?
                .seconds)
        };
        let timed = (0..TIMED_SHARDS)
            .map(|i| direct(format!("{}/{shards}", 1 + i * (shards / TIMED_SHARDS))));
        let estimate = timed.sum::<Result<f64>>()? * f64::from(shards / TIMED_SHARDS);
        table.push(cells![
            n,
            b,
            Time(by_orbits.seconds),
            by_orbits.memory,
            Time(estimate),
            Ratio(estimate, by_orbits.seconds)
        ]);
    }
    print!("{table}");
    Ok(())
}
