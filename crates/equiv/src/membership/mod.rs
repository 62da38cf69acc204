//! Whether a bent function is, up to EA-equivalence, in a class with a direct test.
//!
//! Each yes comes with a certificate. A function that is not bent is in none of the classes.
//! [`Searcher`](crate::Searcher) runs several tests on one function, with one group.

mod algebra;
mod certificate;
mod cover;
mod maiorana;
pub(crate) mod niho;
mod origin;
pub(crate) mod partial_spread;
mod piece;
pub(crate) mod quadratic;
mod sieve;
mod tactical;

pub use certificate::SpreadCertificate;
pub use maiorana::{MAX_MAIORANA_VARIABLES, MSubspaces, m_subspaces};
pub use partial_spread::{MAX_SPREAD_VARIABLES, Spreads};
pub use quadratic::quadratic_witness;

pub use crate::searcher::partial_spreads;
