//! Values at points, and new functions from old ones.

use boolfn::BooleanFunction;
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::{PyBool, PyDict, PyIterator, PyRange, PyTuple};

use crate::arguments::{self, Coordinates, Whole, bit, point};
use crate::failure::{Failure, OrRaise};
use crate::function::{PyFunction, QUICK_VARIABLES};
use crate::package::Object;
use crate::source::Operand;
use crate::workers;

/// The points whose values an iterator holds at a time.
const BLOCK: usize = 1 << 12;

#[pymethods]
impl PyFunction {
    fn __len__(&self) -> usize {
        1 << self.table().variables()
    }

    /// This signature skips the parsing of arguments, which would take as long as the rest.
    #[pyo3(signature = (*arguments, **keywords))]
    fn __call__(
        &self,
        arguments: &Bound<'_, PyTuple>,
        keywords: Option<&Bound<'_, PyDict>>,
    ) -> PyResult<bool> {
        if arguments.len() != 1 || keywords.is_some_and(|keywords| !keywords.is_empty()) {
            return Err(PyTypeError::new_err(
                "a function takes one point, such as f(5) or f([1, 0, 1])",
            ));
        }
        self.__getitem__(&*arguments.get_borrowed_item(0)?)
    }

    #[inline]
    fn __getitem__(&self, x: &Object<'_>) -> PyResult<bool> {
        Ok(self.table().value(point(x, self.table().variables(), Coordinates::All)?))
    }

    fn __setitem__(&self, _x: &Object<'_>, _value: &Object<'_>) -> PyResult<()> {
        Err(PyTypeError::new_err("a function is immutable; write f = f.with_value(x, value)"))
    }

    /// Python iterates over tuples faster than it could call us for each value.
    fn __iter__<'py>(this: &Bound<'py, Self>) -> PyResult<Bound<'py, PyIterator>> {
        let (py, points) = (this.py(), this.get().__len__());
        if points <= BLOCK {
            return this.get()._block(py, 0)?.try_iter();
        }
        let starts = PyRange::new_with_step(py, 0, points as isize, BLOCK as isize)?;
        let blocks =
            py.import("builtins")?.call_method1("map", (this.getattr("_block")?, starts))?;
        py.import("itertools")?
            .getattr("chain")?
            .call_method1("from_iterable", (blocks,))?
            .try_iter()
    }

    /// The values of a block of points.
    fn _block<'py>(&self, py: Python<'py>, start: u32) -> PyResult<Bound<'py, PyTuple>> {
        py.check_signals()?;
        let (f, values) = (self.table(), [false, true].map(|value| PyBool::new(py, value)));
        let value = |offset: usize| values[usize::from(f.value(start.wrapping_add(offset as u32)))];
        PyTuple::new(py, (0..BLOCK.min(self.__len__())).map(value))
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

    fn __add__(&self, other: Term<'_>) -> PyResult<Self> {
        self.with(other, BooleanFunction::xor)
    }

    fn __mul__(&self, other: Term<'_>) -> PyResult<Self> {
        self.with(other, BooleanFunction::and)
    }

    fn __xor__(&self, other: Term<'_>) -> PyResult<Self> {
        self.__add__(other)
    }

    fn __and__(&self, other: Term<'_>) -> PyResult<Self> {
        self.__mul__(other)
    }

    fn __rxor__(&self, other: Term<'_>) -> PyResult<Self> {
        self.__add__(other)
    }

    fn __rand__(&self, other: Term<'_>) -> PyResult<Self> {
        self.__mul__(other)
    }

    /// Concatenation, as in Sage.
    fn __or__(&self, other: Operand<'_>) -> PyResult<Self> {
        made(self.table().concatenate(other.table()))
    }

    fn __radd__(&self, other: Term<'_>) -> PyResult<Self> {
        self.__add__(other)
    }

    fn __rmul__(&self, other: Term<'_>) -> PyResult<Self> {
        self.__mul__(other)
    }

    fn __ror__(&self, other: Operand<'_>) -> PyResult<Self> {
        made(other.table().concatenate(self.table()))
    }

    /// The function x -> f(x) + f(x + u).
    pub(crate) fn derivative(&self, u: &Object<'_>) -> PyResult<Self> {
        made(self.table().derivative(point(u, self.table().variables(), Coordinates::Leading)?))
    }

    /// The function x -> f(x + u).
    fn translate(&self, u: &Object<'_>) -> PyResult<Self> {
        made(self.table().translate(point(u, self.table().variables(), Coordinates::All)?))
    }

    /// The function on the flat `origin` + the span of `basis`; its variable i is the coefficient of
    /// basis[i].
    #[pyo3(signature = (basis, origin=None))]
    fn restriction(&self, basis: &Object<'_>, origin: Option<Object<'_>>) -> PyResult<Self> {
        let (origin, vectors) = flat(basis, origin, self.table().variables())?;
        Ok(self
            .quick_up_to(
                basis.py(),
                QUICK_VARIABLES,
                move |f| Ok(f.restriction(origin, &vectors)?),
            )?
            .into())
    }

    /// The function of n variables that is 1 exactly on the flat `origin` + the span of `basis`.
    #[staticmethod]
    #[pyo3(signature = (basis, n, origin=None))]
    fn indicator(basis: &Object<'_>, n: Whole<u32>, origin: Option<Object<'_>>) -> PyResult<Self> {
        let variables = BooleanFunction::zero(n.0).or_raise()?.variables();
        let (origin, vectors) = flat(basis, origin, variables)?;
        workers::run(basis.py(), move || {
            Ok(BooleanFunction::indicator(variables, origin, &vectors)?.into())
        })
    }
}

type Operator = fn(&BooleanFunction, &BooleanFunction) -> Result<BooleanFunction, boolfn::Error>;

impl PyFunction {
    #[inline]
    fn with(&self, other: Term<'_>, operator: Operator) -> PyResult<Self> {
        match other {
            Term::Function(other) => made(operator(self.table(), other.table())),
            Term::Constant(value) => {
                let zero = BooleanFunction::zero(self.table().variables()).or_raise()?;
                made(operator(self.table(), &if value { !zero } else { zero }))
            }
        }
    }
}

/// The other side of a sum or a product.
enum Term<'py> {
    Function(Operand<'py>),
    Constant(bool),
}

impl<'py> FromPyObject<'_, 'py> for Term<'py> {
    type Error = PyErr;

    #[inline]
    fn extract(object: Borrowed<'_, 'py, PyAny>) -> PyResult<Self> {
        object.extract().map(Self::Function).or_else(|error| {
            let is_number = object.hasattr("__int__")? && !object.hasattr("__len__")?;
            is_number.then(|| bit(&object)).flatten().map(Self::Constant).ok_or(error)
        })
    }
}

/// The origin and the basis of a `Flat`, or of a list of vectors.
fn flat(
    basis: &Object<'_>,
    origin: Option<Object<'_>>,
    variables: u32,
) -> PyResult<(u32, Vec<u32>)> {
    let (origin, vectors) = match (basis.getattr_opt("origin")?, origin) {
        (Some(_), Some(_)) => return Err(Failure::input("a Flat has its own origin").into()),
        (Some(own), None) => (Some(own), basis.getattr("basis")?),
        (None, origin) => (origin, basis.clone()),
    };
    let origin = origin.map_or(Ok(0), |origin| point(&origin, variables, Coordinates::All))?;
    Ok((origin, arguments::basis(&vectors, variables)?))
}

#[inline]
fn made(table: Result<BooleanFunction, boolfn::Error>) -> PyResult<PyFunction> {
    table.map(Into::into).or_raise()
}
