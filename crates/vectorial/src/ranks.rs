//! The Γ-rank, which is the 2-rank of the graph's indicator, and the Δ-rank, that of its nonzero
//! differences.
//!
//! Over GF(q), the indicator of the graph of x^d has the term x^i·y^j where i, j > 0 and q - 1 divides
//! i + dj, with the four terms that have i and j in {0, q - 1} flipped. Its 2-rank is that of the
//! matrix of these coefficients over pairs of monomials with disjoint bits. A row's weight is i + dj
//! modulo q - 1, and it meets only the columns of the opposite weight; the blocks w, 2w and -w have
//! one rank.

use boolfn::{BooleanFunction, Field, MAX_VARIABLES};
use rank::Matrix;
use rayon::prelude::*;

use crate::{Error, VectorialFunction};

/// Below this the whole matrix takes no time.
const LEAST_SPLIT_BITS: u32 = 3;

impl VectorialFunction {
    /// The Γ-rank. That of a power function on the Conway polynomial is split by the scalars.
    pub fn gamma_rank(&self) -> Result<u32, Error> {
        self.gamma_rank_on(None)
    }

    /// The same, where a power function may also be on this modulus.
    pub fn gamma_rank_on(&self, modulus: Option<u32>) -> Result<u32, Error> {
        Error::check_bits("the Γ-rank", "n + m", self.bits(), MAX_VARIABLES)?;
        let fields =
            modulus.map(Field::with_modulus).into_iter().chain([Field::new(self.inputs())]);
        match fields.flatten().find_map(|field| self.exponent(&field)) {
            Some(exponent) => power_rank(self.inputs(), exponent),
            None => Ok(rank::two_rank(&BooleanFunction::from_support(self.bits(), self.graph())?)?),
        }
    }

    /// The Δ-rank.
    pub fn delta_rank(&self) -> Result<u32, Error> {
        Error::check_bits("the Δ-rank", "n + m", self.bits(), MAX_VARIABLES)?;
        Ok(rank::two_rank(&self.difference_set()?)?)
    }

    /// d, if the function is c·x^d + e with c nonzero, which has the ranks of x^d.
    fn exponent(&self, field: &Field) -> Option<u32> {
        let n = field.degree();
        (n == self.inputs() && n == self.outputs() && n >= LEAST_SPLIT_BITS).then_some(())?;
        let value = |x: gf::Element| {
            field.element(self.values()[x.bits() as usize] ^ self.values()[0]).ok()
        };
        let (generator, scale) = (field.primitive_element(), value(gf::Element::ONE)?);
        let ratio = field.mul(value(generator)?, field.inverse(scale)?);
        let exponent = (1..field.order()).find(|&d| field.pow(generator, d.into()) == ratio)?;
        let is_power = field
            .elements()
            .all(|x| value(x) == Some(field.mul(scale, field.pow(x, exponent.into()))));
        is_power.then_some(exponent)
    }
}

fn power_rank(n: u32, exponent: u32) -> Result<u32, Error> {
    let period = (1 << n) - 1;
    let alike = |weight: u32| {
        let mut weights: Vec<_> = (0..n)
            .map(|k| (weight << k) % period)
            .flat_map(|w| [w, (period - w) % period])
            .collect();
        weights.sort_unstable();
        weights.dedup();
        (weights[0] == weight).then_some((weight, weights.len() as u32))
    };
    let blocks: Vec<_> = (0..period).filter_map(alike).collect();
    let rank =
        |(weight, count): (u32, u32)| Ok(count * block(period, exponent, weight)?.rank()? as u32);
    blocks.into_par_iter().with_max_len(1).map(rank).sum()
}

/// The monomials x^i·y^j of a weight, in the order of j. Where i may be 0 it may be q - 1 too, and
/// those come last.
struct Monomials {
    /// The least i for each j.
    least: Vec<u32>,
    /// The j of the monomials with i = q - 1.
    twins: Vec<u32>,
}

impl Monomials {
    fn new(period: u32, exponent: u32, weight: u32) -> Self {
        let least: Vec<_> =
            (0..=period).map(|j| (weight + (period - exponent) * j) % period).collect();
        Self { twins: (0..=period).filter(|&j| least[j as usize] == 0).collect(), least }
    }

    fn iter(&self) -> impl Iterator<Item = (u32, u32)> {
        let period = self.least.len() as u32 - 1;
        self.least.iter().copied().zip(0..).chain(self.twins.iter().map(move |&j| (period, j)))
    }

    fn len(&self) -> usize {
        self.least.len() + self.twins.len()
    }
}

fn block(period: u32, exponent: u32, weight: u32) -> Result<Matrix, Error> {
    interrupt::check();
    let [rows, columns] =
        [weight, period - weight].map(|weight| Monomials::new(period, exponent, weight));
    let is_end = |power: u32| power == 0 || power == period;
    let has_term = |i: u32, j: u32| (i > 0 && j > 0) != (is_end(i) && is_end(j));
    let mut matrix = Matrix::zero(rows.len(), columns.len())?;
    for (row, (i, j)) in rows.iter().enumerate() {
        let free = period & !j;
        let subsets =
            std::iter::successors(Some(free), |&subset| (subset > 0).then(|| (subset - 1) & free));
        let plain =
            subsets.map(|other_j| (other_j as usize, columns.least[other_j as usize], other_j));
        let twins = (columns.least.len()..)
            .zip(&columns.twins)
            .map(|(column, &other_j)| (column, period, other_j));
        for (column, other_i, other_j) in plain.chain(twins.filter(|_| i == 0)) {
            if i & other_i == 0 && j & other_j == 0 && has_term(i | other_i, j | other_j) {
                matrix.set(row, column, true);
            }
        }
    }
    Ok(matrix)
}
