//! The pairs of halves for one form h0 + z·h1: their cubic parts differ by h1.
//!
//! The catalogue has one support of each orbit, so it is h1 that runs through its orbit.

use std::sync::OnceLock;

use rayon::prelude::*;

use super::catalogue::{CUBIC_BITS, Catalogue, Shelf};
use crate::affine::Affine;
use crate::table::{self, Half, OF_DEGREE, Table};

/// The filter has this many bits for each key, as a power of two.
const FILTER_SLACK: u32 = 7;
/// How many look-ups share a branch.
const BLOCK: usize = 8;
/// How many first halves make a share of the work.
const SHARE: usize = 1 << 9;

/// Functions up to translations and affine terms, in the order of the keys of their cubic parts.
struct Side {
    keys: Vec<u32>,
    functions: Vec<Half>,
}

/// For one support: a first half from each orbit of its stabiliser, at least, and every second half.
struct Sides {
    first: Side,
    second: Side,
    /// A bit for the low bits of each key of a second half.
    filter: Vec<u64>,
}

impl Side {
    fn new(catalogue: &Catalogue, shelf: &Shelf, maps: &[Affine]) -> Self {
        let normalised = |function: Half| {
            let (key, shift) = catalogue.cubics.reduce(&function.to_le_bytes());
            let plain = Table([table::translated(function, shift); 2]).without_affine_terms();
            (key as u32 % (1 << CUBIC_BITS), plain.0[0])
        };
        let moved = shelf.members.iter().flat_map(|member| maps.iter().map(|map| catalogue.moved(member, map)));
        let mut entries: Vec<_> = moved.map(normalised).collect();
        entries.sort_unstable();
        entries.dedup();
        let (keys, functions) = entries.into_iter().unzip();
        Self { keys, functions }
    }

    fn with_key(&self, key: u32) -> &[Half] {
        let start = self.keys.partition_point(|&other| other < key);
        &self.functions[start..start + self.keys[start..].iter().take_while(|&&other| other == key).count()]
    }
}

impl Sides {
    /// Exchanging the halves is a translation, so only one of two complementary supports is taken.
    fn all() -> &'static [Self] {
        static ALL: OnceLock<Vec<Sides>> = OnceLock::new();
        // Work on rayon must not run inside the lock.
        ALL.get().unwrap_or_else(|| {
            let catalogue = Catalogue::get();
            let of_shelf = |(index, shelf): (usize, &Shelf)| {
                interrupt::check();
                let (partner, map) = shelf.partner.filter(|&(partner, _)| partner >= index)?;
                let maps: Vec<_> = shelf.stabiliser.iter().map(|element| map.after(element)).collect();
                let second = Side::new(catalogue, &catalogue.shelves[partner], &maps);
                let bits = (second.keys.len().ilog2() + FILTER_SLACK).min(CUBIC_BITS);
                let mut filter = vec![0; 1 << bits >> 6];
                second.keys.iter().for_each(|key| filter[(key % (1 << bits)) as usize / 64] |= 1 << (key % 64));
                Some(Self { first: Side::new(catalogue, shelf, &[Affine::IDENTITY]), second, filter })
            };
            let made: Vec<Self> = catalogue.shelves.par_iter().enumerate().with_max_len(1).filter_map(of_shelf).collect();
            eprintln!("sides {} {} max {:?}", made.iter().map(|s| s.first.keys.len()).sum::<usize>(), made.iter().map(|s| s.second.keys.len()).sum::<usize>(), made.iter().map(|s| s.second.keys.len()).max());
            ALL.get_or_init(|| made)
        })
    }

    /// Shows `found` the position of each difference that leads from a key to one of a second half.
    #[inline(always)]
    fn search(&self, key: u32, differences: &[u32], mut found: impl FnMut(usize, &[Half])) {
        let last = self.filter.len() - 1;
        let bit = |difference: u32| self.filter[(key ^ difference) as usize / 64 & last] >> ((key ^ difference) % 64);
        for (start, block) in (0..).step_by(BLOCK).zip(differences.chunks(BLOCK)) {
            if block.iter().fold(0, |any, &difference| any | bit(difference)) & 1 == 1 {
                for (position, &difference) in (start..).zip(block).filter(|&(_, &d)| bit(d) & 1 == 1) {
                    found(position, self.second.with_key(key ^ difference));
                }
            }
        }
    }
}

/// What `work` gives for bent functions with this form, which is the standard generic one where the last
/// variable is 0. Every class has at least one of them. `work` gets scratch space.
pub(super) fn map<T: Send>(form: Table, work: impl Fn(Table, &mut Vec<u64>) -> T + Sync) -> Vec<T> {
    let catalogue = Catalogue::get();
    let reduce = |half: Half| catalogue.cubics.reduce(&half.to_le_bytes());
    let (cubic, [mut images, mut origins]) = (form.0[0] ^ form.0[1], [Vec::new(), Vec::new()]);
    catalogue.images.of(reduce(cubic).0, &mut images);
    catalogue.images.of(0, &mut origins);
    let differences = images.iter().zip(origins).map(|(image, origin)| (image ^ origin) % (1 << CUBIC_BITS));
    let mut orbit: Vec<_> = differences.zip(&catalogue.inverses).collect();
    orbit.sort_unstable();
    orbit.dedup_by_key(|&mut (difference, _)| difference);
    let (differences, backs): (Vec<_>, Vec<_>) = orbit.into_iter().unzip();

    let share = |(sides, start): (&Sides, usize)| {
        interrupt::check();
        let (mut pairs, mut scratch) = (Vec::new(), Vec::new());
        machine::Backend::active().vectorize(
            #[inline(always)]
            || {
                for (&key, &first) in sides.first.keys.iter().zip(&sides.first.functions).skip(start).take(SHARE) {
                    sides.search(key, &differences, |position, seconds| {
                        pairs.extend(seconds.iter().map(|&second| ([first, second], backs[position])));
                    });
                }
            },
        );
        let assemble = |(halves, back): ([Half; 2], &Affine)| {
            let [first, second] = halves.map(|half| table::after(half, back));
            let function = catalogue.joined([first, table::translated(second, reduce(first ^ second ^ cubic).1)]);
            debug_assert_eq!(function.keeping(OF_DEGREE[4]), form);
            work(function, &mut scratch)
        };
        pairs.into_iter().map(assemble).collect::<Vec<_>>()
    };
    let shares = Sides::all().iter().flat_map(|sides| (0..sides.first.keys.len()).step_by(SHARE).map(move |start| (sides, start)));
    shares.collect::<Vec<_>>().into_par_iter().with_max_len(1).flat_map_iter(share).collect()
}
