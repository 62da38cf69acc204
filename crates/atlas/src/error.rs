/// Why a classification was not made.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message documents its variant")]
pub enum Error {
    #[error("n must be even and positive for a spread, and {variables} is not")]
    OddVariables { variables: u32 },
    #[error(
        "n = {variables} is past the limit of 8 variables: at n = 10 the Desarguesian spread alone \
         gives thousands of classes of one order, and all partial spreads far more than can be listed"
    )]
    TooManyVariables { variables: u32 },
    #[error("n = {variables} has the orders 1 to {last}, not {order}")]
    NoSuchOrder { variables: u32, order: u32, last: u32 },
    #[error("the planes have order 16, so --plane takes n = 8, not {variables}")]
    NoPlanes { variables: u32 },
    #[error("a canonical form is {0}")]
    Undecided(#[from] equiv::Undecided),
    #[error("the planes that were found are not the eight of the literature")]
    UnknownPlanes,
}
