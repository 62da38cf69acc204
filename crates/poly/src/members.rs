use std::collections::HashMap;

use gf::Field;

use crate::pool::PlaceClass;
use crate::{Polynomial, Pool};

/// A pool's polynomials with their places, the irreducible binary forms that divide them.
///
/// Places are numbered by degree. A member's *anchor* is its least place, so a family has at
/// most one member at each anchor, and the anchors still free bound how far it can grow.
#[derive(Debug)]
pub(crate) struct Members {
    /// In ascending order.
    pub(crate) polynomials: Vec<Polynomial>,
    /// The places of each member, ascending.
    pub(crate) places: Vec<Vec<usize>>,
    /// For each place, the members anchored there.
    pub(crate) anchored: Vec<Vec<usize>>,
}

impl Members {
    pub(crate) fn new(pool: Pool, classes: &[PlaceClass], field: &Field, degree: u32) -> Self {
        let mut places: Vec<_> = classes.iter().flat_map(|c| c.places(field)).collect();
        places.sort_unstable();
        let numbers: HashMap<_, _> = places.iter().zip(0..).collect();
        let infinity = Polynomial::monomial(field, 0);

        let polynomials: Vec<_> = (0..=degree)
            .flat_map(|degree| Polynomial::all_monic(field, degree))
            .filter(|polynomial| pool.contains(polynomial, degree))
            .collect();
        let places_of = |polynomial: &Polynomial| -> Vec<usize> {
            let at_infinity = (polynomial.degree() < Some(degree)).then(|| numbers[&infinity]);
            let finite = polynomial.factors().into_iter().map(|factor| numbers[&factor.polynomial]);
            at_infinity.into_iter().chain(finite).collect()
        };
        let mut anchored = vec![Vec::new(); places.len()];
        let places: Vec<_> = polynomials.iter().map(places_of).collect();
        for (member, places) in places.iter().enumerate() {
            anchored[places[0]].push(member);
        }
        Self { polynomials, places, anchored }
    }

    pub(crate) fn is_anchor(&self, place: usize) -> bool {
        !self.anchored[place].is_empty()
    }
}
