//! All bent functions of eight variables: their EA classes, their 2-ranks, and uniform draws.
//!
//! They are sorted by their terms of degree 4, a [`Quartic`]. A [`Survey`] counts those of one form from
//! each class under GL(8, 2), on all threads of the current rayon pool. It can be stopped, saved and
//! split like a census, and [`Survey::stored`] is the result of a whole one.
//!
//! ```
//! use survey::{Quartic, Survey};
//!
//! let form = Quartic::of(&"anf=cdeg+bdfg+aefg+adgh+aegh+begh".parse()?)?;
//! assert_eq!(form.count()?.classes(), 2);
//!
//! let ranks = Survey::stored().ranks();
//! assert_eq!(ranks.last().map(|highest| highest.rank), Some(46));
//! assert!(survey::Uniform::new(6, 1)?.draw(0).is_bent());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
#![forbid(unsafe_code)]

mod affine;
mod classes;
mod congruences;
mod count;
mod descent;
mod error;
mod form;
mod halves;
mod linear;
mod near_bent;
mod random;
mod symmetry;
mod table;
mod whole;

pub use boolfn::BooleanFunction;
pub use census::{Resumable, Shard, StateFile};
pub use classes::Class;
pub use count::{FormCount, RankCount};
pub use error::{Error, check_variables};
pub use form::{LINEAR_MAPS, Quartic, quartic_classes};
pub use random::{Uniform, rare_classes};
pub use whole::{Job, Survey, is_saved_survey, merge};
