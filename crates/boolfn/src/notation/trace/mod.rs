//! Trace forms: expressions over GF(2^n) in x, or over GF(2^m) in x and y, whose values are 0 or 1.
#![cfg_attr(
    not(feature = "read"),
    allow(dead_code, unused_imports, reason = "only the reader takes polynomials without a trace")
)]

mod dense;
mod domain;
mod expression;
mod names;
mod parse;
mod points;
mod read;
mod sliced;
mod subfield;
mod write;

pub(super) use names::{
    Univariate, has_trace, has_y, is_all_known, is_constant, is_polynomial, take_trace, univariate,
};
pub(super) use read::{FieldMap, TraceReader};
pub(super) use subfield::Subfield;
