use anyhow::{Context, Result, ensure};
use boolfn::BooleanFunction;
use rank::RankBounds;
use spread::MaioranaMcFarland;

use super::measure::{Program, Time};
use crate::markdown::{Table, cells};
use crate::samples;

const N: u32 = 24;

/// No peer gets this far, so theory is the check: Weng's bounds, and invariance.
pub(super) fn run(program: &Program) -> Result<()> {
    let mut table =
        Table::new(&["Function", "Rank", "Bounds", "Time, all cores", "After an EA map", "Memory"]);
    for (name, function, bounds) in [
        ("LRS, b = 1", samples::lrs(N, 1, 1)?.remove(0), RankBounds::desarguesian(N)),
        ("LRS, b = 2", samples::lrs(N, 2, 1)?.remove(0), None),
        (
            "Maiorana-McFarland",
            MaioranaMcFarland::random(N, 1)?.function(),
            RankBounds::maiorana_mcfarland(N),
        ),
    ] {
        let rank_of = |function: &BooleanFunction| -> Result<_> {
            let run = program.run(1, 0, &["rank", &program.input([function])?])?;
            Ok((
                run.output
                    .split_whitespace()
                    .last()
                    .context("no rank was printed")?
                    .parse::<u32>()?,
                run,
            ))
        };
        let ((rank, run), (moved_rank, moved)) =
            (rank_of(&function)?, rank_of(&samples::disguises(&function, 1)?[0])?);
        ensure!(
            rank == moved_rank,
            "{name}: an EA map changed the rank from {rank} to {moved_rank}"
        );
        ensure!(
            bounds.is_none_or(|bounds| bounds.contains(rank)),
            "{name}: rank {rank} is outside its bounds"
        );
        let bounds = bounds.map_or("-".to_owned(), |bounds| bounds.to_string());
        table.push(cells![
            name,
            rank,
            bounds,
            Time(run.seconds),
            format!("same rank, {}", Time(moved.seconds)),
            run.memory
        ]);
    }
    print!("{table}");
    Ok(())
}
