//! Indices, normality, groups and the finer equivalences, against their definitions.

use std::collections::{BTreeSet, HashMap, HashSet};

use boolfn::Anf;
use equiv::*;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

fn span(basis: &[u32]) -> BTreeSet<u32> {
    basis.iter().fold([0].into(), |span, v| span.iter().flat_map(|x| [*x, x ^ v]).collect())
}

/// A basis of every subspace.
fn subspaces(n: u32) -> Vec<Vec<u32>> {
    let (mut all, mut next) = (vec![vec![]], 0);
    while let Some(basis) = all.get(next).cloned() {
        let pivots = basis.iter().fold(0, |bits, v: &u32| bits | 1 << v.ilog2());
        let more = (pivots + 1..1 << n).filter(|v| v & pivots == 0);
        all.extend(more.map(|v| [&basis[..], &[v]].concat()));
        next += 1;
    }
    all
}

fn assortment(n: u32, rng: &mut ChaCha8Rng) -> [BooleanFunction; 6] {
    [(1, 0.5), (2, 0.5), (3, 0.1), (3, 0.5), (4, 0.05), (n, 0.5)].map(|(degree, density)| {
        let monomials =
            (0..1u32 << n).filter(|m| m.count_ones() <= degree && rng.random_bool(density));
        Anf::from_monomials(n, monomials).unwrap().into_function()
    })
}

#[test]
fn indices_and_normality_match_a_scan_of_all_subspaces() {
    let (mut rng, mut seen) = (ChaCha8Rng::seed_from_u64(1), HashSet::new());
    for n in [0, 1, 2, 3, 4, 5, 5, 5, 6, 6, 7, 7] {
        let all = subspaces(n);
        for f in assortment(n, &mut rng) {
            let weight = |a, b| f.derivative(a).unwrap().derivative(b).unwrap().weight();
            let suits = |basis: &[u32], most| {
                basis.iter().all(|&a| basis.iter().all(|&b| [0, most].contains(&weight(a, b))))
            };
            let is_flat = |origin: u32, basis: &[u32], slopes: bool| {
                let (g, points) = (|x: u32| f.value(origin ^ x) ^ f.value(origin), span(basis));
                points.len() == 1 << n.div_ceil(2)
                    && basis
                        .iter()
                        .all(|&v| points.iter().all(|&x| g(x ^ v) ^ g(x) == (slopes && g(v))))
            };
            // The second has its group from the start, and so always prunes with it.
            let (pruned, map) = Searcher::canonical(&f, Limits::default());
            let plain = Searcher::new(f.clone(), Limits::default());
            let turned =
                |basis: Vec<u32>| basis.iter().map(|&v| map.as_ref().unwrap().turn(v)).collect();
            let indices = [
                (0, plain.linearity_subspace(), pruned.linearity_subspace()),
                (1 << n, plain.relaxed_linearity_subspace(), pruned.relaxed_linearity_subspace()),
            ];
            for (most, first, second) in indices {
                let index = all.iter().rfind(|basis| suits(basis, most)).unwrap().len();
                for basis in [first.unwrap(), turned(second.unwrap())] {
                    assert!(suits(&basis, most) && span(&basis).len() == 1 << index, "{f:?}");
                }
            }
            let halves = || all.iter().filter(|basis| basis.len() == n.div_ceil(2) as usize);
            for (slopes, found) in [(false, plain.constant_flat()), (true, plain.affine_flat())] {
                let found = found.unwrap();
                let exists = found.as_ref().map_or_else(
                    || {
                        halves().any(|basis| {
                            let pivots = basis.iter().fold(0, |bits, v| bits | 1 << v.ilog2());
                            (0..1 << n)
                                .filter(|u| u & pivots == 0)
                                .any(|u| is_flat(u, basis, slopes))
                        })
                    },
                    |flat| is_flat(flat.origin, &flat.basis, slopes),
                );
                assert_eq!(exists, found.is_some(), "{f:?}");
                assert!(!slopes || pruned.affine_flat().unwrap().is_some() == exists, "{f:?}");
                seen.insert(exists);
            }
        }
    }
    assert_eq!(seen.len(), 2);
}

#[test]
fn the_finer_forms_give_the_known_classes_of_three_variables() {
    for (equivalence, classes, order) in
        [(Equivalence::Affine, 10, 1344u32), (Equivalence::Linear, 20, 168)]
    {
        let mut sizes = HashMap::new();
        for table in 0..256 {
            let f = BooleanFunction::from_words(3, vec![table]).unwrap();
            let form = canonical_form_under(equivalence, &f, Limits::default()).unwrap();
            assert_eq!(form.map.apply(&f).as_ref(), Ok(&form.function));
            *sizes.entry((form.function, form.automorphisms)).or_insert(0u32) += 1;
        }
        assert_eq!(sizes.len(), classes);
        assert!(sizes.iter().all(|((_, group), size)| group * size == order.into()));
    }
}

#[test]
fn the_finer_forms_are_invariant_and_their_witnesses_stay_in_their_groups() {
    let mut rng = ChaCha8Rng::seed_from_u64(2);
    for (n, equivalence) in
        (1..=8).flat_map(|n| [(n, Equivalence::Affine), (n, Equivalence::Linear)])
    {
        for f in assortment(n, &mut rng) {
            let shift =
                if equivalence == Equivalence::Affine { rng.random_range(0..1 << n) } else { 0 };
            let draw = || {
                EaMap::new((0..n).map(|_| rng.random_range(0..1 << n)).collect(), shift, 0, false)
            };
            let g = std::iter::repeat_with(draw).flatten().next().unwrap().apply(&f).unwrap();
            let Ok(Verdict::Equivalent(map)) =
                compare_under(equivalence, &f, &g, Limits::default())
            else {
                panic!("{f:?} and {g:?} are {equivalence} equivalent");
            };
            assert_eq!((map.apply(&f), map.linear(), map.constant()), (Ok(g), 0, false));
            assert!(equivalence == Equivalence::Affine || map.shift() == 0);
        }
    }
}

/// These are stored by users, like the EA forms.
#[test]
fn the_finer_forms_do_not_change() {
    for line in include_str!("finer-v1.txt").lines() {
        let functions: Vec<BooleanFunction> =
            line.split(' ').map(|hex| hex.parse().unwrap()).collect();
        for (equivalence, wanted) in
            [Equivalence::Affine, Equivalence::Linear].into_iter().zip(&functions[1..])
        {
            let form = canonical_form_under(equivalence, &functions[0], Limits::default());
            assert_eq!(&form.unwrap().function, wanted);
        }
    }
}

#[test]
fn the_generators_generate_a_group_of_the_stated_order() {
    for text in ["ac60", "x0*x1*x2 + x3", "Tr_1^8(a*x^57)"] {
        let f: BooleanFunction = text.parse().unwrap();
        for &equivalence in Equivalence::ALL {
            let group = automorphisms(equivalence, &f, Limits::default()).unwrap();
            let mut pending = vec![EaMap::identity(f.variables())];
            let mut elements = HashSet::new();
            while let Some(map) = pending.pop() {
                if elements.insert((map.columns().to_vec(), map.shift())) {
                    pending.extend(group.generators.iter().map(|next| map.then(next).unwrap()));
                }
            }
            assert_eq!(group.order, elements.len().into(), "{text} {equivalence}");
        }
    }
}
