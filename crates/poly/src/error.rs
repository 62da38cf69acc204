use crate::{MAX_DIMENSION, Polynomial};

/// Why a polynomial, a family or a set of families does not exist.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message documents its variant")]
pub enum Error {
    #[error(transparent)]
    Field(#[from] gf::Error),
    #[error("cannot read the polynomial `{text}`: {cause}")]
    Syntax { text: String, cause: String },
    #[error("the polynomials are over different fields")]
    DifferentFields,
    #[error("division by the zero polynomial")]
    DivisionByZero,
    #[error("the zero polynomial defines no recurrence")]
    Zero,
    #[error("{polynomial} has degree above b = {degree}")]
    DegreeTooHigh { polynomial: Polynomial, degree: u32 },
    #[error(
        "{first} and {second} both have degree below b = {degree}, so their kernels meet; \
         a family may hold only one such polynomial"
    )]
    TwoOfLowDegree { first: Polynomial, second: Polynomial, degree: u32 },
    #[error("{first} and {second} are not coprime: both are divisible by {factor}")]
    NotCoprime { first: Polynomial, second: Polynomial, factor: Polynomial },
    #[error(
        "b = {degree} over GF(2^{field_degree}) is out of range; l·b must be from 1 to {MAX_DIMENSION}"
    )]
    Dimension { field_degree: u32, degree: u32 },
    #[error("the preprint pool exists only for n = 8 and b = 2")]
    NotThePreprint,
    #[error("`{name}` is not a pool; use strict, monic, augmented, projective or preprint")]
    UnknownPool { name: String },
    #[error("these families factor in too many patterns to count; the limit is {limit} steps")]
    TooManyPatterns { limit: u32 },
}
