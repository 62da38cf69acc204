use crate::MAX_DERIVATIVE_VARIABLES;
use crate::map::dot;

/// A subspace, by a basis with ascending leading bits, none of which a later vector has.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Space {
    basis: [u32; MAX_DERIVATIVE_VARIABLES as usize],
    dimension: u32,
}

impl Space {
    pub(crate) fn whole(variables: u32) -> Self {
        Self { basis: std::array::from_fn(|i| 1 << i), dimension: variables }
    }

    pub(crate) fn basis(&self) -> &[u32] {
        &self.basis[..self.dimension as usize]
    }

    pub(crate) fn dimension(&self) -> u32 {
        self.dimension
    }

    pub(crate) fn holds(&self, vector: u32) -> bool {
        self.basis().iter().fold(vector, |rest, row| rest.min(rest ^ row)) == 0
    }

    /// Keeps the vectors that are orthogonal to `covector`.
    pub(crate) fn restrict(&mut self, covector: u32) {
        let basis = &mut self.basis[..self.dimension as usize];
        let Some(lost) = basis.iter().position(|&vector| dot(vector, covector)) else {
            return;
        };
        let pivot = basis[lost];
        for i in lost + 1..basis.len() {
            basis[i - 1] = basis[i] ^ if dot(basis[i], covector) { pivot } else { 0 };
        }
        self.dimension -= 1;
    }

    /// Keeps only zero and this nonzero vector.
    pub(crate) fn restrict_to(&mut self, vector: u32) {
        (self.dimension, self.basis[0]) = (self.holds(vector).into(), vector);
    }

    /// The vectors that have none of these bits.
    pub(crate) fn without_bits(mut self, bits: u32) -> Self {
        (0..u32::BITS).filter(|bit| bits >> bit & 1 == 1).for_each(|bit| self.restrict(1 << bit));
        self
    }

    /// Appends in ascending order the vectors that have their leading bit in `leads`, and can be the
    /// first of `needed` with ascending leading bits. Gives the steps that this took.
    pub(crate) fn list(&self, leads: u32, needed: u32, vectors: &mut Vec<u32>) -> u64 {
        let (basis, before) = (self.basis(), vectors.len());
        let with_room = &basis[..(basis.len() + 1).saturating_sub(needed as usize)];
        for (position, &first) in
            with_room.iter().enumerate().filter(|(_, v)| leads >> v.ilog2() & 1 == 1)
        {
            let start = vectors.len();
            vectors.push(first);
            for &lower in &basis[..position] {
                let end = vectors.len();
                vectors.extend_from_within(start..);
                vectors[end..].iter_mut().for_each(|vector| *vector ^= lower);
            }
        }
        (vectors.len() - before) as u64 / 16
    }
}
