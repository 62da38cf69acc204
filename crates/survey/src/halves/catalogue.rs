//! The near-bent functions whose quartic part is the generic one, up to its group G2(2), translations
//! and affine terms.
//!
//! The order of everything here decides the draws of a seed, and so is fixed.

use std::sync::OnceLock;

use machine::Backend;

use super::quarters::{self, generic};
use super::supports::{self, Supports};
use crate::affine::{Affine, closure};
use crate::form::Canonical;
use crate::linear::Reduction;
use crate::symmetry::Group;
use crate::table::{self, Half, Table};

/// Those of seven variables. No two give a function with the generic form the same cubic part.
const TRANSLATIONS: usize = 128;

/// Coordinates in which a generic form of the first seven variables is that one.
pub(super) fn standard_frame(form: Table) -> Affine {
    let [own, standard] = [form, generic()].map(|form| Canonical::of(form, 7));
    assert_eq!(own.form, standard.form, "the generic forms are one class");
    own.frame.after(&standard.frame.inverse())
}

/// A near-bent function, which stands for `weight` of them.
#[derive(Clone, Copy)]
#[repr(Rust, packed(4))]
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
    supports: Supports,
    pub(crate) shelves: Vec<Shelf>,
}

impl Catalogue {
    /// It takes under a second to make, and is kept.
    pub(crate) fn get() -> &'static Self {
        static CATALOGUE: OnceLock<Catalogue> = OnceLock::new();
        CATALOGUE.get_or_init(Self::new)
    }

    fn new() -> Self {
        let (canonical, supports) = (Canonical::of(generic(), 7), Supports::new(generic()));
        let elements = closure(&canonical.generators);
        let shelves = shelves(Group::of(&canonical), &elements, &supports);
        let inverses = elements.iter().map(Affine::inverse).collect();
        Self { elements, inverses, cubics: Reduction::new(generic(), 3, 7), supports, shelves }
    }

    /// That of G2(2), which no weight exceeds.
    pub(crate) fn order(&self) -> u128 {
        self.elements.len() as u128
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

/// Sorts the functions by the orbits of their supports.
fn shelves(group: Group, elements: &[Affine], supports: &Supports) -> Vec<Shelf> {
    let (action, mut images, mut own_keys) = (supports.images(elements), Vec::new(), Vec::new());
    // For each key: one more than its shelf, and an element that takes the shelf's own support there.
    let (mut places, mut shelves) = (vec![[0u16; 2]; 1 << supports::KEY_BITS], Vec::<Shelf>::new());
    quarters::for_each(group, |functions, orbit| {
        assert_eq!(orbit % TRANSLATIONS, 0, "the stabilisers are whole");
        let coordinates = supports.coordinates_of_each(functions);
        // A loop of its own lets the look-ups overlap.
        let known: Vec<_> =
            coordinates.iter().map(|&support| places[supports.key(support)]).collect();
        for ((&function, support), mut place) in functions.iter().zip(coordinates).zip(known) {
            if place[0] == 0 {
                let key = supports.key(support);
                if places[key][0] == 0 {
                    action.of(support.into(), &mut images);
                    let mut stabiliser = Vec::new();
                    for (index, image) in
                        images.iter().map(|&image| supports.key(image)).enumerate()
                    {
                        places[image] = [shelves.len() as u16 + 1, index as u16];
                        stabiliser.extend((image == key).then_some(elements[index]));
                    }
                    shelves.push(Shelf { members: Vec::new(), stabiliser, partner: None });
                    own_keys.push(key);
                }
                place = places[key];
            }
            let member =
                Member { function, element: place[1], weight: (orbit / TRANSLATIONS) as u16 };
            shelves[usize::from(place[0]) - 1].members.push(member);
        }
    });
    for (shelf, key) in shelves.iter_mut().zip(own_keys) {
        let [partner, element] = places[key ^ 128].map(usize::from);
        shelf.partner = partner.checked_sub(1).map(|partner| (partner, elements[element]));
    }
    shelves
}
