//! The transforms on bare slices, for callers that reuse their buffers. They panic on a slice of
//! the wrong length.
//!
//! ```
//! let mut values = [1, 1, 1, -1];
//! boolfn::transform::hadamard(boolfn::Backend::active(), &mut values);
//! assert_eq!(values, [2, 2, 2, -2]);
//! ```

mod butterfly;
mod hadamard;
mod moebius;

pub use hadamard::{hadamard, hadamard_narrow, hadamard_wide, polarity, polarity_narrow};
pub(crate) use moebius::LOW_HALVES;
pub use moebius::{WEIGHT_MASKS, degree, moebius};

/// The positions of the set bits, in ascending order.
#[doc(hidden)]
#[inline(always)]
pub fn ones(mut word: u64) -> impl Iterator<Item = u32> {
    std::iter::from_fn(move || {
        let position = (word != 0).then(|| word.trailing_zeros());
        word &= word.wrapping_sub(1);
        position
    })
}
