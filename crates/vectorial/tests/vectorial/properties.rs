//! Each property beside its definition.

use std::collections::BTreeMap;

use boolfn::BooleanFunction;
use spread::PartialSpread;

use super::*;

fn counted(values: impl Iterator<Item = i32>) -> Spectrum {
    let mut counts = BTreeMap::new();
    values.for_each(|value| *counts.entry(value).or_default() += 1);
    counts
}

/// Entry a·2^m + b is how many x pass the test.
fn table(f: &VectorialFunction, holds: impl Fn(u32, u32, u32) -> bool) -> Vec<i32> {
    let count = |entry: u32| {
        (0..1 << f.inputs())
            .filter(|&x| holds(entry >> f.outputs(), entry % (1 << f.outputs()), x))
            .count() as i32
    };
    (0..1 << f.bits()).map(count).collect()
}

#[test]
fn tables_and_spectra() {
    let mut draws = Draws::new(1, 0);
    for (n, m) in [(1, 1), (2, 1), (3, 5), (5, 5), (6, 1), (7, 3), (7, 4)] {
        let f = random(n, m, &mut draws);
        let value = |x: u32| f.values()[x as usize];
        let differences = table(&f, |a, b, x| value(x) ^ value(x ^ a) == b);
        assert_eq!(f.difference_distribution_table().as_ref(), Ok(&differences));
        assert_eq!(f.differential_spectrum(), Ok(counted(differences[1 << m..].iter().copied())));
        assert_eq!(
            f.differential_uniformity().unwrap() as i32,
            *differences[1 << m..].iter().max().unwrap()
        );

        let biases: Vec<_> = table(&f, |a, b, x| dot(a, x) == dot(b, value(x)))
            .iter()
            .map(|count| count - (1 << (n - 1)))
            .collect();
        let walsh = || {
            biases
                .iter()
                .enumerate()
                .filter(|(entry, _)| entry % (1 << m) != 0)
                .map(|(_, bias)| 2 * bias)
        };
        assert_eq!(f.linear_approximation_table().as_ref(), Ok(&biases));
        assert_eq!(
            (f.walsh_spectrum(), f.extended_walsh_spectrum()),
            (Ok(counted(walsh())), Ok(counted(walsh().map(i32::abs))))
        );
        let components = || (1..1 << m).map(|mask| f.component(mask).unwrap());
        assert_eq!(f.nonlinearity().ok(), components().map(|g| g.nonlinearity()).min());
        assert_eq!(f.degree(), components().filter_map(|g| g.degree()).max());
        assert_eq!(
            f.bent_components(),
            Ok(components().filter(BooleanFunction::is_bent).count() as u64)
        );
    }
}

#[test]
fn work_that_is_shared_between_threads_adds_up() {
    let gold = formula("x^3", 11);
    assert_eq!(gold.differential_spectrum(), Ok([(0, 2047 << 10), (2, 2047 << 10)].into()));
    assert_eq!(gold.extended_walsh_spectrum(), Ok([(0, 2047 << 10), (64, 2047 << 10)].into()));
    assert_eq!(
        (gold.is_almost_bent(), gold.is_apn(), formula("x^30", 5).is_almost_bent()),
        (Ok(true), Ok(true), Ok(false))
    );
    assert_eq!(formula("x^3", 6).bent_components(), Ok(42));
}

#[test]
fn boomerangs() {
    let mut values: Vec<_> = (0..32).collect();
    Draws::new(1, 0).shuffle(&mut values);
    for f in [
        VectorialFunction::new(values, 5).unwrap(),
        formula("x^2", 5),
        formula("(x0, x1, x2, x3, x4 + x0*x1)", 5),
    ] {
        let inverse = f.inverse().unwrap();
        let back = |x: u32, b: u32| inverse.values()[(f.values()[x as usize] ^ b) as usize];
        let wanted = table(&f, |a, b, x| back(x, b) ^ back(x ^ a, b) == a);
        let inner =
            wanted.iter().enumerate().filter(|(entry, _)| entry / 32 != 0 && entry % 32 != 0);
        assert_eq!(f.boomerang_uniformity().ok(), inner.map(|(_, &count)| count as u32).max());
        assert_eq!(f.boomerang_connectivity_table(), Ok(wanted));
        assert_eq!(f.compose(&inverse).unwrap().values(), Vec::from_iter(0..32));
    }
    assert_eq!(formula("x^254", 8).boomerang_uniformity(), Ok(6));
}

#[test]
fn the_split_rank_of_every_small_power_is_that_of_its_graph() {
    for (n, exponent) in (3..=6).flat_map(|n| (1..1 << n).map(move |exponent| (n, exponent))) {
        let f = formula(&format!("a*x^{exponent} + 1"), n);
        let graph =
            BooleanFunction::from_fn(2 * n, |p| f.values()[p as usize % (1 << n)] == p >> n)
                .unwrap();
        assert_eq!(f.gamma_rank().ok(), rank::two_rank(&graph).ok(), "x^{exponent}, n = {n}");
    }
}

#[test]
fn the_published_ranks() {
    for (text, n, gamma, delta) in
        [("x^3", 6, 1102, 94), ("x^3 + x^10 + g*x^24", 6, 1166, 96), ("x^57", 8, 15358, 960)]
    {
        assert_eq!(
            (formula(text, n).gamma_rank(), formula(text, n).delta_rank()),
            (Ok(gamma), Ok(delta)),
            "{text}"
        );
    }
    assert_eq!(formula("x^339", 10).gamma_rank(), Ok(280_604));
}

#[test]
fn spreads_give_bent_functions() {
    let spreads = [2, 4, 10]
        .map(PartialSpread::whole_desarguesian)
        .into_iter()
        .chain([PartialSpread::random_andre(12, 1)]);
    for spread in spreads.map(Result::unwrap) {
        let f = bent_from_spread(&spread, 7).unwrap();
        assert!((1..1 << f.outputs()).all(|mask| f.component(mask).unwrap().is_bent()));
        assert_eq!((2 * f.outputs(), f.is_bent()), (spread.variables(), Ok(true)));
        assert!(bent_from_spread(&spread.draw(Default::default(), 1).unwrap(), 1).is_err());
    }
}

#[test]
fn work_past_a_limit_is_refused() {
    let f = VectorialFunction::new((0..1 << 20).collect(), 20).unwrap();
    for outcome in [
        f.nonlinearity(),
        f.differential_uniformity(),
        f.boomerang_uniformity(),
        f.gamma_rank(),
        f.delta_rank(),
    ] {
        assert!(matches!(outcome, Err(Error::TooManyBits { .. })), "{outcome:?}");
    }
}
