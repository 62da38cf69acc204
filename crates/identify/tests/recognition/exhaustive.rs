//! The classes at n = 8 by their definitions: every subspace, every origin, and no group.

use boolfn::BooleanFunction;

const POINTS: usize = 256;

/// Entry i is the sum of the basis vectors at the bits of i.
type Span = [u8; 16];
type Set = [bool; POINTS];

pub(crate) struct Scanner {
    subspaces: Vec<Span>,
    /// For each function on a flat: `AFFINE`, the one point at which it is not, or `NEITHER`.
    kinds: Vec<u8>,
}

const AFFINE: u8 = 16;
const NEITHER: u8 = 17;

fn dot(a: usize, x: usize) -> bool {
    (a & x).count_ones() % 2 == 1
}

impl Scanner {
    pub(crate) fn new() -> Self {
        let mut spans = vec![vec![0u8]];
        for _ in 0..4 {
            let extend = |span: &Vec<u8>| {
                let pivots = span[1..].iter().fold(0, |bits, v| bits | 1u8 << v.ilog2());
                let next = (1..=255u8).filter(|&v| v & pivots == 0 && v > pivots);
                let doubled = |v| span.iter().copied().chain(span.iter().map(|x| x ^ v)).collect();
                next.map(doubled).collect::<Vec<_>>()
            };
            spans = spans.iter().flat_map(extend).collect();
        }
        assert_eq!(spans.len(), 200_787);
        let mut kinds = vec![NEITHER; 1 << 16];
        for a in 0..32 {
            let table: usize = (0..16).filter(|x| dot(a, x | 16)).map(|x| 1 << x).sum();
            kinds[table] = AFFINE;
            (0..16).for_each(|point| kinds[table ^ 1 << point] = point);
        }
        Self { subspaces: spans.into_iter().map(|span| span.try_into().unwrap()).collect(), kinds }
    }

    /// PS-, PS+, from a complete spread, and Niho.
    pub(crate) fn classes(&self, function: &BooleanFunction) -> [bool; 4] {
        let f: Set = std::array::from_fn(|x| function.value(x as u32));
        let (mut affine, mut punctured) = (vec![vec![]; POINTS], vec![vec![]; POINTS]);
        for span in &self.subspaces {
            let pivots = [1, 2, 4, 8].iter().fold(0, |bits, &i| bits | 1u8 << span[i].ilog2());
            let next = |&start: &u8| Some((start | pivots).checked_add(1)? & !pivots);
            for start in std::iter::successors(Some(0), next) {
                let flat = span.map(|v| usize::from(v ^ start));
                match self.kinds[flat.iter().rfold(0, |table, &x| table << 1 | usize::from(f[x]))] {
                    NEITHER => {}
                    AFFINE => flat.iter().for_each(|&origin| affine[origin].push(span)),
                    point => punctured[flat[usize::from(point)]].push(span),
                }
            }
        }
        let mut found = [false; 4];
        for origin in 0..POINTS {
            found[3] |= partitions([true; POINTS], &affine[origin], &mut vec![], &is_desarguesian);
            for linear in 0..POINTS {
                let ones: Set = std::array::from_fn(|x| f[x ^ origin] ^ f[origin] ^ dot(linear, x));
                if ones.iter().filter(|&&one| one).count() == 120 {
                    let minus = partitions(ones, &punctured[origin], &mut vec![], &|_| true);
                    let plus =
                        partitions(ones.map(|x| !x), &affine[origin], &mut vec![], &|_| true);
                    (found[0], found[1]) = (found[0] || minus, found[1] || plus);
                    found[2] |= minus && plus;
                }
            }
        }
        found
    }
}

fn partitions(
    set: Set,
    spans: &[&Span],
    chosen: &mut Vec<Span>,
    suits: &dyn Fn(&[Span]) -> bool,
) -> bool {
    let Some(first) = (1..=255u8).find(|&x| set[usize::from(x)]) else { return suits(chosen) };
    let is_inside = |span: &&Span| span[1..].iter().all(|&x| set[usize::from(x)]);
    let inside: Vec<_> = spans.iter().copied().filter(is_inside).collect();
    inside.iter().filter(|span| span.contains(&first)).any(|&span| {
        let mut rest = set;
        span.iter().for_each(|&x| rest[usize::from(x)] = false);
        chosen.push(*span);
        let is_found = partitions(rest, &inside, chosen, suits);
        chosen.pop();
        is_found
    })
}

/// Each member but two is the graph of a map between those; the quotients of the maps must commute.
fn is_desarguesian(spread: &[Span]) -> bool {
    let across =
        |x: u8, to: &Span, by: &Span| *to.iter().find(|&&y| by.contains(&(x ^ y))).unwrap();
    let turn = |x, by| across(across(x, &spread[1], by), &spread[0], &spread[2]);
    let commute = |a, b| spread[0].iter().all(|&x| turn(turn(x, a), b) == turn(turn(x, b), a));
    spread[2..].iter().all(|a| spread[2..].iter().all(|b| commute(a, b)))
}
