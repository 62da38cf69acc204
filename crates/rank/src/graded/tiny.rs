//! Up to six variables, where a truth table is one word.

/// Closes the span of f under translation by each unit vector in turn.
pub(super) fn rank(table: u64, variables: u32) -> u32 {
    let mut basis = [table; 64];
    let mut rank = usize::from(table != 0);
    for step in (0..variables).map(|variable| 1 << variable) {
        let low = u64::MAX / ((1 << step) + 1);
        let before = rank;
        for old in 0..before {
            let translate = (basis[old] & low) << step | basis[old] >> step & low;
            // No basis vector has the leading bit of an earlier one.
            let reduced =
                basis[..rank].iter().fold(translate, |word, vector| word.min(word ^ vector));
            if reduced != 0 {
                basis[rank] = reduced;
                rank += 1;
            }
        }
    }
    rank as u32
}
