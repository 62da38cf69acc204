use machine::memory::Shortage;

/// Why a property was not computed.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message documents its variant")]
pub enum Error {
    #[error(transparent)]
    Function(#[from] boolfn::Error),
    #[error(transparent)]
    Field(#[from] gf::Error),
    #[error(transparent)]
    Rank(#[from] rank::Error),
    #[error(transparent)]
    Memory(#[from] Shortage),
    #[error("this needs GF(2^{variables}), but --modulus has degree {degree}")]
    ModulusDegree { variables: u32, degree: u32 },
    #[error("`{name}` is not a property")]
    UnknownProperty { name: String },
    #[error("{key}: {cause}")]
    InProperty { key: &'static str, cause: Box<Self> },
}
