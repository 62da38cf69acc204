//! Functions from n bits to m bits: S-boxes, APN functions and vectorial bent functions.
//!
//! The graph of F is the set of the points x + 2^n·F(x). Two functions are CCZ-equivalent when an
//! affine permutation of those n + m bits, a [`Witness`], maps one graph onto the other; the finer
//! [`Equivalence`]s restrict that map. [`canonical_form`] decides all four exactly.
//!
//! ```
//! use vectorial::{Equivalence, Limits, VectorialFunction, Verdict};
//!
//! let cube = VectorialFunction::power(&vectorial::Field::new(5)?, 3);
//! assert_eq!(cube.differential_uniformity()?, 2);
//!
//! let inverse = cube.inverse()?;
//! let compare = |kind| vectorial::compare(kind, &cube, &inverse, Limits::default());
//! let Verdict::Equivalent(witness) = compare(Equivalence::Ccz)? else { unreachable!() };
//! assert_eq!(witness.apply(&cube)?, inverse);
//! assert!(matches!(compare(Equivalence::ExtendedAffine)?, Verdict::Different(_)));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! `boolfn::read::Reader::of_tables` reads them from text, and [`Table::to_text`] writes them.
#![forbid(unsafe_code)]

mod boomerang;
mod canon;
mod compare;
mod construct;
mod differences;
mod ea_classes;
mod equivalence;
mod error;
mod function;
mod partition;
mod property;
mod ranks;
mod walsh;
mod witness;

pub use boolfn::{Field, Table, TableNotation};
pub use canon::{
    Automorphisms, CANONICAL_VERSION, CanonicalForm, Graph, automorphisms, canonical_form,
};
pub use compare::{Difference, Verdict, compare};
pub use construct::bent_from_spread;
pub use ea_classes::{EaClass, ccz_permutation, ea_classes};
pub use equiv::{BigUint, Limits, Undecided};
pub use equivalence::Equivalence;
pub use error::Error;
pub use function::VectorialFunction;
pub use partition::{Part, Partition};
pub use property::{Analyzer, Property, Value};
pub use walsh::Spectrum;
pub use witness::Witness;

/// The most bits, n + m, for a canonical form.
pub const MAX_FORM_BITS: u32 = 24;
