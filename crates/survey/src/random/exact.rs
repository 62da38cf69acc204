use draws::Draws;

/// An exactly uniform integer below a positive bound, by rejection.
pub(super) fn below(draws: &mut Draws, bound: u128) -> u128 {
    let bits = u128::BITS - (bound - 1).leading_zeros();
    loop {
        let words =
            (0..bits.div_ceil(32)).fold(0, |number, _| number << 32 | u128::from(draws.word()));
        match words & !u128::MAX.unbounded_shl(bits) {
            number if number < bound => return number,
            _ => {}
        }
    }
}

pub(super) fn pick<'a, T>(draws: &mut Draws, items: &'a [T]) -> &'a T {
    &items[below(draws, items.len() as u128) as usize]
}
