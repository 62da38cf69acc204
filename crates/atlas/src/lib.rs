//! Every partial spread function of up to eight variables, and every translation plane of order 16.
//!
//! A partial spread function of *order* k is the sum of the indicators of k subspaces of half the
//! dimension that meet only in zero. It is bent for k = 2^(m-1), which is PS-, and for one more.
//!
//! ```
//! let mut classification = atlas::Classification::new(4)?;
//! let mut counts = Vec::new();
//! while let Some(order) = classification.next_order(|_| {})? {
//!     counts.push(order.functions.to_string());
//! }
//! assert_eq!(counts, ["35", "280", "280", "35", "1"]);
//! # Ok::<(), atlas::Error>(())
//! ```
#![forbid(unsafe_code)]

mod classification;
mod error;
mod planes;
mod subspaces;

pub use classification::{Classification, Order, SpreadClass};
pub use error::Error;
pub use planes::{FoundPlane, Plane, PlaneSearch};
