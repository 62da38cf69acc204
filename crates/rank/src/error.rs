use machine::memory::Shortage;

use crate::MAX_SMITH_VARIABLES;

/// Why a rank or a normal form was not computed.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message documents its variant")]
pub enum Error {
    #[error(
        "the 2-rank of a function of degree {degree} in {variables} variables is out of reach: {shortage}"
    )]
    TooLarge { variables: u32, degree: u32, shortage: Shortage },
    #[error(transparent)]
    Memory(#[from] Shortage),
    #[error("the Smith form is computed for bent functions only")]
    NotBent,
    #[error("the Smith form of {variables} variables is past the limit of {MAX_SMITH_VARIABLES}")]
    SmithLimit { variables: u32 },
}
