//! Counting, listing and sampling, against brute force and Theorems 2 and 3.

use std::collections::{HashMap, HashSet};

use poly::{BigUint, CoprimeFamily, Error, Families, Field, Polynomial, Pool};

const GENERAL_POOLS: [Pool; 4] = [Pool::Strict, Pool::Monic, Pool::Augmented, Pool::Projective];

fn families(pool: Pool, l: u32, b: u32, size: usize) -> Families {
    Families::new(pool, &Field::new(l).unwrap(), b, size).unwrap()
}

/// Every subset of the pool whose members are pairwise coprime by Euclid's algorithm.
fn brute_force(pool: &[Polynomial], b: u32, size: usize) -> HashSet<Vec<Polynomial>> {
    if size == 0 {
        return HashSet::from([Vec::new()]);
    }
    let mut found = HashSet::new();
    for (i, p) in pool.iter().enumerate() {
        let fits = |q: &&Polynomial| {
            p.gcd(q).unwrap().degree() == Some(0) && p.degree().max(q.degree()) == Some(b)
        };
        let later: Vec<_> = pool[i + 1..].iter().filter(fits).cloned().collect();
        for rest in brute_force(&later, b, size - 1) {
            found.insert([vec![p.clone()], rest].concat());
        }
    }
    found
}

#[test]
fn listing_counting_and_numbering_match_brute_force() {
    for (l, b, largest) in
        [(1, 1, 4), (3, 1, 10), (1, 2, 5), (2, 2, 12), (1, 3, 6), (1, 4, 8), (2, 3, 2), (1, 6, 2)]
    {
        for (pool, size) in GENERAL_POOLS.iter().flat_map(|&p| (0..=largest).map(move |s| (p, s))) {
            let set = families(pool, l, b, size);
            let listed: Vec<_> = set.iter().map(|family| family.polynomials().to_vec()).collect();
            let context = format!("{pool} l={l} b={b} size={size}");
            assert_eq!(BigUint::from(listed.len()), *set.count(), "{context}");
            let wanted = brute_force(set.polynomials(), b, size);
            assert_eq!(listed.iter().cloned().collect::<HashSet<_>>(), wanted, "{context}");
            assert_eq!(listed.len(), wanted.len(), "{context}");

            let numbering = set.numbering().unwrap();
            for index in (0..listed.len() + 2).step_by(listed.len() / 50 + 1) {
                let found = numbering.iter_from(index as u64).take(2);
                let wanted = listed.iter().skip(index).take(2);
                assert!(found.map(|f| f.polynomials().to_vec()).eq(wanted.cloned()), "{context}");
            }
        }
    }
}

#[test]
fn pool_sizes_at_eight_variables() {
    for (&pool, wanted) in
        Pool::ALL.iter().zip([[12, 1], [96, 16], [273, 82], [630, 160], [174, 64]])
    {
        for (size, wanted) in [8, 9].into_iter().zip(wanted) {
            let set = families(pool, 2, 2, size);
            assert_eq!((set.count(), set.iter().count()), (&BigUint::from(wanted), wanted));
            assert_eq!(set.numbering().unwrap().iter_from(wanted as u64 - 1).count(), 1);
        }
    }
}

#[test]
fn theorem_2() {
    for l in 1..=16 {
        let field = Field::new(l).unwrap();
        for b in 1..=20 {
            assert_eq!(poly::strict_family_exists(&field, b), b <= 2);
            if l * b <= 12 {
                let set = families(Pool::Strict, l, b, 1 << (l * b - 1));
                assert_eq!(*set.count() != BigUint::ZERO, b <= 2);
                assert_eq!(poly::largest_strict_family(&field, b), set.size_bound().into());
            }
        }
    }
}

#[test]
fn theorem_3() {
    let factorial = |n: usize| (1..=n).product::<BigUint>();
    let binomial = |n: usize, k: usize| match n.checked_sub(k) {
        Some(rest) => factorial(n) / factorial(k) / factorial(rest),
        None => BigUint::ZERO,
    };
    for l in 1..=5 {
        let q = 1usize << l;
        assert_eq!(*families(Pool::Strict, l, 1, q / 2).count(), binomial(q - 1, q / 2));
        let (t, i1, i2) = (q * q / 2, q - 1, (q * q - q) / 2);
        let mut sum = BigUint::ZERO;
        for a in t.saturating_sub(i1)..=i2 {
            for b in 0..=t - a {
                let c = t - a - b;
                let matchings = (factorial(2 * c) / factorial(c)) >> c;
                sum += binomial(i2, a) * binomial(i1, b) * binomial(i1 - b, 2 * c) * matchings;
            }
        }
        assert_eq!(*families(Pool::Strict, l, 2, t).count(), sum);
    }
}

#[test]
fn samples_are_uniform_over_the_listing() {
    let mut sets: Vec<_> = Pool::ALL.iter().map(|&pool| families(pool, 2, 2, 8)).collect();
    sets.extend([families(Pool::Projective, 1, 3, 4), families(Pool::Strict, 4, 1, 8)]);
    for set in sets {
        let mut seen: HashMap<_, _> = set.iter().map(|family| (family, 0.0f64)).collect();
        let (sampler, each) = (set.sampler(5).unwrap(), 40);
        for index in 0..each * seen.len() as u64 {
            *seen.get_mut(&sampler.draw(index)).expect("a listed family") += 1.0;
        }
        let chi_square: f64 = seen.values().map(|k| (k - each as f64).powi(2) / each as f64).sum();
        let freedom = (seen.len() - 1) as f64;
        assert!(chi_square < freedom + 4.5 * (2.0 * freedom).sqrt(), "{chi_square} on {freedom}");
    }
}

#[test]
fn the_largest_sets_list_and_sample_at_once() {
    for (l, b) in [(12, 1), (6, 2)] {
        let set = families(Pool::Projective, l, b, 2049);
        for family in set.iter().take(2).chain([set.sampler(1).unwrap().draw(0)]) {
            assert_eq!(family.polynomials().len(), 2049);
            assert_eq!(CoprimeFamily::new(set.field(), b, family.polynomials()), Ok(family));
        }
    }
    assert_eq!(families(Pool::Projective, 1, 12, 2048).iter().count(), 0);
}

#[test]
fn a_family_names_what_is_wrong_with_it() {
    let field = Field::new(1).unwrap();
    let check = |texts: [&str; 2]| {
        let polynomials = texts.map(|text| Polynomial::parse(&field, text).unwrap());
        CoprimeFamily::new(&field, 2, &polynomials).unwrap_err()
    };
    assert_eq!(
        check(["X^2+1", "X^2+X"]).to_string(),
        "X^2 + 1 and X^2 + X are not coprime: both are divisible by X + 1"
    );
    assert!(matches!(check(["1", "X"]), Error::TwoOfLowDegree { .. }));
    assert!(matches!(check(["1", "X^3"]), Error::DegreeTooHigh { .. }));
    assert_eq!(check(["0", "X^2"]), Error::Zero);
}
