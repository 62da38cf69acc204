//! Arithmetic, factorisation and text.

use poly::{Error, Field, Polynomial, irreducible_count};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn polynomial(field: &Field, digits: &[u32]) -> Polynomial {
    let coefficients = digits.iter().map(|d| field.element(d % field.order()).unwrap());
    Polynomial::new(field, coefficients.collect()).unwrap()
}

fn monic(field: &Field, degree: u32) -> impl Iterator<Item = Polynomial> {
    (0..field.order().pow(degree)).map(move |k| {
        let digits: Vec<_> = (0..degree).map(|i| k >> (i * field.degree())).chain([1]).collect();
        polynomial(field, &digits)
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn division_factors_and_text_invert_multiplication(
        degree in 1..=16u32,
        a in prop::collection::vec(any::<u32>(), 0..7),
        b in prop::collection::vec(any::<u32>(), 0..5),
    ) {
        let field = Field::new(degree)?;
        let (a, b) = (polynomial(&field, &a), polynomial(&field, &b));
        prop_assert_eq!(&Polynomial::parse(&field, &a.to_string())?, &a);
        prop_assume!(!a.is_zero() && !b.is_zero());

        let (quotient, remainder) = a.div_rem(&b)?;
        prop_assert!(remainder.degree() < b.degree());
        prop_assert_eq!(&quotient.mul(&b)?.add(&remainder)?, &a);

        let product = a.mul(&b)?.mul(&b)?;
        let x = field.root();
        prop_assert_eq!(product.evaluate(x)?, field.mul(a.evaluate(x)?, field.pow(b.evaluate(x)?, 2)));
        prop_assert_eq!(product.gcd(&b)?, b.to_monic());
        let mut rebuilt = Polynomial::monomial(&field, 0);
        for factor in product.factors() {
            prop_assert!(factor.polynomial.is_irreducible());
            for _ in 0..factor.multiplicity {
                rebuilt = rebuilt.mul(&factor.polynomial)?;
            }
        }
        prop_assert_eq!(rebuilt, product.to_monic());
    }
}

#[test]
fn irreducibility_matches_trial_division_and_gauss() {
    for (l, highest) in [(1, 10), (2, 5), (3, 4), (5, 2)] {
        let field = Field::new(l).unwrap();
        for degree in 1..=highest {
            let mut count = 0u32;
            for p in monic(&field, degree) {
                let mut divisors = (1..=degree / 2).flat_map(|d| monic(&field, d));
                let irreducible = divisors.all(|d| !p.div_rem(&d).unwrap().1.is_zero());
                assert_eq!(p.is_irreducible(), irreducible, "{p:?}");
                count += u32::from(irreducible && !p.coefficient(0).is_zero());
            }
            assert_eq!(irreducible_count(&field, degree), count.into());
        }
    }
}

#[test]
fn spellings_of_one_polynomial_agree() {
    let field = Field::new(2).unwrap();
    for text in [
        "X^2 + 3X + 2",
        "x^2+a^2*x+a",
        "X^{2} + \\alpha^2 X + \\alpha",
        "(X + 1)(X + α)",
        "X**2 + (a + 1)*X + a^4",
    ] {
        assert_eq!(Polynomial::parse(&field, text).unwrap().to_string(), "X^2 + 3X + 2");
    }
}

#[test]
fn malformed_text_is_refused_with_its_cause() {
    let field = Field::new(2).unwrap();
    for (text, cause) in [
        ("", "expected X"),
        ("X^2 3X", "expected `+`"),
        ("X + 4", "not an element"),
        ("X + 0x3", "decimal"),
        ("X^999999999", "past the limit"),
        ("X^99999999999", "too large"),
        ("(X + 1", "expected `)`"),
        (&"(".repeat(9999), "nest"),
    ] {
        let message = Polynomial::parse(&field, text).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
    let other = Polynomial::monomial(&Field::new(3).unwrap(), 1);
    assert_eq!(Polynomial::monomial(&field, 1).mul(&other), Err(Error::DifferentFields));
}
