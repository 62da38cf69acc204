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
    #[error(
        "a certificate for the class {class} failed its check; this is a fault in bent, so do not use the result"
    )]
    FailedCheck { class: &'static str },
}
