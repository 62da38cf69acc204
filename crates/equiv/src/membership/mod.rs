//! Whether a bent function is, up to EA-equivalence, in a class with a direct test.
//!
//! Each yes comes with a certificate. A function that is not bent is in none of the classes.
//! [`Searcher`](crate::Searcher) runs several tests on one function, with one group.

mod algebra;
pub(crate) mod carlet;
mod certificate;
mod cover;
pub(crate) mod direct_sum;
mod eight;
mod fibres;
mod maiorana;
pub(crate) mod niho;
pub(crate) mod origin;
pub(crate) mod partial_spread;
mod piece;
pub(crate) mod quadratic;
pub(crate) mod scarcity;
mod sieve;
mod tactical;

pub use carlet::{CarletCertificate, CarletClass};
pub use certificate::SpreadCertificate;
pub use direct_sum::DirectSum;
pub use maiorana::{MAX_MAIORANA_VARIABLES, MSubspaces, m_subspaces};
pub use partial_spread::{MAX_SPREAD_VARIABLES, Spreads};
pub use quadratic::quadratic_witness;

pub use crate::searcher::partial_spreads;
