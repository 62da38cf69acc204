use machine::memory::Shortage;
use poly::Polynomial;

/// Why a rank was not computed.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message documents its variant")]
pub enum Error {
    #[error("ranks are computed from the polynomials for b = 1 and 2, not for b = {degree}")]
    Degree { degree: u32 },
    #[error("n = {variables} is past the limit of {limit} variables for b = {degree}")]
    TooManyVariables { variables: u32, degree: u32, limit: u32 },
    #[error("{polynomial:?} is not a monic polynomial of degree at most {degree} over this field")]
    NotAMember { polynomial: Polynomial, degree: u32 },
    #[error("a bent function takes {minus} or {} polynomials, not {found}", minus + 1)]
    WrongSize { found: usize, minus: usize },
    #[error(transparent)]
    Memory(#[from] Shortage),
}
