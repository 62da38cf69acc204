//! A counting argument against an exact cover.
//!
//! The pieces of a cover split any set of points among them. If each meets it in at least `least`
//! and at most `most` points, a piece that leaves the others too many or too few is in no cover.
//! Any sets will do. Those of the points that lie in equally many pieces follow the structure that
//! makes a cover hard, such as an M-subspace.

use super::piece::Piece;

/// Sets are counted in the fields of one integer.
const FIELD_BITS: u32 = 8;
const MAX_SETS: usize = (u128::BITS / FIELD_BITS) as usize;

/// Drops pieces that are in no cover of `count` pieces, given how many pieces hold each point.
pub(super) fn drop_misfits(
    pieces: &mut Vec<Piece>,
    degrees: &[u32],
    dimension: usize,
    count: usize,
) {
    let mut values: Vec<_> = degrees.iter().copied().filter(|&degree| degree > 0).collect();
    values.sort_unstable_by(|a, b| b.cmp(a));
    // The sets are the points of at least some degree: cut at the widest gaps.
    let mut cuts: Vec<_> = (1..values.len()).filter(|&i| values[i - 1] != values[i]).collect();
    let gap = |&i: &usize| (u64::from(values[i]) << 16) / u64::from(values[i - 1]);
    cuts.sort_by_key(gap);
    cuts.truncate(MAX_SETS);
    if cuts.is_empty() {
        return;
    }
    let membership = |&degree: &u32| {
        let fields = cuts.iter().zip(0..).filter(|&(&cut, _)| degree > values[cut]);
        fields.map(|(_, set)| 1u128 << (FIELD_BITS * set)).sum::<u128>()
    };
    let memberships: Vec<_> = degrees.iter().map(membership).collect();
    let meet = |piece: &Piece| {
        piece.points(dimension).map(|point| memberships[point]).sum::<u128>().to_le_bytes()
    };
    let meetings: Vec<_> = pieces.iter().map(meet).collect();
    let range = |set: usize| {
        let sizes = || meetings.iter().map(|meeting| usize::from(meeting[set]));
        let others = |bound: Option<usize>| bound.unwrap_or(0) * (count - 1);
        (others(sizes().min()), others(sizes().max()))
    };
    let ranges: Vec<_> = (0..cuts.len()).map(range).collect();
    let mut fits = meetings.iter().map(|meeting| {
        let own = meeting.iter().map(|&size| usize::from(size));
        own.zip(&ranges)
            .zip(&cuts)
            .all(|((own, &(least, most)), size)| (own + least..=own + most).contains(size))
    });
    pieces.retain(|_| fits.next() == Some(true));
}
