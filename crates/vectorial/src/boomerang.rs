//! The boomerang connectivity of a permutation: how many x have
//! F⁻¹(F(x) + b) + F⁻¹(F(x + a) + b) = a.
//!
//! That says that x and x + a are moved equally far by x ↦ F⁻¹(F(x) + b). So a column of the table
//! counts the pairs within each class of points that move alike.

use boolfn::Backend;
use boolfn::transform::hadamard_wide;
use rayon::prelude::*;

use crate::{Error, VectorialFunction};

const MAX_INPUTS: u32 = 16;

impl VectorialFunction {
    /// The greatest count for nonzero a and b.
    pub fn boomerang_uniformity(&self) -> Result<u32, Error> {
        let inverse = self.inverse()?;
        Error::check_bits("the boomerang uniformity", "n", self.inputs(), MAX_INPUTS)?;
        let greatest =
            |b| self.boomerang_column(&inverse, b)[1..].iter().copied().max().unwrap_or(0);
        let masks = (1..1u32 << self.inputs()).into_par_iter().with_min_len(64);
        Ok(masks.map(greatest).max().unwrap_or(0) as u32)
    }

    /// The boomerang connectivity table: entry a·2^n + b is the count.
    pub fn boomerang_connectivity_table(&self) -> Result<Vec<i32>, Error> {
        let (inverse, n) = (self.inverse()?, self.inputs());
        let mut table = self.zero_table()?;
        for b in 0..1 << n {
            let entries = table[b as usize..].iter_mut().step_by(1 << n);
            entries
                .zip(self.boomerang_column(&inverse, b))
                .for_each(|(entry, count)| *entry = count as i32);
        }
        Ok(table)
    }

    fn boomerang_column(&self, inverse: &Self, b: u32) -> Vec<i64> {
        interrupt::check();
        let (n, points) = (self.inputs(), self.values().len());
        let moves = (0..)
            .zip(self.values())
            .map(|(x, y)| (x ^ inverse.values()[(y ^ b) as usize]) << n | x);
        let mut moves: Vec<u32> = moves.collect();
        moves.sort_unstable();
        let mut column = vec![0; points];
        for class in moves.chunk_by(|p, q| p >> n == q >> n) {
            if class.len().pow(2) <= n as usize * points {
                class.iter().for_each(|p| class.iter().for_each(|q| column[(p ^ q) as usize] += 1));
                continue;
            }
            // The pairs of a large class are the autocorrelation of its indicator.
            let mut pairs = vec![0; points];
            class.iter().for_each(|&p| pairs[p as usize % points] = 1);
            hadamard_wide(Backend::active(), &mut pairs);
            pairs.iter_mut().for_each(|value| *value *= *value);
            hadamard_wide(Backend::active(), &mut pairs);
            column.iter_mut().zip(pairs).for_each(|(count, pairs)| *count += pairs >> n);
        }
        column
    }
}
