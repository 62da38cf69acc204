//! The classification against brute force, and the planes against the other tests.

use std::collections::{BTreeSet, HashSet};

use atlas::{Classification, Error, Plane};
use equiv::{BooleanFunction, Limits};
use spread::{PartialSpread, SpreadType, Subspace};

fn points(set: u64) -> impl Iterator<Item = u32> {
    std::iter::successors(Some(set), |rest| Some(rest & rest.wrapping_sub(1)))
        .take_while(|&rest| rest != 0)
        .map(u64::trailing_zeros)
}

/// Every union of disjoint subspaces that holds the first two, for each order from 2.
fn unions(n: u32) -> (Vec<u64>, Vec<HashSet<u64>>) {
    let doubled = |span: u64, v: u32| points(span).fold(span, |set, x| set | 1 << (x ^ v));
    let spans = (0..n / 2).fold(BTreeSet::from([1]), |smaller, _| {
        smaller
            .iter()
            .flat_map(|&s| (0..1 << n).map(move |v| doubled(s, v)).filter(move |&t| t != s))
            .collect()
    });
    let all: Vec<_> = spans.into_iter().map(|span| span & !1).collect();
    let pair = all[0] | all.iter().find(|&&other| other & all[0] == 0).unwrap();
    let extend = |sets: &HashSet<u64>| {
        let larger = sets
            .iter()
            .flat_map(|&set| all.iter().filter(move |&&s| s & set == 0).map(move |s| s | set));
        Some(larger.collect::<HashSet<_>>()).filter(|larger| !larger.is_empty())
    };
    let levels = std::iter::successors(Some(HashSet::from([pair])), extend).collect();
    (all, levels)
}

fn splits(set: u64, subspaces: &[u64]) -> bool {
    let fits = |s: u64| s & !set == 0 && s & set & set.wrapping_neg() != 0;
    set == 0 || subspaces.iter().any(|&s| fits(s) && splits(set ^ s, subspaces))
}

/// In how many ordered ways two subspaces can start a partition of the set.
fn first_pairs(set: u64, all: &[u64]) -> u64 {
    let inside: Vec<_> = all.iter().copied().filter(|s| s & !set == 0).collect();
    let pairs =
        inside.iter().flat_map(|a| inside.iter().filter(move |&b| a & b == 0).map(move |b| a | b));
    pairs.filter(|pair| splits(set ^ pair, &inside)).count() as u64
}

/// GL(n, 2) is transitive on disjoint pairs, so counting the triples of a set and a pair in two
/// ways gives the number of sets from those that hold one pair.
#[test]
fn small_classifications_count_what_brute_force_counts() {
    for (n, classes) in [(4, &[1, 1, 1, 1, 1][..]), (6, &[1, 1, 1, 1, 2, 1, 1, 1, 1])] {
        let (all, levels) = unions(n);
        let pairs = all.len() * all.iter().filter(|&&other| other & all[0] == 0).count();
        let sets = |level: &HashSet<u64>| {
            level
                .iter()
                .map(|&set| pairs as f64 / first_pairs(set, &all) as f64)
                .sum::<f64>()
                .round()
        };
        let (small, large) = levels.split_at(levels.len().min(4));
        let mut wanted: Vec<_> =
            [1.0, all.len() as f64].into_iter().chain(small.iter().map(sets)).collect();
        // Any three subspaces lie in a spread, so the large sets are the complements of the small.
        for (level, missing) in large.iter().zip((0..large.len()).rev()) {
            assert!(level.iter().all(|set| splits(!set & !1, &all)));
            wanted.push(wanted[missing]);
        }
        let wanted = wanted.into_iter().skip(1);
        let mut classification = Classification::new(n).unwrap();
        let orders: Vec<_> =
            std::iter::from_fn(|| classification.next_order(|_| {}).unwrap()).collect();
        assert!(
            orders
                .iter()
                .map(|order| order.functions.to_string())
                .eq(wanted.map(|count| count.to_string()))
        );
        assert_eq!(orders.iter().map(|order| order.classes.len()).collect::<Vec<_>>(), classes);
        for class in orders.iter().flat_map(|order| &order.classes) {
            let members =
                class.subspaces.iter().map(|basis| Subspace::new(n, basis.clone()).unwrap());
            let spread = PartialSpread::new(n, members.collect()).unwrap();
            let zero = (class.subspaces.len() % 2 == 1).then_some(0);
            let support = spread.subspaces().iter().flat_map(Subspace::nonzero_vectors).chain(zero);
            assert_eq!(BooleanFunction::from_support(n, support).as_ref(), Ok(&class.function));
        }
    }
    assert_eq!(Classification::new(10).unwrap_err(), Error::TooManyVariables { variables: 10 });
}

#[test]
fn the_first_orders_of_eight_variables_are_langevin_and_hous() {
    let mut classification = Classification::new(8).unwrap();
    let orders = [(); 5].map(|()| classification.next_order(|_| {}).unwrap().unwrap());
    assert_eq!(orders.each_ref().map(|order| order.classes.len()), [1, 1, 1, 3, 22]);
    assert_eq!(orders[4].functions.to_string(), "20267057123180937216");
}

fn planes_of(spread: &PartialSpread) -> Vec<Plane> {
    let form = equiv::canonical_form(&spread.function().unwrap(), Limits::default()).unwrap();
    Plane::of_canonical_form(&form.function)
}

#[test]
fn drawn_functions_are_found_in_their_planes() {
    for (seed, spread_type) in (0..10).zip(SpreadType::ALL.into_iter().cycle()) {
        for plane in Plane::ALL {
            assert!(planes_of(&plane.spread().draw(spread_type, seed).unwrap()).contains(plane));
        }
        let andre = PartialSpread::random_andre(8, seed).unwrap();
        assert!(planes_of(&andre.draw(spread_type, seed).unwrap()).contains(&Plane::Hall));
    }
}
