//! Is this bent function new? [`identify`] says which known classes hold it, up to EA-equivalence.
//! A yes comes with a certificate, a no with the proof that gave it, and anything else is undecided.
//!
//! ```
//! use identify::{BooleanFunction, Limits};
//!
//! let f: BooleanFunction = "x0*x1*x2 + x0*x3 + x1*x4 + x2*x5".parse()?;
//! let found = identify::identify(&f, Limits::default())?;
//! assert_eq!(found.maiorana_mcfarland.holds(), Some(true));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! An [`Identifier`] takes lists, and searches once for each class. It also tests Carlet's classes
//! and direct sums, or any choice of [`KnownClass`]es.
//!
//! Each class is one file in `classes/`, and one line of the list in `identification.rs`.
#![forbid(unsafe_code)]

mod answer;
mod catalogue;
mod certificate;
mod chords;
mod class;
mod classes;
mod error;
mod finding;
mod geometry;
mod identification;
mod identifier;
mod matching;
mod monomials;
mod ruling;

pub use answer::{Answer, Ground};
pub use atlas::Plane;
pub use boolfn::BooleanFunction;
pub use certificate::Datum;
pub use classes::monomial::Monomial;
pub use classes::niho::NihoSpread;
pub use equiv::Limits;
pub use error::Error;
pub use finding::Finding;
pub use identification::{Identification, KnownClass};
pub use identifier::{Identifier, identify};
pub use matching::Match;
pub use monomials::Family;
