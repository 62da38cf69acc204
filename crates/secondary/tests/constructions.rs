//! Each construction against its formula, and each condition.

use secondary::{BooleanFunction, Construction, Error, with_indicator};
use spread::{MaioranaMcFarland, Subspace};

fn bent(n: u32, seed: u64) -> BooleanFunction {
    MaioranaMcFarland::random(n, seed).unwrap().function()
}

fn table(n: u32, value: impl Fn(u32) -> bool) -> BooleanFunction {
    BooleanFunction::from_fn(n, value).unwrap()
}

#[test]
fn sums_follow_their_formulas() {
    for (n, k) in [(2, 2), (2, 6), (4, 4), (6, 2), (8, 6)] {
        let all = [bent(n, 1), bent(n, 2), bent(k, 3), bent(k, 4)];
        let at = |point: u32| {
            [0, 1, 2, 3].map(|i| all[i].value(if i < 2 { point % (1 << n) } else { point >> n }))
        };
        let indirect = Construction::IndirectSum.combine(&all).unwrap();
        let formula = |[f1, f2, g1, g2]: [bool; 4]| f1 ^ g1 ^ (f1 ^ f2) & (g1 ^ g2);
        assert_eq!(indirect, table(n + k, |point| formula(at(point))));
        assert!(indirect.is_bent());

        let direct = Construction::DirectSum.combine(&[
            all[0].clone(),
            all[2].clone(),
            table(2, |x| x == 3),
        ]);
        let formula = |point: u32| {
            let low = at(point % (1 << (n + k)));
            low[0] ^ low[2] ^ (point >> (n + k) == 3)
        };
        assert_eq!(direct, Ok(table(n + k + 2, formula)));
    }
}

#[test]
fn rothaus_follows_its_formula() {
    for n in [2, 4, 8] {
        let parts = MaioranaMcFarland::random(n, 1).unwrap();
        let with_g = |seed| {
            let g = MaioranaMcFarland::random(n, seed).unwrap().g().clone();
            MaioranaMcFarland::new(parts.permutation().to_vec(), Some(g)).unwrap().function()
        };
        let all = [2, 3, 4].map(with_g);
        let formula = |point: u32| {
            let [a, b, c] = all.each_ref().map(|f| f.value(point % (1 << n)));
            let (y, z) = (point >> n & 1 == 1, point >> n > 1);
            a & b ^ a & c ^ b & c ^ (a ^ b) & y ^ (a ^ c) & z ^ y & z
        };
        let combined = Construction::Rothaus.combine(&all).unwrap();
        assert!(combined == table(n + 2, formula) && combined.is_bent());
    }
}

#[test]
fn a_concatenation_puts_the_first_function_lowest() {
    let mut draws = draws::Draws::new(1, 0);
    for (n, k) in [(0, 1), (0, 7), (1, 2), (5, 1), (5, 3), (6, 1), (8, 2)] {
        let whole = BooleanFunction::from_fn(n + k, |_| draws.coin()).unwrap();
        let pieces: Vec<_> = (0..1 << k).map(|y| table(n, |x| whole.value(y << n | x))).collect();
        assert_eq!(Construction::Concatenation.combine(&pieces), Ok(whole));
    }
}

#[test]
fn a_condition_that_fails_is_named() {
    let (f, zero) = (bent(4, 1), table(4, |_| false));
    let parsed = |text: &str| text.parse::<BooleanFunction>().unwrap();
    let triple = ["x0*x1 + x2*x3", "x0*x1 + x2*x3 + x0*x2", "x0*x1 + x2*x3 + x1*x3"].map(parsed);
    for (construction, functions, cause) in [
        (Construction::Concatenation, vec![], "power of two"),
        (Construction::Concatenation, vec![f.clone(); 3], "not 3"),
        (Construction::Concatenation, vec![f.clone(), bent(2, 1)], "1 and 2 have 4 and 2"),
        (Construction::DirectSum, vec![f.clone()], "2 or more"),
        (Construction::DirectSum, vec![f.clone(), zero.clone()], "function 2 is not bent"),
        (Construction::DirectSum, vec![f.clone(); 8], "32 variables is past the limit"),
        (Construction::IndirectSum, vec![f.clone(), f.clone(), f.clone(), bent(2, 1)], "3 and 4"),
        (Construction::IndirectSum, vec![f.clone(); 5], "at most 4"),
        (Construction::Rothaus, vec![f.clone(), f.clone(), zero], "function 3 is not bent"),
        (Construction::Rothaus, triple.to_vec(), "the sum of the three"),
    ] {
        let message = construction.combine(&functions).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
    assert_eq!(Construction::DirectSum.combine(&vec![f; 7]).unwrap().variables(), 28);
}

#[test]
fn an_indicator_is_added_only_if_the_sum_is_bent() {
    let parts = MaioranaMcFarland::new(vec![0, 1, 3, 4, 5, 6, 7, 2], None).unwrap();
    let added = |basis: &[u32]| with_indicator(&parts, &Subspace::new(6, basis.to_vec()).unwrap());
    assert_eq!(added(&[1, 2, 4]), Ok(table(6, |z| parts.function().value(z) != (z < 8))));
    for basis in [&[][..], &[1, 2], &[1, 2, 8], &[1, 2, 8, 16]] {
        assert!(matches!(added(basis), Err(Error::IndicatorNotBent { .. })), "{basis:?}");
    }
}
