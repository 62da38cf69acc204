//! The exact 2-rank of an LRS function, from its polynomials and without its truth table.
//!
//! The function is invariant under the scalars of GF(q), which splits its matrix into small blocks
//! over that field. One large function uses the current rayon pool, and vector instructions are
//! chosen at run time.
//!
//! ```
//! use fieldwise::Ranker;
//! use poly::{Families, Field, Pool};
//!
//! // A Desarguesian function of 20 variables.
//! let field = Field::new(10)?;
//! let family = Families::new(Pool::Projective, &field, 1, 512)?.sampler(1).unwrap().draw(0);
//! let rank = fieldwise::two_rank(&family)?;
//! assert!((2046..=17_106).contains(&rank));
//!
//! // For many families, keep the tables.
//! let ranker = Ranker::new(&field, 1)?;
//! assert_eq!(ranker.two_rank(family.polynomials())?, rank);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod arch;
mod arithmetic;
mod error;
mod limits;
mod linear;
mod matrix;
mod quadratic;
mod ranker;

pub use error::Error;
pub use limits::{beats_truth_table, check_reach, max_variables};
pub use machine::Backend;
pub use ranker::{Ranker, square_rank, two_rank};
