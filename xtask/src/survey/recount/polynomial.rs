//! Functions of eight variables, a byte for each value.

use std::ops::Range;

use boolfn::BooleanFunction;

/// The images of the unit vectors.
pub(super) type LinearMap = [u8; 8];

/// The image of every point.
pub(super) fn images(map: &LinearMap) -> [u8; 256] {
    let mut images = [0; 256];
    for (bit, column) in map.iter().enumerate() {
        let (known, next) = images.split_at_mut(1 << bit);
        next.iter_mut().zip(known).for_each(|(next, known)| *next = *known ^ column);
    }
    images
}

/// The monomials in the order of their degrees.
const MONOMIALS: [u8; 256] = {
    let (mut monomials, mut place, mut step) = ([0; 256], 0, 0u32);
    while step < 9 * 256 {
        if (step as u8).count_ones() == step / 256 {
            (monomials[place], place) = (step as u8, place + 1);
        }
        step += 1;
    }
    monomials
};

/// Places among those.
pub(super) const QUADRATIC: Range<usize> = 9..37;
pub(super) const CUBIC: Range<usize> = 37..93;
pub(super) const QUARTIC: Range<usize> = 93..163;

#[derive(Clone, Copy)]
pub(super) struct Polynomial(pub(super) [u8; 256]);

impl Polynomial {
    pub(super) fn of(function: &BooleanFunction) -> Self {
        let words = function.words();
        Self(std::array::from_fn(|x| (words[x / 64] >> (x % 64) & 1) as u8))
    }

    /// The monomial at a place.
    pub(super) fn monomial(place: usize) -> Self {
        Self(std::array::from_fn(|x| u8::from(MONOMIALS[place] & !(x as u8) == 0)))
    }

    /// x ↦ f(Lx + shift), where `images` are those of L.
    pub(super) fn after(&self, images: &[u8; 256], shift: u8) -> Self {
        Self(images.map(|image| self.0[usize::from(image ^ shift)]))
    }

    /// The coefficients at some places, as bits.
    pub(super) fn terms(&self, places: Range<usize>) -> u128 {
        // Eight points lie in a word, so the first three variables are shifts.
        let mut words = [0u64; 32];
        for (word, bytes) in words.iter_mut().zip(self.0.as_chunks().0) {
            *word = u64::from_le_bytes(*bytes);
            *word ^= (*word & 0x00ff_00ff_00ff_00ff) << 8;
            *word ^= (*word & 0x0000_ffff_0000_ffff) << 16;
            *word ^= *word << 32;
        }
        for step in [1, 2, 4, 8, 16] {
            for block in words.chunks_exact_mut(2 * step) {
                (0..step).for_each(|low| block[low + step] ^= block[low]);
            }
        }
        let coefficients = words.map(u64::to_le_bytes);
        let coefficient = |&monomial: &u8| coefficients.as_flattened()[usize::from(monomial)];
        MONOMIALS[places].iter().rfold(0, |bits, m| bits << 1 | u128::from(coefficient(m)))
    }
}
