//! The tables against shift-and-add arithmetic, and the moduli against Conway's definition.

use gf::{Element, Error, Field};

fn naive_mul(mut a: u32, mut b: u32, modulus: u32) -> u32 {
    let mut product = 0;
    while b != 0 {
        if a >> modulus.ilog2() == 1 {
            a ^= modulus;
        }
        product ^= a * (b & 1);
        (a, b) = (a << 1, b >> 1);
    }
    product
}

fn naive_pow(a: u32, exponent: u32, modulus: u32) -> u32 {
    (0..17).rev().fold(1, |power, i| {
        let square = naive_mul(power, power, modulus);
        if exponent >> i & 1 == 1 { naive_mul(square, a, modulus) } else { square }
    })
}

#[test]
fn arithmetic_matches_shift_and_add() {
    // In 0x1f and 0x11b the root is not primitive.
    let others = [0x2, 0xd, 0x1f, 0x11b].map(Field::with_modulus);
    for field in (1..=16).map(Field::new).chain(others).map(Result::unwrap) {
        let step = field.order() as usize / 101 + 1;
        for a in field.elements().step_by(step) {
            for b in field.elements().step_by(step) {
                assert_eq!(field.mul(a, b).bits(), naive_mul(a.bits(), b.bits(), field.modulus()));
                let power = naive_pow(a.bits(), b.bits(), field.modulus());
                assert_eq!(field.pow(a, b.bits().into()).bits(), power);
            }
            let one = (!a.is_zero()).then_some(Element::ONE);
            assert_eq!(field.inverse(a).map(|inverse| field.mul(a, inverse)), one);
        }
    }
}

#[test]
fn default_moduli_are_the_least_primitive_ones_compatible_with_their_subfields() {
    for degree in 2..=16u32 {
        let period = (1u32 << degree) - 1;
        let primitive = |modulus| {
            naive_pow(2, period, modulus) == 1
                && (1..period).all(|e| !period.is_multiple_of(e) || naive_pow(2, e, modulus) != 1)
        };
        let compatible = |modulus| {
            (1..degree).filter(|&d| degree.is_multiple_of(d)).all(|d| {
                let norm = naive_pow(2, period / ((1 << d) - 1), modulus);
                let smaller = Field::new(d).unwrap().modulus();
                (0..=d).rev().fold(0, |sum, i| naive_mul(sum, norm, modulus) ^ smaller >> i & 1)
                    == 0
            })
        };
        let conway = (1 << degree..2 << degree).find(|&m| compatible(m) && primitive(m));
        assert_eq!(conway, Some(Field::new(degree).unwrap().modulus()));
    }
}

#[test]
fn bad_parameters_are_named() {
    assert_eq!(Field::new(25), Err(Error::Degree { degree: 25 }));
    assert_eq!(Field::with_modulus(0), Err(Error::Degree { degree: 0 }));
    assert_eq!(Field::with_modulus(0x15), Err(Error::Reducible { modulus: 0x15, factor: 0x7 }));
    assert_eq!(Field::new(2).unwrap().element(4), Err(Error::NotAnElement { value: 4, order: 4 }));
}
