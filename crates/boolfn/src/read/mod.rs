//! Streaming functions out of the files that people keep them in.
//!
//! A [`Reader`] looks at the start of its input and decides once on the encoding, the layout
//! (lines, a table, JSON, labelled lines) and the notation. Whatever it skips or guesses is
//! reported as a [`Notice`].
//!
//! The layers import one way: `bytes` decodes, `lines` numbers and marks comments, a `layout` finds
//! the text of each function, `records` opens lists and gathers grids, and `reader` decides the
//! grammar and fills batches.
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
mod bytes;
mod error;
mod grid;
mod layout;
mod lines;
mod lists;
mod notes;
mod options;
mod reader;
mod record;
mod records;
mod values;
mod vectorial;

pub use batch::Batch;
pub use error::ReadError;
pub use notes::Notice;
pub use options::ReadOptions;
pub use reader::Reader;
