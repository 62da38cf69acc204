//! The properties of a Boolean function, chosen by name at run time: what `bent analyze` prints.
//! An [`Analyzer`] shares the transforms and the group among them, and checks the memory first.
//!
//! ```
//! use analysis::{Analyzer, Property, Value};
//!
//! let analyzer = Analyzer::new([Property::Nonlinearity, Property::Bent]);
//! let entries = analyzer.analyze("ac60".parse()?)?;
//! assert_eq!(entries, [("nonlinearity", Value::Integer(6)), ("bent", Value::Bool(true))]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
#![forbid(unsafe_code)]

mod analyzer;
mod annihilators;
mod error;
mod fields;
mod property;
mod searches;
mod value;

pub use analyzer::{Analyzer, anf_text};
pub use annihilators::{Annihilators, annihilators};
pub use error::Error;
pub use fields::Fields;
pub use property::Property;
pub use value::{Entry, Value};
