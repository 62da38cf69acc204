use boolfn::BooleanFunction;
use draws::Draws;

use crate::parameters::half;
use crate::{Error, MAX_VARIABLES};

/// The ingredients of the bent function f(x, y) = x·π(y) + g(y), with x in the high half of a
/// point.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MaioranaMcFarland {
    permutation: Vec<u32>,
    g: BooleanFunction,
}

impl MaioranaMcFarland {
    /// From the values π(0), π(1), ... and a function g of m variables, which is zero if absent.
    pub fn new(permutation: Vec<u32>, g: Option<BooleanFunction>) -> Result<Self, Error> {
        let length = permutation.len();
        if length < 2 || !length.is_power_of_two() {
            return Err(Error::PermutationLength { length });
        }
        let wanted = half(2 * length.ilog2(), MAX_VARIABLES)?;
        let mut sorted = permutation.clone();
        sorted.sort_unstable();
        if let Some(missing) = (0..length as u32).find(|value| sorted.binary_search(value).is_err())
        {
            return Err(Error::NotAPermutation { length, missing });
        }
        let g = g.unwrap_or_else(|| tabulate(wanted, |_| false));
        if g.variables() != wanted {
            return Err(Error::WrongVariables { wanted, found: g.variables() });
        }
        Ok(Self { permutation, g })
    }

    /// Uniform π and g for a function of n = `variables`, the same on every machine for one seed.
    pub fn random(variables: u32, seed: u64) -> Result<Self, Error> {
        let dimension = half(variables, MAX_VARIABLES)?;
        let mut draws = Draws::new(seed, 0);
        let mut permutation: Vec<u32> = (0..1 << dimension).collect();
        draws.shuffle(&mut permutation);
        Ok(Self { permutation, g: tabulate(dimension, |_| draws.coin()) })
    }

    /// π(0), π(1), ...
    pub fn permutation(&self) -> &[u32] {
        &self.permutation
    }

    /// g.
    pub fn g(&self) -> &BooleanFunction {
        &self.g
    }

    /// The bent function.
    pub fn function(&self) -> BooleanFunction {
        let m = self.g.variables();
        tabulate(2 * m, |point| {
            let (x, y) = (point >> m, point % (1 << m));
            ((x & self.permutation[y as usize]).count_ones() % 2 == 1) ^ self.g.value(y)
        })
    }
}

fn tabulate(variables: u32, value: impl FnMut(u32) -> bool) -> BooleanFunction {
    BooleanFunction::from_fn(variables, value).expect("n was checked")
}
