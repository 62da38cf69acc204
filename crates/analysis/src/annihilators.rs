//! One annihilator that depends on the function alone, and not on the way of solving.

use boolfn::{Anf, BooleanFunction};
use rank::Matrix;

use crate::Error;

/// The space of the g of bounded degree with f·g = 0.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Annihilators {
    /// Its dimension.
    pub dimension: usize,
    /// The first row of its reduced echelon basis, with the monomials by degree and then in
    /// lexicographic order: 1, x0, x1, ..., x0·x1, x0·x2, ... That is the one that Sage gives.
    pub first: Option<BooleanFunction>,
}

/// The annihilators of degree at most `degree`.
pub fn annihilators(function: &BooleanFunction, degree: u32) -> Result<Annihilators, Error> {
    let basis = function.annihilator_basis(degree)?;
    let (variables, dimension) = (function.variables(), basis.len());
    if dimension == 0 {
        return Ok(Annihilators { dimension, first: None });
    }
    let place = |monomial: &u32| (monomial.count_ones(), !monomial.reverse_bits());
    let mut monomials: Vec<u32> = (0..1 << variables).filter(|m| place(m).0 <= degree).collect();
    monomials.sort_unstable_by_key(place);
    let mut matrix = Matrix::zero(dimension, monomials.len())?;
    for (row, annihilator) in basis.into_iter().enumerate() {
        interrupt::check();
        let coefficients = BooleanFunction::from_support(variables, annihilator.anf().monomials())?;
        for (column, &monomial) in monomials.iter().enumerate() {
            matrix.set(row, column, coefficients.value(monomial));
        }
    }
    let echelon = matrix.echelon_form()?.matrix;
    let terms = monomials.iter().enumerate().filter(|&(column, _)| echelon.get(0, column));
    let first = Anf::from_monomials(variables, terms.map(|(_, &monomial)| monomial))?;
    Ok(Annihilators { dimension, first: Some(first.into_function()) })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The first row is the one with the earliest leading monomial that has no other leading one.
    #[test]
    fn the_first_annihilator_is_that_of_an_exhaustive_search() {
        const MONOMIALS: [u32; 7] = [0, 1, 2, 4, 3, 5, 6];
        let polynomial = |choice: u32| {
            let terms = (0..7).filter(|i| choice >> i & 1 == 1).map(|i| MONOMIALS[i]);
            Anf::from_monomials(3, terms).unwrap().into_function()
        };
        for table in 0..256 {
            let f = BooleanFunction::from_words(3, vec![table]).unwrap();
            let all: Vec<u32> =
                (1..128).filter(|&g| f.and(&polynomial(g)).unwrap().weight() == 0).collect();
            let leaders = all.iter().fold(0, |set, g| set | 1u32 << g.trailing_zeros());
            let first = all.iter().find(|&g| g & leaders == leaders & leaders.wrapping_neg());
            let found = annihilators(&f, 2).unwrap();
            assert_eq!(found.dimension as u32, leaders.count_ones());
            assert_eq!(found.first, first.map(|&g| polynomial(g)));
        }
    }
}
