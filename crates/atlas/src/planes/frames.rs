//! The canonical form and the stabiliser of a spread.
//!
//! A *frame* is three members, to be y = 0, x = 0 and y = x, with a basis of the first. The frames
//! that are tried have a basis v, Mv, M²v, M³v, where M is a fourth member of the rarest kind.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::LazyLock;

use super::sets::{MEMBERS, SpreadSet, Square, VERTICAL};
use crate::subspaces::span;

type Triple = [usize; 3];
/// The orders of all the matrices for a triple, and that of one of them.
type Kind = ([u8; MEMBERS], u8);
/// Where each member goes.
pub(super) type Permutation = [u8; MEMBERS];

pub(super) struct Frames {
    set: SpreadSet,
    /// The member through each nonzero point.
    owners: [usize; 256],
    kinds: BTreeMap<Kind, Vec<(Triple, Square)>>,
}

pub(super) struct Canonical {
    pub(super) set: SpreadSet,
    pub(super) stabiliser: u64,
    /// How the stabiliser moves the members of `set`.
    pub(super) permutations: BTreeSet<Permutation>,
}

/// Zero for a singular matrix.
fn order(matrix: Square) -> u8 {
    let count = |m: Square| if m.is_invertible() { m.powers().count() as u8 } else { 0 };
    static ORDERS: LazyLock<Vec<std::sync::OnceLock<u8>>> =
        LazyLock::new(|| Square::all().map(|_| Default::default()).collect());
    *ORDERS[usize::from(matrix.0)].get_or_init(|| count(matrix))
}

impl Frames {
    pub(super) fn new(set: SpreadSet) -> Self {
        let mut frames = Self { set, owners: [0; 256], kinds: BTreeMap::new() };
        for member in 0..MEMBERS {
            span(set.basis(member))
                .into_iter()
                .for_each(|x| frames.owners[usize::from(x)] = member);
        }
        let triples =
            (0..MEMBERS.pow(3)).map(|i| [i % MEMBERS, i / MEMBERS % MEMBERS, i / MEMBERS.pow(2)]);
        for triple in triples.filter(|[a, b, c]| a != b && b != c && c != a) {
            let matrices = frames.matrices(triple, set.basis(triple[0]));
            let mut orders = matrices.map(order);
            orders.sort_unstable();
            // Orders up to 3 leave no vector whose images are a basis.
            for matrix in matrices.into_iter().filter(|&matrix| order(matrix) > 3) {
                frames.kinds.entry((orders, order(matrix))).or_default().push((triple, matrix));
            }
        }
        frames
    }

    /// The matrix of each member, and zero for x = 0.
    fn matrices(&self, [_, vertical, diagonal]: Triple, basis: [u8; 4]) -> [Square; MEMBERS] {
        let (owner, upright) =
            (|point: u8| self.owners[usize::from(point)], span(self.set.basis(vertical)));
        let partner = |x: u8| {
            upright.into_iter().find(|&y| owner(x ^ y) == diagonal).expect("the three are apart")
        };
        let mut matrices = [Square(0); MEMBERS];
        for (y, column) in span(basis.map(partner)).into_iter().zip(0..) {
            basis
                .into_iter()
                .zip([0, 4, 8, 12])
                .for_each(|(x, shift)| matrices[owner(x ^ y)].0 |= column << shift);
        }
        matrices
    }

    /// The lengths of the orbits on the nonzero vectors of the first member, in ascending order,
    /// under the group that fixes all three. It is that of the g with gM = M'g for members M and M'.
    pub(super) fn vector_orbits(&self, triple: Triple) -> Vec<usize> {
        let matrices = self.matrices(triple, self.set.basis(triple[0]));
        let permutes = |g: &Square| {
            let on_the_right = matrices.map(|matrix| matrix.times(*g));
            g.is_invertible() && matrices.iter().all(|&m| on_the_right.contains(&g.times(m)))
        };
        let group: Vec<_> = Square::all().filter(permutes).map(|g| span(g.columns())).collect();
        let orbit = |vector: usize| group.iter().map(|images| images[vector]).collect();
        let orbits: BTreeSet<BTreeSet<u8>> = (1..16).map(orbit).collect();
        let mut lengths: Vec<_> = orbits.iter().map(BTreeSet::len).collect();
        lengths.sort_unstable();
        lengths
    }

    /// Equivalent spreads have equal ones.
    pub(super) fn invariant(&self) -> Vec<(Kind, usize)> {
        self.kinds.iter().map(|(kind, all)| (*kind, all.len())).collect()
    }

    /// `None` if no frame is of the shape that is tried.
    pub(super) fn canonical(&self) -> Option<Canonical> {
        let mut forms = Vec::new();
        for &(triple, matrix) in self.kinds.values().min_by_key(|all| all.len())? {
            let (points, images) = (span(self.set.basis(triple[0])), span(matrix.columns()));
            for start in 1..16 {
                let mut next = start;
                let basis = [(); 4].map(|()| {
                    let this = next;
                    next = images[usize::from(this)];
                    this
                });
                if Square::of(basis).is_invertible() {
                    let matrices = self.matrices(triple, basis.map(|x| points[usize::from(x)]));
                    let mut places: Permutation = matrices.map(|matrix| matrix.columns()[0]);
                    places[triple[1]] = VERTICAL as u8;
                    forms.push((SpreadSet::of(matrices), places));
                }
            }
        }
        let (set, first) = *forms.iter().min()?;
        forms.retain(|(other, _)| *other == set);
        let from_first = |(_, places): &(_, Permutation)| {
            let mut permutation = [0; MEMBERS];
            first.iter().zip(places).for_each(|(&from, &to)| permutation[usize::from(from)] = to);
            permutation
        };
        Some(Canonical {
            set,
            stabiliser: forms.len() as u64,
            permutations: forms.iter().map(from_first).collect(),
        })
    }
}
