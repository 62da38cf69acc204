//! Exact cover: partitioning a set of points into some of the given subsets.

use super::flats::Set;
use crate::Undecided;
use crate::limits::Budget;

/// The labels of disjoint `pieces` whose union is `points`. Every piece must lie within `points`.
pub(super) fn partition<const WORDS: usize>(
    points: &Set<WORDS>,
    pieces: &[(usize, Set<WORDS>)],
    budget: &mut Budget,
) -> Result<Option<Vec<usize>>, Undecided> {
    budget.spend(1 + pieces.len() as u64)?;
    // The points in at least one, two and three pieces.
    let mut covered = [[0; WORDS]; 3];
    for (_, piece) in pieces {
        for word in 0..WORDS {
            covered[2][word] |= covered[1][word] & piece[word];
            covered[1][word] |= covered[0][word] & piece[word];
            covered[0][word] |= piece[word];
        }
    }
    if covered[0] != *points {
        return Ok(None);
    }
    // Branch on a point that is in as few pieces as can be told.
    let outside = |common: &Set<WORDS>| {
        (0..WORDS).map(|word| (word, points[word] & !common[word])).find(|(_, bits)| *bits != 0)
    };
    let Some((word, bits)) = [covered[1], covered[2], [0; WORDS]].iter().find_map(outside) else {
        return Ok(Some(Vec::new()));
    };
    for (label, chosen) in
        pieces.iter().filter(|(_, piece)| piece[word] >> bits.trailing_zeros() & 1 == 1)
    {
        let rest = std::array::from_fn(|word| points[word] & !chosen[word]);
        let is_disjoint =
            |(_, piece): &&(usize, Set<WORDS>)| piece.iter().zip(chosen).all(|(a, b)| a & b == 0);
        budget.spend(pieces.len() as u64)?;
        let others: Vec<_> = pieces.iter().filter(is_disjoint).copied().collect();
        if let Some(mut labels) = partition(&rest, &others, budget)? {
            labels.push(*label);
            return Ok(Some(labels));
        }
    }
    Ok(None)
}
