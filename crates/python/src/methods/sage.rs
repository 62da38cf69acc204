//! The named methods of Sage's `BooleanFunction`.

use std::collections::BTreeMap;
use std::sync::OnceLock;

use analysis::Property;
use boolfn::BooleanFunction;
use machine::memory;
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyDict, PyTuple};

use crate::arguments::Whole;
use crate::failure::{Failure, OrRaise};
use crate::function::PyFunction;
use crate::package::{self, Object};
use crate::results::long_tuple;

/// Up to here the linear systems of the annihilators take under a millisecond.
const QUICK_IMMUNITY: u32 = 10;

#[pymethods]
impl PyFunction {
    /// The number of variables, n.
    fn nvariables<'py>(&self, py: Python<'py>) -> PyResult<Object<'py>> {
        as_in_sage(py, self.table().variables())
    }

    /// The values as a tuple of bools ("bin") or of integers ("int"), or as text ("hex").
    #[pyo3(signature = (format="bin"))]
    fn truth_table<'py>(&self, py: Python<'py>, format: &str) -> PyResult<Object<'py>> {
        let f = self.table();
        if format == "hex" {
            return f.to_hex().into_bound_py_any(py);
        }
        let values = match format {
            "bin" => [false.into_bound_py_any(py)?, true.into_bound_py_any(py)?],
            "int" => [0.into_bound_py_any(py)?, 1.into_bound_py_any(py)?],
            _ => return Err(Failure::input("unknown output format; use bin, int or hex").into()),
        };
        memory::ensure(20 << f.variables()).or_raise()?;
        Ok(long_tuple(py, f.values().map(|value| &values[usize::from(value)]))?.into_any())
    }

    /// The polynomial in x0, x1, ..., where x0 is the lowest bit of a point. It is Sage's own
    /// object once Sage has been imported, as are the annihilators and the linear structures.
    fn algebraic_normal_form<'py>(this: &Bound<'py, Self>) -> PyResult<Object<'py>> {
        package::call(this.py(), "_anf", "of_function", (this,))
    }

    /// The degree of the algebraic normal form; -1 for the zero function.
    fn algebraic_degree(&self, py: Python<'_>) -> PyResult<i64> {
        self.compute(py, Property::Degree, |f| f.degree().map_or(-1, i64::from))
    }

    /// The values W(a), each the sum over x of (-1)^(f(x) + a·x).
    fn walsh_hadamard_transform(&self, py: Python<'_>) -> PyResult<Py<PyTuple>> {
        self.kept(py, &self.walsh_tuple, |f| f.walsh_spectrum().values().to_vec())
    }

    /// How often each absolute value occurs in the Walsh transform.
    fn absolute_walsh_spectrum(&self, py: Python<'_>) -> PyResult<BTreeMap<u32, u32>> {
        self.compute(py, Property::Nonlinearity, |f| f.walsh_spectrum().absolute_counts())
    }

    /// Whether it is 1 at exactly half of the points.
    fn is_balanced(&self) -> bool {
        self.table().is_balanced()
    }

    /// Whether its value depends only on the weight of the point.
    fn is_symmetric(&self, py: Python<'_>) -> PyResult<bool> {
        self.compute(py, Property::Symmetric, BooleanFunction::is_symmetric)
    }

    /// The distance to the nearest affine function.
    fn nonlinearity(&self, py: Python<'_>) -> PyResult<u32> {
        self.compute(py, Property::Nonlinearity, BooleanFunction::nonlinearity)
    }

    /// Whether every |W(a)| is 2^(n/2), for a positive n.
    fn is_bent(&self, py: Python<'_>) -> PyResult<bool> {
        self.compute(py, Property::Bent, BooleanFunction::is_bent)
    }

    /// Whether |W| takes only one nonzero value.
    fn is_plateaued(&self, py: Python<'_>) -> PyResult<bool> {
        self.compute(py, Property::Plateaued, |f| f.walsh_spectrum().is_plateaued())
    }

    /// The largest k for which W vanishes at every point of weight 1 to k; n for a constant.
    fn correlation_immunity<'py>(&self, py: Python<'py>) -> PyResult<Object<'py>> {
        let order = |f: &BooleanFunction| f.walsh_spectrum().correlation_immunity();
        as_in_sage(py, self.compute(py, Property::CorrelationImmunity, order)?)
    }

    /// The correlation immunity of a balanced function, and -1 for any other.
    fn resiliency_order<'py>(&self, py: Python<'py>) -> PyResult<Object<'py>> {
        let order = self.compute(py, Property::Resiliency, |f| f.walsh_spectrum().resiliency())?;
        order.map_or_else(|| (-1).into_bound_py_any(py), |order| as_in_sage(py, order))
    }

    /// For each a, the sum over x of (-1)^(f(x) + f(x + a)).
    fn autocorrelation(&self, py: Python<'_>) -> PyResult<Py<PyTuple>> {
        self.kept(py, &self.autocorrelation_tuple, |f| f.autocorrelation().values().to_vec())
    }

    /// How often each absolute value occurs in the autocorrelation.
    fn absolute_autocorrelation(&self, py: Python<'_>) -> PyResult<BTreeMap<u32, u32>> {
        self.compute(py, Property::AbsoluteIndicator, |f| f.autocorrelation().absolute_counts())
    }

    /// The largest absolute autocorrelation at a nonzero point.
    fn absolute_indicator(&self, py: Python<'_>) -> PyResult<u32> {
        self.compute(py, Property::AbsoluteIndicator, |f| f.autocorrelation().absolute_indicator())
    }

    /// The sum of the squares of the autocorrelation.
    fn sum_of_square_indicator(&self, py: Python<'_>) -> PyResult<u128> {
        self.compute(py, Property::SumOfSquares, |f| f.walsh_spectrum().sum_of_squares())
    }

    /// A nonzero g of degree at most d with f·g = 0, or None. With `dim`, also the dimension of
    /// the space of them.
    #[pyo3(signature = (d, dim=false))]
    fn annihilator<'py>(
        &self,
        py: Python<'py>,
        d: Whole<u32>,
        #[pyo3(from_py_with = is_true)] dim: bool,
    ) -> PyResult<Object<'py>> {
        let found = self.slow(py, move |f| Ok(analysis::annihilators(f, d.0)?))?;
        let first = found.first.map(|g| polynomial(py, g)).transpose()?;
        if dim {
            (first, found.dimension).into_bound_py_any(py)
        } else {
            first.into_bound_py_any(py)
        }
    }

    /// The least degree of an annihilator of f or of f + 1. With `annihilator`, also one of them.
    #[pyo3(signature = (annihilator=false))]
    fn algebraic_immunity<'py>(
        &self,
        py: Python<'py>,
        #[pyo3(from_py_with = is_true)] annihilator: bool,
    ) -> PyResult<Object<'py>> {
        let degree = self.quick_up_to(py, QUICK_IMMUNITY, |f| Ok(f.algebraic_immunity()?))?;
        if !annihilator {
            return degree.into_bound_py_any(py);
        }
        let first = self.slow(py, move |f| match analysis::annihilators(f, degree)?.first {
            None => Ok(analysis::annihilators(&!f, degree)?.first),
            first => Ok(first),
        })?;
        (degree, first.map(|g| polynomial(py, g)).transpose()?).into_bound_py_any(py)
    }

    /// Whether the derivative in the direction `val` is constant.
    fn is_linear_structure(&self, val: &Object<'_>) -> PyResult<bool> {
        let derivative = self.derivative(val)?;
        Ok(derivative.table().weight().is_multiple_of(1 << self.table().variables()))
    }

    /// Whether the derivative in some nonzero direction is constant.
    fn has_linear_structure(&self, py: Python<'_>) -> PyResult<bool> {
        self.compute(py, Property::AbsoluteIndicator, |f| {
            f.autocorrelation().linear_structures().next().is_some()
        })
    }

    /// The space of the directions in which the derivative is constant.
    fn linear_structures<'py>(&self, py: Python<'py>) -> PyResult<Object<'py>> {
        let basis = self.compute(py, Property::AbsoluteIndicator, |f| {
            f.autocorrelation().linear_structure_basis()
        })?;
        package::call(py, "_subspace", "of_basis", (self.table().variables(), basis))
    }
}

impl PyFunction {
    fn kept(
        &self,
        py: Python<'_>,
        slot: &OnceLock<Py<PyTuple>>,
        values: fn(&BooleanFunction) -> Vec<i32>,
    ) -> PyResult<Py<PyTuple>> {
        if let Some(tuple) = slot.get() {
            return Ok(tuple.clone_ref(py));
        }
        let values = self.compute(py, Property::WalshSpectrum, values)?;
        let tuple = long_tuple(py, values.into_iter())?.unbind();
        Ok(slot.get_or_init(|| tuple).clone_ref(py))
    }
}

/// A number of variables as Sage's integer once Sage is running, so that `/` stays exact.
#[inline]
fn as_in_sage(py: Python<'_>, number: u32) -> PyResult<Object<'_>> {
    static MODULES: PyOnceLock<Py<PyDict>> = PyOnceLock::new();
    static INTEGERS: PyOnceLock<Vec<Py<PyAny>>> = PyOnceLock::new();
    let is_running = || {
        MODULES.import(py, "sys", "modules")?.contains(pyo3::intern!(py, "sage.rings.integer_ring"))
    };
    if INTEGERS.get(py).is_none() && !is_running()? {
        return number.into_bound_py_any(py);
    }
    let make = || package::call(py, "_sage", "integers", (boolfn::MAX_VARIABLES + 1,))?.extract();
    Ok(INTEGERS.get_or_try_init(py, make)?[number as usize].bind(py).clone())
}

fn polynomial(py: Python<'_>, table: BooleanFunction) -> PyResult<Object<'_>> {
    PyFunction::algebraic_normal_form(&Bound::new(py, PyFunction::from(table))?)
}

/// Sage's flags take any value.
fn is_true(flag: &Object<'_>) -> PyResult<bool> {
    flag.is_truthy()
}
