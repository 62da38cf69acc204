//! Making, comparing, copying and pickling a function.

use std::hash::{DefaultHasher, Hash, Hasher};

use boolfn::{Anf, BooleanFunction};
use pyo3::IntoPyObjectExt;
use pyo3::basic::CompareOp;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyType};

use crate::arguments::{Whole, parse_options};
use crate::failure::{Failure, OrRaise, Outcome};
use crate::family::Family;
use crate::function::{Function, PyFunction};
use crate::package::{self, Object};
use crate::{source, workers};

#[pymethods]
impl PyFunction {
    #[new]
    #[pyo3(signature = (source, /, n=None, *, input_format=None, variable_order="lsb", first_index=None, modulus=None, r#let=None))]
    fn new(
        source: &Object<'_>,
        n: Option<Whole<u32>>,
        input_format: Option<&str>,
        variable_order: &str,
        first_index: Option<Whole<u32>>,
        modulus: Option<Whole<u32>>,
        r#let: Option<Object<'_>>,
    ) -> PyResult<Self> {
        let options =
            parse_options(n, input_format, variable_order, first_index, modulus, r#let.as_ref())?;
        Ok(source::construct(source, &options)?.into())
    }

    /// The sum of these monomials, each an integer whose bit i says whether it has x_i.
    #[staticmethod]
    fn from_monomials(monomials: Vec<Whole<u32>>, n: Whole<u32>) -> PyResult<Self> {
        let anf = Anf::from_monomials(n.0, monomials.into_iter().map(|monomial| monomial.0));
        Ok(anf.or_raise()?.into_function().into())
    }

    /// From a Boolean polynomial as Sage prints it, which is far faster than asking Sage for each
    /// monomial, and the names of its ring's variables.
    #[staticmethod]
    fn _from_printed(py: Python<'_>, text: String, names: Vec<String>) -> PyResult<Self> {
        const QUICK_BYTES: usize = 1 << 16;
        let is_quick = text.len() <= QUICK_BYTES;
        let work = move || {
            let variables = BooleanFunction::zero(names.len() as u32)?.variables();
            let factor = |name: &str| match names.iter().position(|known| known == name) {
                Some(index) => Ok(1 << index),
                None if name == "1" => Ok(0),
                None => Err(Failure::input(format_args!("`{name}` is not in the ring"))),
            };
            let terms = text.split(" + ").filter(|&term| term != "0");
            let monomials = terms.map(|term| term.split('*').map(factor).sum::<Outcome<u32>>());
            let anf = Anf::from_monomials(variables, monomials.collect::<Outcome<Vec<_>>>()?)?;
            Ok(anf.into_function().into())
        };
        if is_quick { workers::guarded(work).or_raise() } else { workers::run(py, work) }
    }

    /// The function whose value at x is bit x % 8 of byte x // 8.
    #[classmethod]
    #[pyo3(signature = (data, n, family=None))]
    fn _from_bytes<'py>(
        class: &Bound<'py, PyType>,
        data: &[u8],
        n: Whole<u32>,
        family: Option<&Family>,
    ) -> PyResult<Object<'py>> {
        if n.0 <= boolfn::MAX_VARIABLES && data.len() != (1usize << n.0).div_ceil(8) {
            return Err(Failure::input("the bytes are not a truth table of n variables").into());
        }
        let word = |bytes: &[u8]| bytes.iter().rfold(0, |word, &byte| word << 8 | u64::from(byte));
        let table = BooleanFunction::from_words(n.0, data.chunks(8).map(word).collect());
        let function = Function { table: table.or_raise()?.into(), family: family.cloned() };
        let (own, function) =
            (class.py().get_type::<Self>(), Bound::new(class.py(), Self::from(function))?);
        // A subclass may take other arguments, so its own constructor is passed by.
        if class.is(&own) {
            Ok(function.into_any())
        } else {
            own.call_method1("__new__", (class, function))
        }
    }

    /// The inverse of `_from_bytes`.
    fn _to_bytes<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyBytes>> {
        PyBytes::new_with(py, (1usize << self.table().variables()).div_ceil(8), |bytes| {
            for (bytes, word) in bytes.chunks_mut(8).zip(self.table().words()) {
                bytes.copy_from_slice(&word.to_le_bytes()[..bytes.len()]);
            }
            Ok(())
        })
    }

    /// Users keep pickles, so `_from_bytes` and its arguments may not change.
    fn __reduce__<'py>(this: &Bound<'py, Self>) -> PyResult<Object<'py>> {
        let (py, function) = (this.py(), this.get());
        let fields = (function._to_bytes(py)?, function.table().variables(), function.family());
        let restore = this.get_type().getattr("_from_bytes")?;
        if this.is_exact_instance_of::<Self>() {
            return (restore, fields).into_bound_py_any(py);
        }
        let state = this.getattr_opt("__getstate__")?.map(|get| get.call0()).transpose()?;
        (restore, fields, state.or(this.getattr_opt("__dict__")?)).into_bound_py_any(py)
    }

    /// The polynomials from which it was built, if it was.
    #[getter]
    fn family(&self) -> Option<Family> {
        self.function.family.clone()
    }

    fn __hash__(&self) -> u64 {
        let mut hasher = DefaultHasher::new();
        self.table().hash(&mut hasher);
        hasher.finish()
    }

    /// By n, and then as the integers that their hex spells.
    fn __richcmp__<'py>(&self, other: &Object<'py>, operator: CompareOp) -> PyResult<Object<'py>> {
        let py = other.py();
        let Ok(other) = other.cast::<Self>() else {
            let converted = package::call(py, "_foreign", "comparable", (other,))?;
            return match converted.is_none() {
                true => Ok(py.NotImplemented().into_bound(py)),
                false => self.__richcmp__(&converted, operator),
            };
        };
        let (f, g) = (self.table(), other.get().table());
        match operator {
            CompareOp::Eq => f == g,
            CompareOp::Ne => f != g,
            _ => {
                let by_value = || f.words().iter().rev().cmp(g.words().iter().rev());
                operator.matches(f.variables().cmp(&g.variables()).then_with(by_value))
            }
        }
        .into_bound_py_any(py)
    }

    /// The same function as a BooleanFunction of Sage.
    fn to_sage<'py>(this: &Bound<'py, Self>) -> PyResult<Object<'py>> {
        package::call(this.py(), "_sage", "to_boolean_function", (this,))
    }

    /// The values, as NumPy's `asarray` asks for them.
    #[pyo3(signature = (dtype=None, copy=None))]
    fn __array__<'py>(
        this: &Bound<'py, Self>,
        dtype: Option<Object<'py>>,
        copy: Option<bool>,
    ) -> PyResult<Object<'py>> {
        package::call(this.py(), "_arrays", "values", (this, dtype, copy))
    }
}
