use std::borrow::Cow;

use draws::Draws;
use num_bigint::BigUint;

use crate::{CoprimeFamily, Families, Polynomial};

/// An endless sequence of independent, uniform families, fixed by a seed.
///
/// A draw picks how the members factor, with the exact number of such families as its weight,
/// and then deals shuffled irreducibles to them. Every family of that kind arises from equally
/// many shuffles. Each random choice of a shuffle is uniform to within a factor 1 ± 2^-32.
#[derive(Debug)]
pub struct Sampler<'a> {
    families: &'a Families,
    seed: u64,
    /// The polynomials of each class of places.
    places: Vec<Vec<Polynomial>>,
}

impl Families {
    /// Draws uniform families, if there are any.
    pub fn sampler(&self, seed: u64) -> Option<Sampler<'_>> {
        (!self.profiles.is_empty()).then(|| Sampler::new(self, seed))
    }
}

impl<'a> Sampler<'a> {
    pub(crate) fn new(families: &'a Families, seed: u64) -> Self {
        let places = families.classes.iter().map(|class| class.places(families.field())).collect();
        Self { families, seed, places }
    }

    /// The draw with this index. It depends on the seed and the index alone.
    pub fn draw(&self, index: u64) -> CoprimeFamily {
        let polynomials = self.members(index).into_iter().map(Cow::into_owned).collect();
        CoprimeFamily::sorted(self.families.field(), self.families.degree(), polynomials)
    }

    /// The members of that draw, in no order. This is faster, since irreducible ones are not copied.
    pub fn members(&self, index: u64) -> Vec<Cow<'_, Polynomial>> {
        let mut draws = Draws::new(self.seed, index);
        let ticket = uniform_below(self.families.count(), &mut draws);
        let mut passed = BigUint::ZERO;
        let mut profiles = self.families.profiles.iter();
        let profile = profiles.find(|profile| {
            passed += &profile.families;
            ticket < passed
        });

        let mut decks: Vec<Vec<_>> = self.places.iter().map(|deck| deck.iter().collect()).collect();
        decks.iter_mut().for_each(|deck| draws.shuffle(deck));
        let mut polynomials = Vec::with_capacity(self.families.size());
        for (pattern, members) in &profile.expect("the profiles add up to the count").members {
            for _ in 0..*members {
                let factors = pattern.iter().flat_map(|part| {
                    let place = decks[part.class].pop().expect("a profile fits its pool");
                    std::iter::repeat_n(Cow::Borrowed(place), part.multiplicity as usize)
                });
                polynomials
                    .extend(factors.reduce(|product, factor| Cow::Owned(product.times(&factor))));
            }
        }
        polynomials
    }
}

/// By rejection, which succeeds at least half of the time.
fn uniform_below(bound: &BigUint, draws: &mut Draws) -> BigUint {
    let digits = bound.bits().div_ceil(32);
    loop {
        let random = BigUint::new((0..digits).map(|_| draws.word()).collect());
        let candidate = random >> (digits * 32 - bound.bits());
        if candidate < *bound {
            return candidate;
        }
    }
}
