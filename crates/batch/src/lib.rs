//! Work on many items at once, on all threads of the current rayon pool, with the results in order.
//!
//! ```
//! let add_square = |piece: &mut Vec<usize>, index: usize| match index {
//!     7 => Err("seven"),
//!     _ => Ok(piece.push(index * index)),
//! };
//! let (pieces, outcome) = batch::fill(100, Vec::new, add_square);
//! assert_eq!((pieces.concat(), outcome), (vec![0, 1, 4, 9, 16, 25, 36], Err("seven")));
//! ```
#![forbid(unsafe_code)]

use std::sync::atomic::{AtomicUsize, Ordering};

use rayon::prelude::*;

const PIECES_PER_THREAD: usize = 64;

/// Calls `add` with each index below `len`, and a piece from `empty` that gathers consecutive results.
/// Gives those pieces up to the first failure, and that failure.
///
/// Items that ran short of memory side by side may fit one at a time. So from the first failure on
/// the items are done again, alone; any other fault comes straight back.
pub fn fill<Piece: Send, E>(
    len: usize,
    empty: impl Fn() -> Piece + Sync,
    add: impl Fn(&mut Piece, usize) -> Result<(), E> + Sync,
) -> (Vec<Piece>, Result<(), E>) {
    let add = |piece: &mut Piece, index| {
        interrupt::check();
        add(piece, index)
    };
    let (mut pieces, failed) = side_by_side(len, &empty, &add);
    let mut rest = empty();
    let outcome = (failed..len).try_for_each(|index| add(&mut rest, index));
    pieces.push(rest);
    (pieces, outcome)
}

/// The pieces up to the first failure, and the index of that failure or else `len`.
fn side_by_side<P: Send, E>(
    len: usize,
    empty: &(impl Fn() -> P + Sync),
    add: &(impl Fn(&mut P, usize) -> Result<(), E> + Sync),
) -> (Vec<P>, usize) {
    if len == 1 {
        return (Vec::new(), 0);
    }
    let size = len.div_ceil(PIECES_PER_THREAD * rayon::current_num_threads()).max(1);
    let first_failure = AtomicUsize::new(len);
    let piece = |start: usize| {
        let mut piece = empty();
        for index in start..len.min(start + size) {
            if index > first_failure.load(Ordering::Relaxed) || add(&mut piece, index).is_err() {
                first_failure.fetch_min(index, Ordering::Relaxed);
                break;
            }
        }
        piece
    };
    let mut pieces: Vec<_> =
        (0..len).into_par_iter().step_by(size).with_max_len(1).map(piece).collect();
    let failed = first_failure.into_inner();
    pieces.truncate(failed / size + 1);
    (pieces, failed)
}

#[cfg(test)]
mod tests {
    use std::sync::atomic::AtomicBool;

    use super::*;

    #[test]
    fn an_item_that_fails_once_is_done_again_in_its_place() {
        let has_failed = AtomicBool::new(false);
        let add = |piece: &mut Vec<usize>, index| {
            let fails = index == 500 && !has_failed.swap(true, Ordering::Relaxed);
            (!fails).then(|| piece.push(index)).ok_or(())
        };
        let (pieces, outcome) = fill(1000, Vec::new, add);
        assert_eq!((pieces.concat(), outcome), ((0..1000).collect(), Ok(())));
    }
}
