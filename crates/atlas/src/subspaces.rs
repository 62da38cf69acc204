//! The subspaces of half the dimension, as sets of points.

/// The nonzero vectors of some subspaces of GF(2)^n, n <= 8.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Points(pub(crate) [u64; 4]);

/// Entry i is the sum of the vectors at the bits of i.
#[inline]
pub(crate) fn span(basis: [u8; 4]) -> [u8; 16] {
    let mut sums = [0; 16];
    for index in 1..16usize {
        sums[index] = sums[index & (index - 1)] ^ basis[index.trailing_zeros() as usize];
    }
    sums
}

impl Points {
    pub(crate) fn of(basis: [u8; 4]) -> Self {
        let mut words = [0; 4];
        span(basis).into_iter().for_each(|x| words[usize::from(x / 64)] |= 1 << (x % 64));
        words[0] &= !1;
        Self(words)
    }

    pub(crate) fn union(self, other: Self) -> Self {
        Self(std::array::from_fn(|i| self.0[i] | other.0[i]))
    }

    pub(crate) fn misses(self, other: Self) -> bool {
        self.0.iter().zip(other.0).all(|(own, other)| own & other == 0)
    }
}

/// Every subspace, in the order of its points, with a basis that is filled up with zeros.
pub(crate) fn all(variables: u32) -> Vec<(Points, [u8; 4])> {
    let bases = (0..variables as usize / 2).fold(vec![[0u8; 4]], |shorter, place| {
        let extensions = |basis: [u8; 4]| {
            let pivots = basis[..place].iter().fold(0u8, |bits, vector| bits | 1 << vector.ilog2());
            let next =
                (1..=u8::MAX >> (8 - variables)).filter(move |&v| v > pivots && v & pivots == 0);
            next.map(move |vector| {
                std::array::from_fn(|i| if i == place { vector } else { basis[i] })
            })
        };
        shorter.into_iter().flat_map(extensions).collect()
    });
    let mut all: Vec<_> = bases.into_iter().map(|basis| (Points::of(basis), basis)).collect();
    all.sort_unstable();
    all
}
