use crate::MAX_DEGREE;

/// Why a field or an element does not exist.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message documents its variant")]
pub enum Error {
    #[error("GF(2^{degree}) is not supported; the degree must be from 1 to {MAX_DEGREE}")]
    Degree { degree: u32 },
    #[error("the modulus {modulus:#x} is reducible: it is divisible by {factor:#x}")]
    Reducible { modulus: u32, factor: u32 },
    #[error("{value} is not an element of GF({order}), whose elements are 0 to {}", order - 1)]
    NotAnElement { value: u32, order: u32 },
}
