//! Functions of eight variables, and their halves of seven, in registers.

use std::ops::{BitAnd, BitXor, Not};

use boolfn::BooleanFunction;
use fearless_simd::{Simd, SimdBase, SimdMask, dispatch, u8x64};
use machine::Backend;

use crate::affine::Affine;

/// The values of a function of the first seven variables.
pub(crate) type Half = u128;

/// The points at which each of those variables is 0.
const LOW: [Half; 7] = {
    let (mut masks, mut i) = ([0; 7], 0);
    while i < 7 {
        (masks[i], i) = (Half::MAX / ((1 << (1 << i)) + 1), i + 1);
    }
    masks
};

/// A bit for each point or for each monomial: first where the last variable is 0, then where it is 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Table(pub(crate) [Half; 2]);

/// The monomials of each degree.
pub(crate) const OF_DEGREE: [Table; 9] = {
    let (mut masks, mut monomial) = ([Table([0; 2]); 9], 0usize);
    while monomial < 256 {
        masks[monomial.count_ones() as usize].0[monomial / 128] |= 1 << (monomial % 128);
        monomial += 1;
    }
    masks
};

/// The monomials of the first six variables, those that also have the seventh, and those with the last.
pub(crate) const SIX: Table = Table([u64::MAX as Half, 0]);
pub(crate) const SEVENTH: Table = Table([(u64::MAX as Half) << 64, 0]);
pub(crate) const LAST: Table = Table([0, Half::MAX]);

impl Table {
    pub(crate) fn from_bits(bits: impl IntoIterator<Item = u8>) -> Self {
        bits.into_iter().fold(Self::default(), |table, bit| table ^ Self::unit(bit))
    }

    #[inline(always)]
    pub(crate) fn unit(bit: u8) -> Self {
        let one = 1 << (bit % 128);
        Self(if bit < 128 { [one, 0] } else { [0, one] })
    }

    /// The values of a monomial.
    #[inline(always)]
    pub(crate) fn monomial(variables: u8) -> Self {
        Self::unit(variables).moebius()
    }

    /// The function must have eight variables.
    pub(crate) fn of(function: &BooleanFunction) -> Self {
        let words = function.words();
        Self([0, 2].map(|i| Half::from(words[i]) | Half::from(words[i + 1]) << 64))
    }

    pub(crate) fn function(self) -> BooleanFunction {
        let words = self.0.into_iter().flat_map(|half| [half as u64, (half >> 64) as u64]);
        BooleanFunction::from_words(8, words.collect()).expect("256 bits are a truth table")
    }

    #[inline(always)]
    pub(crate) fn bit(self, index: u8) -> bool {
        self.0[usize::from(index / 128)] >> (index % 128) & 1 == 1
    }

    pub(crate) fn ones(self) -> impl DoubleEndedIterator<Item = u8> + Clone {
        (0..=u8::MAX).filter(move |&index| self.bit(index))
    }

    #[inline(always)]
    pub(crate) fn weight(self) -> u32 {
        self.0[0].count_ones() + self.0[1].count_ones()
    }

    #[inline(always)]
    pub(crate) fn bytes(self) -> [u8; 32] {
        self.0.map(Half::to_le_bytes).as_flattened().try_into().expect("there are 32")
    }

    /// From values to coefficients, and back.
    #[inline(always)]
    pub(crate) fn moebius(self) -> Self {
        let [low, high] =
            self.0.map(|half| (0..7).fold(half, |half, i| half ^ (half & LOW[i]) << (1 << i)));
        Self([low, low ^ high])
    }

    /// The function with only these monomials kept.
    #[inline(always)]
    pub(crate) fn keeping(self, monomials: Self) -> Self {
        (self.moebius() & monomials).moebius()
    }

    pub(crate) fn without_affine_terms(self) -> Self {
        self.keeping(!(OF_DEGREE[0] ^ OF_DEGREE[1]))
    }

    /// x ↦ f(x + shift).
    #[inline(always)]
    pub(crate) fn translated(self, shift: u8) -> Self {
        let [low, high] = self.0.map(|half| translated(half, shift));
        Self(if shift < 128 { [low, high] } else { [high, low] })
    }

    /// x ↦ f(map(x)).
    pub(crate) fn after(self, map: &Affine) -> Self {
        dispatch!(Backend::active().level(), simd => composed(simd, self, map))
    }
}

/// x ↦ f(x + shift), without the shift's last bit.
#[inline(always)]
pub(crate) fn translated(half: Half, shift: u8) -> Half {
    (0..7).fold(half, |half, i| {
        let changes =
            (half ^ half >> (1 << i)) & LOW[i] & Half::from(shift >> i & 1).wrapping_neg();
        half ^ changes ^ changes << (1 << i)
    })
}

/// x ↦ f(map(x)), for a map that keeps the last variable zero.
pub(crate) fn after(half: Half, map: &Affine) -> Half {
    Table([half, 0]).after(map).0[0]
}

/// The linear coefficients, and above them the constant.
#[inline(always)]
pub(crate) fn affine_terms(half: Half) -> u8 {
    let constant = half as u8 & 1;
    (0..7).fold(constant << 7, |terms, i| terms | ((half >> (1 << i)) as u8 & 1 ^ constant) << i)
}

/// x ↦ covector·x.
#[inline(always)]
pub(crate) const fn linear(covector: u8) -> Half {
    let (mut half, mut i) = (0, 0);
    while i < 7 {
        (half, i) = (half ^ !LOW[i] & ((covector >> i & 1) as Half).wrapping_neg(), i + 1);
    }
    half
}

/// Looks up the byte of each image, and then its bit, for 64 points at once.
#[inline(always)]
fn composed<S: Simd>(simd: S, table: Table, map: &Affine) -> Table {
    let (zero, bytes) = (u8x64::splat(simd, 0), table.bytes());
    let values = u8x64::from_slice(simd, [bytes; 2].as_flattened());
    let mut images = u8x64::splat(simd, map.shift);
    for (i, &column) in map.columns[..6].iter().enumerate() {
        images ^= u8x64::from_fn(simd, |point| (point as u8 >> i & 1).wrapping_neg()) & column;
    }
    let (bits, [.., seventh, last]) = (u8x64::from_fn(simd, |lane| 1 << (lane % 8)), map.columns);
    let mut halves = [0; 2];
    for (word, offset) in [0, seventh, last, seventh ^ last].into_iter().enumerate() {
        let images = images ^ offset;
        let set = simd.swizzle_dyn_u8x64(values, images >> 3)
            & simd.swizzle_dyn_within_blocks_u8x64(bits, images & 7);
        halves[word / 2] |=
            Half::from(!simd.simd_eq_u8x64(set, zero).to_bitmask()) << (word % 2 * 64);
    }
    Table(halves)
}

impl BitXor for Table {
    type Output = Self;

    #[inline(always)]
    fn bitxor(self, other: Self) -> Self {
        Self([self.0[0] ^ other.0[0], self.0[1] ^ other.0[1]])
    }
}

impl BitAnd for Table {
    type Output = Self;

    #[inline(always)]
    fn bitand(self, other: Self) -> Self {
        Self([self.0[0] & other.0[0], self.0[1] & other.0[1]])
    }
}

impl Not for Table {
    type Output = Self;

    fn not(self) -> Self {
        Self(self.0.map(Not::not))
    }
}

#[cfg(test)]
mod tests {
    use draws::Draws;
    use equiv::EaMap;

    use super::*;

    #[test]
    fn every_operation_is_that_of_a_plain_function() {
        let mut draws = Draws::new(1, 0);
        for _ in 0..100 {
            let (f, map) = (
                BooleanFunction::from_fn(8, |_| draws.coin()).unwrap(),
                Affine::random(&mut draws),
            );
            let (table, columns) = (Table::of(&f), map.columns.map(u32::from).to_vec());
            let plain = EaMap::new(columns, map.shift.into(), 0, false).unwrap();
            assert_eq!(table.after(&map).function(), plain.apply(&f).unwrap());
            assert_eq!(map.inverse(), Affine::of(&plain.inverse()));
            assert_eq!(table.after(&map).after(&map.dual()), table.after(&map.after(&map.dual())));
            assert_eq!(
                table.translated(map.shift).function(),
                f.translate(map.shift.into()).unwrap()
            );
            assert!(table.moebius().ones().map(u32::from).eq(f.anf().monomials()));
        }
    }
}
