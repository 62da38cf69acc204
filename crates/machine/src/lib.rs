//! What the machine offers: the vector instructions of its processor, chosen at run time, and its
//! free memory, so that work that would not fit is refused before it starts.
//!
//! ```
//! let backend = machine::Backend::active();
//! let sum: u32 = backend.vectorize(|| (1..=100).sum());
//! assert_eq!(sum, 5050);
//! assert!(machine::memory::ensure(u64::MAX).is_err());
//! ```
#![forbid(unsafe_code)]

mod backend;
pub mod memory;

pub use backend::{Backend, BackendKind, UnknownBackend};
