//! Polynomials over GF(2), packed in an integer, in their role as moduli.

/// The Conway polynomials of degree 1 to 16. The tests derive them from their definition.
pub(crate) const CONWAY: [u32; 16] = [
    0x3, 0x7, 0xb, 0x13, 0x25, 0x5b, 0x83, 0x11d, 0x211, 0x46f, 0x805, 0x10eb, 0x201b, 0x40a9,
    0x8035, 0x1002d,
];

fn remainder(mut dividend: u32, divisor: u32) -> u32 {
    while dividend != 0 && dividend.ilog2() >= divisor.ilog2() {
        dividend ^= divisor << (dividend.ilog2() - divisor.ilog2());
    }
    dividend
}

/// The least proper factor, by trial division up to half the degree.
pub(crate) fn proper_factor(modulus: u32) -> Option<u32> {
    (2..2 << (modulus.ilog2() / 2)).find(|&divisor| remainder(modulus, divisor) == 0)
}

/// The product of two residues.
pub(crate) fn multiply(a: u32, b: u32, modulus: u32) -> u32 {
    let product = (0..16).filter(|i| b >> i & 1 == 1).fold(0, |sum, i| sum ^ a << i);
    remainder(product, modulus)
}
