//! Canonical forms are invariant, complete, and come with the right group orders.

use std::collections::HashMap;

use boolfn::Anf;
use equiv::*;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

fn form(f: &BooleanFunction) -> CanonicalForm {
    let form = canonical_form(f, Limits::default()).unwrap();
    assert_eq!(form.map.apply(f).as_ref(), Ok(&form.function));
    form
}

fn random_map(n: u32, rng: &mut ChaCha8Rng) -> EaMap {
    loop {
        let mut point = || rng.random_range(0..1 << n);
        if let Ok(map) =
            EaMap::new((0..n).map(|_| point()).collect(), point(), point(), rng.random())
        {
            return map;
        }
    }
}

fn affine_group_order(n: u32) -> BigUint {
    (0..n).map(|i| BigUint::from((1u32 << n) - (1 << i))).product::<BigUint>() << n
}

/// Affine, quadratic, cubic, sparse, bent and random functions.
fn assortment(n: u32, rng: &mut ChaCha8Rng) -> Vec<BooleanFunction> {
    let mut all = Vec::new();
    for (degree, density) in
        [(1, 0.5), (2, 0.1), (2, 0.5), (3, 0.03), (3, 0.5), (4, 0.01), (n, 0.5)]
    {
        let monomials =
            (0..1u32 << n).filter(|m| m.count_ones() <= degree && rng.random_bool(density));
        all.push(Anf::from_monomials(n, monomials).unwrap().into_function());
    }
    for weight in [1, 2, n + 3] {
        all.push(
            BooleanFunction::from_support(n, (0..weight).map(|_| rng.random_range(0..1 << n)))
                .unwrap(),
        );
    }
    let (m, g) = (n / 2, all[6].clone());
    all.push(
        BooleanFunction::from_fn(n, |z| {
            ((z >> m & z).count_ones() % 2 == 1) ^ g.value(z % (1 << m))
        })
        .unwrap(),
    );
    all
}

#[test]
fn random_transforms_change_no_canonical_form() {
    let mut rng = ChaCha8Rng::seed_from_u64(1);
    for n in (0..=8).cycle().take(45).chain([9, 10, 12]) {
        for f in assortment(n, &mut rng) {
            let g = random_map(n, &mut rng).apply(&f).unwrap();
            let (first, second) = (form(&f), form(&g));
            assert_eq!(
                (first.function, first.automorphisms),
                (second.function, second.automorphisms),
                "{f:?}"
            );
            if n <= 8 {
                let Ok(Verdict::Equivalent(witness)) = compare(&f, &g, Limits::default()) else {
                    panic!("{f:?}")
                };
                assert_eq!(witness.apply(&f), Ok(g));
            }
        }
    }
}

#[test]
fn all_functions_of_four_variables_fall_into_eight_classes() {
    let mut sizes: HashMap<_, u32> = HashMap::new();
    for table in 0..1 << 16 {
        let form = form(&BooleanFunction::from_words(4, vec![table]).unwrap());
        *sizes.entry((form.function, form.automorphisms)).or_default() += 1;
    }
    assert_eq!(sizes.len(), 8);
    for ((_, automorphisms), size) in sizes {
        assert_eq!(automorphisms * size, affine_group_order(4) * 32u32);
    }
}

/// The 48 classes of Berlekamp and Welch, reached by flipping one value at a time.
#[test]
fn the_classes_of_five_variables_account_for_every_function() {
    let mut classes = vec![form(&BooleanFunction::zero(5).unwrap())];
    let mut next = 0;
    while let Some(class) = classes.get(next).cloned() {
        for point in 0..32 {
            let neighbour = form(
                &class.function.xor(&BooleanFunction::from_support(5, [point]).unwrap()).unwrap(),
            );
            if classes.iter().all(|known| known.function != neighbour.function) {
                classes.push(neighbour);
            }
        }
        next += 1;
    }
    let functions: BigUint =
        classes.iter().map(|class| affine_group_order(5) * 64u32 / &class.automorphisms).sum();
    assert_eq!((classes.len(), functions), (48, BigUint::from(1u64 << 32)));
}

#[test]
fn a_quadratic_bent_function_has_the_affine_symplectic_group() {
    for m in 1..=6u32 {
        let f = Anf::from_monomials(2 * m, (0..m).map(|i| 3 << (2 * i))).unwrap().into_function();
        let symplectic =
            (1..=m).map(|i| BigUint::from(4u32.pow(i) - 1)).product::<BigUint>() << (m * m);
        assert_eq!(form(&f).automorphisms, symplectic << (2 * m));
    }
}

/// x·y^3 + g(y) over GF(32) hides its differences deep in the tree, on many paths. Without the
/// products of known automorphisms it takes 11,000 to 34,000 nodes.
#[test]
fn a_hard_function_stays_within_a_small_limit() {
    let double = |x: u32| (x << 1) ^ ((x >> 4) * 0b10_0101);
    let multiply = |a: u32, b: u32| (0..5).rev().fold(0, |sum, i| double(sum) ^ (a * (b >> i & 1)));
    let mut rng = ChaCha8Rng::seed_from_u64(3);
    let g = BooleanFunction::from_fn(5, |_| rng.random()).unwrap();
    let value = |z: u32| {
        ((z >> 5 & multiply(z % 32, multiply(z % 32, z % 32))).count_ones() % 2 == 1) ^ g.value(z)
    };
    let f = BooleanFunction::from_fn(10, value).unwrap();
    let forms = [(); 4].map(|()| {
        let form =
            canonical_form(&random_map(10, &mut rng).apply(&f).unwrap(), Limits::with_nodes(7000))
                .unwrap();
        (form.function, form.automorphisms)
    });
    assert!(f.is_bent() && forms.iter().all(|form| *form == forms[0]));
}

/// Users store these. A change to any of them needs a new `CANONICAL_VERSION`.
#[test]
fn version_1_forms_are_frozen() {
    let stored = include_str!("canonical-v1.txt").lines().filter_map(|line| line.split_once(' '));
    assert_eq!((CANONICAL_VERSION, stored.clone().count()), (1, 44));
    for (function, canonical) in stored {
        assert_eq!(
            form(&BooleanFunction::from_hex(function).unwrap()).function.to_hex(),
            canonical
        );
    }
}

#[test]
fn maps_compose_and_invert() {
    let mut rng = ChaCha8Rng::seed_from_u64(2);
    for n in 0..=9 {
        let f = BooleanFunction::from_fn(n, |_| rng.random()).unwrap();
        let (first, second) = (random_map(n, &mut rng), random_map(n, &mut rng));
        let image = |x: u32| {
            (0..n)
                .filter(|i| x >> i & 1 == 1)
                .fold(first.shift(), |y, i| y ^ first.columns()[i as usize])
        };
        let by_definition = |x: u32| {
            f.value(image(x)) ^ ((first.linear() & x).count_ones() % 2 == 1) ^ first.constant()
        };
        let g = first.apply(&f).unwrap();
        assert_eq!(BooleanFunction::from_fn(n, by_definition).unwrap(), g);
        assert_eq!(first.then(&second).unwrap().apply(&f), second.apply(&g));
        assert_eq!(first.inverse().apply(&g), Ok(f));
    }
    assert_eq!(EaMap::new(vec![1, 1], 0, 0, false), Err(Error::NotInvertible { columns: 2 }));
    assert!(EaMap::new(vec![1, 2], 4, 0, false).is_err());
}

#[test]
fn differences_and_limits_are_reported() {
    let verdict = |f: &str, g: &str, nodes| {
        compare(&f.parse().unwrap(), &g.parse().unwrap(), Limits::with_nodes(nodes))
    };
    let (quadratic, cubic) = ("x0*x3 + x1*x4 + x2*x5", "x0*x1*x2 + x0*x3 + x1*x4 + x2*x5");
    for (f, g, difference) in [
        ("e8", "ac60", Difference::Variables(3, 4)),
        (quadratic, cubic, Difference::Degree(2, 3)),
        ("x0*x3", "ac60", Difference::WalshSpectrum),
        (cubic, "8943a131491507fe", Difference::Rank(8, 14)),
        ("x0*x19", "x0*x19 + x1*x2", Difference::WalshSpectrum),
    ] {
        assert_eq!(verdict(f, g, 0), Ok(Verdict::Different(difference)));
    }
    assert_eq!(verdict("ac60", "x0*x1 + x2*x3", 3), Err(Undecided::NodeLimit { nodes: 3 }));
    assert_eq!(
        verdict("x0*x19", "x0*x1 + x19", 9),
        Err(Undecided::TooManyVariables { variables: 20, limit: 16 })
    );
    assert!(matches!(verdict("x0*x19", "x0*x19 + x1", 0), Ok(Verdict::Equivalent(_))));
}
