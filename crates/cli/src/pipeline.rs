//! Batches in, results out in the same order, on all threads and in bounded memory.

use std::marker::PhantomData;
use std::time::{Duration, Instant};

use anyhow::Result;

/// Where results go. Threads fill pieces, and the sink takes those in order.
pub(crate) trait Sink: Send {
    type Item;
    type Piece: Clone + Send + Sync;

    fn empty_piece(&self) -> Self::Piece;
    fn add(piece: &mut Self::Piece, item: Self::Item);
    fn take(&mut self, pieces: Vec<Self::Piece>) -> Result<()>;
}

/// A sink that hands each item to a function, in order.
pub(crate) struct Each<T, F>(F, PhantomData<fn(T)>);

impl<T, F: FnMut(T)> Each<T, F> {
    pub(crate) fn new(take: F) -> Self {
        Self(take, PhantomData)
    }
}

impl<T: Clone + Send + Sync, F: FnMut(T) + Send> Sink for Each<T, F> {
    type Item = T;
    type Piece = Vec<T>;

    fn empty_piece(&self) -> Vec<T> {
        Vec::new()
    }

    fn add(piece: &mut Vec<T>, item: T) {
        piece.push(item);
    }

    fn take(&mut self, pieces: Vec<Vec<T>>) -> Result<()> {
        pieces.into_iter().flatten().for_each(&mut self.0);
        Ok(())
    }
}

/// Work that can be done in any order.
pub(crate) struct Batch<T> {
    pub(crate) content: T,
    pub(crate) len: usize,
}

/// Calls `work` with each batch, each index in it, and that item's position overall, from 1.
/// The results before the first error still reach the sink.
pub(crate) fn run<T: Send + Sync, S: Sink>(
    mut next: impl FnMut() -> Result<Option<Batch<T>>> + Send,
    work: impl Fn(&T, usize, u64) -> Result<S::Item> + Sync,
    sink: &mut S,
) -> Result<()> {
    let (mut upcoming, mut finished, mut position) = (next(), Vec::new(), 1);
    while let Ok(Some(batch)) = upcoming {
        let empty = sink.empty_piece();
        let fill = |piece: &mut S::Piece, index: usize| {
            work(&batch.content, index, position + index as u64).map(|item| S::add(piece, item))
        };
        // One thread writes the last batch and reads the next, then helps with this one.
        let (io, (pieces, outcome)) = rayon::join(
            || sink.take(std::mem::take(&mut finished)).map(|()| next()),
            || batch::fill(batch.len, || empty.clone(), fill),
        );
        (finished, position) = (pieces, position + batch.len as u64);
        upcoming = outcome.and(io?);
    }
    sink.take(finished)?;
    upcoming.map(drop)
}

/// Sends `work` of each index below `count` to the sink in order.
pub(crate) fn numbered<S: Sink>(
    count: u64,
    work: impl Fn(u64) -> S::Item + Sync,
    sink: &mut S,
) -> Result<()> {
    const BATCH: u64 = 1 << 12;
    let mut starts = (0..count).step_by(BATCH as usize);
    let next = || {
        Ok(starts.next().map(|start| Batch { content: (), len: BATCH.min(count - start) as usize }))
    };
    run(next, |(), _, position| Ok(work(position - 1)), sink)
}

/// How many items of slow work to take at once: enough to keep the threads busy, and few enough
/// that the results come often.
pub(crate) struct Pace {
    size: usize,
}

impl Pace {
    const ROUND: Duration = Duration::from_millis(250);

    pub(crate) fn new() -> Self {
        Self { size: 1 }
    }

    /// Functions past the reach of the searches are only ranked, which takes all threads and memory.
    pub(crate) fn size(&self, variables: u32) -> usize {
        if variables > equiv::MAX_VARIABLES { 1 } else { self.size }
    }

    pub(crate) fn time<T>(&mut self, work: impl FnOnce() -> T) -> T {
        let (start, result) = (Instant::now(), work());
        let next = if start.elapsed() < Self::ROUND { 2 * self.size } else { self.size / 2 };
        self.size = next.clamp(rayon::current_num_threads(), 1 << 12);
        result
    }
}
