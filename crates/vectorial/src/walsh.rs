//! The Walsh transforms of the components, W(a, b) = Σ (-1)^(a·x + b·F(x)).

use std::collections::BTreeMap;

use boolfn::Backend;
use boolfn::transform::{hadamard, polarity};
use machine::memory;
use rayon::prelude::*;

use crate::{Error, VectorialFunction};

/// The most bits, n + m, for work on every Walsh value: about a minute.
const MAX_BITS: u32 = 36;
/// The most bits for a table of them.
pub(crate) const MAX_TABLE_BITS: u32 = 28;
/// A share of the work has at least this many values, so that small functions stay on one thread.
const SHARE_BITS: u32 = 20;

/// How often each value occurs.
pub type Spectrum = BTreeMap<i32, u64>;

impl VectorialFunction {
    /// Calls `visit` with each nonzero mask and its component's transform, in shares on all threads.
    fn fold_components<T: Send>(
        &self,
        start: impl Fn() -> T + Sync,
        visit: impl Fn(&mut T, u32, &[i32]) + Sync,
        merge: impl Fn(T, T) -> T + Sync + Send,
    ) -> Result<T, Error> {
        let (n, m, backend) = (self.inputs(), self.outputs(), Backend::active());
        Error::check_bits("the Walsh transform", "n + m", self.bits(), MAX_BITS)?;
        let share_bits = SHARE_BITS.saturating_sub(n).max(m.saturating_sub(8)).min(m);
        memory::ensure(
            (rayon::current_num_threads() as u64).min(1 << (m - share_bits)) * (24 << n),
        )?;
        let coordinates = self.coordinates();
        let share = |first: u32| {
            let (mut gathered, mut values) = (start(), vec![0; 1 << n]);
            let (mut mask, mut words) = (0, vec![0; coordinates[0].words().len()]);
            // In Gray code order, one coordinate changes at a time.
            for next in
                (first..first + (1 << share_bits)).map(|i| i ^ i >> 1).filter(|&next| next != 0)
            {
                interrupt::check();
                for (coordinate, _) in
                    coordinates.iter().zip(0..).filter(|(_, bit)| (mask ^ next) >> bit & 1 == 1)
                {
                    words
                        .iter_mut()
                        .zip(coordinate.words())
                        .for_each(|(word, other)| *word ^= other);
                }
                mask = next;
                polarity(backend, &words, &mut values);
                hadamard(backend, &mut values);
                visit(&mut gathered, mask, &values);
            }
            gathered
        };
        let firsts = (0..1u32 << (m - share_bits)).into_par_iter().map(|i| i << share_bits);
        Ok(firsts.map(share).reduce_with(merge).expect("there is a share"))
    }

    /// For each greatest |W| of a component, how many components have it.
    fn linearities(&self) -> Result<Spectrum, Error> {
        let greatest = |values: &[i32]| {
            Backend::active().vectorize(
                #[inline(always)]
                || values.iter().fold(0, |most, w| w.abs().max(most)),
            )
        };
        let count = |counts: &mut Spectrum, _, values: &[i32]| {
            *counts.entry(greatest(values)).or_default() += 1
        };
        self.fold_components(Spectrum::new, count, added)
    }

    /// The least distance of a component from an affine function.
    pub fn nonlinearity(&self) -> Result<u32, Error> {
        let linearity = self.linearities()?.into_keys().max().unwrap_or(0);
        Ok(((1 << self.inputs()) - linearity as u32) / 2)
    }

    /// How many of the 2^m - 1 components are bent.
    pub fn bent_components(&self) -> Result<u64, Error> {
        if self.inputs() == 0 || self.inputs() % 2 == 1 {
            return Ok(0);
        }
        Ok(self.linearities()?.remove(&(1 << (self.inputs() / 2))).unwrap_or(0))
    }

    /// Whether every component is bent, which needs m ≤ n/2 (Nyberg).
    pub fn is_bent(&self) -> Result<bool, Error> {
        Ok(2 * self.outputs() <= self.inputs()
            && self.bent_components()? == (1 << self.outputs()) - 1)
    }

    /// Whether n = m is odd, and no |W| passes 2^((n + 1)/2) (Chabaud and Vaudenay).
    pub fn is_almost_bent(&self) -> Result<bool, Error> {
        let n = self.inputs();
        Ok(n == self.outputs()
            && n % 2 == 1
            && self.nonlinearity()? == (1 << (n - 1)) - (1 << (n / 2)))
    }

    /// How often each value W(a, b) occurs, over all a and all nonzero b.
    pub fn walsh_spectrum(&self) -> Result<Spectrum, Error> {
        // The values have the parity of 2^n.
        let points = 1 << self.inputs();
        let tally = |counts: &mut Vec<u64>, _, values: &[i32]| {
            values.iter().for_each(|w| counts[(w + points) as usize / 2] += 1)
        };
        let add = |a: Vec<u64>, b: Vec<u64>| a.into_iter().zip(b).map(|(a, b)| a + b).collect();
        let counts = self.fold_components(|| vec![0; points as usize + 1], tally, add)?;
        Ok((-points..).step_by(2).zip(counts).filter(|&(_, count)| count > 0).collect())
    }

    /// The same for the absolute values, which CCZ-equivalence keeps.
    pub fn extended_walsh_spectrum(&self) -> Result<Spectrum, Error> {
        Ok(self
            .walsh_spectrum()?
            .into_iter()
            .map(|(w, count)| Spectrum::from([(w.abs(), count)]))
            .fold(Spectrum::new(), added))
    }

    /// Room for an entry at each pair of a and b, unless that is past the limit or the memory.
    pub(crate) fn zero_table(&self) -> Result<Vec<i32>, Error> {
        Error::check_bits("a table", "n + m", self.bits(), MAX_TABLE_BITS)?;
        memory::ensure(4 << self.bits())?;
        Ok(vec![0; 1 << self.bits()])
    }

    /// The linear approximation table as in Sage: entry a·2^m + b is how often a·x = b·F(x), less
    /// half of the 2^n points. That is W(a, b)/2.
    pub fn linear_approximation_table(&self) -> Result<Vec<i32>, Error> {
        let mut table = self.zero_table()?;
        (0..).zip(self.values()).for_each(|(x, &y)| table[x << self.outputs() | y as usize] = 1);
        hadamard(Backend::active(), &mut table);
        table.iter_mut().for_each(|value| *value /= 2);
        Ok(table)
    }
}

pub(crate) fn added(mut left: Spectrum, right: Spectrum) -> Spectrum {
    right.into_iter().for_each(|(value, count)| *left.entry(value).or_default() += count);
    left
}
