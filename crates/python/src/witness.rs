//! The class `Witness`.

use equiv::EaMap;
use pyo3::prelude::*;
use pyo3::types::{PyTuple, PyType};

use crate::arguments::{Whole, bit};
use crate::failure::{Failure, OrRaise};
use crate::function::{PyFunction, QUICK_VARIABLES};
use crate::source::Operand;

type Fields = (Vec<u32>, u32, u32, u32);

/// The map from f to g(x) = f(Lx + shift) + linear·x + constant, where columns[i] = L(2^i).
///
/// Calling it applies it to a function.
#[pyclass(frozen, eq, hash, module = "bentfn")]
#[derive(PartialEq, Hash)]
pub(crate) struct Witness(pub(crate) EaMap);

#[pymethods]
impl Witness {
    #[new]
    #[pyo3(signature = (columns, shift=Whole(0), linear=Whole(0), constant=None))]
    fn new(
        columns: Vec<Whole<u32>>,
        shift: Whole<u32>,
        linear: Whole<u32>,
        constant: Option<Bound<'_, PyAny>>,
    ) -> PyResult<Self> {
        let constant = constant.map_or(Some(false), |constant| bit(&constant));
        let constant = constant.ok_or_else(|| Failure::input("constant must be 0 or 1"))?;
        let columns = columns.into_iter().map(|column| column.0).collect();
        EaMap::new(columns, shift.0, linear.0, constant).map(Self).or_raise()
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

    /// The linear function that is added.
    #[getter]
    fn linear(&self) -> u32 {
        self.0.linear()
    }

    /// The constant that is added.
    #[getter]
    fn constant(&self) -> u32 {
        self.0.constant().into()
    }

    /// The transformed function.
    fn apply(&self, py: Python<'_>, function: Operand<'_>) -> PyResult<PyFunction> {
        let map = self.0.clone();
        function.0.get().quick_up_to(py, QUICK_VARIABLES, move |f| Ok(map.apply(f)?.into()))
    }

    fn __call__(&self, py: Python<'_>, function: Operand<'_>) -> PyResult<PyFunction> {
        self.apply(py, function)
    }

    /// The map that undoes this one.
    fn inverse(&self) -> Self {
        Self(self.0.inverse())
    }

    /// The map that applies this one to a function, and `other` to the result.
    fn then(&self, other: &Self) -> PyResult<Self> {
        self.0.then(&other.0).map(Self).or_raise()
    }

    fn __repr__(&self) -> String {
        let (columns, shift, linear, constant) = self.fields();
        format!("Witness(columns={columns:?}, shift={shift}, linear={linear}, constant={constant})")
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> (Bound<'py, PyType>, Fields) {
        (py.get_type::<Self>(), self.fields())
    }
}

impl Witness {
    fn fields(&self) -> Fields {
        (self.0.columns().to_vec(), self.shift(), self.linear(), self.constant())
    }
}
