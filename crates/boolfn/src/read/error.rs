/// Why an input could not be read.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message documents its variant")]
pub enum ReadError {
    #[error(transparent)]
    Io(#[from] std::io::Error),
    #[error("line {line}: {cause}")]
    Line { line: u64, cause: crate::Error },
    #[error("the input holds no function")]
    Empty,
    #[error("the input has no column `{name}`")]
    NoColumn { name: String },
}

impl ReadError {
    pub(super) fn at(line: u64, cause: impl Into<String>) -> Self {
        Self::Line { line, cause: crate::Error::Syntax(cause.into()) }
    }
}
