//! The methods of `BooleanFunction`, by topic, and those of `Family`.

mod family;
mod object;
mod operators;
mod properties;
mod questions;
mod sage;
mod text;
