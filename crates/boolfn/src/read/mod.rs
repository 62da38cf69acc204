//! Streaming functions out of the files that people keep them in.
//!
//! A [`Reader`] looks at the start of its input and decides once on the encoding, the layout
//! (lines, a table, JSON, labelled lines) and the notation. Whatever it skips or guesses is
//! reported as a [`Notice`].
//!
//! ```
//! use boolfn::read::{ReadOptions, Reader};
//!
//! let file = "name;hex\r\nfirst;0110\r\nsecond;AC60\r\n";
//! let reader = Reader::new(file.as_bytes(), &ReadOptions::default(), |_notice| {})?;
//! let functions = reader.collect::<Result<Vec<_>, _>>()?;
//! assert_eq!(functions[1].to_hex(), "ac60");
//! # Ok::<(), boolfn::read::ReadError>(())
//! ```

mod batch;
mod json;
mod layout;
mod lines;
mod reader;
mod records;
mod table;

use std::fmt;

pub use batch::Batch;
pub use reader::Reader;

use crate::ParseOptions;

/// What a file cannot always say about itself. The default decides everything from the file.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ReadOptions {
    /// How each function is read.
    pub parse: ParseOptions,
    /// The JSON key or table column that holds the functions: its name, or its number from 1.
    pub column: Option<String>,
}

/// A line that was skipped, or a reading that was chosen over another.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Notice {
    /// The line, from 1, unless the notice is about the whole input.
    pub line: Option<u64>,
    /// What was done.
    pub message: String,
}

impl fmt::Display for Notice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.line.iter().try_for_each(|line| write!(f, "line {line}: "))?;
        f.write_str(&self.message)
    }
}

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
    fn at(line: u64, cause: impl Into<String>) -> Self {
        Self::Line { line, cause: crate::Error::Syntax(cause.into()) }
    }
}
