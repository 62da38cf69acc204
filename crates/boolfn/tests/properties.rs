//! Every transform, on every back end, and every property against its definition.

use boolfn::transform::{degree, hadamard, moebius, polarity};
use boolfn::{Anf, Backend, BooleanFunction, Error};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

/// Constants, and random functions of every degree, sparse and dense.
fn samples(n: u32) -> Vec<BooleanFunction> {
    let mut rng = ChaCha8Rng::seed_from_u64(n.into());
    let zero = BooleanFunction::zero(n).unwrap();
    let mut all = vec![!&zero, zero];
    for (degree, density) in (1..=n).flat_map(|d| [(d, 0.05), (d, 0.5)]) {
        let monomials =
            (0..1u32 << n).filter(|m| m.count_ones() <= degree && rng.random_bool(density));
        all.push(Anf::from_monomials(n, monomials).unwrap().into_function());
    }
    all
}

fn sign(bit: bool) -> i32 {
    1 - 2 * i32::from(bit)
}

fn walsh(f: &BooleanFunction, a: u32) -> i32 {
    (0..1 << f.variables()).map(|x| sign(f.value(x) ^ ((a & x).count_ones() % 2 == 1))).sum()
}

fn coefficient(f: &BooleanFunction, monomial: u32) -> bool {
    (0..=monomial).filter(|&x| x & !monomial == 0 && f.value(x)).count() % 2 == 1
}

#[test]
fn transforms_match_their_sums_on_every_back_end() {
    let mut rng = ChaCha8Rng::seed_from_u64(1);
    // The larger sizes cross the cache blocks of both transforms.
    for n in (0..=14).chain([17, 18, 22]) {
        let f = BooleanFunction::from_fn(n, |_| rng.random()).unwrap();
        let points: Vec<u32> = match n {
            0..=9 => (0..1 << n).collect(),
            _ => (0..6).map(|_| rng.random_range(0..1 << n)).chain([(1 << n) - 1]).collect(),
        };
        let wanted: Vec<_> = points.iter().map(|&a| (walsh(&f, a), coefficient(&f, a))).collect();
        for backend in Backend::available() {
            let mut values = vec![0; 1 << n];
            polarity(backend, f.words(), &mut values);
            hadamard(backend, &mut values);
            let mut words = f.words().to_vec();
            moebius(backend, &mut words, n);
            let anf = BooleanFunction::from_words(n, words).unwrap();
            let found: Vec<_> =
                points.iter().map(|&a| (values[a as usize], anf.value(a))).collect();
            assert_eq!(found, wanted, "n = {n} on {backend}");
            assert_eq!(degree(backend, anf.words()), anf.support().map(u32::count_ones).max());
        }
    }
}

#[test]
fn properties_match_their_definitions() {
    for n in 0..=7 {
        for f in samples(n) {
            let points = || 0..1u32 << n;
            let degree = points().filter(|&m| coefficient(&f, m)).map(u32::count_ones).max();
            assert_eq!(f.degree(), degree);
            let distances =
                points().flat_map(|a| [1, -1].map(|s| ((1 << n) - s * walsh(&f, a)) / 2));
            assert_eq!(Some(f.nonlinearity() as i32), distances.min());

            let delta: Vec<i32> =
                points().map(|a| f.derivative(a).unwrap().values().map(sign).sum()).collect();
            let (spectrum, autocorrelation) = (f.walsh_spectrum(), f.autocorrelation());
            assert_eq!(autocorrelation.values(), delta);
            assert_eq!(f.is_bent(), n > 0 && delta[1..].iter().all(|&d| d == 0));
            assert_eq!(spectrum.sum_of_squares(), delta.iter().map(|d| (d * d) as u128).sum());
            let constant =
                points().skip(1).filter(|&a| f.derivative(a).unwrap().degree() < Some(1));
            assert!(autocorrelation.linear_structures().eq(constant));
            let immune = |k| points().skip(1).all(|a| a.count_ones() > k || walsh(&f, a) == 0);
            assert_eq!(Some(spectrum.correlation_immunity()), (0..=n).rfind(|&k| immune(k)));
            assert_eq!(spectrum.resiliency().is_some(), f.is_balanced());
            if let Some(dual) = f.dual() {
                assert_eq!(dual.dual(), Some(f));
            }
        }
    }
}

#[test]
fn operators_act_pointwise() {
    for n in [0, 3, 6, 8] {
        let all = samples(n);
        for (f, g) in all.iter().zip(all.iter().rev()) {
            let table = |n, value: &dyn Fn(u32) -> bool| BooleanFunction::from_fn(n, value);
            assert_eq!(f.xor(g), table(n, &|x| f.value(x) ^ g.value(x)));
            assert_eq!(f.and(g), table(n, &|x| f.value(x) & g.value(x)));
            assert_eq!(f.or(g), table(n, &|x| f.value(x) | g.value(x)));
            assert_eq!(Ok(!f), table(n, &|x| !f.value(x)));
            assert_eq!(f.concatenate(g), table(n + 1, &|x| [f, g][x as usize >> n].value(x)));
            for shift in 0..1 << n {
                assert_eq!(f.translate(shift), table(n, &|x| f.value(x ^ shift)));
            }
        }
    }
    let (f, g) =
        (BooleanFunction::from_hex("e8").unwrap(), BooleanFunction::from_hex("ac60").unwrap());
    assert!(f.is_symmetric() && !g.is_symmetric());
    let mut changed = f.clone();
    changed.set(3, false).and(changed.set(0, true)).unwrap();
    assert_eq!(changed.to_hex(), "e1");
    assert_eq!(f.xor(&g), Err(Error::DifferentVariables { left: 3, right: 4 }));
    assert_eq!(f.derivative(8), Err(Error::NotAPoint { point: 8, variables: 3 }));
}

/// The rank of vectors of up to 128 bits.
fn rank(vectors: impl Iterator<Item = u128>) -> usize {
    let mut basis: Vec<u128> = Vec::new();
    for vector in vectors {
        basis.push(basis.iter().fold(vector, |v, b| v.min(v ^ b)));
    }
    basis.iter().filter(|&&v| v != 0).count()
}

#[test]
fn annihilators_are_the_kernel_of_evaluation_on_the_support() {
    let pack = |f: &BooleanFunction| f.support().fold(0u128, |bits, x| bits | 1 << x);
    for n in 0..=7 {
        for f in samples(n) {
            let nullity = |f: &BooleanFunction, degree| {
                let monomials = || (0..1u32 << n).filter(|m| m.count_ones() <= degree);
                let products = monomials()
                    .map(|m| f.support().filter(|x| x & m == m).fold(0, |v, x| v | 1 << x));
                monomials().count() - rank(products)
            };
            for degree in 0..=n {
                let basis = f.annihilator_basis(degree).unwrap();
                assert_eq!(
                    (basis.len(), rank(basis.iter().map(pack))),
                    (nullity(&f, degree), basis.len())
                );
                assert!(
                    basis.iter().all(|g| g.degree() <= Some(degree) && pack(g) & pack(&f) == 0)
                );
                assert_eq!(f.annihilator(degree).unwrap().is_some(), !basis.is_empty());
            }
            let least = (0..=n).find(|&d| nullity(&f, d) + nullity(&!&f, d) > 0);
            assert_eq!(f.algebraic_immunity().ok(), least, "{f:?}");
        }
    }
}

#[test]
fn majority_has_the_highest_algebraic_immunity() {
    let majority = BooleanFunction::from_fn(13, |x| x.count_ones() > 6).unwrap();
    let moved = majority.translate(0x0aa5).unwrap();
    assert_eq!((majority.algebraic_immunity(), moved.algebraic_immunity()), (Ok(7), Ok(7)));
}

#[test]
fn correlation_immunity_is_right_where_sage_is_not() {
    let immunity =
        |hex| BooleanFunction::from_hex(hex).unwrap().walsh_spectrum().correlation_immunity();
    assert_eq!([immunity("24"), immunity("43"), immunity("ff")], [1, 0, 3]);
}

#[test]
fn the_widest_sums_do_not_overflow() {
    for n in [15, 16, 22] {
        let spectrum = BooleanFunction::zero(n).unwrap().walsh_spectrum();
        assert_eq!(spectrum.sum_of_squares(), 1 << (3 * n));
        assert!(spectrum.autocorrelation().values().iter().all(|&delta| delta == 1 << n));
    }
    assert_eq!(BooleanFunction::zero(29), Err(Error::TooManyVariables { variables: 29 }));
    assert!(boolfn::memory::ensure(1 << 60).unwrap_err().to_string().contains("GB of memory"));
}
