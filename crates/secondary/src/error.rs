/// Why a construction does not apply. Positions count from 1.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message documents its variant")]
pub enum Error {
    #[error(transparent)]
    Function(#[from] boolfn::Error),
    #[error("this construction takes {wanted} functions, not {found}")]
    WrongCount { wanted: &'static str, found: usize },
    #[error("this construction takes at most {limit} functions")]
    TooManyFunctions { limit: usize },
    #[error(
        "functions {first} and {second} have {left} and {right} variables, and must have the same number; -n sets it for a formula"
    )]
    DifferentVariables { first: usize, second: usize, left: u32, right: u32 },
    #[error("function {position} is not bent, and this construction needs that")]
    NotBent { position: usize },
    #[error("the sum of the three functions is not bent, and Rothaus's construction needs that")]
    SumNotBent,
    #[error("with this indicator of dimension {dimension} the function is not bent: {cause}")]
    IndicatorNotBent { dimension: u32, cause: &'static str },
}
