//! Orderly generation: one family from each orbit, without ever holding the others.
//!
//! A family represents its orbit when its bit string is the greatest there. It stays so when its
//! last form is removed, so every representative grows out of a smaller one.

use rayon::prelude::*;

use crate::forms::{FormSet, Forms, members};
use crate::group::Group;

/// Each representative, with the order of its stabiliser.
pub(crate) fn representatives(forms: &Forms, group: &Group, size: usize) -> Vec<(FormSet, usize)> {
    if size == 0 {
        return vec![(0, group.order())];
    }
    let everything = FormSet::MAX >> (FormSet::BITS as usize - forms.places.len());
    Generator { forms, group }.extend(0, everything, size)
}

struct Generator<'a> {
    forms: &'a Forms,
    group: &'a Group,
}

impl Generator<'_> {
    /// `candidates` are the forms after the family's last that are coprime to all of it.
    fn extend(&self, family: FormSet, candidates: FormSet, needed: usize) -> Vec<(FormSet, usize)> {
        interrupt::check();
        let places = &self.forms.places;
        let children = members(candidates).filter_map(|form| {
            let later = members(candidates)
                .filter(|&other| other > form && places[other] & places[form] == 0);
            let later = later.fold(0, |set, other| set | 1 << other);
            (1 + self.capacity(later) >= needed).then_some((family | 1 << form, later))
        });
        let descend = |(child, later)| match self.group.stabiliser_if_greatest(child) {
            None => Vec::new(),
            Some(stabiliser) if needed == 1 => vec![(child, stabiliser)],
            Some(_) => self.extend(child, later, needed - 1),
        };
        children.collect::<Vec<_>>().into_par_iter().flat_map_iter(descend).collect()
    }

    /// A bound on a family of these forms: a place gives one member alone, or half of a product.
    fn capacity(&self, candidates: FormSet) -> usize {
        let (mut alone, mut any) = (0u128, 0u128);
        for places in members(candidates).map(|form| self.forms.places[form]) {
            alone |= if places.is_power_of_two() { places } else { 0 };
            any |= places;
        }
        (alone.count_ones() + (any & !alone).count_ones() / 2) as usize
    }
}
