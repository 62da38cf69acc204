//! The properties and the tables of a `VectorialFunction`.

use pyo3::prelude::*;
use vectorial::{Error, Spectrum, VectorialFunction};

use super::function::PyVectorial;
use crate::arguments::{Whole, given};
use crate::package::Object;
use crate::results::array;

#[pymethods]
impl PyVectorial {
    /// The greatest degree of a coordinate; -1 for the zero function.
    fn degree(&self, py: Python<'_>) -> PyResult<i64> {
        self.run(py, |f| Ok::<_, Error>(f.degree().map_or(-1, i64::from)))
    }

    /// Whether it is a bijection of n bits.
    fn is_permutation(&self, py: Python<'_>) -> PyResult<bool> {
        self.run(py, |f| Ok::<_, Error>(f.is_permutation()))
    }

    /// The least distance of a component from an affine function.
    fn nonlinearity(&self, py: Python<'_>) -> PyResult<u32> {
        self.run(py, VectorialFunction::nonlinearity)
    }

    /// The most solutions of F(x + a) + F(x) = b, for a nonzero a.
    fn differential_uniformity(&self, py: Python<'_>) -> PyResult<u32> {
        self.run(py, VectorialFunction::differential_uniformity)
    }

    /// The greatest boomerang connectivity of a permutation, for nonzero a and b.
    fn boomerang_uniformity(&self, py: Python<'_>) -> PyResult<u32> {
        self.run(py, VectorialFunction::boomerang_uniformity)
    }

    /// Whether m >= n and the differential uniformity is 2.
    fn is_apn(&self, py: Python<'_>) -> PyResult<bool> {
        self.run(py, VectorialFunction::is_apn)
    }

    /// Whether every component is bent.
    fn is_bent(&self, py: Python<'_>) -> PyResult<bool> {
        self.run(py, VectorialFunction::is_bent)
    }

    /// Whether n = m is odd, and no |W| passes 2^((n + 1)/2).
    fn is_almost_bent(&self, py: Python<'_>) -> PyResult<bool> {
        self.run(py, VectorialFunction::is_almost_bent)
    }

    /// How many of the 2^m - 1 components are bent.
    fn bent_components(&self, py: Python<'_>) -> PyResult<u64> {
        self.run(py, VectorialFunction::bent_components)
    }

    /// How often each number of solutions occurs, over all nonzero a and all b.
    fn differential_spectrum(&self, py: Python<'_>) -> PyResult<Spectrum> {
        self.run(py, VectorialFunction::differential_spectrum)
    }

    /// How often each value W(a, b) occurs, over all a and all nonzero b.
    fn walsh_spectrum(&self, py: Python<'_>) -> PyResult<Spectrum> {
        self.run(py, VectorialFunction::walsh_spectrum)
    }

    /// The same for the absolute values.
    fn extended_walsh_spectrum(&self, py: Python<'_>) -> PyResult<Spectrum> {
        self.run(py, VectorialFunction::extended_walsh_spectrum)
    }

    /// The 2-rank of the nonzero differences of its graph.
    fn delta_rank(&self, py: Python<'_>) -> PyResult<u32> {
        self.run(py, VectorialFunction::delta_rank)
    }

    /// The 2-rank of its graph. A power function on the Conway polynomial or on `modulus` is quicker.
    #[pyo3(signature = (*, modulus=None))]
    fn gamma_rank(&self, py: Python<'_>, modulus: Option<Whole<u32>>) -> PyResult<u32> {
        self.run(py, move |f| f.gamma_rank_on(given(modulus)))
    }

    /// The difference distribution table as a NumPy array, indexed by a and b.
    fn ddt<'py>(&self, py: Python<'py>) -> PyResult<Object<'py>> {
        self.matrix(py, VectorialFunction::difference_distribution_table)
    }

    /// The linear approximation table, which as in Sage holds W(a, b)/2.
    fn lat<'py>(&self, py: Python<'py>) -> PyResult<Object<'py>> {
        self.matrix(py, VectorialFunction::linear_approximation_table)
    }

    /// The boomerang connectivity table of a permutation.
    fn bct<'py>(&self, py: Python<'py>) -> PyResult<Object<'py>> {
        self.matrix(py, VectorialFunction::boomerang_connectivity_table)
    }
}

impl PyVectorial {
    fn matrix<'py>(
        &self,
        py: Python<'py>,
        entries: fn(&VectorialFunction) -> Result<Vec<i32>, Error>,
    ) -> PyResult<Object<'py>> {
        let entries = self.run(py, move |f| {
            let entries = entries(f)?;
            Ok::<_, Error>(machine::memory::ensure(8 * entries.len() as u64).map(|()| entries)?)
        })?;
        array(py, &entries)?.call_method1("reshape", (self.0.values().len(), -1))
    }
}
