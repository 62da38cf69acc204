//! Polynomials over GF(2^l), and the families of pairwise coprime ones from which Gadouleau,
//! Mariot and Picek build bent functions.
//!
//! A [`CoprimeFamily`] is one checked family. [`Families`] is the set of all those of one size in
//! a [`Pool`]: it counts them without listing, lists them without storing, and samples them
//! uniformly.
//!
//! ```
//! use poly::{Families, Field, Polynomial, Pool};
//!
//! let field = Field::new(2)?;
//! assert!(Polynomial::parse(&field, "X^2 + X + a")?.is_irreducible());
//!
//! // The PS- functions of 8 variables with b = 2.
//! let families = Families::new(Pool::Augmented, &field, 2, 8)?;
//! assert_eq!(families.count().to_string(), "273");
//! assert_eq!(families.iter().count(), 273);
//! # Ok::<(), poly::Error>(())
//! ```
#![forbid(unsafe_code)]

mod checked;
mod error;
mod factor;
mod families;
mod family;
mod gauss;
mod listing;
mod members;
mod numbering;
mod parse;
mod polynomial;
mod pool;
mod profile;
mod sample;

pub use error::Error;
pub use factor::Factor;
pub use families::Families;
pub use family::CoprimeFamily;
pub use gauss::{irreducible_count, largest_strict_family, strict_family_exists};
pub use gf::{Element, Field};
pub use listing::Listing;
pub use num_bigint::BigUint;
pub use numbering::Numbering;
pub use polynomial::Polynomial;
pub use pool::Pool;
pub use sample::Sampler;

/// The largest m = l·b for which families are handled.
pub const MAX_DIMENSION: u32 = 16;
