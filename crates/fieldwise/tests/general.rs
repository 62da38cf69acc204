//! The ranks from polynomials against those from truth tables, on every back end.

use draws::Draws;
use fieldwise::{Backend, Error, Ranker};
use poly::{CoprimeFamily, Element, Families, Field, Polynomial, Pool};
use rayon::prelude::*;
use spread::{BooleanFunction, Parameters, Recurrence, SpreadType};

fn general_rank(field: &Field, b: u32, polynomials: &[Polynomial]) -> u32 {
    let n = 2 * b * field.degree();
    let mut words = vec![0u64; 1 << n.saturating_sub(6)];
    for polynomial in polynomials {
        for x in Recurrence::new(polynomial, b).unwrap().kernel().nonzero_vectors().chain([0]) {
            words[x as usize / 64] ^= 1 << (x % 64);
        }
    }
    rank::two_rank(&BooleanFunction::from_words(n, words).unwrap()).unwrap()
}

fn rankers(field: &Field, b: u32) -> Vec<Ranker> {
    Backend::available()
        .into_iter()
        .map(|backend| Ranker::with_backend(backend, field, b).unwrap())
        .collect()
}

fn check(rankers: &[Ranker], polynomials: &[Polynomial], wanted: u32) {
    for (backend, ranker) in Backend::available().into_iter().zip(rankers) {
        assert_eq!(ranker.two_rank(polynomials), Ok(wanted), "{backend}: {polynomials:?}");
    }
}

fn check_family(rankers: &[Ranker], family: &CoprimeFamily) {
    check(
        rankers,
        family.polynomials(),
        rank::two_rank(&spread::construct(family).unwrap()).unwrap(),
    );
}

fn families(parameters: &Parameters, spread_type: SpreadType, pool: Pool) -> Families {
    Families::new(
        pool,
        parameters.field(),
        parameters.degree(),
        parameters.family_size(spread_type),
    )
    .unwrap()
}

#[test]
fn every_orbit_up_to_ten_variables() {
    for (n, b) in [(4, 1), (4, 2), (6, 1), (8, 1), (8, 2), (10, 1)] {
        let parameters = Parameters::new(n, b).unwrap();
        let rankers = rankers(parameters.field(), b);
        // For b = 1 the PS+ families are the complements of the PS- ones.
        for spread_type in SpreadType::ALL.into_iter().take(if n == 10 { 1 } else { 2 }) {
            let orbits =
                symmetry::orbits(&families(&parameters, spread_type, Pool::Projective)).unwrap();
            orbits.par_iter().for_each(|orbit| check_family(&rankers, &orbit.family));
        }
    }
}

#[test]
fn samples_of_every_pool_and_type_on_other_moduli() {
    for (n, b, modulus) in
        [(10, 1, 0x3d), (12, 1, 0x49), (12, 2, 0xd), (16, 1, 0x11b), (16, 2, 0x1f), (18, 1, 0x203)]
    {
        let parameters = Parameters::new(n, b).unwrap().with_modulus(modulus).unwrap();
        let rankers = rankers(parameters.field(), b);
        let pools = [Pool::Projective, Pool::Strict, Pool::Monic, Pool::Augmented];
        for (pool, seed) in pools.into_iter().zip(0..).take(if n > 16 { 1 } else { 4 }) {
            for spread_type in SpreadType::ALL {
                let families = families(&parameters, spread_type, pool);
                check_family(&rankers, &families.sampler(seed).unwrap().draw(0));
            }
        }
    }
}

/// Members chosen by a trace make blocks that are far from full rank.
#[test]
fn structured_families_of_low_rank() {
    let cases = [
        (6, 1, 1),
        (6, 1, 3),
        (7, 1, 7),
        (8, 1, 5),
        (9, 1, 3),
        (10, 1, 1),
        (10, 1, 7),
        (3, 2, 1),
        (4, 2, 1),
        (4, 2, 3),
        (5, 2, 1),
    ];
    cases.into_par_iter().for_each(|(l, b, exponent)| {
        let field = Field::new(l).unwrap();
        let is_odd = |x: &Element| {
            field.trace(field.mul(field.pow(field.root(), 5), field.pow(*x, exponent)))
        };
        let member =
            |lower: &[Element]| Polynomial::new(&field, [lower, &[Element::ONE]].concat()).unwrap();
        let polynomials: Vec<_> = match b {
            1 => field.elements().filter(is_odd).map(|slope| member(&[slope])).collect(),
            _ => {
                let all = field.elements().flat_map(|a| field.elements().map(move |b| [a, b]));
                let squares = field.elements().filter(is_odd).map(|a| member(&[a, Element::ZERO]));
                all.map(|lower| member(&lower))
                    .filter(Polynomial::is_irreducible)
                    .chain(squares)
                    .collect()
            }
        };
        let (wanted, rankers) = (general_rank(&field, b, &polynomials), rankers(&field, b));
        let all =
            families(&Parameters::new(2 * b * l, b).unwrap(), SpreadType::Minus, Pool::Projective);
        let generic = fieldwise::two_rank(&all.sampler(0).unwrap().draw(0)).unwrap();
        assert!(wanted < generic, "l = {l}, b = {b}: {wanted} and {generic}");
        check(&rankers, &polynomials, wanted);
    });
}

/// Few kernels leave nearly every low row in a relation.
#[test]
fn sums_of_any_kernels() {
    let mut draws = Draws::new(1, 0);
    for (l, b) in [(1, 1), (2, 1), (6, 1), (1, 2), (2, 2), (3, 2), (4, 2)] {
        let field = Field::new(l).unwrap();
        let rankers = rankers(&field, b);
        for count in [0, 1, 2, 3, 3, 3, 5, 9, 20, 60] {
            let mut draw = || {
                let degree = b.min(draws.below(8));
                let lower = (0..degree).map(|_| field.element(draws.below(field.order())).unwrap());
                Polynomial::new(&field, lower.chain([Element::ONE]).collect()).unwrap()
            };
            let polynomials: Vec<_> = (0..count).map(|_| draw()).collect();
            check(&rankers, &polynomials, general_rank(&field, b, &polynomials));
        }
    }
}

#[test]
fn a_family_needs_the_size_of_a_bent_function() {
    for (n, texts) in [(2, &["X"][..]), (2, &["X", "1"]), (4, &["X", "1"]), (4, &["X"])] {
        let family = Parameters::new(n, 1).unwrap().parse_family(texts).unwrap();
        let wanted = spread::construct(&family).map(|f| rank::two_rank(&f).unwrap());
        assert_eq!(fieldwise::two_rank(&family).ok(), wanted.ok());
    }
}

#[test]
fn what_is_out_of_reach_is_refused() {
    let field = Field::new(8).unwrap();
    assert!(Ranker::new(&field, 2).unwrap_err().to_string().contains("limit of 28"));
    assert_eq!(Ranker::new(&field, 3).unwrap_err(), Error::Degree { degree: 3 });
    let ranker = Ranker::new(&field, 1).unwrap();
    for (field, text) in
        [(&field, "X^2"), (&field, "2X"), (&field, "0"), (&Field::new(3).unwrap(), "X")]
    {
        let outcome = ranker.two_rank([&Polynomial::parse(field, text).unwrap()]);
        assert!(matches!(outcome, Err(Error::NotAMember { .. })), "{text}");
    }
}
