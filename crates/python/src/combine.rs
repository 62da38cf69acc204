//! The secondary constructions.

use boolfn::ParseOptions;
use pyo3::prelude::*;
use secondary::{Construction, Operands};

use crate::arguments::{choice, items, wrong_type};
use crate::function::PyFunction;
use crate::package::Object;
use crate::{source, workers};

/// A function from others: their "concatenation", "direct-sum" or "indirect-sum", or "rothaus". The
/// first takes the lowest points or bits.
#[pyfunction]
pub(crate) fn combine(how: &str, functions: &Object<'_>) -> PyResult<PyFunction> {
    let (py, wanted) = (functions.py(), "a list of functions");
    let how =
        choice("the construction", &how.replace('_', "-"), Construction::ALL, Construction::name)?;
    if source::is_one_function(functions)? {
        return Err(wrong_type(wanted, functions));
    }
    let mut operands = Operands::new(how);
    for function in items(functions, wanted)? {
        let table = source::function(&function?, &ParseOptions::default())?.table;
        operands =
            workers::run(py, move || Ok(operands.push((*table).clone()).map(|()| operands)?))?;
    }
    workers::run(py, move || Ok(operands.combine()?.into()))
}
