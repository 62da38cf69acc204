//! The result of the search as text, which `cargo xtask planes` writes to `table.txt`.
//!
//! A line has a plane's name, and then either `spread` and its 16 matrices, or `class` and a
//! canonical form.

use std::fmt::Write;

use equiv::BooleanFunction;
use spread::PartialSpread;

use super::sets::{MEMBERS, SpreadSet, Square};
use super::{Plane, PlaneSearch};
use crate::Error;

const TABLE: &str = include_str!("table.txt");

impl PlaneSearch {
    /// The text that [`Plane::spread`] and [`Plane::of_canonical_form`] read from a stored copy.
    pub fn table(&self) -> String {
        let mut text = String::new();
        for found in &self.planes {
            let matrices = found.set.0.map(|matrix| format!("{:04x}", matrix.0));
            writeln!(text, "{} spread {}", found.plane, matrices.join(" ")).ok();
            for class in &found.classes {
                writeln!(text, "{} class {class}", found.plane).ok();
            }
        }
        text
    }
}

impl Plane {
    /// Its spread, whose members have a fixed order.
    pub fn spread(self) -> PartialSpread {
        let start = format!("{self} spread ");
        let line = TABLE
            .lines()
            .find_map(|line| line.strip_prefix(&start))
            .expect("the table has every plane");
        let matrices = line.split(' ').flat_map(|hex| u16::from_str_radix(hex, 16)).map(Square);
        SpreadSet::of(matrices).partial_spread(0..MEMBERS)
    }

    /// The same for a caller who names n, which must be 8.
    pub fn spread_of(self, variables: u32) -> Result<PartialSpread, Error> {
        if variables == 8 { Ok(self.spread()) } else { Err(Error::NoPlanes { variables }) }
    }

    /// The planes whose spreads give a function with this EA-canonical form.
    pub fn of_canonical_form(form: &BooleanFunction) -> Vec<Self> {
        let end = format!(" class {form}");
        let names: Vec<_> = TABLE.lines().filter_map(|line| line.strip_suffix(&end)).collect();
        Self::ALL.iter().copied().filter(|plane| names.contains(&plane.name())).collect()
    }
}
