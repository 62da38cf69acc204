//! Spread sets. A spread through x = 0, y = 0 and y = x has its other members as y = Mx, for 4 × 4
//! matrices M whose differences are invertible. A point has x in its high half.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use spread::{PartialSpread, Subspace};

use crate::subspaces::span;

/// Its columns, from the lowest nibble.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Square(pub(super) u16);

/// Entry i has the first column i.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct SpreadSet(pub(super) [Square; 16]);

/// The place of x = 0, after the matrices.
pub(super) const VERTICAL: usize = 16;
pub(super) const MEMBERS: usize = 17;

impl Square {
    pub(super) const IDENTITY: Self = Self(0x8421);

    pub(super) fn all() -> impl Iterator<Item = Self> {
        (0..=u16::MAX).map(Self)
    }

    pub(super) fn of(columns: [u8; 4]) -> Self {
        Self(columns.iter().rfold(0, |bits, &column| bits << 4 | u16::from(column)))
    }

    pub(super) fn columns(self) -> [u8; 4] {
        [0, 4, 8, 12].map(|shift| (self.0 >> shift & 15) as u8)
    }

    pub(super) fn times(self, right: Self) -> Self {
        let images = span(self.columns());
        Self::of(right.columns().map(|column| images[usize::from(column)]))
    }

    pub(super) fn is_invertible(self) -> bool {
        static KNOWN: LazyLock<Vec<bool>> =
            LazyLock::new(|| Square::all().map(|m| !span(m.columns())[1..].contains(&0)).collect());
        KNOWN[usize::from(self.0)]
    }

    fn is_apart_from(self, other: Self) -> bool {
        Self(self.0 ^ other.0).is_invertible()
    }

    fn transposed(self) -> Self {
        Self((0..16).map(|bit| (self.0 >> bit & 1) << (bit % 4 * 4 + bit / 4)).sum())
    }

    /// The powers of an invertible matrix, from itself to the identity.
    pub(super) fn powers(self) -> impl Iterator<Item = Self> {
        std::iter::successors(Some(self), move |&power| {
            (power != Self::IDENTITY).then(|| power.times(self))
        })
    }
}

impl SpreadSet {
    pub(super) fn of(matrices: impl IntoIterator<Item = Square>) -> Self {
        let mut set = Self::default();
        matrices.into_iter().for_each(|matrix| set.0[usize::from(matrix.0 & 15)] = matrix);
        set
    }

    pub(super) fn transposed(&self) -> Self {
        Self::of(self.0.map(Square::transposed))
    }

    pub(super) fn basis(&self, member: usize) -> [u8; 4] {
        match self.0.get(member).map(|matrix| matrix.columns()) {
            Some(columns) => std::array::from_fn(|i| 16 << i | columns[i]),
            None => Square::IDENTITY.columns(),
        }
    }

    pub(super) fn partial_spread(&self, members: impl Iterator<Item = usize>) -> PartialSpread {
        let subspace = |member| Subspace::new(8, self.basis(member).map(u32::from).to_vec());
        let subspaces = members.map(subspace).collect::<Result<_, _>>();
        subspaces.and_then(|all| PartialSpread::new(8, all)).expect("a spread set gives a spread")
    }

    /// The order of the plane's kernel, the field of the matrices that commute with all of these.
    pub(super) fn kernel(&self) -> usize {
        Square::all().filter(|k| self.0.iter().all(|&m| k.times(m) == m.times(*k))).count()
    }
}

/// Spread sets that meet every class, and the number of all spread sets. The matrix with the first
/// column 2 is taken up to conjugation.
pub(super) fn enumerate() -> (Vec<SpreadSet>, u64) {
    let fits = |m: &Square| m.is_invertible() && m.is_apart_from(Square::IDENTITY);
    let candidates: Vec<_> = Square::all().filter(fits).collect();
    let changes: Vec<_> =
        Square::all().filter(|g| g.0 & 0xff == 0x21 && g.is_invertible()).collect();
    let mut orbits = BTreeMap::new();
    for &matrix in candidates.iter().filter(|matrix| matrix.0 & 15 == 2) {
        let inverse = |g: Square| g.powers().find(|power| power.times(g) == Square::IDENTITY);
        let conjugates = changes.iter().filter_map(|&g| Some(g.times(matrix).times(inverse(g)?)));
        *orbits.entry(conjugates.fold(matrix, Square::min)).or_insert(0) += 1;
    }
    let (mut sets, mut total) = (Vec::new(), 0);
    for (first, orbit) in orbits {
        let before = sets.len();
        complete(&mut vec![Square(0), Square::IDENTITY], first, &candidates, &mut sets);
        total += orbit * (sets.len() - before) as u64;
    }
    (sets, total)
}

fn complete(
    chosen: &mut Vec<Square>,
    next: Square,
    candidates: &[Square],
    sets: &mut Vec<SpreadSet>,
) {
    chosen.push(next);
    if chosen.len() == 16 {
        sets.push(SpreadSet::of(chosen.iter().copied()));
    }
    let left: Vec<_> =
        candidates.iter().copied().filter(|other| other.is_apart_from(next)).collect();
    let column = chosen.len() as u16;
    for &matrix in left.iter().filter(|matrix| matrix.0 & 15 == column) {
        complete(chosen, matrix, &left, sets);
    }
    chosen.pop();
}
