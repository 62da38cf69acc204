//! The questions that take a search. One that meets its limit raises `UndecidedError`.

use boolfn::ParseOptions;
use equiv::{CANONICAL_VERSION, Flat, Searcher, Undecided, Verdict};
use pyo3::prelude::*;

use crate::arguments::{self, Whole, limits};
use crate::function::PyFunction;
use crate::package::{Object, record};
use crate::witness::Witness;
use crate::{results, source};

type MaxNodes = Option<Whole<u64>>;

#[pymethods]
impl PyFunction {
    /// Which known classes hold it, up to EA-equivalence: all of them, or those with these keys.
    #[pyo3(signature = (*, classes=None, max_nodes=None))]
    fn identify<'py>(
        &self,
        py: Python<'py>,
        classes: Option<Object<'py>>,
        max_nodes: MaxNodes,
    ) -> PyResult<Object<'py>> {
        let mut identifier = crate::arguments::identifier(classes, max_nodes)?;
        let found = self.slow(py, move |f| Ok(identifier.identify(f)?))?;
        results::identification(py, self.function.clone(), &found)
    }

    /// How many subspaces of codimension 2 cut a bent function into bent, semi-bent and five-valued
    /// pieces.
    #[pyo3(signature = (*, max_nodes=None))]
    fn decompositions<'py>(&self, py: Python<'py>, max_nodes: MaxNodes) -> PyResult<Object<'py>> {
        let counts = self.slow(py, move |f| {
            machine::memory::ensure(5 << f.variables())?;
            let counts = equiv::decompositions(f, limits(max_nodes))?;
            counts.ok_or_else(|| crate::failure::Failure::input("the function is not bent"))
        })?;
        Ok(results::decompositions(py, counts)?.into_any())
    }

    /// A witness w with w(self) == other, or None if they are proven inequivalent.
    #[pyo3(signature = (other, *, equivalence="ea", max_nodes=None))]
    fn equivalence(
        &self,
        other: &Object<'_>,
        equivalence: &str,
        max_nodes: MaxNodes,
    ) -> PyResult<Option<Witness>> {
        Ok(match self.verdict(other, equivalence, max_nodes)? {
            Verdict::Equivalent(map) => Some(Witness(map)),
            Verdict::Different(_) => None,
        })
    }

    /// The same answer, with the reason for a no.
    #[pyo3(signature = (other, *, equivalence="ea", max_nodes=None))]
    fn compare<'py>(
        &self,
        other: &Object<'py>,
        equivalence: &str,
        max_nodes: MaxNodes,
    ) -> PyResult<Object<'py>> {
        let (witness, reason) = match self.verdict(other, equivalence, max_nodes)? {
            Verdict::Equivalent(map) => (Some(Witness(map)), None),
            Verdict::Different(reason) => (None, Some(reason.to_string())),
        };
        record!(other.py(), "Comparison" { witness: witness, reason: reason })
    }

    /// The one function of its class that stands for all of them.
    #[pyo3(signature = (*, equivalence="ea", max_nodes=None))]
    fn canonical_form<'py>(
        &self,
        py: Python<'py>,
        equivalence: &str,
        max_nodes: MaxNodes,
    ) -> PyResult<Object<'py>> {
        let kind = arguments::equivalence(equivalence)?;
        let form =
            self.slow(py, move |f| Ok(equiv::canonical_form_under(kind, f, limits(max_nodes))?))?;
        record!(py, "CanonicalForm" {
            function: Self::from(form.function),
            witness: Witness(form.map),
            automorphisms: form.automorphisms,
            equivalence: kind.name(),
            version: CANONICAL_VERSION,
        })
    }

    /// The group of the maps that turn it into itself.
    #[pyo3(signature = (*, equivalence="ea", max_nodes=None))]
    fn automorphisms<'py>(
        &self,
        py: Python<'py>,
        equivalence: &str,
        max_nodes: MaxNodes,
    ) -> PyResult<Object<'py>> {
        let kind = arguments::equivalence(equivalence)?;
        let group =
            self.slow(py, move |f| Ok(equiv::automorphisms(kind, f, limits(max_nodes))?))?;
        results::group(py, kind, group)
    }

    /// A basis of a largest subspace in whose directions every second derivative is zero; or,
    /// if `relaxed`, constant.
    #[pyo3(signature = (*, relaxed=false, max_nodes=None))]
    fn linearity_subspace(
        &self,
        py: Python<'_>,
        relaxed: bool,
        max_nodes: MaxNodes,
    ) -> PyResult<Vec<u32>> {
        let search = if relaxed {
            Searcher::relaxed_linearity_subspace
        } else {
            Searcher::linearity_subspace
        };
        self.search(py, max_nodes, search)
    }

    /// The dimension of that subspace.
    #[pyo3(signature = (*, relaxed=false, max_nodes=None))]
    fn linearity_index(
        &self,
        py: Python<'_>,
        relaxed: bool,
        max_nodes: MaxNodes,
    ) -> PyResult<usize> {
        Ok(self.linearity_subspace(py, relaxed, max_nodes)?.len())
    }

    /// A flat of dimension n/2, rounded up, on which it is constant; or, if `weakly`, affine.
    /// None if there is none.
    #[pyo3(signature = (*, weakly=false, max_nodes=None))]
    fn normal_flat<'py>(
        &self,
        py: Python<'py>,
        weakly: bool,
        max_nodes: MaxNodes,
    ) -> PyResult<Option<Object<'py>>> {
        let search = if weakly { Searcher::affine_flat } else { Searcher::constant_flat };
        let found: Option<Flat> = self.search(py, max_nodes, search)?;
        found.map(|flat| results::flat(py, flat)).transpose()
    }

    /// Whether there is such a flat.
    #[pyo3(signature = (*, weakly=false, max_nodes=None))]
    fn is_normal(&self, py: Python<'_>, weakly: bool, max_nodes: MaxNodes) -> PyResult<bool> {
        Ok(self.normal_flat(py, weakly, max_nodes)?.is_some())
    }
}

impl PyFunction {
    fn verdict(
        &self,
        other: &Object<'_>,
        equivalence: &str,
        max_nodes: MaxNodes,
    ) -> PyResult<Verdict> {
        let kind = arguments::equivalence(equivalence)?;
        let g = source::function(other, &ParseOptions::default())?.table;
        self.slow(other.py(), move |f| Ok(equiv::compare_under(kind, f, &g, limits(max_nodes))?))
    }

    fn search<T: Send + 'static>(
        &self,
        py: Python<'_>,
        max_nodes: MaxNodes,
        search: fn(&Searcher) -> Result<T, Undecided>,
    ) -> PyResult<T> {
        self.slow(py, move |f| Ok(search(&Searcher::new(f.clone(), limits(max_nodes)))?))
    }
}
