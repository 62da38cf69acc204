//! The `bent` command: arguments in, text out. The mathematics is in the libraries.
#![forbid(unsafe_code)]

mod bases;
mod commands;
mod family;
mod function;
mod input;
mod options;
mod output;
mod pipeline;
mod program;
mod progress;
mod signals;
mod status;

pub use program::run;
