//! The transforms on bare slices, for the other crates of the workspace, which reuse their buffers.
//! They are not part of the public interface, and panic on a slice of the wrong length.

mod butterfly;
mod hadamard;
mod moebius;

pub(crate) use hadamard::hadamard_wide;
pub use hadamard::{hadamard, polarity};
pub(crate) use moebius::LOW_HALVES;
pub use moebius::{WEIGHT_MASKS, degree, moebius};
