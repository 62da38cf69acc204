//! The secondary constructions, which make bent functions from other functions.
//!
//! ```
//! use secondary::{BooleanFunction, Construction};
//!
//! let f: BooleanFunction = "x0*x1".parse()?;
//! let sum = Construction::DirectSum.combine(&[f.clone(), f])?;
//! assert_eq!(sum, "x0*x1 + x2*x3".parse()?);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
#![forbid(unsafe_code)]

mod construction;
mod error;
mod indicator;

pub use boolfn::BooleanFunction;
pub use construction::{Construction, Operands};
pub use error::Error;
pub use indicator::with_indicator;
