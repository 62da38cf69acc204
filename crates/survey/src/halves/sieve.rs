//! All triples of keys, one from each of three sets, that add up to zero.
//!
//! Keys fall into buckets by their high bits, so two buckets fix the third. That one is small enough
//! for a filter that fits in registers, where 64 sums are looked up at once.

use fearless_simd::{Bytes, Simd, SimdBase, SimdMask, dispatch, u8x64, u32x16};
use machine::Backend;

/// Those of a key.
pub(super) const KEY_BITS: u32 = 27;
const BUCKET_BITS: u32 = 8;
const LANES: usize = 64;
/// A key has a place in each of so many tables.
const TABLES: usize = 3;

pub(super) fn bucket(key: u32) -> usize {
    (key >> (KEY_BITS - BUCKET_BITS)) as usize
}

/// A key's byte in each table, and then its bit in those bytes. All are linear in the key.
fn place(key: u32) -> [u8; TABLES + 1] {
    let byte = |bits: u32| (bits % 128) as u8;
    [byte(key >> 3), byte(key >> 10), byte(key >> 12 ^ key >> 3), key as u8 % 8]
}

/// One set, which may seem to have a few keys more than it has.
pub(super) struct Filter(Vec<[[[u8; LANES]; 2]; TABLES]>);

/// Another set, cut into runs that each lie in one bucket.
pub(super) struct Probes(Vec<Run>);

struct Run {
    bucket: usize,
    /// Where it lies in the set.
    start: usize,
    length: usize,
    /// The place of each key. The last is repeated to fill the lanes.
    places: [[u8; LANES]; TABLES + 1],
}

impl Probes {
    /// The keys should be in order.
    pub(super) fn new(keys: &[u32]) -> Self {
        let (mut runs, mut start) = (Vec::new(), 0);
        for run in
            keys.chunk_by(|&a, &b| bucket(a) == bucket(b)).flat_map(|keys| keys.chunks(LANES))
        {
            let row =
                |part: usize| std::array::from_fn(|lane| place(run[lane.min(run.len() - 1)])[part]);
            runs.push(Run {
                bucket: bucket(run[0]),
                start,
                length: run.len(),
                places: std::array::from_fn(row),
            });
            start += run.len();
        }
        Self(runs)
    }
}

impl Filter {
    pub(super) fn new(keys: &[u32]) -> Self {
        let mut buckets = vec![[[[0; LANES]; 2]; TABLES]; 1 << BUCKET_BITS];
        for &key in keys {
            let [bytes @ .., bit] = place(key);
            for (table, byte) in buckets[bucket(key)].iter_mut().zip(bytes) {
                table.as_flattened_mut()[usize::from(byte)] |= 1 << bit;
            }
        }
        Self(buckets)
    }

    /// The positions of a key and a probe, wherever their sum may be in this set. The keys must lie in
    /// one bucket.
    pub(super) fn sift(&self, backend: Backend, keys: &[u32], probes: &Probes) -> Vec<[usize; 2]> {
        dispatch!(backend.level(), simd => self.sift_with(simd, keys, probes))
    }

    #[inline(always)]
    fn sift_with<S: Simd>(&self, simd: S, keys: &[u32], probes: &Probes) -> Vec<[usize; 2]> {
        // A word is spread over the lanes as it is loaded, and a byte is not.
        let places: Vec<_> =
            keys.iter().map(|&key| place(key).map(|part| u32::from_ne_bytes([part; 4]))).collect();
        let bits = u8x64::from_fn(simd, |lane| 1 << (lane % 8));
        let mut found = Vec::new();
        for run in &probes.0 {
            let tables = &self.0[run.bucket ^ bucket(keys[0])];
            let mut lanes = [bits; TABLES + 1];
            for (lanes, places) in lanes.iter_mut().zip(&run.places) {
                *lanes = u8x64::from_slice(simd, places);
            }
            for (position, place) in places.iter().enumerate() {
                let own = u32x16::splat(simd, place[TABLES]).to_bytes();
                let mut present = simd.swizzle_dyn_within_blocks_u8x64(bits, lanes[TABLES] ^ own);
                for (part, [low, high]) in tables.iter().enumerate() {
                    let bytes = lanes[part] ^ u32x16::splat(simd, place[part]).to_bytes();
                    let (low, high) = (u8x64::from_slice(simd, low), u8x64::from_slice(simd, high));
                    present &= simd.concat_swizzle_dyn_u8x64(low, high, bytes);
                }
                let absent = simd.simd_eq_u8x64(present, u8x64::splat(simd, 0)).to_bitmask();
                let mut hits = !absent & u64::MAX >> (LANES - run.length);
                while hits != 0 {
                    found.push([position, run.start + hits.trailing_zeros() as usize]);
                    hits &= hits - 1;
                }
            }
        }
        found
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use draws::Draws;

    use super::*;

    #[test]
    fn every_back_end_keeps_each_triple_and_few_others() {
        let mut draws = Draws::new(1, 0);
        let mut keys = |count: usize, bits: u32| {
            (0..count).map(|_| draws.word() % (1 << bits)).collect::<Vec<_>>()
        };
        let (firsts, mut probes, seconds) =
            (keys(100, 19), keys(20_000, KEY_BITS), keys(20_000, KEY_BITS));
        probes.sort_unstable();
        let set: HashSet<_> = seconds.iter().collect();
        let is_triple =
            |&[first, probe]: &[usize; 2]| set.contains(&(firsts[first] ^ probes[probe]));
        let pairs =
            (0..firsts.len()).flat_map(|first| (0..probes.len()).map(move |probe| [first, probe]));
        let wanted: Vec<_> = pairs.filter(is_triple).collect();
        for backend in Backend::available() {
            let mut found = Filter::new(&seconds).sift(backend, &firsts, &Probes::new(&probes));
            assert!(found.len() < 10 * wanted.len(), "{backend}");
            found.retain(is_triple);
            found.sort_unstable();
            assert_eq!(found, wanted, "{backend}");
        }
    }
}
