//! Extended affine (EA) equivalence of Boolean functions, decided exactly.
//!
//! Two functions are equivalent when g(x) = f(Lx + shift) + linear·x + constant for an invertible
//! L. [`canonical_form`] picks one function from each class, [`compare`] gives a checked witness or
//! a reason, and [`automorphisms`] a function's group; the same goes for the finer [`Equivalence`]s.
//! [`Searcher`] and [`membership`] find the subspaces that place a function in a class. A search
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

mod automorphisms;
mod basis;
mod canon;
mod compare;
mod decompositions;
#[doc(hidden)]
pub mod engine;
mod equivalence;
mod error;
mod group;
mod limits;
mod map;
pub mod membership;
mod partition;
mod scalars;
mod searcher;
mod subspaces;

pub use automorphisms::{Automorphisms, automorphisms};
pub use boolfn::BooleanFunction;
pub use canon::{CANONICAL_VERSION, CanonicalForm, canonical_form, canonical_form_under};
pub use compare::{Difference, Verdict, compare, compare_under};
pub use decompositions::{Decompositions, decompositions};
pub use equivalence::Equivalence;
pub use error::{Error, Undecided};
pub use limits::{Budget, Limits};
pub use map::EaMap;
pub use num_bigint::BigUint;
pub use partition::{Part, Partition};
pub use searcher::Searcher;
pub use subspaces::normality::Flat;

/// The most variables for a canonical form, whose time grows at least as 4^n.
pub const MAX_VARIABLES: u32 = 16;

/// The most variables for the searches that rest on second derivatives, and need no canonical form:
/// M-subspaces, the indices, Carlet's classes, direct sums and decompositions.
pub const MAX_DERIVATIVE_VARIABLES: u32 = 20;
