//! The class `VectorialFunction`: making one, its values, and new ones from it.

use std::sync::Arc;

use boolfn::TableNotation;
use boolfn::read::ReadOptions;
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyIterator, PyTuple};
use vectorial::VectorialFunction;

use super::source;
use crate::arguments::{self, Coordinates, Whole, choice, given, point};
use crate::failure::{Failure, OrRaise};
use crate::function::PyFunction;
use crate::package::{self, Object};
use crate::results::long_tuple;
use crate::workers;

/// An immutable function from n bits to m bits, whose first coordinate is the lowest bit of a value.
///
/// `source` is text in any notation of `bent vectorial`; a sequence or NumPy array of the values; a
/// sequence of Boolean functions or polynomials, as coordinates; or an SBox or a polynomial over
/// GF(2^n) of Sage. The other arguments are the program's flags for reading.
#[pyclass(frozen, subclass, eq, hash, name = "VectorialFunction", module = "bentfn")]
#[derive(PartialEq, Hash)]
pub(crate) struct PyVectorial(pub(super) Arc<VectorialFunction>);

impl From<VectorialFunction> for PyVectorial {
    fn from(function: VectorialFunction) -> Self {
        Self(Arc::new(function))
    }
}

impl PyVectorial {
    pub(super) fn of(source: &Object<'_>) -> PyResult<Self> {
        source::function(source, &ReadOptions::default()).map(Self)
    }

    /// Work on the threads.
    pub(super) fn run<T: Send + 'static, E: Into<Failure>>(
        &self,
        py: Python<'_>,
        work: impl FnOnce(&VectorialFunction) -> Result<T, E> + Send + 'static,
    ) -> PyResult<T> {
        let function = Arc::clone(&self.0);
        workers::run(py, move || work(&function).map_err(Into::into))
    }
}

#[pymethods]
impl PyVectorial {
    #[new]
    #[pyo3(signature = (source, /, n=None, m=None, *, input_format=None, variable_order="lsb", first_index=None, modulus=None, r#let=None))]
    fn new(
        source: &Object<'_>,
        n: Option<Whole<u32>>,
        m: Option<Whole<u32>>,
        input_format: Option<&str>,
        variable_order: &str,
        first_index: Option<Whole<u32>>,
        modulus: Option<Whole<u32>>,
        r#let: Option<Object<'_>>,
    ) -> PyResult<Self> {
        source::function(
            source,
            &source::read_options(n, m, input_format, variable_order, first_index, modulus, r#let)?,
        )
        .map(Self)
    }

    /// The number of input bits.
    #[getter]
    fn n(&self) -> u32 {
        self.0.inputs()
    }

    /// The number of output bits.
    #[getter]
    fn m(&self) -> u32 {
        self.0.outputs()
    }

    /// The values F(0), F(1), ...
    #[getter]
    fn table<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyTuple>> {
        long_tuple(py, self.0.values().iter())
    }

    fn __len__(&self) -> usize {
        self.0.values().len()
    }

    fn __iter__<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyIterator>> {
        self.table(py)?.try_iter()
    }

    fn __getitem__(&self, x: &Object<'_>) -> PyResult<u32> {
        Ok(self.0.values()[point(x, self.n(), Coordinates::All)? as usize])
    }

    fn __call__(&self, x: &Object<'_>) -> PyResult<u32> {
        self.__getitem__(x)
    }

    /// The Boolean function of each output bit, from the lowest.
    fn coordinates(&self, py: Python<'_>) -> PyResult<Vec<PyFunction>> {
        self.run(py, |f| Ok::<_, Failure>(f.coordinates().into_iter().map(Into::into).collect()))
    }

    /// The Boolean function x -> mask·F(x).
    fn component(&self, py: Python<'_>, mask: Whole<u32>) -> PyResult<PyFunction> {
        self.run(py, move |f| f.component(mask.0).map(Into::into))
    }

    /// Those for all nonzero masks, by mask.
    fn components<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        crate::source::components_of(py, (**self.0).clone())
    }

    /// The inverse of a permutation.
    fn inverse(&self, py: Python<'_>) -> PyResult<Self> {
        self.run(py, |f| f.inverse().map(Into::into))
    }

    /// The function x -> self(inner(x)), which `self @ inner` gives too.
    fn compose(&self, inner: &Object<'_>) -> PyResult<Self> {
        let (py, inner) = (inner.py(), Self::of(inner)?);
        self.run(py, move |f| f.compose(&inner.0).map(Into::into))
    }

    fn __matmul__(&self, inner: &Bound<'_, Self>) -> PyResult<Self> {
        self.compose(inner)
    }

    /// The function in a notation of `bent vectorial convert`, such as "polynomial" or "anf".
    #[pyo3(signature = (notation="table", *, variable_order="lsb", modulus=None))]
    fn to_text(
        &self,
        py: Python<'_>,
        notation: &str,
        variable_order: &str,
        modulus: Option<Whole<u32>>,
    ) -> PyResult<String> {
        let notation =
            choice("notation", notation, TableNotation::ALL, TableNotation::name).or_raise()?;
        let order = arguments::variable_order(variable_order)?;
        self.run(py, move |f| f.to_text(notation, "F", order, given(modulus)))
    }

    /// The same table as an SBox of Sage, which takes its m from the largest value.
    fn to_sage<'py>(&self, py: Python<'py>) -> PyResult<Object<'py>> {
        package::call(py, "_sage", "to_sbox", (self.table(py)?,))
    }

    /// Up to 5 input bits, the call that makes it.
    fn __repr__(&self) -> String {
        match self.n() {
            0..=5 => format!("VectorialFunction({:?}, m={})", self.0.values(), self.m()),
            n => format!(
                "<Vectorial function from {n} to {} bits: {}, ...]>",
                self.m(),
                format!("{:?}", &self.0.values()[..8]).trim_end_matches(']')
            ),
        }
    }

    /// Users keep pickles, so these arguments may not change.
    fn __getnewargs__<'py>(&self, py: Python<'py>) -> PyResult<Object<'py>> {
        (self.table(py)?, self.n(), self.m()).into_bound_py_any(py)
    }
}
