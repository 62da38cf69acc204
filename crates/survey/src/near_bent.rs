//! Functions of seven variables whose Walsh values are 0 and ±16. A bent function is two of them,
//! with complementary Walsh supports.

use boolfn::transform::ones;
use equiv::engine::span;
use fearless_simd::{Bytes, Simd, SimdBase, dispatch, i64x8, u64x8};
use machine::Backend;

use crate::table::{Half, Table, linear};

/// A row of the scan is at most this many dimensions, which stays in the first cache.
const ROW_BITS: usize = 9;

/// The linear functions of six variables.
pub(crate) const LINEAR: [u64; 64] = {
    let (mut table, mut covector) = ([0; 64], 0);
    while covector < 64 {
        (table[covector], covector) = (linear(covector as u8) as u64, covector + 1);
    }
    table
};

/// Where the Walsh transform is not zero, if the function is near-bent. By Parseval's relation that is
/// when all its values are multiples of 16, and 64 of them are not zero.
#[inline(always)]
pub(crate) fn support(half: Half) -> Option<Half> {
    let (mut first, mut second, mut residues) = (0u64, 0u64, 0);
    for (u, linear) in LINEAR.iter().enumerate() {
        let low = u64::from((half as u64 ^ linear).count_ones());
        let high = u64::from(((half >> 64) as u64 ^ linear).count_ones());
        first |= u64::from(low + high != 64) << u;
        second |= u64::from(low != high) << u;
        residues |= (low + high) | low.wrapping_sub(high);
    }
    let support = Half::from(first) | Half::from(second) << 64;
    (residues % 8 == 0 && support.count_ones() == 64).then_some(support)
}

/// Whether a Walsh value is beyond ±16 at one of these linear functions, with or without the seventh
/// variable.
#[inline(always)]
fn has_peak<S: Simd>(simd: S, [low, high]: [u64; 2], linears: &[u64; 16]) -> bool {
    let mut most = i64x8::splat(simd, 0);
    for linears in linears.chunks_exact(8) {
        let linears = u64x8::from_slice(simd, linears);
        let low = simd.count_ones_i64x8((linears ^ low).bitcast()) - 32;
        let high = simd.count_ones_i64x8((linears ^ high).bitcast()) - 32;
        most = simd.max_i64x8(most, simd.abs_i64x8(low) + simd.abs_i64x8(high));
    }
    simd.any_true_mask64x8(simd.simd_gt_i64x8(most, i64x8::splat(simd, 8)))
}

#[inline(always)]
pub(crate) fn is_bent(table: Table) -> bool {
    support(table.0[0]).is_some_and(|first| support(table.0[1]) == Some(!first))
}

/// A subspace of functions, to be searched for near-bent ones in any of its cosets.
pub(crate) struct Scanner {
    /// The two words of each function in a row, and the start of each row.
    low: Vec<u64>,
    high: Vec<u64>,
    rows: Vec<Half>,
}

impl Scanner {
    pub(crate) fn new(directions: &[Half]) -> Self {
        let (within, across) = directions.split_at(directions.len().min(ROW_BITS));
        let words = |shift: u32| {
            span(&within.iter().map(|half| (half >> shift) as u64).collect::<Vec<_>>())
        };
        Self { low: words(0), high: words(64), rows: span(across) }
    }

    /// Shows `found` the coordinates, the values and the support of each near-bent function in a coset,
    /// in order. The others drop out in rounds, so that no branch depends on one of them.
    pub(crate) fn scan(&self, backend: Backend, origin: Half, found: impl FnMut(u32, Half, Half)) {
        dispatch!(backend.level(), simd => self.scan_with(simd, origin, found));
    }

    #[inline(always)]
    fn scan_with<S: Simd>(&self, simd: S, origin: Half, mut found: impl FnMut(u32, Half, Half)) {
        let mut first = 0;
        for start in self.rows.iter().map(|row| row ^ origin) {
            for (lows, highs) in self.low.chunks(64).zip(self.high.chunks(64)) {
                let (own_low, own_high, mut passed) = (start as u64, (start >> 64) as u64, 0u64);
                for (position, (low, high)) in lows.iter().zip(highs).enumerate() {
                    let low = u64::from((low ^ own_low).count_ones());
                    let high = u64::from((high ^ own_high).count_ones());
                    passed |= u64::from(low.wrapping_add(high) % 8 == 0) << position;
                }
                for linears in LINEAR.as_chunks().0 {
                    for position in ones(passed).map(|bit| bit as usize) {
                        let words = [lows[position] ^ own_low, highs[position] ^ own_high];
                        passed ^= u64::from(has_peak(simd, words, linears)) << position;
                    }
                }
                for position in ones(passed).map(|bit| bit as usize) {
                    let half =
                        start ^ Half::from(lows[position]) ^ Half::from(highs[position]) << 64;
                    if let Some(support) = support(half) {
                        found(first + position as u32, half, support);
                    }
                }
                first += lows.len() as u32;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use boolfn::BooleanFunction;

    use super::*;
    use crate::table::OF_DEGREE;

    #[test]
    fn every_back_end_finds_what_the_walsh_transform_does() {
        let origin = Table::of(&"Tr_1^8(a*x^57)".parse().unwrap()).0[0];
        let quadratics: Vec<_> =
            OF_DEGREE[2].ones().map(|monomial| Table::monomial(monomial).0[0]).collect();
        for dimension in [0, 3, 7, 15] {
            let naive = |(coordinates, added): (u32, Half)| {
                let half = origin ^ added;
                let spectrum =
                    BooleanFunction::from_fn(7, |x| half >> x & 1 == 1).unwrap().walsh_spectrum();
                let support =
                    spectrum.values().iter().rfold(0, |bits, &w| bits << 1 | Half::from(w != 0));
                spectrum.values().iter().all(|w| [0, 16].contains(&w.abs())).then_some((
                    coordinates,
                    half,
                    support,
                ))
            };
            let wanted: Vec<_> =
                (0..).zip(span(&quadratics[..dimension])).filter_map(naive).collect();
            for backend in Backend::available() {
                let mut found = Vec::new();
                Scanner::new(&quadratics[..dimension])
                    .scan(backend, origin, |a, b, c| found.push((a, b, c)));
                assert!(!found.is_empty() && found == wanted, "{backend}, dimension {dimension}");
            }
        }
    }
}
