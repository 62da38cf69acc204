//! The exact 2-rank of a Boolean function: the GF(2) rank of the matrix f(x + y), which is the
//! same for EA-equivalent functions of degree 2 and up.
//!
//! The 2^n × 2^n matrix is never built: see [`two_rank`]. The elimination underneath also serves
//! any [`Matrix`]. Large work uses the current rayon pool, and vector instructions are chosen at
//! run time.
//!
//! ```
//! use rank::{BooleanFunction, RankBounds, two_rank};
//!
//! let f: BooleanFunction = "x0*x1*x2 + x0*x3 + x1*x4 + x2*x5".parse()?;
//! assert_eq!(two_rank(&f)?, 8);
//! assert!(RankBounds::maiorana_mcfarland(6).is_some_and(|bounds| bounds.contains(8)));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod arch;
mod bounds;
mod dense;
mod error;
mod graded;
mod matrix;
mod ranker;
mod smith;

pub use boolfn::{Backend, BooleanFunction};
pub use bounds::RankBounds;
pub use error::Error;
pub use matrix::{Echelon, Matrix};
pub use ranker::{Ranker, two_rank};
pub use smith::{Divisor, smith_form};

/// The most variables for [`smith_form`], whose time grows as 8^n.
pub const MAX_SMITH_VARIABLES: u32 = 12;
