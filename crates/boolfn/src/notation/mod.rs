//! One function as text. Whole files are the business of `read`.
//!
//! Every character of a text belongs to a wrapper, which `wrapper` takes off, or to the body, which
//! one grammar reads to its end. `grammar` says what a body looks like, `decide` picks the grammar
//! for a set of bodies before any is parsed, and a parse that fails is an error. A `family` is first
//! written out as an ordinary formula.

mod anf;
mod arithmetic;
mod bindings;
pub(crate) mod bits;
pub(crate) mod cursor;
pub(crate) mod decide;
mod digits;
mod family;
mod grammar;
pub(crate) mod hex;
pub(crate) mod integers;
pub(crate) mod message;
mod names;
pub(crate) mod naming;
mod options;
mod parse;
mod symbol;
pub(crate) mod syntax;
pub(crate) mod text;
mod trace;
pub(crate) mod vectorial;
pub(crate) mod wrapper;
mod write;

pub use names::Notation;
pub use options::{ParseOptions, VariableOrder};
pub use vectorial::TableNotation;
