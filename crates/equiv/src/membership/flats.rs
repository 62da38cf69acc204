//! The m-dimensional subspaces on whose nonzero vectors a function is affine.

use boolfn::BooleanFunction;

use crate::Undecided;
use crate::limits::Budget;

/// A set of points of up to `64 * WORDS`.
pub(super) type Set<const WORDS: usize> = [u64; WORDS];

pub(super) fn set_of<const WORDS: usize>(points: impl IntoIterator<Item = u32>) -> Set<WORDS> {
    let mut set = [0; WORDS];
    points.into_iter().for_each(|point| set[point as usize / 64] |= 1 << (point % 64));
    set
}

/// A basis of every m-dimensional subspace on whose nonzero vectors g is linear plus `constant`.
/// Needs g(0) = 0.
pub(super) fn subspaces<const WORDS: usize>(
    g: &BooleanFunction,
    constant: bool,
    budget: &mut Budget,
) -> Result<Vec<Vec<u32>>, Undecided> {
    let n = g.variables();
    let partners = |s| {
        let derivative = g.derivative(s).expect("a direction is a point");
        let flip = if g.value(s) == constant { u64::MAX } else { 0 };
        std::array::from_fn(|word| derivative.words().get(word).map_or(0, |bits| bits ^ flip))
    };
    let mut search = Search::<WORDS> {
        partners: (0..1 << n).map(partners).collect(),
        above: (0..n).map(|bit| set_of((2 << bit..1 << n).filter(|x| x >> bit & 1 == 0))).collect(),
        span: vec![0],
        found: Vec::new(),
        budget,
    };
    search.extend(&set_of(1..1 << n), n / 2)?;
    Ok(search.found)
}

struct Search<'a, const WORDS: usize> {
    /// For each s, the x with g(s) + g(x) + g(s + x) = constant.
    partners: Vec<Set<WORDS>>,
    /// For each leading bit, the vectors that can follow it in a reduced echelon basis.
    above: Vec<Set<WORDS>>,
    /// The span of the basis so far. Entry 2^i is the i-th basis vector.
    span: Vec<u32>,
    found: Vec<Vec<u32>>,
    budget: &'a mut Budget,
}

impl<const WORDS: usize> Search<'_, WORDS> {
    /// A vector extends the subspace exactly when it is a partner of all its nonzero vectors.
    fn extend(&mut self, candidates: &Set<WORDS>, needed: u32) -> Result<(), Undecided> {
        let size = self.span.len();
        if needed == 0 {
            self.found.push((0..size.ilog2()).map(|i| self.span[1 << i]).collect());
            return Ok(());
        }
        // The vectors still to come need leading bits of their own.
        let ceiling = self.partners.len() >> (needed - 1);
        for (word, mut bits) in (0..).zip(*candidates).take(ceiling.div_ceil(64)) {
            while bits != 0 {
                let vector = 64 * word + bits.trailing_zeros();
                bits &= bits - 1;
                if vector as usize >= ceiling {
                    break;
                }
                self.budget.spend(1)?;
                let mut next = *candidates;
                let mut keep =
                    |set: &Set<WORDS>| next.iter_mut().zip(set).for_each(|(a, b)| *a &= b);
                keep(&self.above[vector.ilog2() as usize]);
                self.span.iter().for_each(|old| keep(&self.partners[(old ^ vector) as usize]));
                if needed == 1 || next != [0; WORDS] {
                    (0..size).for_each(|i| self.span.push(self.span[i] ^ vector));
                    self.extend(&next, needed - 1)?;
                    self.span.truncate(size);
                }
            }
        }
        Ok(())
    }
}
