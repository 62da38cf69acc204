//! The properties that Sage's class lacks.

use std::collections::BTreeMap;

use analysis::{Fields, Property};
use boolfn::BooleanFunction;
use machine::memory;
use pyo3::prelude::*;
use spread::automata::HadamardMatrix;

use super::family::check_entries;
use crate::arguments::{Whole, given};
use crate::failure::{Failure, OrRaise};
use crate::function::{PyFunction, QUICK_VARIABLES};
use crate::package::Object;
use crate::results::{array, long_tuple};
use crate::workers;

/// Up to here a 2-rank takes microseconds, in matrices far too small to be shared among threads.
const QUICK_RANK: u32 = 10;
/// An integer of Python, with its places in a vector, a list and a tuple.
const BYTES_PER_INTEGER: u64 = 56;

#[pymethods]
impl PyFunction {
    /// The number of points at which it is 1.
    fn weight(&self) -> u32 {
        self.table().weight()
    }

    /// The points at which it is 1, in ascending order.
    fn support<'py>(&self, py: Python<'py>) -> PyResult<Object<'py>> {
        memory::ensure(BYTES_PER_INTEGER * u64::from(self.weight())).or_raise()?;
        let points = self.compute(py, Property::Weight, |f| f.support().collect::<Vec<_>>())?;
        Ok(long_tuple(py, points.into_iter())?.into_any())
    }

    /// The monomials of its algebraic normal form, each an integer whose bit i says whether it has
    /// x_i, in ascending order.
    fn monomials<'py>(&self, py: Python<'py>) -> PyResult<Object<'py>> {
        let monomials = self.quick_up_to(py, QUICK_VARIABLES, |f| {
            let anf = f.anf();
            memory::ensure(BYTES_PER_INTEGER * u64::from(anf.terms()))?;
            Ok(anf.monomials().collect::<Vec<_>>())
        })?;
        Ok(long_tuple(py, monomials.into_iter())?.into_any())
    }

    /// The exact rank over GF(2) of the matrix f(x + y).
    fn two_rank(&self, py: Python<'_>) -> PyResult<u32> {
        if self.table().variables() <= QUICK_RANK {
            return workers::guarded(|| Ok(rank::two_rank(self.table())?)).or_raise();
        }
        let function = self.function.clone();
        workers::run(py, move || function.rank())
    }

    /// The dual of a bent function, for the dot product of the coordinates.
    fn dual(&self, py: Python<'_>) -> PyResult<Self> {
        let dual = self.compute(py, Property::Dual, BooleanFunction::dual)?;
        Ok(dual
            .ok_or_else(|| Failure::input("the function is not bent, so it has no dual"))?
            .into())
    }

    /// Whether it is bent and its own dual.
    fn is_self_dual(&self, py: Python<'_>) -> PyResult<bool> {
        self.compute(py, Property::SelfDual, BooleanFunction::is_self_dual)
    }

    /// Whether all its monomials have one degree.
    fn is_homogeneous(&self, py: Python<'_>) -> PyResult<bool> {
        self.compute(py, Property::Homogeneous, BooleanFunction::is_homogeneous)
    }

    /// Whether a cyclic shift of the variables keeps it.
    fn is_rotation_symmetric(&self, py: Python<'_>) -> PyResult<bool> {
        self.compute(py, Property::RotationSymmetric, BooleanFunction::is_rotation_symmetric)
    }

    /// Whether its nega-Hadamard transform is flat.
    fn is_negabent(&self, py: Python<'_>) -> PyResult<bool> {
        self.compute(py, Property::Negabent, BooleanFunction::is_negabent)
    }

    /// Whether f(x^i) is bent for every i coprime to 2^n - 1, a point being the element of GF(2^n)
    /// with its bits.
    #[pyo3(signature = (*, modulus=None))]
    fn is_hyper_bent(&self, py: Python<'_>, modulus: Option<Whole<u32>>) -> PyResult<bool> {
        let fields = Fields::new(given(modulus));
        Ok(self.compute(py, Property::HyperBent, BooleanFunction::is_bent)?
            && self.slow(py, move |f| Ok(f.is_hyper_bent(fields.of(f)?)?))?)
    }

    /// Each nonzero elementary divisor of the design of a bent function's graph, with its count.
    fn smith_form(&self, py: Python<'_>) -> PyResult<BTreeMap<u32, u32>> {
        self.slow(py, |f| Ok(rank::smith_form(f)?.iter().map(|d| (d.divisor, d.count)).collect()))
    }

    /// The rows of the Hadamard matrix (-1)^f(x + y) of a bent function.
    fn hadamard_matrix(&self, py: Python<'_>) -> PyResult<Vec<Vec<i8>>> {
        check_entries(1 << (2 * self.table().variables()))?;
        self.slow(py, |f| Ok(HadamardMatrix::new(f)?.rows().collect()))
    }

    /// The Walsh transform as a NumPy array.
    fn walsh_array<'py>(&self, py: Python<'py>) -> PyResult<Object<'py>> {
        let spectrum = self.compute(py, Property::AbsoluteIndicator, |f| f.walsh_spectrum())?;
        array(py, spectrum.values())
    }

    /// The autocorrelation as a NumPy array.
    fn autocorrelation_array<'py>(&self, py: Python<'py>) -> PyResult<Object<'py>> {
        let sums = self.compute(py, Property::AbsoluteIndicator, |f| f.autocorrelation())?;
        array(py, sums.values())
    }
}
