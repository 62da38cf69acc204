//! b = 2. The matrix `H[S][T] = c(S ∪ T)` splits by the weight of S, and the blocks of the weights
//! w, 2w and -w have one rank.

mod coefficients;
mod levels;
mod relations;
mod staircase;

use machine::memory;
use poly::Polynomial;
use rayon::prelude::*;

use crate::Error;
use crate::arithmetic::Arithmetic;
use crate::matrix::Matrix;
use coefficients::Coefficients;
use levels::Levels;
use staircase::Staircase;

/// From here the blocks take long enough to be shared between threads.
const PARALLEL_DEGREE: u32 = 5;
/// The largest cell has q⁴ bytes, and the work on one block needs up to three times that.
const BYTES_PER_POINT: u64 = 3;

/// The weights that doubling and negation make of one.
struct Class {
    weight: u32,
    size: usize,
}

pub(crate) struct Plan {
    classes: Vec<Class>,
    levels: Levels,
    interpolation: Matrix,
}

impl Plan {
    pub(crate) fn new(arithmetic: &Arithmetic) -> Self {
        let (l, period) = (arithmetic.field().degree(), arithmetic.field().order() - 1);
        let class = |weight: u32| {
            let members = (0..l).flat_map(|k| [weight, period - weight].map(|w| (w << k) % period));
            let size = 2 * l as usize / members.clone().filter(|&other| other == weight).count();
            (members.min() == Some(weight)).then_some(Class { weight, size })
        };
        let classes = (0..period).filter_map(class).collect();
        Self {
            classes,
            levels: Levels::new(l),
            interpolation: coefficients::interpolation(arithmetic),
        }
    }

    pub(crate) fn two_rank(
        &self,
        arithmetic: &Arithmetic,
        polynomials: &[&Polynomial],
    ) -> Result<u32, Error> {
        let l = arithmetic.field().degree();
        let _reserved = memory::reserve(BYTES_PER_POINT << (4 * l))?;
        let coefficients = Coefficients::new(arithmetic, &self.interpolation, polynomials);
        let staircase = Staircase { arithmetic, levels: &self.levels, coefficients };
        let rank = |class: &Class| (class.size * staircase.rank(class.weight)) as u32;
        Ok(match l {
            PARALLEL_DEGREE.. => self.classes.par_iter().with_max_len(1).map(rank).sum(),
            _ => self.classes.iter().map(rank).sum(),
        })
    }
}
