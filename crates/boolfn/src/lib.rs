//! Boolean functions of up to 28 variables: truth tables, transforms, cryptographic properties,
//! and the notations in which people keep them.
//!
//! A point of GF(2)^n is a `u32` whose bit i is the variable x_i. Hex is Sage's: the integer whose
//! bit x is f(x).
//!
//! ```
//! use boolfn::BooleanFunction;
//!
//! let f: BooleanFunction = "x0*x2 + x1*x2 + x1*x3".parse()?;
//! assert_eq!(f.to_hex(), "ac60");
//! assert_eq!((f.weight(), f.degree()), (6, Some(2)));
//!
//! let spectrum = f.walsh_spectrum();
//! assert!(spectrum.is_bent());
//! assert_eq!(spectrum.nonlinearity(), 6);
//!
//! let kasami: BooleanFunction = "Tr_1^8(a*x^57)".parse()?;
//! assert_eq!((kasami.is_bent(), kasami.degree()), (true, Some(4)));
//! # Ok::<(), boolfn::Error>(())
//! ```
//!
//! The default feature `read` adds the module `read`, which streams functions from files.
#![forbid(unsafe_code)]

mod anf;
mod annihilator;
mod autocorrelation;
mod backend;
mod coordinates;
mod error;
mod flats;
mod function;
mod hyper_bent;
mod notation;
mod operators;
#[cfg(feature = "read")]
pub mod read;
mod sbox;
mod spectrum;
mod table;
pub mod transform;

pub use anf::Anf;
pub use autocorrelation::Autocorrelation;
pub use backend::Backend;
pub use error::Error;
pub use function::BooleanFunction;
pub use gf::Field;
pub use machine::{BackendKind, memory};
pub use notation::{Notation, ParseOptions, TableNotation, VariableOrder};
pub use sbox::SBox;
pub use spectrum::WalshSpectrum;
pub use table::Table;

/// The largest number of variables.
pub const MAX_VARIABLES: u32 = 28;
