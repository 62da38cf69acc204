//! The orbits of the functions with one form, under its stabiliser and the translations.

use anyhow::{Result, ensure};
use boolfn::BooleanFunction;
use rayon::prelude::*;

use super::forms::Form;
use super::polynomial::{CUBIC, Polynomial, QUADRATIC, QUARTIC, images};

/// The translations, times the affine functions that may be added.
const AFFINE_CHANGES: u128 = 256 * 512;

pub(super) struct Orbits {
    quartic: u128,
    /// The images of the points under each element of the stabiliser.
    elements: Vec<[u8; 256]>,
    /// The cubic terms that each translation adds.
    shifts: [u64; 256],
    /// For each cubic monomial and then for the form: the cubic terms of its image under each element,
    /// modulo those.
    columns: Vec<Vec<u64>>,
}

impl Orbits {
    pub(super) fn new(form: &Form) -> Self {
        let elements: Vec<_> = form.maps_to(form).iter().map(images).collect();
        let identity = std::array::from_fn(|x| x as u8);
        let shifts =
            identity.map(|shift| form.polynomial.after(&identity, shift).terms(CUBIC) as u64);
        // The least member of a coset depends linearly on the coset.
        let reduced =
            |cubic: u64| shifts.iter().fold(cubic, |least, shift| least.min(cubic ^ shift));
        let column = |terms: Polynomial| {
            elements
                .par_iter()
                .map(|images| reduced(terms.after(images, 0).terms(CUBIC) as u64))
                .collect()
        };
        let columns =
            CUBIC.map(Polynomial::monomial).chain([form.polynomial]).map(column).collect();
        Self { quartic: form.polynomial.terms(QUARTIC), elements, shifts, columns }
    }

    pub(super) fn stabiliser(&self) -> u128 {
        self.elements.len() as u128
    }

    /// How many functions with the form are equivalent to one of these, which must be bent, have the form
    /// and be inequivalent.
    pub(super) fn functions(
        &self,
        members: impl ParallelIterator<Item = BooleanFunction>,
    ) -> Result<u128> {
        let checked = |member: BooleanFunction| {
            let polynomial = Polynomial::of(&member);
            ensure!(member.is_bent(), "{} is not bent", member.to_hex());
            ensure!(
                polynomial.terms(QUARTIC) == self.quartic,
                "{} has another form",
                member.to_hex()
            );
            Ok(self.least(&polynomial))
        };
        let mut classes = members.map(checked).collect::<Result<Vec<_>>>()?;
        classes.par_sort_unstable();
        ensure!(
            classes.windows(2).all(|pair| pair[0].0 != pair[1].0),
            "two functions are equivalent"
        );
        Ok(classes.iter().map(|(_, maps)| self.stabiliser() * AFFINE_CHANGES / maps).sum())
    }

    /// The least terms of degrees 3 and 2 in the orbit of a function, and how many maps give them.
    fn least(&self, function: &Polynomial) -> (u128, u128) {
        let (present, mut cubics) =
            (function.terms(CUBIC) | 1 << CUBIC.len(), vec![0; self.elements.len()]);
        for (_, column) in
            self.columns.iter().enumerate().filter(|(bit, _)| present >> bit & 1 == 1)
        {
            cubics.iter_mut().zip(column).for_each(|(cubic, terms)| *cubic ^= terms);
        }
        let (least_cubic, mut candidates) =
            (cubics.iter().fold(u64::MAX, |a, &b| a.min(b)), Vec::new());
        for (images, _) in
            self.elements.iter().zip(cubics).filter(|&(_, cubic)| cubic == least_cubic)
        {
            let missing = function.after(images, 0).terms(CUBIC) as u64 ^ least_cubic;
            for (_, &shift) in
                self.shifts.iter().zip(images).filter(|(added, _)| **added == missing)
            {
                candidates.push(function.after(images, shift).terms(QUADRATIC.start..CUBIC.end));
            }
        }
        let least =
            candidates.iter().copied().min().expect("some translation gives the least terms");
        (least, candidates.iter().filter(|&&terms| terms == least).count() as u128)
    }
}
