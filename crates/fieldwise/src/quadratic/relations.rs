use crate::matrix::Matrix;

/// Combinations of some rows of H.
pub(super) struct Relations {
    /// The rows that occur.
    pub(super) monomials: Vec<u32>,
    /// A row of factors for each combination.
    pub(super) factors: Matrix,
}

impl Relations {
    /// From the terms of each combination: the place of a first monomial, and the factors from there.
    pub(super) fn new(monomials: &[u32], combinations: &[(usize, Vec<u8>)]) -> Self {
        let mut is_used = vec![false; monomials.len()];
        for (first, factors) in combinations {
            is_used[*first..]
                .iter_mut()
                .zip(factors)
                .for_each(|(is_used, &factor)| *is_used |= factor != 0);
        }
        let places: Vec<_> = (0..monomials.len()).filter(|&place| is_used[place]).collect();
        let mut factors = Matrix::zero(1, combinations.len(), places.len());
        for (row, (first, own)) in combinations.iter().enumerate() {
            let skipped = places.partition_point(|place| place < first);
            let entries = factors.entries_mut(row).iter_mut().zip(&places).skip(skipped);
            entries
                .map_while(|(entry, place)| Some((entry, own.get(place - first)?)))
                .for_each(|(entry, &factor)| *entry = factor);
        }
        Self { monomials: places.into_iter().map(|place| monomials[place]).collect(), factors }
    }

    pub(super) fn len(&self) -> usize {
        self.factors.rows()
    }
}
