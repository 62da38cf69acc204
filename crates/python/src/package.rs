//! Calls into the Python half of the package.

use std::fmt::Display;

use pyo3::call::PyCallArgs;
use pyo3::prelude::*;

pub(crate) type Object<'py> = Bound<'py, PyAny>;

/// Calls a function or class of the module `bentfn.MODULE`.
pub(crate) fn call<'py>(
    py: Python<'py>,
    module: &str,
    name: &str,
    arguments: impl PyCallArgs<'py>,
) -> PyResult<Object<'py>> {
    py.import(format!("bentfn.{module}"))?.call_method1(name, arguments)
}

/// Makes an object of a class in `bentfn._results`, from its fields by name.
macro_rules! record {
    ($py:expr, $class:literal { $($field:ident: $value:expr),* $(,)? }) => {{
        static CLASS: pyo3::sync::PyOnceLock<Py<PyAny>> = pyo3::sync::PyOnceLock::new();
        let fields = pyo3::types::PyDict::new($py);
        $(fields.set_item(pyo3::intern!($py, stringify!($field)), $value)?;)*
        CLASS.import($py, "bentfn._results", $class)?.call((), Some(&fields))
    }};
}
pub(crate) use record;

/// What the program prints as a note.
pub(crate) fn warn(py: Python<'_>, note: impl Display) -> PyResult<()> {
    call(py, "_errors", "warn", (note.to_string(),)).map(drop)
}
