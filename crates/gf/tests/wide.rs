//! The fields that have no tables, and the transform between coefficients and values.

use gf::{Element, Field};

fn naive_mul(a: u32, b: u32, modulus: u32) -> u32 {
    (0..modulus.ilog2()).rev().fold(0, |product: u32, i| {
        let doubled = (product << 1).min(product << 1 ^ modulus);
        doubled ^ (a * (b >> i & 1))
    })
}

fn scattered(field: &Field) -> impl Iterator<Item = Element> + Clone {
    let bits = |i: u32| i.wrapping_mul(0x9e37_79b9) >> (32 - field.degree());
    let last = field.order() - 1;
    [last].into_iter().chain((0..).map(bits)).map(|bits| field.element(bits).unwrap())
}

#[test]
fn arithmetic_matches_shift_and_add() {
    for field in (17..=24).map(Field::new).chain([Field::with_modulus(0x100001b)]) {
        let field = field.unwrap();
        for a in scattered(&field).take(60) {
            for b in scattered(&field).take(60) {
                assert_eq!(field.mul(a, b).bits(), naive_mul(a.bits(), b.bits(), field.modulus()));
                assert_eq!(field.trace(a + b), field.trace(a) ^ field.trace(b));
            }
            let fifth = (0..5).fold(Element::ONE, |power, _| field.mul(power, a));
            assert_eq!(field.pow(a, 4 + u64::from(field.order())), fifth);
            let one = (!a.is_zero()).then_some(Element::ONE);
            assert_eq!(field.inverse(a).map(|inverse| field.mul(a, inverse)), one);
        }
        assert_eq!(field.trace(Element::ONE), field.degree() % 2 == 1);
    }
}

#[test]
fn default_moduli_follow_conways_definition() {
    for degree in 17..=24u32 {
        let is_conway = |field: Field| {
            let compatible = |subfield: Field| {
                let cofactor = (field.order() - 1) / (subfield.order() - 1);
                let norm = field.pow(field.root(), cofactor.into());
                let coefficient = |i| field.element(subfield.modulus() >> i & 1).unwrap();
                let horner = |sum, i| field.mul(sum, norm) + coefficient(i);
                (0..=subfield.degree()).rev().fold(Element::ZERO, horner).is_zero()
            };
            let mut divisors = (1..degree).filter(|&d| degree.is_multiple_of(d));
            field.primitive_element() == field.root()
                && divisors.all(|d| compatible(Field::new(d).unwrap()))
        };
        let least = (1 << degree..).find(|&m| Field::with_modulus(m).is_ok_and(is_conway));
        assert_eq!(least, Some(Field::new(degree).unwrap().modulus()));
    }
}

#[test]
fn the_transform_agrees_with_horners_rule() {
    let others = [0x2, 0x1f, 0x11b].map(Field::with_modulus);
    for field in [1, 2, 3, 6, 9, 17].map(Field::new).into_iter().chain(others) {
        let field = field.unwrap();
        let coefficients: Vec<_> = scattered(&field).take(field.order() as usize).collect();
        let mut entries = coefficients.clone();
        field.evaluate_everywhere(&mut entries);
        for x in scattered(&field).take(20) {
            let value = coefficients.iter().rfold(Element::ZERO, |sum, &c| field.mul(sum, x) + c);
            assert_eq!(entries[x.bits() as usize], value, "{field:?} at {x}");
        }
        field.interpolate(&mut entries);
        assert!(entries == coefficients, "{field:?}");
    }
}
