//! The Smith form against integer elimination of the whole matrix.

use std::collections::BTreeMap;

use rank::{BooleanFunction, Error, smith_form, two_rank};

/// Diagonalises over the integers. Diagonal entries that are powers of 2 are the divisors.
fn naive(f: &BooleanFunction) -> BTreeMap<u32, u32> {
    let size = 2usize << f.variables();
    let in_graph = |z: usize| i128::from(f.value(z as u32) == (z >= size / 2));
    let mut m: Vec<Vec<i128>> =
        (0..size).map(|x| (0..size).map(|y| in_graph(x ^ y)).collect()).collect();
    let mut divisors = BTreeMap::new();
    loop {
        let cells = (0..size).flat_map(|r| (0..size).map(move |c| (r, c)));
        let Some((r, c)) = cells.filter(|&(r, c)| m[r][c] != 0).min_by_key(|&(r, c)| m[r][c].abs())
        else {
            return divisors;
        };
        let pivot = m[r].clone();
        for row in (0..size).filter(|&row| row != r) {
            let factor = m[row][c] / pivot[c];
            m[row].iter_mut().zip(&pivot).for_each(|(entry, source)| *entry -= factor * source);
        }
        for column in (0..size).filter(|&column| column != c) {
            m.iter_mut().for_each(|row| row[column] -= pivot[column] / pivot[c] * row[c]);
        }
        if (0..size).all(|i| (i == r || m[i][c] == 0) && (i == c || m[r][i] == 0)) {
            *divisors.entry(pivot[c].unsigned_abs() as u32).or_default() += 1;
            m[r][c] = 0;
        }
    }
}

fn fast(f: &BooleanFunction) -> BTreeMap<u32, u32> {
    smith_form(f).unwrap().iter().map(|d| (d.divisor, d.count)).collect()
}

#[test]
fn small_forms_match_integer_elimination() {
    for text in
        ["8", "e", "ac60", "bd71", "x0*x1 + x2*x3 + x4*x5", "8943a131491507fe", "95331d4b47e1a9ff"]
    {
        let f = text.parse().unwrap();
        assert_eq!(fast(&f), naive(&f), "{text}");
    }
}

#[test]
fn a_larger_form_starts_with_the_two_rank() {
    let f = "x0*x1*x2*x3*x4 + x1*x2*x3 + x0*x5 + x1*x6 + x2*x7 + x3*x8 + x4*x9 + x0*x1*x9"
        .parse()
        .unwrap();
    let form = fast(&f);
    assert_eq!((form[&1], form.values().sum()), (two_rank(&f).unwrap(), 1025));
}

#[test]
fn other_functions_are_refused() {
    assert_eq!(smith_form(&"0110f00f".parse().unwrap()), Err(Error::NotBent));
    assert_eq!(smith_form(&"x0*x13".parse().unwrap()), Err(Error::SmithLimit { variables: 14 }));
}
