//! Looking up disguised functions, and checking every certificate.

use boolfn::BooleanFunction;
use census::*;
use equiv::EaMap;
use spread::{MaioranaMcFarland, PartialSpread, Subspace};

fn disguised(n: u32, b: u32, spread_type: SpreadType) -> BooleanFunction {
    let selection =
        Selection::new(Parameters::new(n, b).unwrap(), spread_type, Pool::Projective).unwrap();
    let f = spread::construct(&selection.families().sampler(3).unwrap().draw(0)).unwrap();
    let columns = (0..n).map(|i| (0b10_1101_0111 << i) % (1 << n)).collect();
    EaMap::new(columns, 21, 13, true).unwrap().apply(&f).unwrap()
}

/// Maiorana-McFarland, PS-, PS+, complete spread, Desarguesian and LRS: y, n or ?.
fn answers(f: &BooleanFunction) -> String {
    let found = identify(f, Limits::default()).unwrap();
    let n = f.variables();
    for found in [&found.desarguesian, &found.lrs].into_iter().filter_map(Answer::certificate) {
        assert_eq!(found.witness.apply(f).ok(), spread::construct(&found.family).ok());
    }
    for certificate in [&found.partial_spread_minus, &found.partial_spread_plus]
        .into_iter()
        .filter_map(Answer::certificate)
    {
        let subspaces =
            certificate.subspaces.iter().map(|basis| Subspace::new(n, basis.clone()).unwrap());
        let wanted = PartialSpread::new(n, subspaces.collect()).unwrap().function().unwrap();
        let map = EaMap::new(
            (0..n).map(|i| 1 << i).collect(),
            certificate.shift,
            certificate.linear,
            certificate.constant,
        );
        assert_eq!(map.unwrap().apply(f), Ok(wanted));
    }
    let spreads = [found.partial_spread_minus, found.partial_spread_plus, found.complete_spread]
        .map(|answer| answer.holds());
    let all = [found.maiorana_mcfarland.holds()]
        .into_iter()
        .chain(spreads)
        .chain([found.desarguesian.holds(), found.lrs.holds()]);
    all.map(|holds| holds.map_or('?', |yes| if yes { 'y' } else { 'n' })).collect()
}

#[test]
fn constructed_functions_are_recognised() {
    assert_eq!(answers(&disguised(8, 1, SpreadType::Plus)), "nyyyyn");
    assert_eq!(answers(&disguised(8, 2, SpreadType::Minus)), "nyyyny");
    assert_eq!(answers(&disguised(10, 1, SpreadType::Plus)), "nyyyyn");
    assert_eq!(answers(&disguised(12, 2, SpreadType::Plus)), "nnynny");
}

#[test]
fn only_what_is_proven_is_said() {
    assert_eq!(answers(&"x0*x1*x2*x3".parse().unwrap()), "nnnnnn");
    assert_eq!(answers(&MaioranaMcFarland::random(8, 1).unwrap().function()), "ynnnnn");
    assert_eq!(answers(&disguised(12, 1, SpreadType::Minus)), "nyyyyn");
    assert_eq!(answers(&disguised(18, 1, SpreadType::Minus)), "n????n");
}
