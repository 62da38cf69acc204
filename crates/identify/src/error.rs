/// Why a function could not be tested at all.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message documents its variant")]
pub enum Error {
    #[error(transparent)]
    Rank(#[from] rank::Error),
    #[error(transparent)]
    Construction(#[from] spread::Error),
    #[error(transparent)]
    Orbits(#[from] symmetry::Error),
    #[error("threads could not be started: {cause}")]
    Threads { cause: String },
}
