//! The pairs of halves for one form h0 + z·h1: their cubic parts differ by h1.
//!
//! The catalogue has one support of each orbit, so it is h1 that runs through its orbit.

use std::sync::OnceLock;

use machine::Backend;
use rayon::prelude::*;

use super::catalogue::{Catalogue, Shelf};
use super::sieve::{self, Filter, KEY_BITS, Probes};
use crate::affine::Affine;
use crate::table::{self, Half, OF_DEGREE, Table};

/// Functions up to translations and affine terms, in the order of the keys of their cubic parts. Those
/// leave out the last bit, which the weight modulo 4 determines.
struct Side {
    keys: Vec<u32>,
    functions: Vec<Half>,
}

/// For one support: a first half from each orbit of its stabiliser, at least, and every second half.
struct Sides {
    first: Side,
    second: Side,
    /// Of the keys of the second halves.
    filter: Filter,
}

impl Side {
    fn new(catalogue: &Catalogue, shelf: &Shelf, maps: &[Affine]) -> Self {
        let normalised = |function: Half| {
            let (key, shift) = catalogue.cubics.reduce(&function.to_le_bytes());
            let plain = Table([table::translated(function, shift); 2]).without_affine_terms();
            (key as u32 % (1 << KEY_BITS), plain.0[0])
        };
        let moved = shelf
            .members
            .iter()
            .flat_map(|member| maps.iter().map(|map| catalogue.moved(member, map)));
        let mut entries: Vec<_> = moved.map(normalised).collect();
        entries.sort_unstable();
        entries.dedup();
        let (keys, functions) = entries.into_iter().unzip();
        Self { keys, functions }
    }

    /// The keys of each bucket, and their functions.
    fn buckets(&self) -> impl Iterator<Item = (&[u32], &[Half])> {
        let mut rest = &self.functions[..];
        let buckets = self.keys.chunk_by(|&a, &b| sieve::bucket(a) == sieve::bucket(b));
        buckets
            .map(move |keys| (keys, rest.split_off(..keys.len()).expect("each key has a function")))
    }

    fn with_key(&self, key: u32) -> &[Half] {
        let start = self.keys.partition_point(|&other| other < key);
        &self.functions
            [start..start + self.keys[start..].iter().take_while(|&&other| other == key).count()]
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
                let maps: Vec<_> =
                    shelf.stabiliser.iter().map(|element| map.after(element)).collect();
                let second = Side::new(catalogue, &catalogue.shelves[partner], &maps);
                let filter = Filter::new(&second.keys);
                Some(Self {
                    first: Side::new(catalogue, shelf, &[Affine::IDENTITY]),
                    second,
                    filter,
                })
            };
            let made: Vec<Self> = catalogue
                .shelves
                .par_iter()
                .enumerate()
                .with_max_len(1)
                .filter_map(of_shelf)
                .collect();
            ALL.get_or_init(|| made)
        })
    }
}

/// What `work` gives for bent functions with this form, which is the standard generic one where the last
/// variable is 0. Every class has at least one of them. `work` gets scratch space.
pub(super) fn map<T: Send>(form: Table, work: impl Fn(Table, &mut Vec<u64>) -> T + Sync) -> Vec<T> {
    let catalogue = Catalogue::get();
    let reduce = |half: Half| catalogue.cubics.reduce(&half.to_le_bytes());
    let cubic = form.0[0] ^ form.0[1];
    let difference =
        |element: &Affine| reduce(table::after(cubic, element)).0 as u32 % (1 << KEY_BITS);
    let differences = catalogue.elements.iter().map(difference);
    let mut orbit: Vec<_> = differences.zip(&catalogue.inverses).collect();
    orbit.sort_unstable();
    orbit.dedup_by_key(|&mut (difference, _)| difference);
    let (differences, backs): (Vec<_>, Vec<_>) = orbit.into_iter().unzip();

    let probes = Probes::new(&differences);
    let share = |(sides, keys, firsts): (&Sides, &[u32], &[Half])| {
        interrupt::check();
        let pairs = sides.filter.sift(Backend::active(), keys, &probes).into_iter().flat_map(
            |[first, probe]| {
                let (seconds, back) =
                    (sides.second.with_key(keys[first] ^ differences[probe]), backs[probe]);
                seconds.iter().map(move |&second| ([firsts[first], second], back))
            },
        );
        let mut scratch = Vec::new();
        let assemble = |(halves, back): ([Half; 2], &Affine)| {
            let [first, second] = halves.map(|half| table::after(half, back));
            let function = catalogue
                .joined([first, table::translated(second, reduce(first ^ second ^ cubic).1)]);
            debug_assert_eq!(function.keeping(OF_DEGREE[4]), form);
            work(function, &mut scratch)
        };
        pairs.map(assemble).collect::<Vec<_>>()
    };
    let shares = Sides::all()
        .iter()
        .flat_map(|sides| sides.first.buckets().map(move |(keys, firsts)| (sides, keys, firsts)));
    shares.collect::<Vec<_>>().into_par_iter().flat_map_iter(share).collect()
}
