use equiv::Undecided;

use crate::{Answer, Ground};

/// An answer, and for a no by an exact test, what that test showed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Ruling<C> {
    pub(crate) answer: Answer<C>,
    pub(crate) proof: Option<String>,
}

impl<C> Ruling<C> {
    pub(crate) fn no(proof: impl Into<String>) -> Self {
        Self { answer: Answer::No(Ground::Test), proof: Some(proof.into()) }
    }

    /// The outcome of a search, which proves `proof` if it finds nothing.
    pub(crate) fn of_search(
        outcome: Result<Option<C>, Undecided>,
        proof: impl Into<String>,
    ) -> Self {
        if matches!(outcome, Ok(None)) { Self::no(proof) } else { Answer::from(outcome).into() }
    }
}

impl<C> From<Answer<C>> for Ruling<C> {
    fn from(answer: Answer<C>) -> Self {
        Self { answer, proof: None }
    }
}
