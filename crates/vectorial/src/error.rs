use equiv::Undecided;
use machine::memory::Shortage;

/// Why a question about a vectorial function has no answer.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message documents its variant")]
pub enum Error {
    #[error(transparent)]
    Function(#[from] boolfn::Error),
    #[error(transparent)]
    Construction(#[from] spread::Error),
    #[error(transparent)]
    Rank(#[from] rank::Error),
    #[error(transparent)]
    Memory(#[from] Shortage),
    #[error("{}", .0.with_advice())]
    Undecided(Undecided),
    #[error("{measure} = {bits} is past the limit of {limit} for {what}")]
    TooManyBits { what: &'static str, measure: &'static str, bits: u32, limit: u32 },
    #[error(
        "one function maps {} bits to {}, and the other {} to {}; only functions of one size can be compared",
        left.0, left.1, right.0, right.1
    )]
    DifferentSizes { left: (u32, u32), right: (u32, u32) },
    #[error("the inner function gives {inner} bits, and the outer one takes {outer}")]
    NotComposable { inner: u32, outer: u32 },
    #[error("the function is not a permutation")]
    NotAPermutation,
    #[error("{columns} columns, with this shift, are not an affine permutation of {columns} bits")]
    NotInvertible { columns: usize },
    #[error("the witness is for {witness} bits, and the function's graph has {graph}")]
    WrongWitness { witness: u32, graph: u32 },
    #[error("the image of the graph is not the graph of a function")]
    NotAGraph,
    #[error("a vectorial bent function takes a complete spread of {wanted} members, not {found}")]
    IncompleteSpread { wanted: usize, found: usize },
}

impl From<Undecided> for Error {
    fn from(limit: Undecided) -> Self {
        Self::Undecided(limit)
    }
}

impl Error {
    pub(crate) fn check_bits(
        what: &'static str,
        measure: &'static str,
        bits: u32,
        limit: u32,
    ) -> Result<(), Self> {
        if bits <= limit { Ok(()) } else { Err(Self::TooManyBits { what, measure, bits, limit }) }
    }
}
