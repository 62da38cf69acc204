//! Canonical forms, groups and classes of larger functions.

use std::collections::HashSet;

use spread::PartialSpread;

use super::*;

const KIM: &str = "x^3 + x^10 + g*x^24";

fn bent(n: u32, seed: u64) -> VectorialFunction {
    bent_from_spread(&PartialSpread::whole_desarguesian(n).unwrap(), seed).unwrap()
}

/// Regular, irregular and degenerate ones, on both sides of each choice that the search makes.
fn examples() -> Vec<VectorialFunction> {
    let mut draws = Draws::new(1, 0);
    let formulas = [
        ("x^3", 5),
        ("x^7", 5),
        (KIM, 6),
        ("x^62", 6),
        ("x^3 + Tr(x^9)", 7),
        ("x^57", 7),
        ("x*y", 6),
        ("x*y^6", 6),
        ("Tr_2^6(x^11)", 6),
        ("Tr_3^6(a*x^7)", 6),
        ("(x0*x1, x2*x3, x0, 1)", 5),
        ("(x0*x1*x2, x0*x1*x2 + x3, 0)", 5),
        ("(x0*x1 + x2*x3*x4)", 7),
        ("x^31 + 1", 5),
        ("x^2", 6),
        ("0*x + a", 4),
    ];
    let mut all: Vec<_> = formulas.iter().map(|&(text, n)| formula(text, n)).collect();
    all.extend([(6, 6), (7, 2), (3, 9), (4, 4)].map(|(n, m)| random(n, m, &mut draws)));
    all.extend([bent(6, 1), bent(8, 1), bent(8, 2)]);
    all
}

#[test]
fn disguises_keep_their_form_and_get_witnesses_of_their_kind() {
    let (mut draws, limits) = (Draws::new(2, 0), Limits::default());
    for (f, &equivalence) in
        examples().iter().flat_map(|f| Equivalence::ALL.iter().map(move |kind| (f, kind)))
    {
        let own = canonical_form(equivalence, f, limits).unwrap();
        let moved: HashSet<_> =
            (0..).zip(f.values()).map(|(x, y)| own.witness.send(x | y << f.inputs())).collect();
        assert_eq!(moved, own.graph.points().iter().copied().collect());
        for _ in 0..2 {
            let g = disguise(equivalence, f, &mut draws);
            let Ok(Verdict::Equivalent(witness)) = compare(equivalence, f, &g, limits) else {
                panic!("{equivalence}: {f:?}")
            };
            assert!(allows(equivalence, &witness, f.inputs()) && witness.apply(f) == Ok(g.clone()));
            assert_eq!(
                automorphisms(equivalence, &g, limits).unwrap().order,
                own.automorphisms,
                "{equivalence}: {f:?}"
            );
        }
    }
}

#[test]
fn the_generators_give_the_whole_group() {
    let functions = [
        ("x^7", 5),
        ("(x0*x1, 1)", 2),
        ("(x0, x0, 0)", 1),
        ("(x0*x1*x2, x1)", 3),
        ("(x0 + x1)", 2),
        ("x^14", 4),
    ];
    for (f, &equivalence) in functions
        .iter()
        .flat_map(|&(text, n)| Equivalence::ALL.iter().map(move |kind| (formula(text, n), kind)))
    {
        let group = automorphisms(equivalence, &f, Limits::default()).unwrap();
        assert!(group.generators.iter().all(|generator| allows(
            equivalence,
            generator,
            f.inputs()
        )));
        let mut pending =
            vec![Witness::new((0..f.bits()).map(|bit| 1 << bit).collect(), 0).unwrap()];
        let mut elements: HashSet<_> = pending.iter().cloned().collect();
        while let Some(element) = pending.pop() {
            let products =
                group.generators.iter().map(|generator| element.then(generator).unwrap());
            pending.extend(products.filter(|product| elements.insert(product.clone())));
        }
        assert_eq!(group.order, elements.len().into(), "{equivalence}: {f:?}");
    }
}

#[test]
fn the_published_groups_and_classes() {
    let limits = Limits::default();
    for (text, n, order) in [
        ("x^3", 6, 24192u32),
        (KIM, 6, 896),
        ("x^3", 7, 113_792),
        ("x^126", 7, 1778),
        ("x^57", 8, 2040),
        ("x^13", 9, 4599),
    ] {
        assert_eq!(
            automorphisms(Equivalence::Ccz, &formula(text, n), limits).unwrap().order,
            order.into(),
            "{text}"
        );
    }
    for (text, classes, has_permutation) in [("x^3", 3, false), (KIM, 13, true)] {
        let f = formula(text, 6);
        let found = ea_classes(&f, limits).unwrap();
        assert_eq!(
            found.iter().map(|class| &class.function).collect::<HashSet<_>>().len(),
            classes
        );
        assert!(
            found.len() == classes && found.iter().all(|class| class.function.is_apn() == Ok(true))
        );
        assert_eq!(ccz_permutation(&f, limits).unwrap().is_some(), has_permutation);
    }
}

#[test]
fn a_search_that_meets_its_limit_says_so() {
    let (f, one) = (formula("x^7", 5), Limits::with_nodes(1));
    assert!(matches!(
        compare(Equivalence::Ccz, &f, &f.inverse().unwrap(), one),
        Err(Error::Undecided(_))
    ));
    assert!(ea_classes(&f, one).is_err() && ccz_permutation(&formula(KIM, 6), one).is_err());
    let large = VectorialFunction::new(vec![0; 1 << 13], 12).unwrap();
    assert!(matches!(
        canonical_form(Equivalence::Ccz, &large, one),
        Err(Undecided::TooManyVariables { .. })
    ));
}

#[test]
fn the_largest_sizes_have_forms() {
    let mut draws = Draws::new(3, 0);
    for f in [
        random(12, 12, &mut draws),
        random(4, 20, &mut draws),
        VectorialFunction::new(vec![5; 1 << 12], 12).unwrap(),
    ] {
        let g = disguise(Equivalence::ExtendedAffine, &f, &mut draws);
        let form = |f| canonical_form(Equivalence::Ccz, f, Limits::default()).unwrap().graph;
        assert_eq!(form(&f), form(&g));
    }
}

/// A line has a digest of each example's form for one equivalence, and the last the draws of a seed.
#[test]
fn the_forms_of_version_1_and_the_draws_stay_as_they_are() {
    let digest = |points: &[u32]| {
        format!(
            "{:08x}",
            points
                .iter()
                .fold(0u32, |sum, &point| (sum.rotate_left(5) ^ point).wrapping_mul(0x9e37_79b9))
        )
    };
    let line = |&equivalence: &Equivalence| {
        let forms = examples().into_iter().map(|f| {
            digest(canonical_form(equivalence, &f, Limits::default()).unwrap().graph.points())
        });
        format!("{equivalence} {}\n", forms.collect::<Vec<_>>().join(" "))
    };
    let found = Equivalence::ALL.iter().map(line).collect::<String>()
        + &format!("{:?}\n", bent(4, 1).values());
    assert_eq!(CANONICAL_VERSION, 1);
    assert!(found == include_str!("forms-v1.txt"), "{found}");
}
