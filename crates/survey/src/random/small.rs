//! Up to six variables, one function in a thousand of the possible degree is bent.

use boolfn::BooleanFunction;
use draws::Draws;

use crate::linear::ByteMap;
use crate::near_bent::LINEAR;
use crate::table::Table;
use std::sync::LazyLock;

pub(super) fn draw(variables: u32, draws: &mut Draws) -> BooleanFunction {
    /// From the coefficients of the monomials of six variables up to degree 3, to the values.
    static CUBIC: LazyLock<ByteMap<u64>> = LazyLock::new(|| {
        let monomials = (0..64u8).filter(|monomial| monomial.count_ones() <= 3);
        ByteMap::new(
            &monomials.map(|monomial| Table::monomial(monomial).0[0] as u64).collect::<Vec<_>>(),
        )
    });
    let (points, deviation) = (1u32 << variables, 1 << (variables / 2 - 1));
    loop {
        // On fewer variables this is uniform up to degree 3 as well.
        let coefficients = u64::from(draws.word()) << 32 | u64::from(draws.word());
        let [values, all] = [CUBIC.apply(&coefficients.to_le_bytes()), u64::MAX >> (64 - points)];
        let is_flat =
            |linear: &u64| ((values ^ linear) & all).count_ones().abs_diff(points / 2) == deviation;
        if LINEAR[..points as usize].iter().all(is_flat) {
            return BooleanFunction::from_words(variables, vec![values & all])
                .expect("it fits a word");
        }
    }
}
