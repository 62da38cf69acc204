//! Values at points, and new functions from old ones.

use boolfn::BooleanFunction;
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::PyIterator;

use crate::arguments::{Coordinates, bit, point};
use crate::failure::{Failure, OrRaise};
use crate::function::PyFunction;
use crate::package::Object;

#[pymethods]
impl PyFunction {
    fn __len__(&self) -> usize {
        1 << self.table().variables()
    }

    #[pyo3(signature = (x, /))]
    fn __call__(&self, x: &Object<'_>) -> PyResult<bool> {
        self.__getitem__(x)
    }

    #[inline]
    fn __getitem__(&self, x: &Object<'_>) -> PyResult<bool> {
        Ok(self.table().value(point(x, self.table().variables(), Coordinates::All)?))
    }

    fn __setitem__(&self, _x: &Object<'_>, _value: &Object<'_>) -> PyResult<()> {
        Err(PyTypeError::new_err("a function is immutable; write f = f.with_value(x, value)"))
    }

    fn __iter__<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyIterator>> {
        self.truth_table(py, "bin")?.try_iter()
    }

    /// The function that has this value at x, and is the same elsewhere.
    fn with_value(&self, x: &Object<'_>, value: &Object<'_>) -> PyResult<Self> {
        let mut table = self.table().clone();
        let value = bit(value).ok_or_else(|| Failure::input("a value must be 0 or 1"))?;
        table.set(point(x, table.variables(), Coordinates::All)?, value).or_raise()?;
        Ok(table.into())
    }

    fn __invert__(&self) -> Self {
        (!self.table()).into()
    }

    fn __add__(&self, other: &Self) -> PyResult<Self> {
        made(self.table().xor(other.table()))
    }

    fn __mul__(&self, other: &Self) -> PyResult<Self> {
        made(self.table().and(other.table()))
    }

    /// Concatenation, as in Sage.
    fn __or__(&self, other: &Self) -> PyResult<Self> {
        made(self.table().concatenate(other.table()))
    }

    /// The function x -> f(x) + f(x + u).
    pub(crate) fn derivative(&self, u: &Object<'_>) -> PyResult<Self> {
        made(self.table().derivative(point(u, self.table().variables(), Coordinates::Leading)?))
    }

    /// The function x -> f(x + u).
    fn translate(&self, u: &Object<'_>) -> PyResult<Self> {
        made(self.table().translate(point(u, self.table().variables(), Coordinates::All)?))
    }
}

#[inline]
fn made(table: Result<BooleanFunction, boolfn::Error>) -> PyResult<PyFunction> {
    table.map(Into::into).or_raise()
}
