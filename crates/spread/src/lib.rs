//! Bent functions from partial spreads, and partial spreads from linear recurring sequences.
//!
//! A polynomial defines a [`Recurrence`], whose kernel is a [`Subspace`]. The kernels of a
//! [`CoprimeFamily`] form a [`PartialSpread`] (Lemma 1), and the union of a partial spread of the
//! right size is a bent function (Theorem 1).
//!
//! ```
//! use spread::Parameters;
//!
//! // The paper's Example 1.
//! let parameters = Parameters::new(4, 2)?;
//! let family = parameters.parse_family(&["X^2 + 1", "X^2 + X + 1"])?;
//! let f = spread::construct(&family)?;
//! assert_eq!(f.to_hex(), "ac60");
//! assert!(f.is_bent());
//! # Ok::<(), spread::Error>(())
//! ```
//!
//! The module [`automata`] has the same construction as Latin squares.
#![forbid(unsafe_code)]

mod andre;
pub mod automata;
mod error;
mod maiorana;
mod parameters;
mod partial_spread;
mod recurrence;
mod subspace;

pub use boolfn::BooleanFunction;
pub use error::Error;
pub use maiorana::MaioranaMcFarland;
pub use parameters::{Parameters, SpreadType};
pub use partial_spread::{PartialSpread, Slope, construct};
pub use poly::{CoprimeFamily, Element, Field, Polynomial};
pub use recurrence::{Recurrence, flatten};
pub use subspace::Subspace;

/// The most variables of a function that is built.
pub const MAX_VARIABLES: u32 = 24;
