//! The translation planes of order 16, which are the spreads of GF(2)^8 up to GL(8, 2).

mod frames;
mod plane;
mod search;
mod sets;
mod stored;

pub use plane::Plane;
pub use search::{FoundPlane, PlaneSearch};
