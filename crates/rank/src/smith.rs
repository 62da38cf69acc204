//! The Smith normal form of the graph of a bent function.
//!
//! With F the matrix f(x + y) and J all ones, the graph {(x, f(x))} develops into the matrix
//! [[J - F, F], [F, J - F]]. Integer row and column operations turn that into zeros and the
//! bordered matrix [[F, 1], [1, 2]] of order 2^n + 1. For bent f its divisors are powers of 2 no
//! greater than 2^n, so elimination modulo 2^16 finds them exactly.

use boolfn::{Backend, BooleanFunction};
use machine::memory;
use rayon::prelude::*;

use crate::{Error, MAX_SMITH_VARIABLES};

/// How many pivots are applied to a row while it is in the cache.
const BATCH: usize = 32;

/// A nonzero elementary divisor and how often it occurs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct Divisor {
    /// A power of 2.
    pub divisor: u32,
    /// Its multiplicity.
    pub count: u32,
}

/// Prints `4^24` for 24 divisors equal to 4.
impl std::fmt::Display for Divisor {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}^{}", self.divisor, self.count)
    }
}

/// The nonzero elementary divisors, in ascending order, of the 2^(n+1)-square incidence matrix
/// that the graph of a bent function develops into. They are an EA invariant finer than the 2-rank.
pub fn smith_form(function: &BooleanFunction) -> Result<Vec<Divisor>, Error> {
    let variables = function.variables();
    if !variables.is_multiple_of(2) || variables <= MAX_SMITH_VARIABLES && !function.is_bent() {
        return Err(Error::NotBent);
    }
    if variables > MAX_SMITH_VARIABLES {
        return Err(Error::SmithLimit { variables });
    }
    memory::ensure(3 << (2 * variables))?;
    let points = 1u32 << variables;
    let row = |x| (0..points).map(|y| u16::from(function.value(x ^ y))).chain([1]).collect();
    let border = (0..points).map(|_| 1).chain([2]).collect();
    let mut rows: Vec<Vec<u16>> = (0..points).map(row).chain([border]).collect();

    let mut divisors = Vec::new();
    for exponent in 0..u16::BITS {
        let before = rows.len();
        eliminate_odd_entries(&mut rows);
        if rows.len() < before {
            divisors.push(Divisor { divisor: 1 << exponent, count: (before - rows.len()) as u32 });
        }
        // Halving costs the top bit, which later steps never bring down to bit 0 in time.
        rows.iter_mut().flatten().for_each(|entry| *entry >>= 1);
    }
    assert!(rows.is_empty(), "the divisors of a bent function are below 2^16");
    Ok(divisors)
}

/// A row scaled to have 1 in its column.
struct Pivot {
    column: usize,
    row: Vec<u16>,
}

/// Removes pivot rows and their columns until every entry is even.
fn eliminate_odd_entries(rows: &mut Vec<Vec<u16>>) {
    let mut even = Vec::new();
    while !rows.is_empty() {
        interrupt::check();
        let mut pivots: Vec<Pivot> = Vec::new();
        while pivots.len() < BATCH
            && let Some(mut row) = rows.pop()
        {
            reduce(&mut row, &pivots);
            let Some(column) = row.iter().position(|entry| entry % 2 == 1) else {
                even.push(row);
                continue;
            };
            // Each Newton step doubles the three correct bits that an odd number starts with.
            let unit = row[column];
            let inverse =
                (0..3).fold(unit, |x, _| x.wrapping_mul(2u16.wrapping_sub(unit.wrapping_mul(x))));
            row.iter_mut().for_each(|entry| *entry = entry.wrapping_mul(inverse));
            pivots.push(Pivot { column, row });
        }
        let mut columns: Vec<_> = pivots.iter().map(|pivot| pivot.column).collect();
        columns.sort_unstable_by(|a, b| b.cmp(a));
        rows.par_iter_mut().chain(&mut even).with_min_len(512).for_each(|row| {
            reduce(row, &pivots);
            for &column in &columns {
                row.swap_remove(column);
            }
        });
    }
    *rows = even;
}

fn reduce(row: &mut [u16], pivots: &[Pivot]) {
    Backend::active().vectorize(
        #[inline(always)]
        || {
            for pivot in pivots {
                let factor = row[pivot.column];
                if factor != 0 {
                    for (entry, source) in row.iter_mut().zip(&pivot.row) {
                        *entry = entry.wrapping_sub(factor.wrapping_mul(*source));
                    }
                }
            }
        },
    );
}
