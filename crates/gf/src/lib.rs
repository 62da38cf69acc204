//! The binary fields GF(2^l) for l = 1..=24.
//!
//! An [`Element`] is an integer whose bit i is the coefficient of α^i, where α is a root of the
//! field's modulus. The default modulus is the Conway polynomial, as in Sage, Magma and GAP.
//!
//! ```
//! use gf::Field;
//!
//! let field = Field::new(4)?;
//! let alpha = field.root();
//! assert_eq!(field.pow(alpha, 4), field.element(0b0011)?); // α^4 = α + 1
//! # Ok::<(), gf::Error>(())
//! ```
#![forbid(unsafe_code)]

mod element;
mod error;
mod field;
mod interpolation;
mod logarithms;
mod modulus;

pub use element::Element;
pub use error::Error;
pub use field::Field;

/// The largest supported l.
pub const MAX_DEGREE: u32 = 24;
