//! Families as papers print them: with sums, products, parameters and vectors.
//!
//! A family is written out as an ordinary ANF or trace form, which those grammars then read.
//! `unroll` removes the sums, the products and the bound names, and `vectors` the dot products and
//! the δ of an ANF.

mod look;
mod operand;
mod range;
mod signs;
mod unroll;
mod values;
mod vectors;
mod writer;

pub(super) use look::resembles;
pub(super) use unroll::MAX_BYTES;
pub(super) use writer::Writer;
