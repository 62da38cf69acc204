//! The 2-ranks and EA classes of every function of a [`Selection`], on all threads of the current
//! rayon pool.
//!
//! A [`Job`] says what to count and by which [`Method`]. A [`Census`] is its tally so far: it can
//! be stopped, kept in a [`StateFile`], resumed, and [`merge`]d with the other shards of its job.
//!
//! ```
//! use census::{Census, Job, Parameters, Pool, Selection, SpreadType};
//!
//! // The paper's Table 1.
//! let selection = Selection::new(Parameters::new(8, 1)?, SpreadType::Minus, Pool::Monic)?;
//! let census = Census::take(Job::new(selection))?;
//! let ranks: Vec<_> = census.ranks().collect();
//! assert_eq!(ranks, [(30, 270), (36, 2160), (40, 1080), (42, 9360)]);
//! # Ok::<(), census::Error>(())
//! ```
//!
//! The feature `plot` adds `Census::chart`, which draws the distribution as SVG.
#![forbid(unsafe_code)]

#[cfg(feature = "plot")]
mod chart;
mod error;
mod interval;
mod job;
mod listing;
mod neighbours;
mod ranker;
mod results;
mod run;
mod saved;
mod selection;
mod shard;
mod tally;
mod units;

#[cfg(feature = "plot")]
pub use chart::rank_chart;
pub use equiv::Limits;
pub use error::Error;
pub use identify::{Answer, Ground, Identification, Match};
pub use interval::Share;
pub use job::{Job, Method};
pub use listing::{Listing, list};
pub use neighbours::{identify, orbits};
pub use poly::Pool;
pub use ranker::FamilyRanker;
pub use results::{Census, RankVerdict};
pub use saved::{Envelope, Resumable, StateFile, for_each_shard, merge};
pub use selection::Selection;
pub use shard::Shard;
pub use spread::{Parameters, SpreadType};
pub use symmetry::Orbit;
pub use tally::Class;

/// The most functions of a complete census. Up to n = 10, and n = 12 with b = 2, every selection
/// is within it; the next smallest has over 10^10 functions that take a millisecond each.
pub const MAX_FUNCTIONS: u64 = symmetry::MAX_FAMILIES;

/// The most draws of a sample, so that every reader of JSON keeps its counts exact.
pub const MAX_SAMPLE: u64 = 1 << 53;
