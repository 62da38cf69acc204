/// Why there is no survey or no draw.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message documents its variant")]
pub enum Error {
    #[error("the survey is of n = 8 variables, not {variables}")]
    NotEight { variables: u32 },
    #[error("uniform bent functions can be drawn for n = 2, 4, 6 and 8, not {variables}")]
    NoDraws { variables: u32 },
    #[error("the function has degree {degree}, and no bent function of 8 variables has a degree past 4")]
    HighDegree { degree: u32 },
    #[error("the survey fails a check ({cause}); this is a fault in bent, so do not use the result")]
    FailedCheck { cause: String },
    #[error(transparent)]
    Memory(#[from] machine::memory::Shortage),
    #[error(transparent)]
    State(#[from] census::Error),
}
