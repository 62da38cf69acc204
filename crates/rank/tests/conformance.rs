//! One suite for every back end: planted ranks, degenerate shapes, and the 2-rank by definition.

use boolfn::Anf;
use rand::seq::{IndexedRandom, SliceRandom};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use rank::{Backend, BooleanFunction, Error, Matrix, RankBounds, Ranker, two_rank};

fn rankers() -> Vec<(Backend, Ranker)> {
    Backend::available().into_iter().map(|backend| (backend, Ranker::new(backend))).collect()
}

fn add(row: &mut [u64], other: &[u64]) {
    row.iter_mut().zip(other).for_each(|(a, b)| *a ^= b);
}

/// Schoolbook elimination.
fn naive_rank(matrix: &Matrix) -> usize {
    let mut basis: Vec<(usize, Vec<u64>)> = Vec::new();
    for mut row in (0..matrix.rows()).map(|r| matrix.row(r).to_vec()) {
        for (column, pivot) in &basis {
            if row[column / 64] >> (column % 64) & 1 == 1 {
                add(&mut row, pivot);
            }
        }
        if let Some(word) = row.iter().position(|&word| word != 0) {
            basis.push((64 * word + row[word].trailing_zeros() as usize, row));
        }
    }
    basis.len()
}

/// A random reduced echelon form with its pivots, and a scrambled matrix with that row space.
fn planted(
    rows: usize,
    columns: usize,
    rank: usize,
    rng: &mut ChaCha8Rng,
) -> (Matrix, Vec<usize>, Matrix) {
    let mut pivots = rand::seq::index::sample(rng, columns, rank).into_vec();
    pivots.sort_unstable();
    let entry = |r: usize, c: usize| {
        c == pivots[r] || c > pivots[r] && pivots.binary_search(&c).is_err() && rng.random()
    };
    let echelon = Matrix::from_fn(rank, columns, entry).unwrap();
    let mut mixed: Vec<_> = (0..rank).map(|r| echelon.row(r).to_vec()).collect();
    mixed.resize(rows, vec![0; columns.div_ceil(64)]);
    let additions = *[0, 1, 12].choose(rng).unwrap() * rows;
    for _ in 0..additions {
        if let Ok([a, b]) =
            mixed.get_disjoint_mut([rng.random_range(0..rows), rng.random_range(0..rows)])
        {
            add(a, b);
        }
    }
    mixed.shuffle(rng);
    (echelon, pivots, Matrix::from_word_fn(rows, columns, |r, w| mixed[r][w]).unwrap())
}

#[test]
fn planted_echelon_forms_are_recovered() {
    let mut rng = ChaCha8Rng::seed_from_u64(1);
    let mut rankers = rankers();
    let sizes = [0usize, 1, 7, 33, 64, 65, 200, 512, 513, 1100];
    let shapes = sizes.iter().flat_map(|&r| sizes.map(|c| (r, c))).chain([
        (5000, 4700),
        (40, 40_000),
        (40_000, 40),
    ]);
    for (rows, columns) in shapes {
        let full = rows.min(columns);
        for rank in [0, full.min(1), full / 9, full / 2, full.saturating_sub(1), full] {
            let (echelon, pivots, matrix) = planted(rows, columns, rank, &mut rng);
            for (backend, ranker) in &mut rankers {
                let context = format!("{rows} × {columns} of rank {rank} on {backend}");
                assert_eq!(ranker.rank(&matrix), Ok(rank), "{context}");
                let found = ranker.echelon_form(&matrix).unwrap();
                assert!(found.pivots == pivots && found.matrix == echelon, "{context}");
            }
        }
    }
}

fn random_polynomial(n: u32, degree: u32, density: f64, rng: &mut ChaCha8Rng) -> BooleanFunction {
    let monomials = (0..1u32 << n).filter(|m| m.count_ones() <= degree && rng.random_bool(density));
    Anf::from_monomials(n, monomials).unwrap().into_function()
}

fn maiorana_mcfarland(m: u32, rng: &mut ChaCha8Rng) -> BooleanFunction {
    let mut pi: Vec<u32> = (0..1 << m).collect();
    pi.shuffle(rng);
    let g = random_polynomial(m, m, 0.5, rng);
    let value = |z: u32| ((z >> m & pi[z as usize % (1 << m)]).count_ones() % 2 == 1) ^ g.value(z);
    BooleanFunction::from_fn(2 * m, value).unwrap()
}

/// f(Ax + b) for a random invertible A, built from transvections.
fn scrambled(f: &BooleanFunction, rng: &mut ChaCha8Rng) -> BooleanFunction {
    let n = f.variables() as usize;
    let mut columns: Vec<u32> = (0..n).map(|i| 1 << i).collect();
    for _ in 0..n * n {
        if let Ok([a, b]) =
            columns.get_disjoint_mut([rng.random_range(0..n), rng.random_range(0..n)])
        {
            *a ^= *b;
        }
    }
    let mut image = vec![rng.random_range(0..1 << n)];
    for column in columns {
        image.extend(image.clone().into_iter().map(|y| y ^ column));
    }
    BooleanFunction::from_fn(f.variables(), |x| f.value(image[x as usize])).unwrap()
}

#[test]
fn two_ranks_match_the_whole_matrix() {
    let mut rng = ChaCha8Rng::seed_from_u64(2);
    let mut rankers = rankers();
    for n in 0..=12 {
        let mut functions = Vec::new();
        for degree in (0..=n).cycle().take(if n <= 9 { 120 } else { n as usize + 1 }) {
            functions.extend(
                [0.004, 0.05, 0.5].map(|density| random_polynomial(n, degree, density, &mut rng)),
            );
            // A top part in fewer variables makes the outer blocks deficient.
            let few =
                random_polynomial(n.saturating_sub(rng.random_range(1..4)), degree, 0.5, &mut rng);
            let top = BooleanFunction::from_fn(n, |x| few.value(x)).unwrap();
            functions.push(
                top.xor(&random_polynomial(
                    n,
                    degree.saturating_sub(rng.random_range(1..3)),
                    0.5,
                    &mut rng,
                ))
                .unwrap(),
            );
            let points: Vec<_> = (0..degree).map(|_| rng.random_range(0..1 << n)).collect();
            functions.push(BooleanFunction::from_support(n, points).unwrap());
        }
        functions.extend((0..4).map(|_| maiorana_mcfarland(n / 2, &mut rng)));
        for f in functions {
            let wanted = naive_rank(&Matrix::of_translates(&f).unwrap()) as u32;
            for f in [scrambled(&f, &mut rng), f] {
                for (backend, ranker) in &mut rankers {
                    assert_eq!(ranker.two_rank(&f), Ok(wanted), "{f:?} on {backend}");
                }
            }
        }
    }
}

#[test]
fn larger_two_ranks_match_dense_elimination() {
    let mut rng = ChaCha8Rng::seed_from_u64(3);
    let mut functions = vec![maiorana_mcfarland(7, &mut rng)];
    functions.extend(
        [(7, 0.002), (9, 0.01), (11, 0.5), (12, 0.5)]
            .map(|(d, p)| random_polynomial(14, d, p, &mut rng)),
    );
    // No top monomial has these three or four variables together, so that level is the first to
    // be deficient.
    for avoided in [0b111, 0b1111] {
        let dense = random_polynomial(14, 10, 0.5, &mut rng).anf();
        let kept = dense.monomials().filter(|m| m.count_ones() < 10 || m & avoided != avoided);
        functions.push(Anf::from_monomials(14, kept).unwrap().into_function());
    }
    for f in functions {
        let wanted = Matrix::of_translates(&f).unwrap().rank().unwrap() as u32;
        for (backend, mut ranker) in rankers() {
            assert_eq!(ranker.two_rank(&f), Ok(wanted), "{backend}");
        }
    }
}

#[test]
fn threads_and_affine_maps_change_nothing() {
    let mut rng = ChaCha8Rng::seed_from_u64(4);
    let f = maiorana_mcfarland(9, &mut rng);
    let on = |threads, f: &BooleanFunction| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        let mut shares = Vec::new();
        let rank = pool
            .install(|| Ranker::default().two_rank_with_progress(f, |share| shares.push(share)));
        assert!(
            shares.len() > 1
                && shares.is_sorted()
                && shares.iter().all(|share| (0.0..=1.0).contains(share))
        );
        rank.unwrap()
    };
    let rank = on(1, &f);
    assert!(RankBounds::maiorana_mcfarland(18).unwrap().contains(rank));
    assert_eq!([on(3, &f), on(2, &scrambled(&f, &mut rng))], [rank; 2]);
}

#[test]
fn the_paper_s_bounds() {
    let pair = |bounds: Option<RankBounds>| bounds.map(|b| (b.lower, b.upper));
    assert_eq!(pair(RankBounds::maiorana_mcfarland(8)), Some((10, 30)));
    assert_eq!(pair(RankBounds::desarguesian(8)), Some((30, 42)));
    assert_eq!(pair(RankBounds::desarguesian(2)), Some((4, 4)));
    assert_eq!(pair(RankBounds::desarguesian(7)), None);
}

#[test]
fn impossible_work_is_refused_and_easy_work_of_that_size_is_not() {
    let cyclic = |degree: u32| {
        let run = (1u64 << degree) - 1;
        let monomials = (0..26).map(|i| ((run << i | run << i >> 26) % (1 << 26)) as u32);
        Anf::from_monomials(26, monomials).unwrap().into_function()
    };
    assert!(matches!(
        two_rank(&cyclic(22)),
        Err(Error::TooLarge { variables: 26, degree: 22, .. })
    ));
    assert_eq!(two_rank(&cyclic(2)), Ok(26));
    assert_eq!(two_rank(&cyclic(25)), Ok(1 << 25));
    assert!(matches!(Matrix::zero(usize::MAX, 1 << 30), Err(Error::Memory(_))));
}
