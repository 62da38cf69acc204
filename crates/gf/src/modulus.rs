//! Polynomials over GF(2), packed in an integer, in their role as moduli.

/// The Conway polynomials of degree 1 to 24. The tests derive them from their definition.
pub(crate) const CONWAY: [u32; 24] = [
    0x3, 0x7, 0xb, 0x13, 0x25, 0x5b, 0x83, 0x11d, 0x211, 0x46f, 0x805, 0x10eb, 0x201b, 0x40a9,
    0x8035, 0x1002d, 0x20009, 0x41403, 0x80027, 0x1006f3, 0x200065, 0x401f61, 0x800021, 0x101e6a9,
];

pub(crate) fn remainder(mut dividend: u32, divisor: u32) -> u32 {
    while dividend != 0 && dividend.ilog2() >= divisor.ilog2() {
        dividend ^= divisor << (dividend.ilog2() - divisor.ilog2());
    }
    dividend
}

/// The least proper factor, by trial division up to half the degree.
pub(crate) fn proper_factor(modulus: u32) -> Option<u32> {
    // An even divisor has the factor x, which comes first.
    (2..2 << (modulus.ilog2() / 2))
        .filter(|divisor| divisor % 2 == 1 || *divisor == 2)
        .find(|&divisor| remainder(modulus, divisor) == 0)
}

/// An irreducible polynomial of degree l <= 24, ready to reduce products.
pub(crate) struct Modulus {
    bits: u32,
    /// Entry \[k\]\[byte\] is the residue of byte · x^(l + 8k).
    overflow: [[u32; 256]; 3],
}

impl Modulus {
    pub(crate) fn new(bits: u32) -> Self {
        let mut overflow = [[0; 256]; 3];
        let mut residue = bits ^ 1 << bits.ilog2();
        for table in &mut overflow {
            for bit in (0..8).map(|i| 1 << i) {
                for lower in 0..bit {
                    table[bit + lower] = table[lower] ^ residue;
                }
                residue = remainder(residue << 1, bits);
            }
        }
        Self { bits, overflow }
    }

    pub(crate) fn bits(&self) -> u32 {
        self.bits
    }

    /// The product of two residues.
    #[inline]
    pub(crate) fn multiply(&self, a: u32, b: u32) -> u32 {
        let (product, degree) = (carryless_product(a, b), self.bits.ilog2());
        let high = (product >> degree).to_le_bytes();
        let low = product as u32 & ((1 << degree) - 1);
        self.overflow
            .iter()
            .zip(high)
            .fold(low, |sum, (table, byte)| sum ^ table[usize::from(byte)])
    }

    pub(crate) fn power(&self, a: u32, exponent: u32) -> u32 {
        (0..u32::BITS - exponent.leading_zeros()).rev().fold(1, |power, bit| {
            let square = self.multiply(power, power);
            if exponent >> bit & 1 == 1 { self.multiply(square, a) } else { square }
        })
    }

    /// The least residue whose order is no proper divisor of 2^l - 1.
    pub(crate) fn least_generator(&self) -> u32 {
        let period = (1u32 << self.bits.ilog2()) - 1;
        let small = (1..=period.isqrt()).filter(|&divisor| period.is_multiple_of(divisor));
        let proper: Vec<_> = small.flat_map(|d| [d, period / d]).filter(|&d| d < period).collect();
        (1..=period)
            .find(|&a| proper.iter().all(|&divisor| self.power(a, divisor) != 1))
            .expect("the multiplicative group of a finite field is cyclic")
    }
}

/// The product in GF(2)\[x\], by integer products of every fourth bit: at most eight terms meet
/// in a place, so their carries never reach the next place that is kept.
#[inline]
fn carryless_product(a: u32, b: u32) -> u64 {
    const EVERY_FOURTH: u64 = 0x1111_1111_1111_1111;
    let part = |value: u32, offset: u32| u64::from(value) & EVERY_FOURTH << (offset % 4);
    (0..4).fold(0, |product, offset| {
        let sum = (0..4).fold(0, |sum, i| sum ^ (part(a, i) * part(b, 4 + offset - i)));
        product | sum & EVERY_FOURTH << offset
    })
}
