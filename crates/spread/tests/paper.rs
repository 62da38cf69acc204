//! The paper's lemmas, theorems and examples, and its errata.

use std::collections::{BTreeSet, HashSet};

use poly::{Families, Pool};
use spread::automata::{HadamardMatrix, LatinSquare, OrthogonalArray};
use spread::*;

const SMALL: [(u32, u32); 7] = [(2, 1), (4, 1), (4, 2), (6, 1), (6, 3), (8, 2), (8, 4)];

fn families(n: u32, b: u32, spread_type: SpreadType, pool: Pool) -> Families {
    let parameters = Parameters::new(n, b).unwrap();
    Families::new(pool, parameters.field(), b, parameters.family_size(spread_type)).unwrap()
}

fn recurrences(n: u32, b: u32, pool: Pool) -> Vec<Recurrence> {
    let set = families(n, b, SpreadType::Minus, pool);
    set.polynomials().iter().map(|p| Recurrence::new(p, b).unwrap()).collect()
}

fn hex(n: u32, b: u32, texts: &[&str]) -> String {
    construct(&Parameters::new(n, b).unwrap().parse_family(texts).unwrap()).unwrap().to_hex()
}

fn vector(field: &Field, length: u32, point: u32) -> Vec<Element> {
    (0..length)
        .rev()
        .map(|i| field.element((point >> (i * field.degree())) % field.order()).unwrap())
        .collect()
}

fn times(field: &Field, matrix: &[Vec<Element>], x: &[Element]) -> Vec<Element> {
    let dot = |row: &Vec<Element>| {
        row.iter().zip(x).fold(Element::ZERO, |sum, (&a, &x)| sum + field.mul(a, x))
    };
    matrix.iter().map(dot).collect()
}

#[test]
fn examples_1_and_2() {
    assert_eq!(hex(4, 2, &["X^2+1", "X^2+X+1"]), "ac60");
    // The truth table printed in Example 2 belongs to the polynomial 1, not to X^2.
    assert_eq!(hex(4, 2, &["X^2+1", "X^2+X+1", "1"]), "ac6f");
    assert_eq!(hex(4, 2, &["X^2+1", "X^2+X+1", "X^2"]), "bd71");
}

#[test]
fn example_3_has_nine_and_two_functions() {
    assert_eq!(SpreadType::ALL.map(|t| families(6, 3, t, Pool::Augmented).iter().count()), [9, 2]);
}

#[test]
fn kernels_match_a_scan_of_every_vector() {
    for (n, b) in SMALL {
        for recurrence in recurrences(n, b, Pool::Projective) {
            let field = recurrence.polynomial().field();
            let scanned = (1..1 << n).filter(|&point| {
                let x = vector(field, 2 * b, point);
                assert_eq!(flatten(field, &x), Ok(point));
                let image = recurrence.apply(&x).unwrap();
                assert_eq!(image, times(field, &recurrence.matrix(), &x));
                image.iter().all(|y| y.is_zero())
            });
            assert_eq!(
                scanned.collect::<BTreeSet<_>>(),
                recurrence.kernel().nonzero_vectors().collect()
            );

            let initial = vec![Element::ONE; recurrence.polynomial().degree().unwrap() as usize];
            let sequence: Vec<_> = recurrence.sequence(&initial).unwrap().take(20).collect();
            assert!(sequence.starts_with(&initial));
            let kernel = recurrence.kernel();
            assert!(
                sequence
                    .windows(2 * b as usize)
                    .all(|x| kernel.contains(flatten(field, x).unwrap()))
            );
        }
    }
}

#[test]
fn lemma_1_needs_one_polynomial_of_full_degree() {
    for (n, b) in SMALL {
        let all = recurrences(n, b, Pool::Projective);
        for (f, g) in all.iter().flat_map(|f| all.iter().map(move |g| (f, g))) {
            let (p, q, field) = (f.polynomial(), g.polynomial(), f.polynomial().field());
            let wanted =
                p.gcd(q).unwrap().degree() == Some(0) && p.degree().max(q.degree()) == Some(b);
            assert_eq!(
                PartialSpread::new(n, vec![f.kernel(), g.kernel()]).is_ok(),
                wanted,
                "{p}, {q}"
            );
            let sylvester = f.sylvester_matrix(g).unwrap();
            let images: HashSet<_> =
                (0..1 << n).map(|x| times(field, &sylvester, &vector(field, 2 * b, x))).collect();
            assert_eq!(images.len() == 1 << n, wanted);
        }
    }
}

#[test]
fn theorem_1_every_family_gives_a_bent_function() {
    for spread_type in SpreadType::ALL {
        let mut all: Vec<_> = SMALL
            .iter()
            .flat_map(|&(n, b)| {
                families(n, b, spread_type, Pool::Projective).iter().collect::<Vec<_>>()
            })
            .collect();
        for (n, b) in [(12, 2), (16, 1), (24, 2)] {
            all.extend(
                families(n, b, spread_type, Pool::Projective)
                    .sampler(1)
                    .map(|sampler| sampler.draw(0)),
            );
        }
        for family in all {
            let f = construct(&family).unwrap();
            assert!(f.is_bent());
            assert_eq!(f.value(0), spread_type == SpreadType::Plus);
        }
    }
}

#[test]
fn lemma_2_degree_one_is_desarguesian() {
    for family in &families(6, 1, SpreadType::Minus, Pool::Projective) {
        let slope = |p: &Polynomial| {
            if p.degree() == Some(1) { Slope::Finite(p.coefficient(0)) } else { Slope::Infinite }
        };
        let slopes: Vec<_> = family.polynomials().iter().map(slope).collect();
        assert_eq!(
            PartialSpread::desarguesian(family.field(), &slopes).unwrap().function(),
            construct(&family)
        );
    }
    let field = Field::new(4).unwrap();
    let whole =
        PartialSpread::desarguesian(&field, &Slope::all(&field).collect::<Vec<_>>()).unwrap();
    assert_eq!(whole.subspaces().iter().flat_map(Subspace::nonzero_vectors).count(), 255);
}

#[test]
fn maiorana_mcfarland_functions_are_bent() {
    for n in [2, 4, 8, 14] {
        assert!(MaioranaMcFarland::random(n, 1).unwrap().function().is_bent());
    }
    let f =
        MaioranaMcFarland::new(vec![0, 1, 2, 3], Some("8".parse().unwrap())).unwrap().function();
    assert_eq!(f.anf().to_string(), "x0*x1 + x0*x2 + x1*x3");
}

#[test]
fn squares_are_latin_and_orthogonal_exactly_when_their_polynomials_are_coprime() {
    for (n, b) in SMALL {
        let all = recurrences(n, b, Pool::Strict);
        let cells = |square: &LatinSquare| square.rows().flatten().collect::<Vec<_>>();
        let distinct =
            |a: &[u32], b: &[u32]| a.iter().zip(b).collect::<HashSet<_>>().len() == 1 << n;
        let (rows, columns): (Vec<_>, Vec<_>) =
            (0..1 << n).map(|cell| (cell >> (n / 2), cell % (1 << (n / 2)))).unzip();
        for (f, g) in all.iter().flat_map(|f| all.iter().map(move |g| (f, g))) {
            let (first, second) = (LatinSquare::new(f).unwrap(), LatinSquare::new(g).unwrap());
            assert!(distinct(&cells(&first), &rows) && distinct(&cells(&first), &columns));
            let coprime = f.polynomial().gcd(g.polynomial()).unwrap().degree() == Some(0);
            assert_eq!(distinct(&cells(&first), &cells(&second)), coprime);
            assert_eq!(first.is_orthogonal_to(&second), coprime);
        }
    }
    assert!(matches!(
        LatinSquare::new(&recurrences(4, 2, Pool::Monic)[0]),
        Err(Error::NotLatin { .. })
    ));
}

#[test]
fn an_orthogonal_array_gives_the_function_and_its_hadamard_matrix() {
    for family in &families(6, 3, SpreadType::Plus, Pool::Projective) {
        let rows: Vec<_> = OrthogonalArray::new(&family).unwrap().rows().collect();
        for (i, j) in (0..5).flat_map(|i| (0..i).map(move |j| (i, j))) {
            assert_eq!(rows.iter().map(|row| (row[i], row[j])).collect::<HashSet<_>>().len(), 64);
        }
        let f = construct(&family).unwrap();
        assert!(f.values().eq(rows.iter().map(|row| row.contains(&0))));
        let matrix: Vec<_> = HadamardMatrix::new(&f).unwrap().rows().collect();
        for (x, y) in (0..64).flat_map(|x| (0..64).map(move |y| (x, y))) {
            let product: i32 =
                matrix[x].iter().zip(&matrix[y]).map(|(a, b)| i32::from(a * b)).sum();
            assert_eq!(product, if x == y { 64 } else { 0 });
        }
    }
}

#[test]
fn bad_input_is_named() {
    let line = |basis: &[u32]| Subspace::new(4, basis.to_vec());
    let spread = |bases: [&[u32]; 2]| {
        PartialSpread::new(4, bases.map(|basis| line(basis).unwrap()).to_vec())
    };
    let lone = Parameters::new(4, 2).unwrap().parse_family(&["X^2"]).unwrap();
    for (error, cause) in [
        (Parameters::new(7, 1).err(), "even"),
        (Parameters::new(8, 3).err(), "3 does not divide 4"),
        (Parameters::new(8, 0).err(), "0 does not divide 4"),
        (Parameters::new(34, 1).err(), "limit of 32"),
        (Parameters::new(26, 1).unwrap().check_buildable().err(), "limit of 24"),
        (Parameters::new(8, 1).unwrap().with_modulus(0xd).err(), "need GF(2^4)"),
        (construct(&lone).err(), "takes 2 polynomials for PS- or 3 for PS+, not 1"),
        (line(&[1, 2, 3]).err(), "3 is a sum"),
        (line(&[16]).err(), "not a vector"),
        (spread([&[1, 2], &[4]]).err(), "subspace 2 has dimension 1"),
        (spread([&[1, 2], &[4, 7]]).err(), "subspaces 1 and 2 meet: both hold the vector 3"),
        (MaioranaMcFarland::new(vec![0, 1, 1, 3], None).err(), "never takes the value 2"),
        (HadamardMatrix::new(&"ac61".parse().unwrap()).err(), "not bent"),
    ] {
        let message = error.expect(cause).to_string();
        assert!(message.contains(cause), "{message}");
    }
}
