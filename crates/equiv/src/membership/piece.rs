use crate::MAX_VARIABLES;
use crate::group::Affine;

/// A subspace of half the dimension, by its reduced echelon basis in ascending order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Piece([u16; MAX_VARIABLES as usize / 2]);

impl Piece {
    /// From a basis that is reduced and in order.
    pub(super) fn reduced(basis: &[u32]) -> Self {
        Self(std::array::from_fn(|i| basis.get(i).map_or(0, |&vector| vector as u16)))
    }

    pub(super) fn spanned_by(basis: &[u32]) -> Self {
        let mut rows: Vec<u32> = Vec::with_capacity(basis.len());
        for &vector in basis {
            let new = rows.iter().fold(vector, |vector, row| vector.min(vector ^ row));
            rows.iter_mut().for_each(|row| *row = (*row).min(*row ^ new));
            rows.push(new);
        }
        rows.sort_unstable();
        Self::reduced(&rows)
    }

    pub(super) fn vector(&self, position: usize) -> u32 {
        self.0[position].into()
    }

    pub(super) fn basis(&self) -> Vec<u32> {
        self.0.iter().take_while(|&&vector| vector != 0).map(|&vector| vector.into()).collect()
    }

    pub(super) fn under(&self, element: &Affine) -> Self {
        Self::spanned_by(
            &self.basis().into_iter().map(|vector| element.turn(vector)).collect::<Vec<_>>(),
        )
    }

    pub(super) fn contains(&self, vector: u32) -> bool {
        self.0.iter().fold(vector, |vector, &row| vector.min(vector ^ u32::from(row))) == 0
    }

    /// Whether the two have a nonzero vector in common.
    pub(super) fn meets(&self, other: &Self, dimension: usize) -> bool {
        let mut rows = other.0;
        for &pivot in &self.0[..dimension] {
            rows.iter_mut().for_each(|row| *row = (*row).min(*row ^ pivot));
        }
        (0..dimension).any(|i| {
            let pivot = rows[i];
            rows.iter_mut().for_each(|row| *row = (*row).min(*row ^ pivot));
            pivot == 0
        })
    }

    /// Its nonzero vectors, in Gray code order.
    #[inline]
    pub(super) fn points(&self, dimension: usize) -> impl Iterator<Item = usize> {
        (1..1u32 << dimension).scan(0, |point, step| {
            *point ^= usize::from(self.0[step.trailing_zeros() as usize % self.0.len()]);
            Some(*point)
        })
    }
}
