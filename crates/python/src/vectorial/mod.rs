//! The class `VectorialFunction`, and the calls of the module `bentfn.vectorial`.

pub(crate) mod function;
pub(crate) mod lists;
mod properties;
mod questions;
mod source;
pub(crate) mod witness;
