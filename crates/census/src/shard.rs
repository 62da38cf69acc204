use std::fmt;
use std::ops::Range;

/// Part I of N equal parts of a job, written `I/N`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shard {
    index: u32,
    count: u32,
}

impl Shard {
    /// The whole job, 1/1.
    pub const WHOLE: Self = Self { index: 1, count: 1 };
    pub(crate) const MAX_COUNT: u32 = 1_000_000;

    pub(crate) fn checked(index: u32, count: u32) -> Option<Self> {
        ((1..=count).contains(&index) && count <= Self::MAX_COUNT).then_some(Self { index, count })
    }

    /// I.
    pub fn index(self) -> u32 {
        self.index
    }

    /// N.
    pub fn count(self) -> u32 {
        self.count
    }

    /// This part's units. The parts differ in size by one at most.
    pub(crate) fn range(self, units: u64) -> Range<u64> {
        let boundary =
            |parts: u32| (u128::from(units) * u128::from(parts) / u128::from(self.count)) as u64;
        boundary(self.index - 1)..boundary(self.index)
    }
}

impl fmt::Display for Shard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.index, self.count)
    }
}
