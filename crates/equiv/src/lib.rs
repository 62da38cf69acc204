//! Extended affine (EA) equivalence of Boolean functions, decided exactly.
//!
//! Two functions are equivalent when g(x) = f(Lx + shift) + linear·x + constant for an invertible
//! L. [`canonical_form`] picks one function from each class, [`compare`] gives a checked witness or
//! a reason, and [`membership`] tests a bent function against the known constructions. A search
//! that meets its [`Limits`] says so; it never guesses.
//!
//! ```
//! use equiv::{BooleanFunction, Limits, Verdict};
//!
//! let f: BooleanFunction = "x0*x1 + x2*x3".parse()?;
//! let g: BooleanFunction = "ac60".parse()?;
//! let Verdict::Equivalent(witness) = equiv::compare(&f, &g, Limits::default())? else {
//!     unreachable!("all bent functions of 4 variables are equivalent")
//! };
//! assert_eq!(witness.apply(&f)?, g);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
#![forbid(unsafe_code)]

mod canon;
mod compare;
mod error;
mod limits;
mod map;
pub mod membership;

pub use boolfn::BooleanFunction;
pub use canon::{CANONICAL_VERSION, CanonicalForm, canonical_form};
pub use compare::{Difference, Verdict, compare};
pub use error::{Error, Undecided};
pub use limits::Limits;
pub use map::EaMap;
pub use num_bigint::BigUint;

/// The most variables for a canonical form, whose time grows at least as 4^n.
pub const MAX_VARIABLES: u32 = 16;
