//! The orbits of coprime families under PΓL(2, q).
//!
//! That group acts on the binary forms of degree b, and on their kernels by GF(2)-linear maps. So
//! the functions of one orbit are equivalent, and one of them can stand for all.
//!
//! ```
//! use poly::{Families, Field, Pool};
//!
//! // The 273 PS- functions of 8 variables with b = 2.
//! let orbits = symmetry::orbits(&Families::new(Pool::Augmented, &Field::new(2)?, 2, 8)?)?;
//! assert_eq!((orbits.len(), orbits.iter().map(|orbit| orbit.weight).sum()), (11, 273));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
#![forbid(unsafe_code)]

mod error;
mod forms;
mod group;
mod orbits;
mod orderly;

pub use error::Error;
pub use orbits::{Orbit, orbits};

/// The most families whose orbits are listed.
pub const MAX_FAMILIES: u64 = 10_000_000_000;
