use std::collections::BTreeMap;

use crate::spectrum::{absolute_counts, largest_magnitude};
use crate::transform::{hadamard, hadamard_wide};
use crate::{Backend, BooleanFunction, WalshSpectrum};

/// The values Δ(a) = Σ (-1)^(f(x) + f(x + a)), and the properties that they decide.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Autocorrelation {
    values: Vec<i32>,
}

impl BooleanFunction {
    /// The autocorrelation. Computing it takes up to 16 bytes a point.
    pub fn autocorrelation(&self) -> Autocorrelation {
        self.walsh_spectrum().autocorrelation()
    }
}

impl WalshSpectrum {
    /// The autocorrelation, as the inverse transform of W².
    pub fn autocorrelation(&self) -> Autocorrelation {
        let n = self.variables();
        // By Parseval's relation no partial sum passes 2^(2n).
        let values = if 2 * n < 31 {
            let mut squares: Vec<_> = self.values().iter().map(|w| w * w).collect();
            hadamard(Backend::active(), &mut squares);
            squares.into_iter().map(|sum| sum >> n).collect()
        } else {
            let mut squares: Vec<_> = self.values().iter().map(|&w| i64::from(w).pow(2)).collect();
            hadamard_wide(Backend::active(), &mut squares);
            squares.iter().map(|sum| (sum >> n) as i32).collect()
        };
        Autocorrelation { values }
    }
}

impl Autocorrelation {
    /// Δ(0), Δ(1), ...
    pub fn values(&self) -> &[i32] {
        &self.values
    }

    /// How often each absolute value occurs.
    pub fn absolute_counts(&self) -> BTreeMap<u32, u32> {
        absolute_counts(&self.values)
    }

    /// The largest |Δ(a)| with a nonzero.
    pub fn absolute_indicator(&self) -> u32 {
        largest_magnitude(&self.values[1..])
    }

    /// Whether the derivative in this direction is constant.
    pub fn is_linear_structure(&self, direction: u32) -> bool {
        self.values.get(direction as usize).is_some_and(|value| value.abs() == self.values[0])
    }

    /// The nonzero linear structures, in ascending order. With zero they form a subspace.
    pub fn linear_structures(&self) -> impl Iterator<Item = u32> {
        (1..self.values.len() as u32).filter(|&direction| self.is_linear_structure(direction))
    }

    /// The reduced echelon basis of that subspace, with x0 as the first column.
    pub fn linear_structure_basis(&self) -> Vec<u32> {
        let pivot = |vector: u32| vector & vector.wrapping_neg();
        let pivots = self.linear_structures().fold(0, |all, vector| all | pivot(vector));
        let mut basis: Vec<_> =
            self.linear_structures().filter(|&vector| vector & pivots == pivot(vector)).collect();
        basis.sort_unstable_by_key(|&vector| pivot(vector));
        basis
    }
}
