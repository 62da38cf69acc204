use num_bigint::BigUint;
use rand::seq::SliceRandom;
use rand::{RngCore, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::{CoprimeFamily, Families, Polynomial};

/// An endless sequence of independent, exactly uniform families, fixed by a seed.
///
/// A draw picks how the members factor, with the exact number of such families as its weight,
/// and then deals shuffled irreducibles to them. Every family of that kind arises from equally
/// many shuffles.
#[derive(Debug)]
pub struct Sampler<'a> {
    families: &'a Families,
    seed: u64,
    /// The polynomials of each class of places.
    places: Vec<Vec<Polynomial>>,
}

impl<'a> Sampler<'a> {
    pub(crate) fn new(families: &'a Families, seed: u64) -> Self {
        let places = families.classes.iter().map(|class| class.places(families.field())).collect();
        Self { families, seed, places }
    }

    /// The draw with this index. It depends on the seed and the index alone.
    pub fn draw(&self, index: u64) -> CoprimeFamily {
        let mut rng = ChaCha8Rng::seed_from_u64(self.seed);
        rng.set_stream(index);
        let ticket = uniform_below(self.families.count(), &mut rng);
        let mut passed = BigUint::ZERO;
        let mut profiles = self.families.profiles.iter();
        let profile = profiles.find(|profile| {
            passed += &profile.families;
            ticket < passed
        });

        let mut decks: Vec<Vec<_>> = self.places.iter().map(|deck| deck.iter().collect()).collect();
        decks.iter_mut().for_each(|deck| deck.shuffle(&mut rng));
        let field = self.families.field();
        let mut polynomials = Vec::with_capacity(self.families.size());
        for (pattern, members) in &profile.expect("the profiles add up to the count").members {
            for _ in 0..*members {
                polynomials.push(pattern.iter().fold(
                    Polynomial::monomial(field, 0),
                    |product, part| {
                        let place = decks[part.class].pop().expect("a profile fits its pool");
                        (0..part.multiplicity).fold(product, |product, _| product.times(place))
                    },
                ));
            }
        }
        CoprimeFamily::sorted(field, self.families.degree(), polynomials)
    }
}

/// By rejection, which succeeds at least half of the time.
fn uniform_below(bound: &BigUint, rng: &mut ChaCha8Rng) -> BigUint {
    let digits = bound.bits().div_ceil(32);
    loop {
        let random = BigUint::new((0..digits).map(|_| rng.next_u32()).collect());
        let candidate = random >> (digits * 32 - bound.bits());
        if candidate < *bound {
            return candidate;
        }
    }
}
