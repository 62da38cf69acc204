//! Polynomials and formulas in Boolean variables, in all of their spellings.

mod doubts;
mod expand;
mod look;
mod token;
mod tokens;
mod variables;

pub(super) use expand::parse;
pub(super) use look::{has_numbered_variable, may_mean_or, resembles};
pub(super) use variables::Variables;
