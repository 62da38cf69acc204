//! The hashes that make colours. Every constant here is part of the canonical forms' version.

#[inline(always)]
pub fn mix(colour: i32, news: i32) -> i32 {
    let x = (colour as u32).rotate_left(11).wrapping_add(0x6a09_e667) ^ news as u32;
    let x = (x ^ x >> 16).wrapping_mul(0x21f0_aaad);
    let x = (x ^ x >> 15).wrapping_mul(0x735a_2d97);
    (x ^ x >> 15) as i32
}

/// A hash of a value whose sign is arbitrary, which changes sign with it.
#[inline(always)]
pub fn odd_mix(colour: i32, value: i32) -> i32 {
    // The least `i32` is its own negative, like zero.
    let sign = if value == i32::MIN { 0 } else { value.signum() };
    mix(colour, value.wrapping_abs()).wrapping_mul(sign)
}

#[inline(always)]
pub fn sum(values: impl Iterator<Item = i32>) -> i32 {
    values.fold(0, i32::wrapping_add)
}
