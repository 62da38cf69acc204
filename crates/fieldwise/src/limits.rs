//! Where this way to the rank applies, and where it pays.

use poly::Field;

use crate::Error;

/// The most variables for polynomials of degree b: 32 for b = 1 and 28 for b = 2. Past n = 6, no
/// other b gives a bent function.
pub fn max_variables(degree: u32) -> Option<u32> {
    match degree {
        1 => Some(32),
        2 => Some(28),
        _ => None,
    }
}

/// Checks that a [`Ranker`](crate::Ranker) can be made for b = `degree`.
pub fn check_reach(field: &Field, degree: u32) -> Result<(), Error> {
    let limit = max_variables(degree).ok_or(Error::Degree { degree })?;
    match 2 * field.degree() * degree {
        variables if variables > limit => Err(Error::TooManyVariables { variables, degree, limit }),
        _ => Ok(()),
    }
}

/// Whether this is faster than building the truth table and ranking that, as measured.
pub fn beats_truth_table(field: &Field, degree: u32) -> bool {
    matches!((degree, field.degree()), (1, 5..) | (2, 4..))
}
