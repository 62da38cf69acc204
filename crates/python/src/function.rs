//! The class `BooleanFunction`. Its methods are in `methods`.

use std::sync::{Arc, OnceLock};

use analysis::Property;
use boolfn::BooleanFunction;
use machine::memory;
use pyo3::prelude::*;
use pyo3::types::PyTuple;

use crate::failure::{OrRaise, Outcome};
use crate::family::Family;
use crate::workers;

/// Up to here a transform takes under a millisecond, and keeps the GIL.
pub(crate) const QUICK_VARIABLES: u32 = 16;

/// What any thread may hold of a function.
#[derive(Clone)]
pub(crate) struct Function {
    pub(crate) table: Arc<BooleanFunction>,
    pub(crate) family: Option<Family>,
}

/// An immutable function from GF(2)^n to GF(2), with the methods of Sage's class of this name.
///
/// `source` is text in any notation of the program `bent`; a sequence or NumPy array of the values
/// f(0), f(1), ...; a callable, with n; an integer n, for the zero function; or a BooleanFunction,
/// Boolean polynomial or polynomial over GF(2^n) of Sage. The other arguments are the program's flags for reading.
#[pyclass(frozen, subclass, name = "BooleanFunction", module = "bentfn")]
pub(crate) struct PyFunction {
    pub(crate) function: Function,
    /// Sage keeps these too, and scripts index them in loops.
    pub(crate) walsh_tuple: OnceLock<Py<PyTuple>>,
    pub(crate) autocorrelation_tuple: OnceLock<Py<PyTuple>>,
}

impl Function {
    pub(crate) fn of_family(family: Family) -> Outcome<Self> {
        Ok(Self { table: Arc::new(family.table()?), family: Some(family) })
    }

    /// From the polynomials, where they are known and the function is not tiny.
    pub(crate) fn rank(&self) -> Outcome<u32> {
        match self.family.as_ref().filter(|_| self.table.variables() > 10) {
            Some(family) => family.rank(),
            None => Ok(rank::two_rank(&self.table)?),
        }
    }
}

impl From<BooleanFunction> for Function {
    fn from(table: BooleanFunction) -> Self {
        Self { table: Arc::new(table), family: None }
    }
}

impl<T: Into<Function>> From<T> for PyFunction {
    fn from(function: T) -> Self {
        let (walsh_tuple, autocorrelation_tuple) = Default::default();
        Self { function: function.into(), walsh_tuple, autocorrelation_tuple }
    }
}

impl PyFunction {
    #[inline]
    pub(crate) fn table(&self) -> &BooleanFunction {
        &self.function.table
    }

    /// Work that is quick up to so many variables, and does not use rayon there.
    #[inline]
    pub(crate) fn quick_up_to<T: Send + 'static>(
        &self,
        py: Python<'_>,
        variables: u32,
        work: impl FnOnce(&BooleanFunction) -> Outcome<T> + Send + 'static,
    ) -> PyResult<T> {
        if self.table().variables() <= variables {
            return workers::guarded(|| work(self.table())).or_raise();
        }
        self.slow(py, work)
    }

    /// Work that may be long at any size.
    pub(crate) fn slow<T: Send + 'static>(
        &self,
        py: Python<'_>,
        work: impl FnOnce(&BooleanFunction) -> Outcome<T> + Send + 'static,
    ) -> PyResult<T> {
        let table = Arc::clone(&self.function.table);
        workers::run(py, move || work(&table))
    }

    /// A few passes over the table, in the memory that this property takes.
    #[inline]
    pub(crate) fn compute<T: Send + 'static>(
        &self,
        py: Python<'_>,
        property: Property,
        work: impl FnOnce(&BooleanFunction) -> T + Send + 'static,
    ) -> PyResult<T> {
        self.quick_up_to(py, QUICK_VARIABLES, move |f| {
            memory::ensure(property.bytes_per_point() << f.variables())?;
            Ok(work(f))
        })
    }
}
