//! The methods of `Family`.

use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::{PyTuple, PyType};
use spread::automata::{LatinSquare, OrthogonalArray};
use spread::{Element, Recurrence, SpreadType};

use crate::arguments::{Whole, given};
use crate::constructions::{family_of_polynomials, family_of_slopes};
use crate::failure::{OrRaise, Outcome};
use crate::family::Family;
use crate::function::{Function, PyFunction};
use crate::package::{Object, record};
use crate::workers;

type Grid = Vec<Vec<u32>>;

#[pymethods]
impl Family {
    #[new]
    #[pyo3(signature = (polynomials, n, b, *, modulus=None))]
    fn new(
        polynomials: &Object<'_>,
        n: Whole<u32>,
        b: Whole<u32>,
        modulus: Option<Whole<u32>>,
    ) -> PyResult<Self> {
        family_of_polynomials(polynomials, n.0, b.0, given(modulus))
    }

    /// The family with b = 1 whose kernels are the lines y = s·x, with "inf" for x = 0.
    #[staticmethod]
    #[pyo3(signature = (slopes, n, *, modulus=None))]
    fn from_slopes(
        slopes: &Object<'_>,
        n: Whole<u32>,
        modulus: Option<Whole<u32>>,
    ) -> PyResult<Self> {
        family_of_slopes(slopes, n.0, given(modulus))
    }

    /// The members, as text.
    #[getter]
    fn polynomials<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyTuple>> {
        PyTuple::new(py, self.members.polynomials().iter().map(ToString::to_string))
    }

    /// The number of variables of its function.
    #[getter]
    fn n(&self) -> u32 {
        self.size.parameters.variables()
    }

    /// The degree b.
    #[getter]
    fn b(&self) -> u32 {
        self.members.degree()
    }

    /// The field's modulus, with bit i the coefficient of x^i.
    #[getter]
    fn modulus(&self) -> u32 {
        self.members.field().modulus()
    }

    /// "minus" or "plus"; None if it has not the size for a bent function.
    #[getter(r#type)]
    fn spread_type(&self) -> Option<&'static str> {
        SpreadType::of_family(&self.members).ok().map(SpreadType::name)
    }

    /// Its bent function.
    fn function(&self, py: Python<'_>) -> PyResult<PyFunction> {
        let family = self.clone();
        workers::run(py, move || Ok(Function::of_family(family)?.into()))
    }

    /// The exact 2-rank of that function.
    fn two_rank(&self, py: Python<'_>) -> PyResult<u32> {
        let family = self.clone();
        workers::run(py, move || family.rank())
    }

    /// The work from each polynomial to its subspace.
    fn steps<'py>(&self, py: Python<'py>) -> PyResult<Vec<Object<'py>>> {
        self.size.parameters.check_buildable().or_raise()?;
        let grid = |rows: Vec<Vec<Element>>| -> Grid {
            rows.iter().map(|row| row.iter().map(|entry| entry.bits()).collect()).collect()
        };
        let step = |recurrence: &Recurrence| {
            py.check_signals()?;
            let factors = recurrence.polynomial().factors().into_iter();
            record!(py, "Step" {
                polynomial: recurrence.polynomial().to_string(),
                factors: factors.map(|f| (f.polynomial.to_string(), f.multiplicity)).collect::<Vec<_>>(),
                matrix: grid(recurrence.matrix()),
                kernel_basis: grid(recurrence.kernel_basis()),
                flattened_basis: recurrence.kernel().basis(),
            })
        };
        Recurrence::of_family(&self.members).or_raise()?.iter().map(step).collect()
    }

    /// The Latin square of each polynomial, as rows. They are mutually orthogonal.
    fn latin_squares(&self, py: Python<'_>) -> PyResult<Vec<Grid>> {
        let family = self.small_enough()?;
        workers::run(py, move || {
            let squares = LatinSquare::of_family(&family.members)?;
            Ok(squares.iter().map(|square| square.rows().collect()).collect())
        })
    }

    /// A row for each point, and a column for each polynomial.
    fn orthogonal_array(&self, py: Python<'_>) -> PyResult<Grid> {
        let family = self.small_enough()?;
        workers::run(py, move || Ok(OrthogonalArray::new(&family.members)?.rows().collect()))
    }

    fn __len__(&self) -> usize {
        self.members.polynomials().len()
    }

    fn __repr__(&self) -> String {
        const SHOWN: usize = 17;
        let members = self.members.polynomials().iter().take(SHOWN);
        let mut texts: Vec<_> = members.map(|polynomial| format!("'{polynomial}'")).collect();
        texts.extend((self.__len__() > SHOWN).then(|| "...".to_owned()));
        let (n, b, modulus) = (self.n(), self.b(), self.modulus());
        format!("Family([{}], n={n}, b={b}, modulus={modulus:#x})", texts.join(", "))
    }

    #[classmethod]
    fn _restore(
        _class: &Bound<'_, PyType>,
        polynomials: &Object<'_>,
        n: u32,
        b: u32,
        modulus: u32,
        weight: Option<u64>,
    ) -> PyResult<Self> {
        Ok(Self { weight, ..family_of_polynomials(polynomials, n, b, Some(modulus))? })
    }

    /// Users keep pickles, so `_restore` and its arguments may not change.
    fn __reduce__<'py>(&self, py: Python<'py>) -> PyResult<Object<'py>> {
        let fields = (self.polynomials(py)?, self.n(), self.b(), self.modulus(), self.weight);
        (py.get_type::<Self>().getattr("_restore")?, fields).into_bound_py_any(py)
    }
}

impl Family {
    fn small_enough(&self) -> Outcome<Self> {
        self.size.parameters.check_buildable()?;
        check_entries((self.__len__().max(1) as u64) << self.n()).map(|()| self.clone())
    }
}

/// The limit on a matrix of Python's integers.
pub(super) fn check_entries(entries: u64) -> Outcome<()> {
    spread::automata::check_entries(entries)?;
    Ok(machine::memory::ensure(128 * entries)?)
}
