//! The class `GraphWitness`.

use pyo3::prelude::*;
use pyo3::types::{PyTuple, PyType};

use super::function::PyVectorial;
use crate::arguments::Whole;
use crate::failure::OrRaise;
use crate::package::Object;

/// The map p -> Lp + shift of the points x + 2^n·F(x), where columns[i] = L(2^i).
///
/// Calling it on a vectorial function gives the one with the image as its graph.
#[pyclass(frozen, eq, hash, module = "bentfn")]
#[derive(PartialEq, Hash)]
pub(crate) struct GraphWitness(pub(super) vectorial::Witness);

#[pymethods]
impl GraphWitness {
    #[new]
    #[pyo3(signature = (columns, shift=Whole(0)))]
    fn new(columns: Vec<Whole<u32>>, shift: Whole<u32>) -> PyResult<Self> {
        vectorial::Witness::new(columns.into_iter().map(|column| column.0).collect(), shift.0)
            .map(Self)
            .or_raise()
    }

    /// The images L(1), L(2), L(4), ...
    #[getter]
    fn columns<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyTuple>> {
        PyTuple::new(py, self.0.columns())
    }

    /// The translation.
    #[getter]
    fn shift(&self) -> u32 {
        self.0.shift()
    }

    /// The transformed function. It raises if the image is no function's graph.
    fn apply(&self, function: &Object<'_>) -> PyResult<PyVectorial> {
        let map = self.0.clone();
        PyVectorial::of(function)?.run(function.py(), move |f| map.apply(f).map(Into::into))
    }

    fn __call__(&self, function: &Object<'_>) -> PyResult<PyVectorial> {
        self.apply(function)
    }

    /// The map that undoes this one.
    fn inverse(&self) -> Self {
        Self(self.0.inverse())
    }

    /// The map that applies this one, and `other` to the result.
    fn then(&self, other: &Self) -> PyResult<Self> {
        self.0.then(&other.0).map(Self).or_raise()
    }

    fn __repr__(&self) -> String {
        format!("GraphWitness(columns={:?}, shift={})", self.0.columns(), self.shift())
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> (Bound<'py, PyType>, (Vec<u32>, u32)) {
        (py.get_type::<Self>(), (self.0.columns().to_vec(), self.shift()))
    }
}
