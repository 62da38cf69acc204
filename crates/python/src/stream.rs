//! Lazy iterators, which the threads fill a batch at a time.

use std::collections::VecDeque;
use std::sync::mpsc::{Receiver, Sender, channel};
use std::sync::{Mutex, PoisonError};

use pyo3::prelude::*;

use crate::failure::{Failure, OrRaise, Outcome};
use crate::family::Family;
use crate::function::{Function, PyFunction};
use crate::{package, workers};

/// Gives the next items; none at the end.
pub(crate) type Source<T> = Box<dyn FnMut() -> Vec<Outcome<T>> + Send>;

pub(crate) struct Stream<T> {
    /// Absent once a batch has been lost to an interruption.
    source: Option<Source<T>>,
    ready: VecDeque<Outcome<T>>,
    notes: Receiver<String>,
}

impl<T: Send + 'static> Stream<T> {
    /// `open` runs on the threads, and gets a way to leave notes.
    pub(crate) fn new(
        py: Python<'_>,
        open: impl FnOnce(Sender<String>) -> Outcome<Source<T>> + Send + 'static,
    ) -> PyResult<Mutex<Self>> {
        let (sender, notes) = channel();
        let source = workers::run(py, move || open(sender));
        notes.try_iter().try_for_each(|note| package::warn(py, note))?;
        Ok(Mutex::new(Self { source: Some(source?), ready: VecDeque::new(), notes }))
    }

    /// As with a generator, an error is the end.
    pub(crate) fn next(&mut self, py: Python<'_>) -> PyResult<Option<T>> {
        if self.ready.is_empty() {
            // Before the source is at risk.
            py.check_signals()?;
            let lost = || Failure::input("this iterator was interrupted; make a new one");
            let mut source = self.source.take().ok_or_else(lost)?;
            let (batch, source) = workers::run(py, move || Ok((source(), source)))?;
            (self.ready, self.source) = (batch.into(), Some(source));
            self.notes.try_iter().try_for_each(|note| package::warn(py, note))?;
        }
        let next = self.ready.pop_front().transpose();
        if next.is_err() {
            self.ready.clear();
            self.source = Some(Box::new(Vec::new));
        }
        next.or_raise()
    }
}

/// The mutex is never locked: it only makes the class `Sync`.
pub(crate) fn exclusive<T>(stream: &mut Mutex<T>) -> &mut T {
    stream.get_mut().unwrap_or_else(PoisonError::into_inner)
}

/// An iterator of functions.
#[pyclass(module = "bentfn._native")]
pub(crate) struct Functions(pub(crate) Mutex<Stream<Function>>);

#[pymethods]
impl Functions {
    fn __iter__(this: Py<Self>) -> Py<Self> {
        this
    }

    fn __next__(&mut self, py: Python<'_>) -> PyResult<Option<PyFunction>> {
        Ok(exclusive(&mut self.0).next(py)?.map(Into::into))
    }
}

/// An iterator of families.
#[pyclass(module = "bentfn._native")]
pub(crate) struct Families(pub(crate) Mutex<Stream<Family>>);

#[pymethods]
impl Families {
    fn __iter__(this: Py<Self>) -> Py<Self> {
        this
    }

    fn __next__(&mut self, py: Python<'_>) -> PyResult<Option<Family>> {
        exclusive(&mut self.0).next(py)
    }
}
