//! The way of large functions, taken by small ones, beside elimination of the whole matrix.

use boolfn::transform::moebius;
use boolfn::{Anf, Backend, BooleanFunction};
use rand::seq::SliceRandom;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::*;
use crate::Matrix;

/// Terms of a degree are kept with its density, and none above the last.
fn polynomial(variables: u32, densities: &[f64], rng: &mut ChaCha8Rng) -> BooleanFunction {
    let density = |monomial: u32| densities.get(monomial.count_ones() as usize).copied();
    let kept = (0..1 << variables).filter(|&m| rng.random_bool(density(m).unwrap_or(0.0)));
    Anf::from_monomials(variables, kept).unwrap().into_function()
}

/// Functions with many relations among their derivatives, at every level.
fn deficient(variables: u32, degree: u32, rng: &mut ChaCha8Rng) -> Vec<BooleanFunction> {
    let mut functions = Vec::new();
    for sparse_levels in 1..=3 {
        let mut densities = vec![0.5; degree as usize + 1];
        for (level, density) in
            (0..=degree).rev().zip(densities.iter_mut().rev()).take(sparse_levels)
        {
            let terms = f64::from(rng.random_range(2..20));
            *density = (terms / binomial(variables, level) as f64).min(0.5);
        }
        functions.push(polynomial(variables, &densities, rng));
    }
    // Below a gap, so that some rows outlast several stages and others only one.
    for gap in 1..=2 {
        let dense = polynomial(variables, &vec![0.5; (degree - gap) as usize], rng);
        let mut term = |degree: u32| {
            let chosen = rand::seq::index::sample(rng, variables as usize, degree as usize);
            chosen.iter().map(|variable| 1 << variable).sum()
        };
        let terms = [degree, degree, degree - 1, degree - 1, degree - gap].map(&mut term);
        let top = Anf::from_monomials(variables, terms).unwrap().into_function();
        functions.push(top.xor(&dense).unwrap());
    }
    // A sum of indicators of flats, which no coordinates make sparse.
    let mut form = || (rng.random_range(1..1u32 << variables), rng.random_range(0..2));
    let flats: Vec<Vec<_>> = (0..5).map(|_| (0..degree).map(|_| form()).collect()).collect();
    let holds = |x: u32, &(normal, value): &(u32, u32)| (x & normal).count_ones() % 2 == value;
    let flats_at = |x| flats.iter().filter(|flat| flat.iter().all(|form| holds(x, form))).count();
    functions.push(BooleanFunction::from_fn(variables, |x| flats_at(x) % 2 == 1).unwrap());
    let half = variables / 2;
    let mut images: Vec<u32> = (0..1 << half).collect();
    images.shuffle(rng);
    let product = |z: u32| (z >> half & images[z as usize % (1 << half)]).count_ones() % 2 == 1;
    functions.push(BooleanFunction::from_fn(variables, product).unwrap());
    functions
}

#[test]
fn derived_rows_and_wide_stages_give_the_rank_of_the_whole_matrix() {
    let mut rng = ChaCha8Rng::seed_from_u64(1);
    let mut compared = 0;
    for variables in 7..=13 {
        for function in (3..=variables - 2).flat_map(|d| deficient(variables, d, &mut rng)) {
            let mut anf = function.words().to_vec();
            moebius(Backend::active(), &mut anf, variables);
            let degree = boolfn::transform::degree(Backend::active(), &anf);
            let Some(degree @ 2..) = degree else { continue };
            let wanted = Matrix::of_translates(&function).unwrap().rank().unwrap();
            for backend in Backend::available() {
                let tuning = Tuning { least_rows: 0, strips_per_thread: 1 };
                let mut staircase = Staircase { tuning, ..Staircase::default() };
                let (strips, shape) = (&mut Strips::default(), Shape { variables, degree });
                let rank = staircase.rank(Cpu::new(backend), strips, &anf, shape, &mut |_| {});
                assert_eq!(rank, wanted, "{function:?} on {backend}");
            }
            compared += 1;
        }
    }
    assert!(compared > 200);
}
