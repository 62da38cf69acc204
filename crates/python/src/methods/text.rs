//! A function as text and as mathematics.

use analysis::{Fields, Property};
use boolfn::{BooleanFunction, Field, Notation};
use pyo3::prelude::*;

use crate::arguments::{self, Whole, choice, given};
use crate::failure::OrRaise;
use crate::function::{PyFunction, QUICK_VARIABLES};
use crate::package::{self, Object};

#[pymethods]
impl PyFunction {
    /// The function in a notation of `bent convert`, such as "anf", "trace" or "magma".
    #[pyo3(signature = (notation="hex", *, variable_order="lsb", modulus=None))]
    fn to_text(
        &self,
        py: Python<'_>,
        notation: &str,
        variable_order: &str,
        modulus: Option<Whole<u32>>,
    ) -> PyResult<String> {
        const QUICK_TEXT: u32 = 12;
        let notation = choice("notation", notation, Notation::WRITABLE, Notation::name)?;
        let order = arguments::variable_order(variable_order)?;
        self.quick_up_to(py, QUICK_TEXT, move |f| match notation {
            Notation::Trace => Ok(f.trace_form(Fields::new(given(modulus)).of(f)?)?),
            _ => Ok(f.to_text(notation, order)?),
        })
    }

    /// As Sage prints it.
    fn __str__(&self) -> String {
        let n = self.table().variables();
        format!("Boolean function with {n} variable{}", if n > 1 { "s" } else { "" })
    }

    /// Up to 8 variables, the call that makes it.
    fn __repr__(&self) -> String {
        let f = self.table();
        match f.variables() {
            0..2 => format!("BooleanFunction({:?})", f.values().map(u8::from).collect::<Vec<_>>()),
            2..=8 if BooleanFunction::doubt_about_hex(&f.to_hex()).is_some() => {
                format!("BooleanFunction('0x{f}')")
            }
            2..=8 => format!("BooleanFunction('{f}')"),
            _ => {
                let (first, last) = (f.words()[f.words().len() - 1], f.words()[0]);
                format!("<{}: {first:016x}...{last:016x}>", self.__str__())
            }
        }
    }

    fn _latex_<'py>(this: &Bound<'py, Self>) -> PyResult<Object<'py>> {
        package::call(this.py(), "_latex", "of_function", (this,))
    }

    fn _repr_latex_(this: &Bound<'_, Self>) -> PyResult<String> {
        Ok(format!("${}$", Self::_latex_(this)?))
    }

    /// The bare polynomial, as Sage prints it.
    fn _anf_text(&self, py: Python<'_>) -> PyResult<String> {
        self.quick_up_to(py, QUICK_VARIABLES, |f| Ok(f.anf().to_text()?))
    }

    /// The number of monomials, and the least of them as integers.
    fn _least_monomials(&self, py: Python<'_>, most: usize) -> PyResult<(u32, Vec<u32>)> {
        self.compute(py, Property::Anf, move |f| {
            let anf = f.anf();
            (anf.terms(), anf.monomials().take(most).collect())
        })
    }

    /// The modulus of its trace form.
    fn _conway_polynomial(&self) -> PyResult<u32> {
        Ok(Field::new(self.table().variables()).or_raise()?.modulus())
    }
}
