//! Whether a bent function is, up to EA-equivalence, in a class with a direct test.
//!
//! Each yes comes with a certificate. A function that is not bent is in none of the classes.

mod cover;
mod flats;
mod maiorana;
mod partial_spread;

pub use maiorana::{MAX_MAIORANA_VARIABLES, MSubspaces, m_subspaces};
pub use partial_spread::{MAX_SPREAD_VARIABLES, SpreadCertificate, Spreads, partial_spreads};
