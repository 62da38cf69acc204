//! Recognition in random coordinates, against exhaustive tests and known constructions.

mod exhaustive;

use std::collections::HashSet;

use equiv::EaMap;
use identify::{BooleanFunction, Family, Identifier, Limits, identify};
use poly::{Families, Field, Pool};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use rayon::prelude::*;
use spread::{MaioranaMcFarland, Parameters, SpreadType};

fn disguised(f: &BooleanFunction, seed: u64) -> BooleanFunction {
    let (n, mut rng) = (f.variables(), ChaCha8Rng::seed_from_u64(seed));
    loop {
        let mut point = || rng.random_range(0..1 << n);
        if let Ok(map) = EaMap::new((0..n).map(|_| point()).collect(), point(), point(), true) {
            return map.apply(f).unwrap();
        }
    }
}

fn form(f: &BooleanFunction) -> BooleanFunction {
    equiv::canonical_form(f, Limits::default()).unwrap().function
}

fn families(n: u32, b: u32, spread_type: SpreadType) -> Families {
    let parameters = Parameters::new(n, b).unwrap();
    Families::new(Pool::Projective, parameters.field(), b, parameters.family_size(spread_type))
        .unwrap()
}

/// The canonical forms of the functions with n = 8.
fn catalogue(b: u32) -> HashSet<BooleanFunction> {
    let orbits =
        SpreadType::ALL.into_iter().flat_map(|t| symmetry::orbits(&families(8, b, t)).unwrap());
    orbits.map(|orbit| form(&spread::construct(&orbit.family).unwrap())).collect()
}

/// A union of random lines of PG(3, 4): it has the scalars of an LRS function, and is seldom one.
fn random_lines(count: usize, rng: &mut ChaCha8Rng) -> Option<BooleanFunction> {
    let turn = |x: u32| (x & 0x55) << 1 ^ x & 0xaa ^ (x & 0xaa) >> 1;
    let mut support = HashSet::new();
    for _ in 0..10_000 {
        let [v, w] = [0; 2].map(|_| rng.random_range(1..256)).map(|x| [0, x, turn(x), x ^ turn(x)]);
        let line: HashSet<_> =
            v.iter().flat_map(|v| w.map(|w| v ^ w)).filter(|&x| x != 0).collect();
        if line.len() == 15 && support.len() < 15 * count && support.is_disjoint(&line) {
            support.extend(line);
        }
    }
    support.extend((count == 9).then_some(0));
    BooleanFunction::from_support(8, support).ok().filter(BooleanFunction::is_bent)
}

fn parsed(text: &str) -> BooleanFunction {
    text.parse().unwrap()
}

fn outsiders() -> Vec<BooleanFunction> {
    let forms = [
        "Tr_1^8(a*x^57)",
        "Tr_1^4(x^17) + Tr_1^8(x^46)",
        "Tr_1^4(x*y^14)",
        "Tr_1^4(x*y^14) + y^15",
    ];
    let mut rng = ChaCha8Rng::seed_from_u64(1);
    let lines = [8, 8, 8, 9, 9].map(|count| random_lines(count, &mut rng).unwrap());
    let random = MaioranaMcFarland::random(8, 1).unwrap().function();
    forms.map(parsed).into_iter().chain(lines).chain([random]).collect()
}

#[test]
fn the_spread_tests_agree_with_a_scan_of_all_subspaces() {
    let scanner = exhaustive::Scanner::new();
    let mut all: Vec<_> = catalogue(2).into_iter().collect();
    all.extend(outsiders());
    let compare = |f: &BooleanFunction| {
        let (f, limits) = (disguised(f, 2), Limits::default());
        let (wanted, found) = (scanner.classes(&f), identify(&f, limits).unwrap());
        let spreads =
            [found.partial_spread_minus, found.partial_spread_plus, found.complete_spread];
        assert_eq!(spreads.map(|answer| answer.holds().unwrap()), wanted[..3], "{f}");
        assert_eq!(found.planes.unwrap().is_empty(), !wanted[2], "{f}");
        assert_eq!(found.niho.holds(), Some(wanted[3]), "{f}");
        let plain = equiv::membership::partial_spreads(&f, limits);
        let plain = [plain.minus, plain.plus, plain.complete].map(|found| found.unwrap().is_some());
        assert_eq!(plain, wanted[..3], "{f}");
        wanted
    };
    let answers: Vec<_> = all.par_iter().map(compare).collect();
    assert!((0..4).all(|i| answers.iter().any(|a| a[i]) && answers.iter().any(|a| !a[i])));
}

#[test]
fn the_algebraic_tests_agree_with_complete_lists() {
    let field = Field::new(8).unwrap();
    let exponents = (1..255u64).filter(|&d| (1..8).all(|k| (d << k) % 255 >= d));
    let monomials: HashSet<_> = exponents
        .flat_map(|d| {
            (0..255).step_by(if d.count_ones() == 2 { 64 } else { 1 }).map(move |i| (d, i))
        })
        .map(|(d, i)| {
            let c = field.pow(field.root(), i);
            let value = |x| field.trace(field.mul(c, field.pow(field.element(x).unwrap(), d)));
            BooleanFunction::from_fn(8, value).unwrap()
        })
        .filter(BooleanFunction::is_bent)
        .map(|f| form(&f))
        .collect();
    let lists = [catalogue(1), catalogue(2), monomials];
    let mut rng = ChaCha8Rng::seed_from_u64(2);
    let lines = (0..40).filter_map(|i| random_lines(8 + i % 2, &mut rng));
    let all = lists.iter().flatten().cloned().chain(outsiders()).chain(lines);
    let all: Vec<_> = all.map(|f| disguised(&f, 3)).collect();
    for (f, found) in all.iter().zip(Identifier::new(Limits::default()).identify_all(&all)) {
        let found = found.unwrap();
        assert_eq!(
            [found.desarguesian.holds(), found.lrs.holds(), found.monomial.holds()],
            lists.each_ref().map(|list| Some(list.contains(&form(f)))),
            "{f}"
        );
    }
}

#[test]
fn larger_functions_are_decided() {
    let drawn = |b, t| spread::construct(&families(12, b, t).sampler(1).unwrap().draw(0)).unwrap();
    let cases = [
        (
            drawn(1, SpreadType::Plus),
            "partial_spread_minus partial_spread_plus complete_spread desarguesian",
        ),
        (
            drawn(2, SpreadType::Minus),
            "partial_spread_minus partial_spread_plus complete_spread lrs",
        ),
        (
            parsed("Tr_1^6(x/y)"),
            "maiorana_mcfarland partial_spread_minus partial_spread_plus complete_spread desarguesian niho",
        ),
        (parsed("Tr_1^12(a*x^993)"), "monomial"),
        (parsed("Tr_1^6(x^65) + Tr_1^12(x^190)"), "niho"),
        (parsed("Tr_1^7(x*y)"), "maiorana_mcfarland monomial niho"),
        (parsed("Tr_1^8(x*y)"), "maiorana_mcfarland partial_spread_plus monomial niho"),
        (MaioranaMcFarland::random(10, 1).unwrap().function(), "maiorana_mcfarland"),
    ];
    cases.par_iter().for_each(|(f, classes)| {
        let findings = identify(&disguised(f, 4), Limits::default()).unwrap().findings();
        assert!(findings.iter().all(|finding| finding.explanation.contains(": ")));
        let held = findings.iter().filter(|finding| finding.holds.unwrap());
        assert_eq!(held.map(|finding| finding.key).collect::<Vec<_>>().join(" "), *classes);
    });
}

#[test]
fn monomials_get_their_names() {
    for (text, family) in [
        ("Tr_1^8(a*x^3)", Family::Gold),
        ("Tr_1^10(a*x^57)", Family::Kasami),
        ("Tr_1^12(a^3*x^81)", Family::Leander),
    ] {
        let f = disguised(&parsed(text), 5);
        let found = identify(&f, Limits::default()).unwrap().monomial;
        let found = found.certificate().unwrap();
        assert_eq!(
            (found.family, found.witness.apply(&f)),
            (Some(family), Ok(parsed(&found.trace)))
        );
    }
}

#[test]
fn a_list_gets_the_answers_of_its_members() {
    let functions = &outsiders()[..3];
    let list: Vec<_> = (0..9).map(|i| disguised(&functions[i % 3], i as u64)).collect();
    let mut identifier = Identifier::new(Limits::default());
    let together = list.chunks(4).flat_map(|part| identifier.identify_all(part));
    for (f, found) in list.iter().zip(together.map(Result::unwrap)) {
        let alone = identify(f, Limits::default()).unwrap();
        assert_eq!(
            (found.summary(), found.linearity_index()),
            (alone.summary(), alone.linearity_index())
        );
        let monomial = found.monomial.certificate();
        assert!(monomial.is_none_or(|known| known.witness.apply(f) == Ok(parsed(&known.trace))));
    }
}

#[test]
fn sixteen_variables_are_within_reach_of_the_group() {
    let f = spread::construct(&families(16, 2, SpreadType::Plus).sampler(1).unwrap().draw(0));
    let found = identify(&disguised(&f.unwrap(), 6), Limits::with_nodes(20_000)).unwrap();
    let answers =
        [found.lrs.holds(), found.partial_spread_plus.holds(), found.desarguesian.holds()];
    assert_eq!(answers, [Some(true), Some(true), Some(false)]);
    assert_eq!(found.partial_spread_minus.holds(), None);
}
