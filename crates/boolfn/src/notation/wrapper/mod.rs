//! What surrounds a function in source code, data files and papers. Whatever is not one of these
//! wrappers stays in the body, for its grammar to read or to refuse.

pub(crate) mod label;
pub(crate) mod ring;
mod tail;
mod unwrap;

pub(crate) use unwrap::unwrap;
