//! `cargo xtask planes`: the stored table of the translation planes of order 16.

use std::fs;

use anyhow::{Result, ensure};
use atlas::{Plane, PlaneSearch};

use crate::workspace;

const TABLE: &str = "crates/atlas/src/planes/table.txt";
/// The spreads through three subspaces.
const SPREADS: u64 = 1_128_864;

/// The options of `planes`.
#[derive(Debug, clap::Args)]
pub struct Args {
    /// Compare the stored table with the computed one, instead of writing it
    #[arg(long)]
    check: bool,
}

/// The order of a spread's stabiliser, from Royle's table of the planes' groups.
pub(crate) fn published_stabiliser(plane: Plane) -> u64 {
    match plane {
        Plane::Desarguesian => 244_800,
        Plane::Hall => 3600,
        Plane::Semifield2 => 288,
        Plane::Semifield4 => 1728,
        Plane::DerivedSemifield => 216,
        Plane::Dempwolff => 360,
        Plane::Twin106 | Plane::Twin100 => 1008,
    }
}

/// The search, unless it differs from the published figures.
pub(crate) fn checked_search() -> Result<PlaneSearch> {
    let search = PlaneSearch::run()?;
    ensure!(search.spreads == SPREADS, "there are {} spreads, not {SPREADS}", search.spreads);
    for found in &search.planes {
        let (plane, order) = (found.plane, found.stabiliser);
        ensure!(order == published_stabiliser(plane), "{plane} has a stabiliser of order {order}");
    }
    Ok(search)
}

impl Args {
    /// Finds the planes, and writes or compares the table.
    pub fn run(self) -> Result<()> {
        let (table, path) = (checked_search()?.table(), workspace::root().join(TABLE));
        if self.check {
            ensure!(
                fs::read_to_string(path)? == table,
                "{TABLE} differs: run `cargo xtask planes`"
            );
        } else {
            workspace::replace(&path, table.as_bytes())?;
        }
        println!("{TABLE} has the eight planes, which account for all {SPREADS} spreads.");
        Ok(())
    }
}
