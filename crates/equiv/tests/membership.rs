//! The membership tests against a scan of every subspace.

use std::collections::BTreeSet;

use equiv::membership::{SpreadCertificate, m_subspaces, partial_spreads};
use equiv::{BooleanFunction, EaMap, Limits, Undecided};

/// One function from each class of bent functions in up to six variables, in skew coordinates.
fn classes() -> Vec<BooleanFunction> {
    let skew = EaMap::new(vec![3, 6, 13, 24, 49, 32], 37, 11, true).unwrap();
    let six = [
        "x0*x1 + x2*x3 + x4*x5",
        "x0*x1*x2 + x0*x3 + x1*x4 + x2*x5",
        "95331d4b47e1a9ff",
        "8943a131491507fe",
    ];
    let six = six.map(|text| skew.apply(&text.parse().unwrap()).unwrap());
    ["8", "ac60"].map(|text| text.parse().unwrap()).into_iter().chain(six).collect()
}

fn points(set: u64) -> impl Iterator<Item = u32> + Clone {
    (0..64).filter(move |x| set >> x & 1 == 1)
}

fn extended(span: u64, vector: u32) -> u64 {
    points(span).fold(span, |set, x| set | 1 << (x ^ vector))
}

fn all_subspaces(n: u32) -> BTreeSet<u64> {
    (0..n / 2).fold(BTreeSet::from([1]), |smaller, _| {
        smaller
            .iter()
            .flat_map(|&span| {
                points(!span).take_while(|v| v >> n == 0).map(move |v| extended(span, v))
            })
            .collect()
    })
}

fn can_partition(set: u64, subspaces: &[u64]) -> bool {
    let inside: Vec<_> = subspaces.iter().copied().filter(|s| s & !1 & !set == 0).collect();
    set == 0
        || inside
            .iter()
            .any(|s| s >> set.trailing_zeros() & 1 == 1 && can_partition(set & !s, &inside))
}

fn moved(f: &BooleanFunction, shift: u32, linear: u32, constant: bool) -> u64 {
    let units = (0..f.variables()).map(|i| 1 << i).collect();
    EaMap::new(units, shift, linear, constant).unwrap().apply(f).unwrap().words()[0]
}

#[test]
fn m_subspaces_are_counted() {
    let mut counts = Vec::new();
    for f in classes() {
        let vanishes = |span: &u64| {
            points(*span).all(|a| {
                points(*span).all(|b| f.derivative(a).unwrap().derivative(b).unwrap().weight() == 0)
            })
        };
        let found = m_subspaces(&f, Limits::default()).unwrap();
        let wanted: BTreeSet<_> =
            all_subspaces(f.variables()).into_iter().filter(vanishes).collect();
        assert!(wanted.contains(&found.basis.unwrap().into_iter().fold(1, extended)));
        assert_eq!(found.count, Some(wanted.len() as u64));
        counts.push(wanted.len());
    }
    assert_eq!(counts, [3, 15, 135, 15, 5, 1]);
}

#[test]
fn partial_spreads_are_found_and_certified() {
    for f in classes() {
        let (n, half) = (f.variables(), 1 << (f.variables() / 2 - 1));
        let subspaces: Vec<_> = all_subspaces(n).into_iter().collect();
        let mut wanted = [false; 3];
        for (shift, linear) in (0..1 << n).flat_map(|u| (0..1 << n).map(move |a| (u, a))) {
            let ones = moved(&f, shift, linear, f.value(shift));
            if ones.count_ones() < 1 << (n - 1) {
                let [minus, plus] = [ones, moved(&f, shift, linear, !f.value(shift)) & !1]
                    .map(|set| can_partition(set, &subspaces));
                wanted = [wanted[0] || minus, wanted[1] || plus, wanted[2] || minus && plus];
            }
        }
        let found = partial_spreads(&f, Limits::default());
        let found = [found.minus, found.plus, found.complete].map(Result::unwrap);
        assert_eq!(found.each_ref().map(Option::is_some), wanted, "{f:?}");

        for (certificate, (total, used)) in
            found.into_iter().zip([(half, half), (half + 1, half + 1), (2 * half + 1, half)])
        {
            let Some(SpreadCertificate { shift, linear, constant, subspaces, .. }) = certificate
            else {
                continue;
            };
            let union = |bases: &[Vec<u32>]| {
                bases.iter().fold(0, |all, basis| all | basis.iter().copied().fold(1, extended))
                    & !1
            };
            assert_eq!(
                (subspaces.len(), union(&subspaces).count_ones() as usize),
                (total, total * (2 * half - 1))
            );
            assert_eq!(
                moved(&f, shift, linear, constant),
                union(&subspaces[..used]) | u64::from(used > half)
            );
        }
    }
}

#[test]
fn other_functions_are_in_no_class_and_limits_are_admitted() {
    let plain = "x0*x1*x2*x3".parse().unwrap();
    assert_eq!(m_subspaces(&plain, Limits::default()).unwrap().basis, None);
    assert_eq!(partial_spreads(&plain, Limits::default()).plus, Ok(None));

    let quadratic = "x0*x1 + x2*x3 + x4*x5 + x6*x7 + x8*x9 + x10*x11".parse().unwrap();
    assert_eq!(
        m_subspaces(&quadratic, Limits::default()).unwrap().count,
        Some(3 * 5 * 9 * 17 * 33 * 65)
    );
    let hurried = m_subspaces(&quadratic, Limits::with_nodes(1)).unwrap();
    assert!(hurried.basis.is_some() && hurried.count.is_none());
    assert_eq!(
        m_subspaces(&quadratic, Limits::with_nodes(0)),
        Err(Undecided::NodeLimit { nodes: 0 })
    );
    let spreads = partial_spreads(&quadratic, Limits::default());
    assert!(spreads.minus == Ok(None) && spreads.plus.unwrap().is_some());
}
