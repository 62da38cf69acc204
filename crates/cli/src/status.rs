//! How the program ends.

use std::io::ErrorKind;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Status {
    Success = 0,
    NotEquivalent = 1,
    /// Any error, an interruption included.
    Failure = 2,
}

pub(crate) fn is_closed_pipe(error: &anyhow::Error) -> bool {
    error
        .downcast_ref::<std::io::Error>()
        .is_some_and(|cause| cause.kind() == ErrorKind::BrokenPipe)
}
