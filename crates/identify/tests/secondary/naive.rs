//! The classes straight from their definitions.

use identify::BooleanFunction;

pub(crate) fn span(basis: &[u32]) -> Vec<u32> {
    let sum = |mask: u32| (0..).zip(basis).fold(0, |sum, (i, v)| sum ^ (v * (mask >> i & 1)));
    (0..1 << basis.len()).map(sum).collect()
}

/// A basis of each subspace of this dimension whose bases pass the test at every length.
pub(crate) fn subspaces(n: u32, dimension: u32, is_fit: impl Fn(&[u32]) -> bool) -> Vec<Vec<u32>> {
    let mut bases = vec![Vec::new()];
    for length in 0..dimension {
        let longer = |basis: &Vec<u32>| {
            let pivots: u32 = basis.iter().map(|v| 1 << v.ilog2()).sum();
            let least = basis.last().map_or(1, |v| 2 << v.ilog2());
            let vectors = (least..2 << (n - dimension + length)).filter(|v| v & pivots == 0);
            let mut longer = [basis, &[0][..]].concat();
            let fitting = vectors.filter_map(|v| {
                longer[basis.len()] = v;
                is_fit(&longer).then(|| longer.clone())
            });
            fitting.collect::<Vec<_>>()
        };
        bases = bases.iter().flat_map(longer).collect();
    }
    bases
}

/// Whether the second derivative in two directions is zero.
fn suit(f: &BooleanFunction) -> impl Fn(u32, u32) -> bool {
    let translates: Vec<_> = (0..1 << f.variables()).map(|a| f.translate(a).unwrap()).collect();
    move |a, b| {
        let [w, x, y, z] = [0, a, b, a ^ b].map(|shift| translates[shift as usize].words());
        (0..w.len()).all(|i| w[i] ^ x[i] == y[i] ^ z[i])
    }
}

fn m_subspaces(f: &BooleanFunction) -> Vec<Vec<u32>> {
    let (n, suit) = (f.variables(), suit(f));
    subspaces(n, n / 2, |basis| basis.iter().all(|&a| suit(basis[basis.len() - 1], a)))
}

/// The flats of half the dimension on which f is affine, each as its least point and a basis.
pub(crate) fn affine_flats(f: &BooleanFunction) -> Vec<(u32, Vec<u32>)> {
    let n = f.variables();
    let from = |origin: u32| {
        let is_fit = |basis: &[u32]| {
            let (&last, earlier) = basis.split_last().unwrap();
            let slope = |x: u32| f.value(x) != f.value(x ^ last);
            origin ^ last > origin
                && span(earlier).iter().all(|x| slope(origin ^ x) == slope(origin))
        };
        subspaces(n, n / 2, is_fit).into_iter().map(move |basis| (origin, basis))
    };
    (0..1 << n).filter(|origin: &u32| origin.count_ones() <= n / 2).flat_map(from).collect()
}

pub(crate) fn flipped(f: &BooleanFunction, origin: u32, basis: &[u32]) -> BooleanFunction {
    let points = span(basis).into_iter().map(|x| x ^ origin);
    f.xor(&BooleanFunction::from_support(f.variables(), points).unwrap()).unwrap()
}

fn common(a: &[u32], b: &[u32]) -> usize {
    a.iter().filter(|x| b.contains(x)).count()
}

/// C, D and D0. In each, f is affine on a flat: x = 0 in C, and W in D.
pub(crate) fn carlet(f: &BooleanFunction) -> [bool; 3] {
    let (n, m, mut found) = (f.variables(), f.variables() / 2, [false; 3]);
    let quotients: Vec<_> = (0..=m).flat_map(|k| subspaces(m, k, |_| true)).collect();
    for (origin, basis) in affine_flats(f) {
        let (directions, free) =
            (span(&basis), (0..n).filter(|&i| basis.iter().all(|v| v.ilog2() != i)));
        let lifts = span(&free.map(|i| 1 << i).collect::<Vec<_>>());
        for more in quotients.iter().take(if found[0] { 1 } else { usize::MAX }) {
            let whole: Vec<_> =
                more.iter().map(|&v| lifts[v as usize]).chain(basis.clone()).collect();
            let plain = flipped(f, origin, &whole);
            if plain.is_bent()
                && m_subspaces(&plain).iter().any(|x| common(&span(x), &directions) == 1)
            {
                found[0] = true;
                found[2] |= more.is_empty();
            }
        }
        let plain = flipped(f, origin, &basis);
        let spaces: Vec<_> = m_subspaces(&plain).iter().map(|x| span(x)).collect();
        if !found[1] && !spaces.is_empty() {
            found[1] = affine_flats(&plain).iter().any(|(start, y)| {
                let y = span(y);
                let shared =
                    y.iter().filter(|&v| directions.contains(&(v ^ start ^ origin))).count();
                spaces
                    .iter()
                    .any(|x| common(x, &y) == 1 && common(x, &directions) * shared == 1 << m)
            });
        }
    }
    found
}

pub(crate) fn is_direct_sum(f: &BooleanFunction) -> bool {
    let (n, suit) = (f.variables(), suit(f));
    let suiting: Vec<Vec<u32>> =
        (0..1 << n).map(|a| (0..1 << n).filter(|&b| suit(a, b)).collect()).collect();
    let partner = |basis: &[u32]| {
        let suits_all =
            |b: &u32| basis.iter().all(|&a| suiting[a as usize].binary_search(b).is_ok());
        suiting[basis[0] as usize].iter().copied().filter(suits_all).collect::<Vec<_>>()
    };
    (1..=n / 2).any(|k| {
        let is_large = |basis: &[u32]| partner(basis).len() >> (n - k) > 0;
        subspaces(n, k, is_large)
            .iter()
            .any(|u| partner(u).len() / common(&span(u), &partner(u)) == 1 << (n - k))
    })
}
