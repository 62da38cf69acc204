//! All linear maps from one quartic form to another, by backtracking.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash};

use super::polynomial::{LinearMap, Polynomial, QUARTIC, images};

const REFINEMENTS: usize = 3;

/// A form, with invariants of its points and pairs of points.
pub(super) struct Form {
    pub(super) polynomial: Polynomial,
    /// The rank of the quadratic terms of each second derivative.
    ranks: Vec<[u8; 256]>,
    colours: [u64; 256],
    /// Of all the colours, in any order.
    digest: u64,
}

fn hash(value: impl Hash) -> u64 {
    BuildHasherDefault::<DefaultHasher>::default().hash_one(value)
}

fn rank(rows: [u8; 8]) -> u8 {
    let mut basis = Vec::new();
    for row in rows {
        let rest = basis.iter().fold(row, |rest: u8, pivot| rest.min(rest ^ pivot));
        basis.extend((rest != 0).then_some(rest));
    }
    basis.len() as u8
}

impl Form {
    pub(super) fn new(polynomial: Polynomial) -> Self {
        let rank_at = |a: usize, b: usize| {
            let derivative =
                |x: usize| [0, a, b, a ^ b].iter().fold(0, |sum, y| sum ^ polynomial.0[x ^ y]);
            let entry =
                |u: usize, v: usize| [0, u, v, u ^ v].iter().fold(0, |sum, &x| sum ^ derivative(x));
            rank(std::array::from_fn(|i| (0..8).fold(0, |row, j| row | entry(1 << i, 1 << j) << j)))
        };
        let ranks: Vec<[u8; 256]> =
            (0..256).map(|a| std::array::from_fn(|b| rank_at(a, b))).collect();
        let mut colours = [0; 256];
        for _ in 0..REFINEMENTS {
            colours = std::array::from_fn(|a| {
                let seen = (0..256).map(|b| hash((ranks[a][b], colours[b], colours[a ^ b])));
                seen.fold(colours[a], u64::wrapping_add)
            });
        }
        Self { polynomial, ranks, colours, digest: colours.into_iter().fold(0, u64::wrapping_add) }
    }

    /// Every invertible L for which other(Lx) has this form.
    pub(super) fn maps_to(&self, other: &Self) -> Vec<LinearMap> {
        let mut found = Vec::new();
        if self.digest == other.digest {
            self.extend(other, [0; 8], 0, &mut found);
        }
        found
    }

    fn extend(&self, other: &Self, mut map: LinearMap, known: usize, found: &mut Vec<LinearMap>) {
        let images = images(&map);
        if known == 8 {
            let moved = other.polynomial.after(&images, 0);
            found.extend((moved.terms(QUARTIC) == self.polynomial.terms(QUARTIC)).then_some(map));
            return;
        }
        let (unit, span) = (1 << known, &images[..1 << known]);
        for column in 1..=u8::MAX {
            let fits = |(x, &image): (usize, &u8)| {
                image != column
                    && self.colours[x ^ unit] == other.colours[usize::from(image ^ column)]
                    && self.ranks[unit][x] == other.ranks[usize::from(column)][usize::from(image)]
            };
            if span.iter().enumerate().all(fits) {
                map[known] = column;
                self.extend(other, map, known + 1, found);
            }
        }
    }
}
