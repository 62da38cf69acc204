//! Carlet's classes and direct sums: planted members in disguise, and every answer against a naive search.

mod naive;

use std::collections::BTreeSet;

use equiv::{EaMap, Undecided};
use identify::{Answer, BooleanFunction, Identification, Identifier, KnownClass, Limits};
use rand::seq::{IndexedRandom, SliceRandom};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use rayon::prelude::*;
use spread::MaioranaMcFarland;

const NEW: [KnownClass; 4] =
    [KnownClass::ClassC, KnownClass::ClassD, KnownClass::ClassD0, KnownClass::DirectSum];

fn invertible(n: u32, rng: &mut ChaCha8Rng) -> EaMap {
    loop {
        let mut point = || rng.random_range(0..1 << n);
        if let Ok(map) = EaMap::new((0..n).map(|_| point()).collect(), point(), point(), true) {
            return map;
        }
    }
}

fn identified(f: &BooleanFunction, classes: &[KnownClass]) -> Identification {
    let disguise = invertible(f.variables(), &mut ChaCha8Rng::seed_from_u64(f.words()[0]));
    Identifier::of_classes(Some(classes), Limits::default())
        .identify(&disguise.apply(f).unwrap())
        .unwrap()
}

fn answers(f: &BooleanFunction, classes: &[KnownClass]) -> Vec<bool> {
    let findings = identified(f, classes).findings();
    findings
        .iter()
        .map(|finding| finding.holds.unwrap_or_else(|| panic!("{f}: {finding:?}")))
        .collect()
}

fn parsed(text: &str) -> BooleanFunction {
    text.parse().unwrap()
}

fn product(pi: Vec<u32>) -> BooleanFunction {
    MaioranaMcFarland::new(pi, None).unwrap().function()
}

fn units(bits: std::ops::Range<u32>) -> Vec<u32> {
    bits.map(|bit| 1 << bit).collect()
}

/// π is affine on each block of 2^r values, and W is where x has none of the low r bits. A tame π is
/// the identity on all blocks but one.
fn member_of_c(m: u32, r: u32, is_tame: bool, rng: &mut ChaCha8Rng) -> BooleanFunction {
    let mut blocks: Vec<u32> = (0..1 << (m - r)).collect();
    blocks[..if is_tame { 0 } else { 1 << (m - r) }].shuffle(rng);
    let mut pi = Vec::new();
    for block in blocks {
        let map = if is_tame && block > 0 { EaMap::identity(r) } else { invertible(r, rng) };
        pi.extend((0..1 << r).map(|y| block << r | map.turn(y) ^ map.shift()));
    }
    naive::flipped(&product(pi), 0, &[units(0..m), units(m + r..2 * m)].concat())
}

/// π keeps E2, the low r bits, and E1 is orthogonal to that.
fn member_of_d(m: u32, r: u32, is_tame: bool, rng: &mut ChaCha8Rng) -> BooleanFunction {
    let mut pi: Vec<u32> = (0..1 << m).collect();
    if !is_tame {
        pi[..1 << r].shuffle(rng);
        pi[1 << r..].shuffle(rng);
    }
    naive::flipped(&product(pi), 0, &[units(0..r), units(m + r..2 * m)].concat())
}

fn sum(parts: &[&BooleanFunction]) -> BooleanFunction {
    let add = |low: BooleanFunction, high: &&BooleanFunction| {
        let n = low.variables();
        BooleanFunction::from_fn(n + high.variables(), |x| {
            low.value(x % (1 << n)) != high.value(x >> n)
        })
        .unwrap()
    };
    parts.iter().fold(BooleanFunction::zero(0).unwrap(), add)
}

#[test]
fn planted_members_of_every_shape_are_found() {
    let shapes: Vec<_> =
        (1..=6).flat_map(|m| (0..=m).flat_map(move |r| [(m, r, false), (m, r, true)])).collect();
    shapes.into_par_iter().for_each(|(m, r, is_tame)| {
        let mut rng = ChaCha8Rng::seed_from_u64((8 * m + r).into());
        let (c, d) = (member_of_c(m, r, is_tame, &mut rng), member_of_d(m, r, is_tame, &mut rng));
        assert_eq!(answers(&c, &[KnownClass::ClassC]), [true], "m = {m}, r = {r}");
        assert_eq!(answers(&d, &[KnownClass::ClassD]), [true], "m = {m}, r = {r}");
        assert!(r < m || answers(&d, &NEW[..3]) == [true; 3], "m = {m}");
    });
}

/// Members of each shape, and their neighbours: complementing a flat on which a bent function is
/// affine gives another.
#[test]
fn every_answer_is_that_of_a_naive_search() {
    let mut rng = ChaCha8Rng::seed_from_u64(1);
    let mut starts =
        ["Tr_1^8(a*x^57)", "Tr_1^4(x/y)", "Tr_1^4(x^17) + Tr_1^8(x^46)", "Tr_1^8(x^15)"]
            .map(parsed)
            .to_vec();
    for (m, r) in (1..=4).flat_map(|m| (0..=m).map(move |r| (m, r))) {
        starts.extend([member_of_c(m, r, false, &mut rng), member_of_d(m, r, false, &mut rng)]);
        starts.push(MaioranaMcFarland::random(2 * m, r.into()).unwrap().function());
    }
    starts.push(sum(&[&parsed("x0*x1"), &member_of_d(3, 3, false, &mut rng)]));
    let walk = |(seed, start): (usize, BooleanFunction)| {
        let (mut rng, mut f, mut seen) =
            (ChaCha8Rng::seed_from_u64(seed as u64), start, Vec::new());
        for _ in 0..3 {
            let wanted = [&naive::carlet(&f)[..], &[naive::is_direct_sum(&f)]].concat();
            assert_eq!(answers(&f, &NEW), wanted, "{f}");
            // With the others, the tests run on the canonical form and use its group.
            assert_eq!(answers(&f, &[&NEW[..], &[KnownClass::Lrs]].concat())[1..], wanted, "{f}");
            seen.push(wanted[..3].to_vec());
            let flats = naive::affine_flats(&f);
            let Some((origin, basis)) = flats.choose(&mut rng) else { break };
            f = naive::flipped(&f, *origin, basis);
        }
        seen
    };
    let patterns: BTreeSet<_> = starts.into_par_iter().enumerate().flat_map(walk).collect();
    assert_eq!(patterns.len(), 5, "every pattern but those with D0 outside C or D: {patterns:?}");
}

#[test]
fn a_direct_sum_is_split_completely() {
    let [pair, cubic, kasami] = ["x0*x1", "Tr_1^3(x*y^3)", "Tr_1^8(a*x^57)"].map(parsed);
    let simple = parsed("x0*x1*x2 + x0*x3 + x1*x4 + x2*x5");
    let cases: [&[&BooleanFunction]; 9] = [
        &[&pair, &pair],
        &[&pair; 11],
        &[&pair, &simple],
        &[&pair, &pair, &kasami],
        &[&simple, &simple],
        &[&cubic, &simple],
        &[&cubic, &kasami],
        &[&pair, &cubic, &cubic],
        &[&kasami, &kasami],
    ];
    cases.par_iter().for_each(|parts| {
        let found = identified(&sum(parts), &[KnownClass::DirectSum]).direct_sum;
        let forms = |parts: &mut dyn Iterator<Item = &BooleanFunction>| {
            let mut forms: Vec<_> = parts
                .map(|f| equiv::canonical_form(f, Limits::default()).unwrap().function)
                .collect();
            forms.sort();
            forms
        };
        assert_eq!(
            forms(&mut found.certificate().unwrap().summands.iter()),
            forms(&mut parts.iter().copied())
        );
    });
    for text in ["x0*x1", "Tr_1^6(x*y^5)", "Tr_1^12(a*x^993)", "Tr_1^7(x*y^3)"] {
        assert_eq!(answers(&parsed(text), &[KnownClass::DirectSum]), [false], "{text}");
    }
}

#[test]
fn quadratic_functions_of_any_size_need_no_search() {
    let mut identifier = Identifier::of_classes(Some(&NEW), Limits::with_nodes(0));
    let findings = identifier.identify(&parsed("Tr_1^11(x*y)")).unwrap().findings();
    assert!(findings.iter().map(|finding| finding.holds.unwrap()).eq([true, false, false, true]));
}

#[test]
fn only_the_chosen_classes_are_answered_and_a_limit_is_no_answer() {
    let f = parsed("Tr_1^4(x*y^7) + x^15");
    let found = identified(&f, &[KnownClass::ClassD0, KnownClass::Niho, KnownClass::ClassD0]);
    assert!(found.findings().iter().map(|finding| finding.key).eq(["niho", "class_d0"]));
    assert_eq!(
        (found.class_c, found.linearity_subspace),
        (Answer::Undecided(Undecided::NotAsked), None)
    );
    let found = Identifier::of_classes(Some(&NEW), Limits::with_nodes(0)).identify(&f).unwrap();
    assert!(found.findings().iter().all(|finding| finding.holds.is_none()));
}

#[test]
fn a_wrong_certificate_fails_its_check() {
    use equiv::membership::CarletClass::{C, D, D0};
    let f = member_of_c(5, 3, false, &mut ChaCha8Rng::seed_from_u64(1));
    let found = Identifier::of_classes(Some(&NEW), Limits::default()).identify(&f).unwrap();
    let mut proof = found.class_c.certificate().unwrap().clone();
    assert_eq!([C, D, D0].map(|class| proof.shows(class, &f)), [true, false, false]);
    proof.permutation.swap(1, 2);
    assert!(!proof.shows(C, &f));

    let f = parsed("x0*x1*x2 + x0*x3 + x1*x4 + x2*x5 + x6*x7");
    let found = Identifier::of_classes(Some(&NEW), Limits::default()).identify(&f).unwrap();
    let mut proof = found.direct_sum.certificate().unwrap().clone();
    assert!(proof.shows(&f));
    proof.summands.reverse();
    assert!(!proof.shows(&f));
}

#[test]
fn decompositions_are_those_of_the_pieces() {
    let mut rng = ChaCha8Rng::seed_from_u64(2);
    let functions = (1..=4)
        .flat_map(|m| [(m, true), (m, false)])
        .map(|(m, tame)| member_of_d(m, m / 2, tame, &mut rng));
    for f in functions.chain(["Tr_1^8(a*x^57)", "Tr_1^3(x*y)"].map(parsed)) {
        let (n, mut wanted) = (f.variables(), [0; 3]);
        for basis in naive::subspaces(n, n - 2, |_| true) {
            let values = f.restriction(0, &basis).unwrap().walsh_spectrum().absolute_counts();
            let has_middle = values.contains_key(&(1 << (n / 2 - 1)));
            wanted[if !has_middle {
                1
            } else if values.len() == 1 {
                0
            } else {
                2
            }] += 1;
        }
        let found = equiv::decompositions(&f, Limits::default()).unwrap().unwrap();
        assert_eq!([found.bent, found.semi_bent, found.five_valued], wanted, "{f}");
    }
    assert_eq!(equiv::decompositions(&parsed("x0*x1*x2"), Limits::default()), Ok(None));
}
