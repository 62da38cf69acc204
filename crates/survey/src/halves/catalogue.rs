//! The near-bent functions whose quartic part is the generic one, up to its group G2(2), translations
//! and affine terms.
//!
//! The order of everything here decides the draws of a seed, and so is fixed.

use std::sync::OnceLock;

use machine::Backend;
use rayon::prelude::*;

use super::supports::{self, Supports};
use crate::affine::{Affine, closure};
use crate::congruences::System;
use crate::form::Canonical;
use crate::linear::{Images, Reduction};
use crate::near_bent::Scanner;
use crate::table::{self, Half, OF_DEGREE, Table};

/// The key of a cubic part has one bit more, which the weight modulo 4 determines.
pub(super) const CUBIC_BITS: u32 = 27;

/// The complements of x0·x1·x2 + x3·x4·x5 + x6·(x0·x3 + x1·x4 + x2·x5), the cubic form that defines G2.
fn generic() -> Table {
    Table::from_bits([0o007, 0o070, 0o111, 0o122, 0o144].map(|monomial| 127 ^ monomial)).moebius()
}

/// Coordinates in which a generic form of the first seven variables is that one.
pub(super) fn standard_frame(form: Table) -> Affine {
    let [own, standard] = [form, generic()].map(|form| Canonical::of(form, 7));
    assert_eq!(own.form, standard.form, "the generic forms are one class");
    own.frame.after(&standard.frame.inverse())
}

/// A near-bent function, which stands for `weight` of them.
#[derive(Clone, Copy)]
pub(crate) struct Member {
    function: Half,
    /// The element whose inverse takes its support to that of its shelf.
    element: u16,
    pub(crate) weight: u16,
}

/// The functions whose supports lie in one orbit.
pub(crate) struct Shelf {
    pub(crate) members: Vec<Member>,
    /// The elements that keep its own support.
    pub(crate) stabiliser: Vec<Affine>,
    /// The shelf with the complementary supports, and a map from its support to the complement of this one.
    pub(crate) partner: Option<(usize, Affine)>,
}

pub(crate) struct Catalogue {
    pub(super) elements: Vec<Affine>,
    pub(super) inverses: Vec<Affine>,
    pub(super) cubics: Reduction,
    /// Of the key of a function's cubic part.
    pub(super) images: Images<u32>,
    supports: Supports,
    pub(crate) shelves: Vec<Shelf>,
}

impl Catalogue {
    /// It takes under a second to make, and is kept.
    pub(crate) fn get() -> &'static Self {
        static CATALOGUE: OnceLock<Catalogue> = OnceLock::new();
        // Work on rayon must not run inside the lock.
        CATALOGUE.get().unwrap_or_else(|| {
            let made = Self::new();
            CATALOGUE.get_or_init(|| made)
        })
    }

    fn new() -> Self {
        let t = std::time::Instant::now();
        let (quartic, cubics) = (generic(), Reduction::new(generic(), 3, 7));
        let elements = closure(&Canonical::of(quartic, 7).generators);
        let units: Vec<_> = (0..=cubics.bits()).map(|bit| (quartic ^ cubics.terms(1 << bit)).0[0]).collect();
        let image = |element: &Affine, bit: usize| cubics.reduce(&table::after(units[bit], element).to_le_bytes()).0 as u32;
        let mut catalogue = Self {
            images: Images::new(&elements, cubics.bits(), image),
            inverses: elements.iter().map(Affine::inverse).collect(),
            supports: Supports::new(quartic),
            shelves: Vec::new(),
            elements,
            cubics,
        };
        let system = System::new(|variables| variables < 127, &[OF_DEGREE[2] & Table([Half::MAX, 0])]);
        eprintln!("setup {:?}", t.elapsed());
        let cubics = catalogue.cubic_orbits();
        eprintln!("orbits {} {:?}", cubics.len(), t.elapsed());
        // The congruences differ only in their right sides.
        let solve = |function| system.solve(function).expect("the generic form leaves them independent");
        let scanner = Scanner::new(&solve(quartic).directions.iter().map(|(_, added)| added.0[0]).collect::<Vec<_>>());
        let near_bent = |&(function, weight): &(Table, u16)| {
            let mut found = Vec::new();
            scanner.scan(Backend::active(), solve(function).origin.0[0], |_, function, support| {
                found.push((Member { function, element: 0, weight }, catalogue.supports.coordinates(support)));
            });
            found
        };
        let found: Vec<_> = cubics.par_iter().map(near_bent).collect();
        eprintln!("scan {:?}", t.elapsed());
        catalogue.shelve(found.into_iter().flatten());
        eprintln!("shelves {} {} {:?}", catalogue.shelves.len(), catalogue.shelves.iter().map(|s| s.members.len()).sum::<usize>(), t.elapsed());
        catalogue
    }

    /// The generic form plus a cubic part from each orbit, with the orbit's size.
    fn cubic_orbits(&self) -> Vec<(Table, u16)> {
        let (mut is_seen, mut orbits, mut images) = (vec![0u64; 1 << CUBIC_BITS >> 6], Vec::new(), Vec::new());
        for word in 0..is_seen.len() {
            while is_seen[word] != u64::MAX {
                interrupt::check();
                let function = |key: u32| generic() ^ self.cubics.terms(key.into());
                let low = 64 * word as u32 + is_seen[word].trailing_ones();
                let key = low | (function(low).0[0].count_ones() >> 1 & 1) << CUBIC_BITS;
                self.images.of(key.into(), &mut images);
                for image in images.iter().map(|image| image % (1 << CUBIC_BITS)) {
                    is_seen[image as usize / 64] |= 1 << (image % 64);
                }
                let fixing = images.iter().filter(|&&image| image == key).count();
                orbits.push((function(key), (images.len() / fixing) as u16));
            }
        }
        orbits
    }

    /// Sorts functions by the orbits of their supports, which are given by their coordinates.
    fn shelve(&mut self, found: impl Iterator<Item = (Member, u32)>) {
        let (action, mut images, mut own_keys) = (self.supports.images(&self.elements), Vec::new(), Vec::new());
        // For each key: one more than its shelf, and an element that takes the shelf's own support there.
        let mut places = vec![[0u16; 2]; 1 << supports::KEY_BITS];
        for (member, coordinates) in found {
            let key = self.supports.key(coordinates);
            if places[key][0] == 0 {
                action.of(coordinates.into(), &mut images);
                let mut stabiliser = Vec::new();
                for (index, image) in images.iter().map(|&image| self.supports.key(image)).enumerate() {
                    places[image] = [self.shelves.len() as u16 + 1, index as u16];
                    stabiliser.extend((image == key).then_some(self.elements[index]));
                }
                self.shelves.push(Shelf { members: Vec::new(), stabiliser, partner: None });
                own_keys.push(key);
            }
            let [shelf, element] = places[key];
            self.shelves[usize::from(shelf) - 1].members.push(Member { element, ..member });
        }
        for (shelf, key) in self.shelves.iter_mut().zip(own_keys) {
            let [partner, element] = places[key ^ 128].map(usize::from);
            shelf.partner = partner.checked_sub(1).map(|partner| (partner, self.elements[element]));
        }
    }

    /// A member with the support of its shelf, and then composed with a map.
    pub(crate) fn moved(&self, member: &Member, map: &Affine) -> Half {
        table::after(member.function, &self.inverses[usize::from(member.element)].after(map))
    }

    /// The bent function of two halves whose supports are complementary up to a translation.
    pub(crate) fn joined(&self, halves: [Half; 2]) -> Table {
        Backend::active().vectorize(
            #[inline(always)]
            || self.supports.joined(halves),
        )
    }
}
