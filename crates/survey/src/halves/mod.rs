//! The bent functions of a form that is generic on some hyperplane, as pairs of near-bent halves.
//!
//! `catalogue` lists the near-bent functions with that generic quartic part once, by their Walsh
//! supports. `join` finds the pairs whose cubic parts differ as the form demands.

mod catalogue;
mod join;
mod quarters;
mod sieve;
mod supports;

use rayon::prelude::*;

use crate::Error;
use crate::affine::{Affine, closure};
use crate::form::{Canonical, Hyperplanes};
use crate::linear::{Images, Reduction};
use crate::symmetry::{Group, Stage};
use crate::table::{OF_DEGREE, Table};
pub(crate) use catalogue::{Catalogue, Shelf};

/// Up to this order every element of a stabiliser is tried.
const MAX_ORDER: u128 = 1 << 16;
/// What the catalogue and the functions of one form take.
const BYTES: u64 = 400 << 20;

/// A function of each class with the order of its group, unless this way does not suit the form.
pub(crate) fn classes(
    form: Table,
    canonical: &Canonical,
) -> Result<Option<Vec<(Table, u128)>>, Error> {
    // The more of the group keeps the hyperplane, the fewer pairs are tried.
    let (hyperplanes, group) = (Hyperplanes::new(form), Group::of(canonical));
    let orbits =
        Stage::covectors(8).orbits(Table::default(), &group, hyperplanes.generic().map(u32::from));
    let shortest = orbits.list.into_iter().min_by_key(|orbit| orbit.size);
    let Some(orbit) = shortest.filter(|_| canonical.order <= MAX_ORDER) else { return Ok(None) };
    machine::memory::ensure(BYTES)?;
    let frame = Affine::with_coordinate(7, orbit.point as u8);
    let restricted = Table([form.after(&frame).0[0]; 2]).keeping(OF_DEGREE[4]);
    let frame = frame.after(&catalogue::standard_frame(restricted));

    let (classifier, back) =
        (Classifier::new(form, &closure(&canonical.generators)), frame.inverse());
    let classify =
        |function: Table, images: &mut Vec<u64>| classifier.least(function.after(&back), images);
    let mut classes = join::map(form.after(&frame).keeping(OF_DEGREE[4]), classify);
    classes.par_sort_unstable();
    classes.dedup();
    Ok(Some(classes))
}

/// Picks the least of the functions with one form that are equivalent to a given one.
struct Classifier {
    elements: Vec<Affine>,
    cubics: Reduction,
    /// Of the key of the cubic part, under each element.
    images: Images<u64>,
}

impl Classifier {
    fn new(form: Table, elements: &[Affine]) -> Self {
        let cubics = Reduction::new(form, 3, 8);
        let units: Vec<_> = (0..=cubics.bits()).map(|bit| form ^ cubics.terms(1 << bit)).collect();
        let image =
            |element: &Affine, bit: usize| cubics.reduce(&units[bit].after(element).bytes()).0;
        Self {
            images: Images::new(elements, cubics.bits(), image),
            elements: elements.to_vec(),
            cubics,
        }
    }

    /// That function, and the order of its group: each element that keeps it does so with exactly one
    /// translation.
    fn least(&self, function: Table, images: &mut Vec<u64>) -> (Table, u128) {
        self.images.of(self.cubics.reduce(&function.bytes()).0, images);
        let least_key = images.iter().copied().min();
        let tied = self.elements.iter().zip(&*images).filter(|&(_, &key)| Some(key) == least_key);
        let normalised = tied.map(|(element, _)| {
            let image = function.after(element);
            image.translated(self.cubics.reduce(&image.bytes()).1).without_affine_terms()
        });
        normalised.fold((!Table::default(), 0), |(least, count), image| match image.cmp(&least) {
            std::cmp::Ordering::Less => (image, 1),
            order => (least, count + u128::from(order.is_eq())),
        })
    }
}
