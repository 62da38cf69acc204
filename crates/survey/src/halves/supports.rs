//! The Walsh supports of near-bent functions with one quartic part, up to translation.
//!
//! A support is a function of degree 3, whose cubic monomials are the complements of the quartic ones.
//! Translating the function leaves it alone, and adding a linear function translates it.

use equiv::engine::span;
use machine::Backend;

use crate::affine::Affine;
use crate::linear::{Images, Reduction};
use crate::near_bent::support;
use crate::table::{self, Half, Table, affine_terms};

/// Those of a key: 14 for the quadratic terms, and 8 for the values at zero and the unit vectors.
pub(super) const KEY_BITS: usize = 22;
const QUADRATIC_BITS: usize = 14;

pub(super) struct Supports {
    cubic: Half,
    quadratics: Reduction,
    /// For each shift and key of the quadratic terms: what normalising adds to the affine terms.
    corrections: Vec<u8>,
}

impl Supports {
    pub(super) fn new(quartic: Table) -> Self {
        let cubic =
            Table::from_bits(quartic.moebius().ones().map(|monomial| 127 ^ monomial)).moebius();
        let (quadratics, cubic) = (Reduction::new(cubic, 2, 7), cubic.0[0]);
        let mut supports = Self { cubic, quadratics, corrections: Vec::new() };
        for shift in 0..128 {
            let correction = |key: u32| {
                affine_terms(table::translated(
                    supports.function(shift << KEY_BITS | key << 8),
                    shift as u8,
                ))
            };
            let units: Vec<_> =
                (0..QUADRATIC_BITS).map(|bit| correction(1 << bit) ^ correction(0)).collect();
            let origin = correction(0);
            supports.corrections.extend(span(&units).into_iter().map(|sum| sum ^ origin));
        }
        supports
    }

    /// The shift, the key of the quadratic terms and the affine terms, which are linear in the support.
    #[inline(always)]
    fn coordinates(&self, support: Half) -> u32 {
        let (key, shift) = self.quadratics.reduce(&support.to_le_bytes());
        u32::from(shift) << KEY_BITS | (key as u32) << 8 | u32::from(affine_terms(support))
    }

    /// Those of the supports of near-bent functions.
    pub(super) fn coordinates_of_each(&self, functions: &[Half]) -> Vec<u32> {
        let mut coordinates = Vec::with_capacity(functions.len());
        Backend::active().vectorize(
            #[inline(always)]
            || {
                for &function in functions {
                    coordinates.push(self.coordinates(support(function).expect("it is near-bent")));
                }
            },
        );
        coordinates
    }

    /// The support with these coordinates.
    fn function(&self, coordinates: u32) -> Half {
        let quadratic =
            self.quadratics.terms(u64::from(coordinates >> 8) % (1 << QUADRATIC_BITS)).0[0];
        let higher = table::translated(self.cubic, (coordinates >> KEY_BITS) as u8) ^ quadratic;
        let missing = affine_terms(higher) ^ coordinates as u8;
        higher ^ table::linear(missing) ^ Half::from(missing >> 7).wrapping_neg()
    }

    /// What all translates of a support share, and no other.
    #[inline(always)]
    pub(super) fn key(&self, coordinates: u32) -> usize {
        let moved_constant = (coordinates & coordinates >> KEY_BITS).count_ones() % 2;
        let correction =
            u32::from(self.corrections[coordinates as usize >> 8]) ^ moved_constant << 7;
        (coordinates ^ correction) as usize % (1 << KEY_BITS)
    }

    /// How the coordinates change when a function is composed with each of these.
    pub(super) fn images(&self, elements: &[Affine]) -> Images<u32> {
        let (bits, duals) = (KEY_BITS + 7, elements.iter().map(Affine::dual).collect::<Vec<_>>());
        let units: Vec<_> = (0..=bits).map(|bit| self.function((1 << bit) % (1 << bits))).collect();
        Images::new(&duals, bits, |dual, bit| self.coordinates(table::after(units[bit], dual)))
    }

    /// The bent function of two halves whose supports are complementary up to a translation.
    #[inline(always)]
    pub(super) fn joined(&self, halves: [Half; 2]) -> Table {
        let shift = |half| {
            let support = support(half).expect("it is near-bent");
            self.quadratics.reduce(&support.to_le_bytes()).1
        };
        Table([halves[0], halves[1] ^ table::linear(shift(halves[0]) ^ shift(halves[1]))])
    }
}
