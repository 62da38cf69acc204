//! Two steps of the walk over flats at once, at the depth where it spends its time.
//!
//! One vector in 128 extends a typical flat of eight points. So few can be tried in pairs, which is far
//! cheaper than a scan for each, and nearly always shows that the flat is a dead end.

use boolfn::Backend;

use super::translates::{Translates, for_each_part, ones};

/// Those of such a flat.
pub(super) const POINTS: usize = 8;
/// In a shorter table the plain scan is cheaper.
pub(super) const MIN_WORDS: usize = 256;
/// How many blocks scanned or pairs tried make one step.
const TRIES_PER_STEP: usize = 3;

pub(super) struct Flat<'a> {
    pub(super) function: &'a Translates,
    /// The origin first.
    pub(super) points: [u32; POINTS],
    /// That of the shape.
    pub(super) defect: u64,
}

/// Scratch space.
#[derive(Default)]
pub(super) struct Sparse {
    /// A bit for each vector that extends the flat, in the blocks that were scanned.
    extending: Vec<u64>,
    /// The indices of the words there that are not zero.
    occupied: Vec<u32>,
}

impl Sparse {
    /// As [`Tree::fertile_children`](super::walk::Tree::fertile_children).
    pub(super) fn fertile_children(
        &mut self,
        flat: &Flat,
        pivots: u32,
        leads: u32,
        spare: u32,
        children: &mut Vec<u32>,
    ) -> u64 {
        self.extending.resize(flat.function.words(), 0);
        self.occupied.resize(flat.function.words() + 1, 0);
        Backend::active().vectorize(
            #[inline(always)]
            || {
                let first = children.len();
                let tries = self.scan(flat, pivots, leads | spare, children)
                    + self.keep_paired(flat, spare, children, first);
                (tries / TRIES_PER_STEP) as u64
            },
        )
    }

    /// Appends the vectors that extend the flat, and gives the number of blocks.
    #[inline(always)]
    fn scan(&mut self, flat: &Flat, pivots: u32, leads: u32, vectors: &mut Vec<u32>) -> usize {
        let (blocks, [origin, others @ ..]) = (flat.function.blocks(), flat.points);
        let (own_row, offset) = (blocks.row(origin), !flat.function.value(origin) ^ flat.defect);
        let mut members = [(own_row, 0); POINTS - 1];
        for (member, point) in members.iter_mut().zip(others) {
            *member = (blocks.row(point), flat.function.value(point) ^ offset);
        }
        let (extending, occupied) = (self.extending.as_chunks_mut::<4>().0, &mut self.occupied[..]);
        let (mut scanned, mut count) = (0, 0);
        for_each_part(
            pivots,
            leads,
            #[inline(always)]
            |index, mut kept: [u64; 4]| {
                let own = blocks.block(own_row, index);
                for &(row, agrees) in &members {
                    let moved = blocks.block(row, index);
                    (0..4).for_each(|word| kept[word] &= moved[word] ^ own[word] ^ agrees);
                }
                (extending[index], scanned) = (kept, scanned + 1);
                // Every index is written, and only those that count are kept, so nothing branches.
                for (word, &bits) in kept.iter().enumerate() {
                    occupied[count] = (4 * index + word) as u32;
                    count += usize::from(bits != 0);
                }
            },
        );
        for index in self.occupied[..count].iter().map(|&index| index as usize) {
            ones(index, self.extending[index]).for_each(|vector| vectors.push(vector));
        }
        scanned
    }

    /// Keeps those of the vectors from `first` on that are below `spare` and extend the flat together with a
    /// higher one. Gives the number of pairs tried.
    #[inline(always)]
    fn keep_paired(&self, flat: &Flat, spare: u32, vectors: &mut Vec<u32>, first: usize) -> usize {
        let value = |vector: u32| flat.function.value(flat.points[0] ^ vector);
        let is_pair = |a: u32, b: u32| {
            self.extending[(a ^ b) as usize / 64] >> ((a ^ b) % 64) & 1 == 1
                && value(0) ^ value(a) ^ value(b) ^ value(a ^ b) == flat.defect
        };
        let (mut kept, mut higher, mut tried) = (first, first, 0);
        for position in first..vectors.len() {
            let vector = vectors[position];
            if vector >= spare {
                break;
            }
            higher +=
                vectors[higher..].iter().take_while(|&&other| (other ^ vector) < vector).count();
            let mut is_paired = false;
            for &other in &vectors[higher..] {
                (is_paired, tried) = (is_pair(vector, other), tried + 1);
                if is_paired {
                    break;
                }
            }
            vectors[kept] = vector;
            kept += usize::from(is_paired);
        }
        vectors.truncate(kept);
        tried
    }
}

#[cfg(test)]
mod tests {
    use boolfn::BooleanFunction;

    use super::*;
    use crate::Limits;
    use crate::subspaces::flats::{Flats, Shape};
    use crate::subspaces::walk::{Tree, Walk};

    fn bases(tree: impl Tree, dimension: u32, through: &[u32], closed: u32) -> Vec<Vec<u32>> {
        let mut found = Vec::new();
        let mut keep = |basis: &[u32], _: &mut _| {
            found.push(basis.to_vec());
            Ok(false)
        };
        Walk::new(tree, 12, dimension, &mut keep)
            .through(through)
            .run(closed, None, &mut Limits::default().step_budget())
            .unwrap();
        found
    }

    #[test]
    fn looking_ahead_loses_no_subspace() {
        let mut found = [0; 2];
        for text in ["Tr_1^6(x*y^62)", "Tr_1^12(a*x^993)", "Tr_1^6(x^65) + Tr_1^12(x^190)"] {
            let function = Translates::new(&text.parse::<BooleanFunction>().unwrap());
            for (shape, found) in [Shape::Linear, Shape::Complemented].into_iter().zip(&mut found) {
                for (origin, dimension, through, closed) in [
                    (0, 6, &[][..], 0),
                    (0, 5, &[77], 0),
                    (2345, 5, &[3000], 0),
                    (700, 5, &[], 0b1000_1000_0100),
                ] {
                    let [wanted, ahead] = [None, Some(Sparse::default())].map(|sparse| {
                        let mut flats = Flats::new(&function, origin, shape);
                        flats.sparse = sparse;
                        bases(flats, dimension, through, closed)
                    });
                    assert_eq!(ahead, wanted, "{text}");
                    *found += wanted.len();
                }
            }
        }
        assert!(found.iter().all(|&count| count > 32), "{found:?}");
    }
}
