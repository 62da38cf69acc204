use std::path::PathBuf;

/// Why there is no survey or no draw.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message documents its variant")]
pub enum Error {
    #[error("the survey is of n = 8 variables, not {variables}")]
    NotEight { variables: u32 },
    #[error("uniform bent functions can be drawn for n = 2, 4, 6 and 8, not {variables}")]
    NoDraws { variables: u32 },
    #[error("the survey fails a check: {cause}; do not use this result")]
    FailedCheck { cause: String },
    #[error("{} is not a saved survey; it was left as it is", path.display())]
    NotASurvey { path: PathBuf },
    #[error(transparent)]
    Memory(#[from] machine::memory::Shortage),
    #[error(transparent)]
    State(census::Error),
}

impl From<census::Error> for Error {
    fn from(error: census::Error) -> Self {
        match error {
            census::Error::NotAState { path } => Self::NotASurvey { path },
            other => Self::State(other),
        }
    }
}

/// Refuses any n but 8.
pub fn check_variables(variables: u32) -> Result<(), Error> {
    if variables == 8 { Ok(()) } else { Err(Error::NotEight { variables }) }
}

pub(crate) fn check(holds: bool, cause: impl FnOnce() -> String) -> Result<(), Error> {
    if holds { Ok(()) } else { Err(Error::FailedCheck { cause: cause() }) }
}
