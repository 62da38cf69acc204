use poly::BigUint;

/// Why orbits were not listed.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message documents its variant")]
pub enum Error {
    #[error(transparent)]
    Families(#[from] poly::Error),
    #[error("{families} families of these polynomials are too many to sort into orbits")]
    TooLarge { families: BigUint },
    #[error("the orbits add up to {found} families where there are {wanted}")]
    WrongTotal { found: BigUint, wanted: BigUint },
}
