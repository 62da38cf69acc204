use std::collections::HashSet;

use crate::forms::{FormSet, members};

/// Nodes of at most this many elements are compared one by one, which mispredicts fewer branches.
const LEAF: usize = 8;

/// A permutation group, with all its elements in lexicographic order. That order is a tree in
/// which the elements below a node of depth d agree on the first d points.
pub(crate) struct Group {
    points: usize,
    /// The elements, one after another, and 8 bytes to spare.
    images: Vec<u8>,
    /// How many elements are below a node of each depth.
    sizes: Vec<usize>,
}

impl Group {
    pub(crate) fn generated_by(generators: &[Vec<u8>]) -> Self {
        let points = generators[0].len();
        let identity: Vec<u8> = (0..points as u8).collect();
        let mut known = HashSet::from([identity.clone()]);
        let mut pending = vec![identity];
        while let Some(element) = pending.pop() {
            for generator in generators {
                let product: Vec<_> = element.iter().map(|&x| generator[usize::from(x)]).collect();
                if !known.contains(&product) {
                    known.insert(product.clone());
                    pending.push(product);
                }
            }
        }
        let mut elements: Vec<_> = known.into_iter().collect();
        elements.sort_unstable();
        let sizes = (0..=points)
            .map(|depth| elements.partition_point(|e| e[..depth] == elements[0][..depth]))
            .collect();
        elements.push(vec![0; 8]);
        Self { points, images: elements.concat(), sizes }
    }

    pub(crate) fn order(&self) -> usize {
        self.sizes[0]
    }

    pub(crate) fn elements(&self) -> impl Iterator<Item = &[u8]> {
        self.images.chunks_exact(self.points).take(self.order())
    }

    /// If the set's bit string, read from point 0, is the greatest in its orbit: the order of its
    /// stabiliser.
    pub(crate) fn stabiliser_if_greatest(&self, set: FormSet) -> Option<usize> {
        let mut holds = [0; 256];
        members(set).for_each(|point| holds[point] = 1);
        let end = (FormSet::BITS - set.leading_zeros()) as usize;
        Comparison { group: self, holds, end }.below(0, 0)
    }
}

struct Comparison<'a> {
    group: &'a Group,
    holds: [u8; 256],
    /// The set has no point from here on, nor has an image that agrees with it so far.
    end: usize,
}

impl Comparison<'_> {
    /// Counts the images that equal the set, below a node whose images agree with it so far.
    fn below(&self, first: usize, depth: usize) -> Option<usize> {
        let Group { points, images, sizes } = self.group;
        if depth >= self.end {
            return Some(sizes[depth]);
        }
        let elements = first..first + sizes[depth];
        if sizes[depth] <= LEAF {
            return elements.map(|element| self.rest(element, depth)).sum();
        }
        let mut equal = 0;
        for child in elements.step_by(sizes[depth + 1]) {
            let (own, image) =
                (self.holds[depth], self.holds[usize::from(images[child * points + depth])]);
            if image > own {
                return None;
            }
            if image == own {
                equal += self.below(child, depth + 1)?;
            }
        }
        Some(equal)
    }

    /// Compares one image with the set, eight points at a time.
    #[inline]
    fn rest(&self, element: usize, mut depth: usize) -> Option<usize> {
        while depth < self.end {
            let sources = &self.group.images[element * self.group.points + depth..][..8];
            let image = sources
                .iter()
                .fold(0u64, |bits, &point| bits << 8 | u64::from(self.holds[usize::from(point)]));
            let own =
                u64::from_be_bytes(self.holds[depth..depth + 8].try_into().expect("eight bytes"));
            let surplus = 8 * (depth + 8).saturating_sub(self.end);
            if image >> surplus != own >> surplus {
                return (image < own).then_some(0);
            }
            depth += 8;
        }
        Some(1)
    }
}
