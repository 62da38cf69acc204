use poly::Polynomial;

/// Why a construction does not exist. Positions count from 1.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message documents its variant")]
pub enum Error {
    #[error(transparent)]
    Field(#[from] gf::Error),
    #[error(transparent)]
    Polynomial(#[from] poly::Error),
    #[error("n must be even and positive for a bent function, and {variables} is not")]
    OddVariables { variables: u32 },
    #[error("n = {variables} is past the limit of {limit} variables")]
    TooManyVariables { variables: u32, limit: u32 },
    #[error("b must divide n/2, and {degree} does not divide {dimension}")]
    DegreeDoesNotDivide { degree: u32, dimension: u32 },
    #[error("the modulus {modulus:#x} has degree {}, but these parameters need GF(2^{wanted})", modulus.ilog2())]
    ModulusDegree { modulus: u32, wanted: u32 },
    #[error("n = {variables} takes {minus} {members} for PS- or {} for PS+, not {found}", minus + 1)]
    WrongSize { variables: u32, minus: usize, found: usize, members: &'static str },
    #[error("`{name}` is not a type; use minus or plus")]
    UnknownType { name: String },
    #[error("{vector} is not a vector of GF(2)^{variables}")]
    NotAVector { vector: u32, variables: u32 },
    #[error("the basis is not independent: {vector} is a sum of the vectors before it")]
    Dependent { vector: u32 },
    #[error("subspace {position} has dimension {found} in GF(2)^{space}; it must have {} in GF(2)^{variables}", variables / 2)]
    WrongDimension { position: usize, found: u32, space: u32, variables: u32 },
    #[error("subspaces {first} and {second} meet: both hold the vector {vector}")]
    SubspacesMeet { first: usize, second: usize, vector: u32 },
    #[error("expected {wanted} field elements, not {found}")]
    WrongLength { wanted: usize, found: usize },
    #[error("the two recurrences differ in their field or in b")]
    DifferentRecurrences,
    #[error("a permutation of GF(2)^m has 2^m entries with m at least 1, not {length}")]
    PermutationLength { length: usize },
    #[error("π is not a permutation of 0 to {}: it never takes the value {missing}", length - 1)]
    NotAPermutation { length: usize, missing: u32 },
    #[error("g has {found} variables, but π permutes GF(2)^{wanted}")]
    WrongVariables { wanted: u32, found: u32 },
    #[error(
        "{polynomial} gives no Latin square: that takes degree b = {degree} and a nonzero constant term"
    )]
    NotLatin { polynomial: Polynomial, degree: u32 },
    #[error(
        "for n = {variables} every André spread is Desarguesian; the others need a composite n/2"
    )]
    NoAndreSpread { variables: u32 },
    #[error("the function is not bent, so its matrix is not a Hadamard matrix")]
    NotBent,
    #[error("that is {entries} entries, past the limit of {limit}")]
    TooManyEntries { entries: u64, limit: u64 },
    #[error("the slope `{text}` is not an element of {field}")]
    NotASlope { text: String, field: gf::Field },
}
