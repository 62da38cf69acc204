use std::cell::Cell;

use boolfn::{Backend, BooleanFunction};

use crate::arch::Cpu;
use crate::dense::Strips;
use crate::graded::Graded;
use crate::{Echelon, Error, Matrix};

/// The exact 2-rank of any Boolean function.
///
/// The translates of f span the same space as its partial derivatives. So with ANF coefficients
/// a, the rank is that of the symmetric matrix H\[S\]\[T\] = a(S ∪ T) over disjoint monomials S and
/// T, which vanishes where |S| + |T| exceeds the degree. Only a few of its blocks need work.
///
/// # Errors
/// If the work would not fit in memory, it is refused beforehand, with the estimate.
pub fn two_rank(function: &BooleanFunction) -> Result<u32, Error> {
    Ranker::with_local(|ranker| ranker.two_rank(function))
}

impl Matrix {
    /// The rank. It works on a copy, so it needs as much memory again.
    pub fn rank(&self) -> Result<usize, Error> {
        Ranker::with_local(|ranker| ranker.rank(self))
    }

    /// The reduced row echelon form.
    pub fn echelon_form(&self) -> Result<Echelon, Error> {
        Ranker::with_local(|ranker| ranker.echelon_form(self))
    }
}

/// A back end with its scratch memory, for choosing the former and reusing the latter.
#[derive(Debug)]
pub struct Ranker {
    cpu: Cpu,
    strips: Strips,
    graded: Graded,
}

impl Ranker {
    /// A ranker on this back end. The default is [`Backend::active`].
    pub fn new(backend: Backend) -> Self {
        Self { cpu: Cpu::new(backend), strips: Strips::default(), graded: Graded::default() }
    }

    /// See [`two_rank`].
    pub fn two_rank(&mut self, function: &BooleanFunction) -> Result<u32, Error> {
        self.two_rank_with_progress(function, |_| {})
    }

    /// The same, calling `progress` now and then with the share of the work done, from 0 to 1.
    pub fn two_rank_with_progress(
        &mut self,
        function: &BooleanFunction,
        mut progress: impl FnMut(f64),
    ) -> Result<u32, Error> {
        let rank = self.graded.two_rank(self.cpu, &mut self.strips, function, &mut progress);
        self.strips.release_if_large();
        rank
    }

    /// See [`Matrix::rank`].
    pub fn rank(&mut self, matrix: &Matrix) -> Result<usize, Error> {
        let pivots = matrix.eliminate(self.cpu, &mut self.strips, &[]);
        self.strips.release_if_large();
        Ok(pivots?.count)
    }

    /// See [`Matrix::echelon_form`].
    pub fn echelon_form(&mut self, matrix: &Matrix) -> Result<Echelon, Error> {
        let echelon = matrix.reduce(self.cpu, &mut self.strips);
        self.strips.release_if_large();
        echelon
    }

    /// Lends the thread's own ranker. It is taken out meanwhile, since a thread that waits inside
    /// rayon may start on another function.
    pub(crate) fn with_local<R>(work: impl FnOnce(&mut Self) -> R) -> R {
        thread_local!(static LOCAL: Cell<Option<Box<Ranker>>> = const { Cell::new(None) });
        let mut ranker = LOCAL.take().unwrap_or_default();
        let result = work(&mut ranker);
        LOCAL.set(Some(ranker));
        result
    }
}

impl Default for Ranker {
    fn default() -> Self {
        Self::new(Backend::active())
    }
}
