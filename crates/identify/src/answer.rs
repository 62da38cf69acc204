use std::fmt;

use equiv::Undecided;
use rank::RankBounds;

/// Whether a class holds a function.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Answer<Certificate> {
    /// It does.
    Yes(Certificate),
    /// It does not.
    No(Ground),
    /// Nothing can be said.
    Undecided(Undecided),
}

/// How a no was proven.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Ground {
    /// The function is not bent.
    NotBent,
    /// Its 2-rank is outside the class's bounds.
    RankOutside(RankBounds),
    /// The class has no functions of this many variables.
    EmptyClass,
    /// An exact test, which [`Finding::explanation`](crate::Finding::explanation) names.
    Test,
}

impl<Certificate> Answer<Certificate> {
    /// Yes, no, or `None` for undecided.
    pub fn holds(&self) -> Option<bool> {
        match self {
            Self::Yes(_) => Some(true),
            Self::No(_) => Some(false),
            Self::Undecided(_) => None,
        }
    }

    /// The certificate of a yes.
    pub fn certificate(&self) -> Option<&Certificate> {
        if let Self::Yes(certificate) = self { Some(certificate) } else { None }
    }
}

/// From the outcome of an exact search.
impl<Certificate> From<Result<Option<Certificate>, Undecided>> for Answer<Certificate> {
    fn from(outcome: Result<Option<Certificate>, Undecided>) -> Self {
        outcome
            .map_or_else(Self::Undecided, |found| found.map_or(Self::No(Ground::Test), Self::Yes))
    }
}

impl fmt::Display for Ground {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotBent => f.write_str("the function is not bent"),
            Self::RankOutside(bounds) => write!(f, "the class has 2-ranks {bounds}"),
            Self::EmptyClass => f.write_str("the class is empty for this n"),
            Self::Test => f.write_str("by an exact test"),
        }
    }
}
