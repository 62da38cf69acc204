//! A subspace, most often small, that holds all that suits a direction.
//!
//! If f has degree d > 2, the terms of degree d - 2 of D_a D_b f are bilinear in a and b, and vanish
//! where that derivative is constant. So do any sums of their coefficients; 32 are kept.

use boolfn::BooleanFunction;

use crate::MAX_DERIVATIVE_VARIABLES;
use crate::engine::hash::mix;

type Row = [u32; MAX_DERIVATIVE_VARIABLES as usize];

/// Those sums for each pair of unit vectors.
#[derive(Debug)]
pub(super) struct TopForm(Vec<Row>);

impl TopForm {
    pub(super) fn new(function: &BooleanFunction) -> Self {
        let (anf, variables) = (function.anf(), function.variables() as usize);
        let (degree, mut rows) = (anf.degree().filter(|&d| d > 2), vec![Row::default(); variables]);
        for monomial in anf.monomials().filter(|monomial| Some(monomial.count_ones()) == degree) {
            let factors = || (0..variables).filter(move |i| monomial >> i & 1 == 1);
            for (i, j) in
                factors().flat_map(|i| factors().take_while(move |&j| j < i).map(move |j| (i, j)))
            {
                let rest = (monomial ^ 1 << i ^ 1 << j) as i32;
                rows[i][j] ^= mix(mix(rest, 1), rest) as u32;
                rows[j][i] = rows[i][j];
            }
        }
        Self(rows)
    }

    /// A basis of the b without the leading bit of `direction` for which the sums vanish. With that
    /// direction, its span holds all that suits it.
    pub(super) fn kernel(&self, direction: u32) -> Vec<u32> {
        let (mut sums, mut sources): (_, Row) = (Row::default(), std::array::from_fn(|i| 1 << i));
        for (i, row) in self.0.iter().enumerate() {
            let mask = (direction >> i & 1).wrapping_neg();
            sums.iter_mut().zip(row).for_each(|(sum, entry)| *sum ^= entry & mask);
        }
        let eliminate = |i: usize| {
            let (pivot, source, bit) = (sums[i], sources[i], sums[i] & sums[i].wrapping_neg());
            for (sum, other) in sums.iter_mut().zip(&mut sources) {
                let mask = if *sum & bit != 0 { u32::MAX } else { 0 };
                (*sum, *other) = (*sum ^ pivot & mask, *other ^ source & mask);
            }
            (pivot == 0).then_some(source)
        };
        (0..self.0.len())
            .filter(|&i| i != direction.ilog2() as usize)
            .filter_map(eliminate)
            .collect()
    }
}
