//! Vectorial functions as text: tables, polynomials over a field, and tuples of coordinates. Each
//! part is read by the grammar that reads it in a Boolean function.

#[cfg(feature = "read")]
pub(crate) mod shape;
#[cfg(feature = "read")]
pub(crate) mod syntax;
mod write;

pub use write::TableNotation;
