//! The terms of degree 4 of a function, which every EA map changes by its linear part alone.

mod canon;
mod classes;
mod tensor;

use std::fmt;

use boolfn::BooleanFunction;

use crate::Error;
use crate::table::{OF_DEGREE, Table};
pub(crate) use canon::Canonical;
pub(crate) use classes::FORMS;
pub use classes::{LINEAR_MAPS, quartic_classes};
pub(crate) use tensor::Hyperplanes;

/// A homogeneous polynomial of degree 4 in eight variables, or zero. It prints as its ANF.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Quartic(pub(crate) Table);

impl Quartic {
    /// The terms of degree 4 of a function of eight variables.
    pub fn of(function: &BooleanFunction) -> Result<Self, Error> {
        crate::check_variables(function.variables())?;
        Ok(Self(Table::of(function).keeping(OF_DEGREE[4])))
    }

    /// What to tell someone whose function has terms of higher degree, which [`Quartic::of`] drops.
    pub fn remark(function: &BooleanFunction) -> Option<String> {
        let degree = function.degree().filter(|&degree| degree > 4)?;
        Some(format!(
            "the function has degree {degree}, and no bent function of 8 variables has; only its terms of degree 4 are used"
        ))
    }

    /// The form as a function.
    pub fn function(self) -> BooleanFunction {
        self.0.function()
    }

    /// The form with the complementary monomials, which the duals of its bent functions have.
    pub fn complement(self) -> Self {
        Self(Table::from_bits(self.0.moebius().ones().map(|monomial| !monomial)).moebius())
    }

    /// One form for its whole class under GL(8, 2), and the order of its stabiliser.
    pub(crate) fn class(self) -> (Self, u128) {
        let canonical = Canonical::of(self.0, 8);
        (Self(canonical.form), canonical.order)
    }
}

impl fmt::Display for Quartic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.function().anf().to_text().map_err(|_| fmt::Error)?)
    }
}
