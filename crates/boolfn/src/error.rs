use crate::MAX_VARIABLES;
use crate::memory::Shortage;

/// Why a function could not be made, read or analysed.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message documents its variant")]
pub enum Error {
    #[error("{variables} variables is past the limit of {MAX_VARIABLES}")]
    TooManyVariables { variables: u64 },
    #[error("{words} words do not hold a truth table of {variables} variables exactly")]
    WrongWords { words: usize, variables: u32 },
    #[error("the functions have {left} and {right} variables")]
    DifferentVariables { left: u32, right: u32 },
    #[error("{point} is not a point of GF(2)^{variables}")]
    NotAPoint { point: u32, variables: u32 },
    #[error("the basis is not independent: {vector} is a sum of the vectors before it")]
    Dependent { vector: u32 },
    /// Text that is not a function, with the cause.
    #[error("{0}")]
    Syntax(String),
    /// Text that is past a limit of its notation, with the limit.
    #[error("{0}")]
    TextPastLimit(String),
    #[error("`{name}` is not a notation")]
    UnknownNotation { name: String },
    #[error("annihilators of degree {degree} have {unknowns} unknowns, past the limit of {limit}")]
    TooManyUnknowns { degree: u32, unknowns: usize, limit: usize },
    #[error("BENT_SIMD={name} is not a back end of this processor; it has {available}")]
    UnknownBackend { name: String, available: String },
    #[error("a function of {variables} variables is not one on GF(2^{degree})")]
    WrongField { variables: u32, degree: u32 },
    #[error(transparent)]
    Field(#[from] gf::Error),
    #[error(transparent)]
    Memory(#[from] Shortage),
}

impl Error {
    /// Whether the request was refused for its size, and may be sound otherwise.
    pub fn is_past_limit(&self) -> bool {
        matches!(
            self,
            Self::TooManyVariables { .. }
                | Self::TextPastLimit(_)
                | Self::TooManyUnknowns { .. }
                | Self::Memory(_)
        )
    }
}
