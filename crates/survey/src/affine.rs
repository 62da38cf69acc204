use std::collections::BTreeSet;

use draws::Draws;
use equiv::EaMap;
use equiv::engine::Basis;

/// Of a matrix with a byte for each column.
const FIRST_ROW: u64 = u64::MAX / 0xff;

/// The permutation x ↦ Lx + shift of GF(2)^8. `columns[i]` is L(2^i).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Affine {
    pub(crate) columns: [u8; 8],
    pub(crate) shift: u8,
}

impl Affine {
    pub(crate) const IDENTITY: Self = Self::linear([1, 2, 4, 8, 16, 32, 64, 128]);

    pub(crate) const fn linear(columns: [u8; 8]) -> Self {
        Self { columns, shift: 0 }
    }

    /// It fixes the coordinates that the map does not have.
    pub(crate) fn of(map: &EaMap) -> Self {
        let column = |i: usize| map.columns().get(i).map_or(1 << i, |&column| column as u8);
        Self { columns: std::array::from_fn(column), shift: map.shift() as u8 }
    }

    /// A uniform one.
    pub(crate) fn random(draws: &mut Draws) -> Self {
        let mut basis = Basis::default();
        while basis.dimension() < 8 {
            basis.insert(draws.word() % 256);
        }
        Self {
            columns: std::array::from_fn(|i| basis.vectors()[i] as u8),
            shift: draws.word() as u8,
        }
    }

    /// Coordinates in which the variable at `position` is a covector of the variables up to it.
    pub(crate) fn with_coordinate(position: usize, covector: u8) -> Self {
        let mut rows = Self::IDENTITY.columns;
        rows[covector.ilog2() as usize] = 1 << position;
        rows[position] = covector;
        Self::linear(rows).dual()
    }

    #[inline(always)]
    fn turn(&self, vector: u8) -> u8 {
        (0..8).fold(0, |sum, i| sum ^ self.columns[i] & (vector >> i & 1).wrapping_neg())
    }

    /// x ↦ self(inner(x)).
    #[inline]
    pub(crate) fn after(&self, inner: &Self) -> Self {
        let matrix = u64::from_le_bytes(inner.columns);
        let term = |i: usize| (matrix >> i & FIRST_ROW) * u64::from(self.columns[i]);
        Self {
            columns: (0..8).fold(0, |sum, i| sum ^ term(i)).to_le_bytes(),
            shift: self.turn(inner.shift) ^ self.shift,
        }
    }

    /// By Gauss and Jordan's elimination, on all columns at once.
    pub(crate) fn inverse(&self) -> Self {
        let mut both = [self.columns, Self::IDENTITY.columns].map(u64::from_le_bytes);
        for i in 0..8 {
            let own = 1 << (8 * i);
            let source = (both[0] >> i & FIRST_ROW & !(own - 1)).trailing_zeros();
            if source != 8 * i {
                both = both.map(|matrix| matrix ^ (own * (matrix >> source & 0xff)));
            }
            let others = both[0] >> i & FIRST_ROW & !own;
            both = both.map(|matrix| matrix ^ (others * (matrix >> (8 * i) & 0xff)));
        }
        let columns = both[1].to_le_bytes();
        Self { columns, shift: Self::linear(columns).turn(self.shift) }
    }

    /// The inverse of the transpose of L, which is how it moves a Walsh spectrum.
    pub(crate) fn dual(&self) -> Self {
        let row = |i: usize| (0..8).fold(0, |row, j| row | (self.columns[j] >> i & 1) << j);
        Self::linear(std::array::from_fn(row)).inverse()
    }

    /// The same permutation in the coordinates of a frame.
    pub(crate) fn in_frame(&self, frame: &Self) -> Self {
        frame.inverse().after(self).after(frame)
    }
}

/// Every element of the group with these generators, in order.
pub(crate) fn closure(generators: &[Affine]) -> Vec<Affine> {
    let (mut elements, mut pending) = (BTreeSet::from([Affine::IDENTITY]), vec![Affine::IDENTITY]);
    while let Some(element) = pending.pop() {
        let products = generators.iter().map(|generator| element.after(generator));
        pending.extend(products.filter(|&product| elements.insert(product)));
    }
    elements.into_iter().collect()
}
