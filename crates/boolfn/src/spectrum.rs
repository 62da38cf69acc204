use std::collections::BTreeMap;

use crate::transform::{hadamard, polarity};
use crate::{Backend, BooleanFunction};

/// The values W(a) = Σ (-1)^(f(x) + a·x), and the properties that they decide.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct WalshSpectrum {
    values: Vec<i32>,
}

impl BooleanFunction {
    /// The Walsh spectrum, which takes four bytes a point.
    pub fn walsh_spectrum(&self) -> WalshSpectrum {
        let mut values = vec![0; self.points() as usize];
        polarity(Backend::active(), self.words(), &mut values);
        hadamard(Backend::active(), &mut values);
        WalshSpectrum { values }
    }

    /// Short for [`WalshSpectrum::is_bent`].
    pub fn is_bent(&self) -> bool {
        self.variables().is_multiple_of(2) && self.walsh_spectrum().is_bent()
    }

    /// Short for [`WalshSpectrum::nonlinearity`].
    pub fn nonlinearity(&self) -> u32 {
        self.walsh_spectrum().nonlinearity()
    }

    /// Short for [`WalshSpectrum::dual`].
    pub fn dual(&self) -> Option<Self> {
        self.walsh_spectrum().dual()
    }

    /// Whether the function is bent and its own dual. That depends on the inner product, which
    /// here is the dot product of the coordinates.
    pub fn is_self_dual(&self) -> bool {
        self.dual().as_ref() == Some(self)
    }
}

impl WalshSpectrum {
    /// W(0), W(1), ...
    pub fn values(&self) -> &[i32] {
        &self.values
    }

    /// How often each absolute value occurs.
    pub fn absolute_counts(&self) -> BTreeMap<u32, u32> {
        absolute_counts(&self.values)
    }

    /// The distance to the nearest affine function: 2^(n-1) - max |W| / 2.
    pub fn nonlinearity(&self) -> u32 {
        (self.values.len() as u32 - self.peak()) / 2
    }

    /// Whether n is positive and every |W(a)| is 2^(n/2). By Parseval's relation the largest
    /// one decides.
    pub fn is_bent(&self) -> bool {
        self.variables() > 0 && u64::from(self.peak()).pow(2) == self.values.len() as u64
    }

    /// The dual of a bent function: W(a) = 2^(n/2) (-1)^dual(a).
    pub fn dual(&self) -> Option<BooleanFunction> {
        let negative = |a| self.values[a as usize] < 0;
        self.is_bent().then(|| BooleanFunction::tabulate(self.variables(), negative))
    }

    /// Whether |W| takes only one nonzero value.
    pub fn is_plateaued(&self) -> bool {
        let peak = self.peak();
        self.values.iter().all(|&value| value == 0 || value.unsigned_abs() == peak)
    }

    /// The largest k for which W vanishes at every point of weight 1 to k; n for a constant.
    pub fn correlation_immunity(&self) -> u32 {
        let nonzero = self.values.iter().enumerate().skip(1).filter(|(_, value)| **value != 0);
        nonzero.map(|(a, _)| a.count_ones() - 1).min().unwrap_or(self.variables())
    }

    /// The correlation immunity of a balanced function; `None` for any other.
    pub fn resiliency(&self) -> Option<u32> {
        (self.values[0] == 0).then(|| self.correlation_immunity())
    }

    /// The sum-of-squares indicator: the sum of the squared autocorrelation, which is Σ W^4 / 2^n.
    pub fn sum_of_squares(&self) -> u128 {
        let fourth_powers = self.values.iter().map(|value| u128::from(value.unsigned_abs()).pow(4));
        fourth_powers.sum::<u128>() >> self.variables()
    }

    pub(crate) fn variables(&self) -> u32 {
        self.values.len().ilog2()
    }

    fn peak(&self) -> u32 {
        largest_magnitude(&self.values)
    }
}

pub(crate) fn largest_magnitude(values: &[i32]) -> u32 {
    Backend::active().vectorize(
        #[inline(always)]
        || values.iter().fold(0, |peak, value| value.unsigned_abs().max(peak)),
    )
}

pub(crate) fn absolute_counts(values: &[i32]) -> BTreeMap<u32, u32> {
    let mut counts = BTreeMap::new();
    for value in values.chunks(1 << 16).inspect(|_| interrupt::check()).flatten() {
        *counts.entry(value.unsigned_abs()).or_default() += 1;
    }
    counts
}
