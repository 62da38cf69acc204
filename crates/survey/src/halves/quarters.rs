//! The near-bent functions with the generic quartic part, as pairs of functions of six variables.
//!
//! At each covector the Walsh values of such a pair are (0, 0), (±8, ±8), (±16, 0) or (0, ±16). The places
//! of ±8 are a translate of one bent quadric or of its complement. So each quarter is given the linear
//! terms that put them in a standard place, and one AND then tests a pair.

use equiv::engine::span;
use machine::Backend;

use crate::congruences::System;
use crate::near_bent::LINEAR;
use crate::symmetry::{Group, Stage};
use crate::table::{Half, OF_DEGREE, SEVENTH, SIX, Table};

/// The complements of x0·x1·x2 + x3·x4·x5 + x6·(x0·x3 + x1·x4 + x2·x5), the cubic form that defines G2.
pub(super) fn generic() -> Table {
    Table::from_bits([0o007, 0o070, 0o111, 0o122, 0o144].map(|monomial| 127 ^ monomial)).moebius()
}

/// Where the Walsh transform of a function of six variables is ±8, and where it is ±16.
#[derive(Clone, Copy)]
struct Pattern {
    function: u64,
    eights: u64,
    sixteens: u64,
}

impl Pattern {
    /// `None` if it has another value but zero.
    #[inline(always)]
    fn of(function: u64) -> Option<Self> {
        let (mut eights, mut sixteens, mut others) = (0, 0, 0u64);
        for (u, linear) in LINEAR.iter().enumerate() {
            let half_value = u64::from((function ^ linear).count_ones()).abs_diff(32);
            eights |= u64::from(half_value == 4) << u;
            sixteens |= u64::from(half_value == 8) << u;
            others |= u64::from(half_value > 8) | (half_value % 4);
        }
        (others == 0).then_some(Self { function, eights, sixteens })
    }

    /// The same for the function with the standard linear terms. The quadric is u0·u3 + u1·u4 + u2·u5.
    #[inline(always)]
    fn standard(function: u64) -> Option<Self> {
        let is_eight = |u: usize| usize::from((function ^ LINEAR[u]).count_ones() % 8 == 4);
        let shift =
            (0..6).fold(0, |shift, i| shift | (is_eight(0) ^ is_eight(1 << i)) << ((i + 3) % 6));
        Self::of(function ^ LINEAR[shift])
    }
}

/// Both quarters of a function, each with every choice of quadratic terms.
#[derive(Default)]
struct Quarters {
    /// Those that have a pattern: the index of that choice, the function, and its Walsh support.
    low_indices: Vec<u16>,
    lows: Vec<u64>,
    low_supports: Vec<u64>,
    highs: Vec<u64>,
    /// All ones where there is no pattern.
    high_sixteens: Vec<u64>,
}

fn quadratic_monomials() -> impl DoubleEndedIterator<Item = u8> {
    (OF_DEGREE[2] & SIX).ones()
}

impl Quarters {
    fn new(function: Half) -> Self {
        let quadratics: Vec<_> =
            quadratic_monomials().map(|monomial| Table::monomial(monomial).0[0] as u64).collect();
        let mut quarters = Self::default();
        Backend::active().vectorize(
            #[inline(always)]
            || {
                for (index, added) in (0..).zip(span(&quadratics)) {
                    let high = Pattern::standard((function >> 64) as u64 ^ added);
                    if let Some(low) = Pattern::standard(function as u64 ^ added) {
                        quarters.low_indices.push(index);
                        quarters.lows.push(low.function);
                        quarters.low_supports.push(low.eights | low.sixteens);
                    }
                    quarters.highs.push(high.map_or(0, |high| high.function));
                    quarters.high_sixteens.push(high.map_or(u64::MAX, |high| high.sixteens));
                }
            },
        );
        quarters
    }

    /// The near-bent functions that have these cubic terms with the seventh variable as well. A high
    /// quarter always has a value ±16, which meets a low ±8 if their quadrics are complementary.
    fn near_bent(&self, terms: Table) -> Vec<Half> {
        let coefficients = terms.moebius();
        let offset = quadratic_monomials()
            .rfold(0, |index, m| index << 1 | usize::from(coefficients.bit(m | 64)));
        // Every position is written, and only those that fit are kept, so nothing branches.
        let (mut fitting, mut count) = (vec![0; self.lows.len() + 1], 0);
        for (position, (&index, support)) in
            self.low_indices.iter().zip(&self.low_supports).enumerate()
        {
            fitting[count] = position as u16;
            count += usize::from(support & self.high_sixteens[usize::from(index) ^ offset] == 0);
        }
        let joined = |low: usize| {
            Half::from(self.lows[low])
                | Half::from(self.highs[usize::from(self.low_indices[low]) ^ offset]) << 64
        };
        fitting[..count].iter().map(|&low| joined(low.into())).collect()
    }
}

/// Shows `found` the near-bent functions, up to affine terms, for a cubic part from each orbit of the
/// group of the generic form and the translations; and the size of that orbit. The group keeps the seventh
/// variable, so it acts on the terms without it first.
pub(super) fn for_each(group: Group, mut found: impl FnMut(&[Half], usize)) {
    let stages = [SIX, SEVENTH].map(|variables| OF_DEGREE[3] & variables);
    let solutions = System::new(|variables| variables == 127, &stages).solve(generic());
    let solutions = solutions.expect("one congruence has solutions");
    let [first, second] = stages.map(|monomials| Stage::of(&solutions, monomials));
    let group = group.with_translations();
    let outers = first.orbits(solutions.origin, &group, first.points());
    for &outer in &outers.list {
        let origin = first.function(solutions.origin, outer.point);
        let quarters = Quarters::new(origin.0[0]);
        for inner in second.orbits(origin, &outers.stabiliser(outer), second.points()).list {
            let functions = quarters.near_bent(second.function(Table::default(), inner.point));
            found(&functions, outer.size * inner.size);
        }
    }
}

#[cfg(test)]
mod tests {
    use draws::Draws;

    use super::*;
    use crate::near_bent::Scanner;

    #[test]
    fn the_pairs_are_what_a_scan_of_all_quadratic_terms_finds() {
        let (mut draws, mut total) = (Draws::new(1, 0), 0);
        let quadratics =
            (OF_DEGREE[2] & (SIX ^ SEVENTH)).ones().map(|monomial| Table::monomial(monomial).0[0]);
        let scanner = Scanner::new(&quadratics.collect::<Vec<_>>());
        let plain = |half: Half| Table([half; 2]).without_affine_terms();
        for _ in 0..8 {
            let mut terms = |variables| {
                Table::from_bits((OF_DEGREE[3] & variables).ones().filter(|_| draws.coin()))
                    .moebius()
            };
            let (origin, added, mut wanted) = (generic() ^ terms(SIX), terms(SEVENTH), Vec::new());
            scanner.scan(Backend::active(), (origin ^ added).0[0], |_, half, _| {
                wanted.push(plain(half))
            });
            let mut found: Vec<_> =
                Quarters::new(origin.0[0]).near_bent(added).into_iter().map(plain).collect();
            found.sort_unstable();
            wanted.sort_unstable();
            assert_eq!(found, wanted);
            total += found.len();
        }
        assert!(total > 0);
    }
}
