//! The libraries' errors, sorted by the exception that they become.

use std::any::Any;
use std::fmt::Display;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use boolfn::read::ReadError;
use equiv::Undecided;
use machine::memory::Shortage;
use pyo3::prelude::*;

use crate::package;

pub(crate) type Outcome<T> = Result<T, Failure>;

/// An exception that any thread can make.
#[derive(Clone, Debug)]
pub(crate) struct Failure {
    pub(crate) kind: Kind,
    message: String,
    /// The system's number for it, and the file that it concerns.
    errno: Option<i32>,
    file: Option<PathBuf>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Input,
    Size,
    Undecided,
    System(ErrorKind),
    /// A fault in the libraries.
    Fault,
}

impl Failure {
    pub(crate) fn new(kind: Kind, message: impl Display) -> Self {
        Self { kind, message: message.to_string(), errno: None, file: None }
    }

    pub(crate) fn input(message: impl Display) -> Self {
        Self::new(Kind::Input, message)
    }

    /// Says where it happened.
    pub(crate) fn at(self, place: impl Display) -> Self {
        Self { message: format!("{place}: {}", self.message), ..self }
    }

    pub(crate) fn in_file(self, path: &Path) -> Self {
        Self { file: Some(path.into()), ..self }
    }

    /// Finds what the system said, in any of the errors that can hold it.
    fn with_system_cause(self, error: &dyn Any) -> Self {
        if let Some(survey::Error::State(cause)) = error.downcast_ref() {
            return self.with_system_cause(cause);
        }
        let (cause, file) = match (error.downcast_ref(), error.downcast_ref()) {
            (Some(ReadError::Io(cause)), _) => (Some(cause), None),
            (
                _,
                Some(census::Error::Io { path, cause } | census::Error::NoLocks { path, cause }),
            ) => (Some(cause), Some(path.clone())),
            _ => (error.downcast_ref(), None),
        };
        Self { errno: cause.and_then(std::io::Error::raw_os_error), file, ..self }
    }
}

impl From<Failure> for PyErr {
    fn from(Failure { kind, message, errno, file }: Failure) -> Self {
        let kind = match kind {
            Kind::System(cause) => {
                let error = Self::from(std::io::Error::new(cause, message));
                let details = (errno, file.map(PathBuf::into_os_string));
                return Python::attach(|py| {
                    package::call(
                        py,
                        "_errors",
                        "system_error",
                        (error.value(py), details.0, details.1),
                    )
                    .map_or_else(|error| error, Self::from_value)
                });
            }
            Kind::Input => "input",
            Kind::Size => "size",
            Kind::Undecided => "undecided",
            Kind::Fault => "fault",
        };
        Python::attach(|py| {
            package::call(py, "_errors", "exception", (kind, message))
                .map_or_else(|error| error, Self::from_value)
        })
    }
}

/// For a library's result, in a function that returns to Python.
pub(crate) trait OrRaise<T> {
    fn or_raise(self) -> PyResult<T>;
}

impl<T, E: Into<Failure>> OrRaise<T> for Result<T, E> {
    #[inline]
    fn or_raise(self) -> PyResult<T> {
        self.map_err(|error| error.into().into())
    }
}

impl From<Undecided> for Failure {
    fn from(limit: Undecided) -> Self {
        Self::new(Kind::Undecided, limit.with_advice())
    }
}

trait Sorted {
    fn kind(&self) -> Kind;
}

/// The kind of each variant of each error; those not listed are about the input.
macro_rules! kinds {
    ($($error:ty { $($variant:pat $(if $guard:expr)? => $kind:expr,)* })*) => {$(
        impl Sorted for $error {
            fn kind(&self) -> Kind {
                #[allow(unreachable_patterns, clippy::match_single_binding)]
                match self {
                    $($variant $(if $guard)? => $kind,)*
                    _ => Kind::Input,
                }
            }
        }

        impl From<$error> for Failure {
            fn from(error: $error) -> Self {
                Self::new(Sorted::kind(&error), &error).with_system_cause(&error)
            }
        }
    )*};
}

kinds! {
    Shortage {
        _ => Kind::Size,
    }
    std::io::Error {
        error => Kind::System(std::io::Error::kind(error)),
    }
    gf::Error {
        Self::Degree { degree } if *degree > gf::MAX_DEGREE => Kind::Size,
    }
    poly::Error {
        Self::Field(cause) => cause.kind(),
        Self::Dimension { degree: 1.., .. } | Self::TooManyPatterns { .. } => Kind::Size,
    }
    boolfn::Error {
        Self::Field(cause) => cause.kind(),
        error if error.is_past_limit() => Kind::Size,
    }
    ReadError {
        Self::Io(cause) if cause.kind() != ErrorKind::InvalidData => Kind::System(cause.kind()),
        Self::Line { cause, .. } => cause.kind(),
    }
    spread::Error {
        Self::Field(cause) => cause.kind(),
        Self::Polynomial(cause) => cause.kind(),
        Self::TooManyVariables { .. } | Self::TooManyEntries { .. } => Kind::Size,
    }
    rank::Error {
        Self::TooLarge { .. } | Self::Memory(_) | Self::SmithLimit { .. } => Kind::Size,
    }
    fieldwise::Error {
        Self::TooManyVariables { .. } | Self::Memory(_) => Kind::Size,
    }
    secondary::Error {
        Self::Function(cause) => cause.kind(),
    }
    equiv::Error {}
    analysis::Error {
        Self::Function(cause) => cause.kind(),
        Self::Field(cause) => cause.kind(),
        Self::Rank(cause) => cause.kind(),
        Self::Memory(_) => Kind::Size,
        Self::InProperty { cause, .. } => Sorted::kind(&**cause),
    }
    vectorial::Error {
        Self::Function(cause) => cause.kind(),
        Self::Construction(cause) => cause.kind(),
        Self::Rank(cause) => cause.kind(),
        Self::Memory(_) | Self::TooManyBits { .. } => Kind::Size,
        Self::Undecided(_) => Kind::Undecided,
    }
    atlas::Error {
        Self::TooManyVariables { .. } => Kind::Size,
        Self::Undecided(_) => Kind::Undecided,
        Self::UnknownPlanes => Kind::Fault,
    }
    identify::Error {
        Self::Rank(cause) => cause.kind(),
        _ => Kind::Fault,
    }
    survey::Error {
        Self::State(cause) => cause.kind(),
        Self::NotEight { variables: 9.. } | Self::NoDraws { variables: 9.. } | Self::Memory(_) => Kind::Size,
        Self::FailedCheck { .. } => Kind::Fault,
    }
    census::Error {
        Self::Construction(cause) => cause.kind(),
        Self::Families(cause) => cause.kind(),
        Self::Rank(cause) => cause.kind(),
        Self::Fieldwise(cause) => cause.kind(),
        Self::TooLarge { .. } | Self::NoClasses(_) | Self::StateTooLarge { .. } => Kind::Size,
        Self::Io { cause, .. } | Self::NoLocks { cause, .. } => Kind::System(cause.kind()),
        Self::Locked { .. } => Kind::System(ErrorKind::WouldBlock),
        Self::WrongTotal { .. } | Self::Chart { .. } => Kind::Fault,
    }
}
