use std::fmt;

use crate::graded::binomial;

/// The least and the greatest 2-rank in a class of bent functions, from Weng, Feng and Qiu.
///
/// A rank outside the bounds proves that a function is not equivalent to any in the class. A rank
/// inside them proves nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RankBounds {
    /// The least rank.
    pub lower: u32,
    /// The greatest rank.
    pub upper: u32,
}

impl RankBounds {
    /// 2m + 2 to 2^(m+1) - 2, for even n = 2m up to 32.
    pub fn maiorana_mcfarland(variables: u32) -> Option<Self> {
        half(variables).map(|m| Self::new(m, 2 * m + 2, (2 << m) - 2))
    }

    /// 2^(m+1) - 2 to Σ C(m, i) 2^min(i, m - i), for even n = 2m up to 32.
    pub fn desarguesian(variables: u32) -> Option<Self> {
        half(variables).map(|m| {
            let upper = (0..=m).map(|i| (binomial(m, i) as u32) << i.min(m - i)).sum();
            Self::new(m, (2 << m) - 2, upper)
        })
    }

    /// Whether a rank is within the bounds.
    pub fn contains(self, rank: u32) -> bool {
        (self.lower..=self.upper).contains(&rank)
    }

    /// The formulas start at m = 2. Every bent function of two variables has rank 4.
    fn new(m: u32, lower: u32, upper: u32) -> Self {
        if m == 1 { Self { lower: 4, upper: 4 } } else { Self { lower, upper } }
    }
}

fn half(variables: u32) -> Option<u32> {
    (variables.is_multiple_of(2) && (2..=32).contains(&variables)).then_some(variables / 2)
}

impl fmt::Display for RankBounds {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} to {}", self.lower, self.upper)
    }
}
