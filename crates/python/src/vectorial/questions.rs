//! The questions that take a search. One that meets its limit raises `UndecidedError`.

use pyo3::prelude::*;
use vectorial::{Automorphisms, CANONICAL_VERSION, Equivalence, Verdict};

use super::function::PyVectorial;
use super::witness::GraphWitness;
use crate::arguments::{Whole, choice, limits};
use crate::failure::Outcome;
use crate::package::{Object, record};

type MaxNodes = Option<Whole<u64>>;

pub(super) fn kind(text: &str) -> Outcome<Equivalence> {
    choice("equivalence", text, Equivalence::ALL, Equivalence::name)
}

pub(super) fn group(
    py: Python<'_>,
    equivalence: Equivalence,
    group: Automorphisms,
) -> PyResult<Object<'_>> {
    record!(py, "GraphGroup" {
        equivalence: equivalence.name(),
        order: group.order,
        generators: group.generators.into_iter().map(GraphWitness).collect::<Vec<_>>(),
    })
}

#[pymethods]
impl PyVectorial {
    /// A witness w with w(self) == other, or None if they are proven inequivalent.
    #[pyo3(signature = (other, *, equivalence="ccz", max_nodes=None))]
    fn equivalence<'py>(
        &self,
        other: &Object<'py>,
        equivalence: &str,
        max_nodes: MaxNodes,
    ) -> PyResult<Object<'py>> {
        self.compare(other, equivalence, max_nodes)?.getattr("witness")
    }

    /// The same answer, with the reason for a no.
    #[pyo3(signature = (other, *, equivalence="ccz", max_nodes=None))]
    fn compare<'py>(
        &self,
        other: &Object<'py>,
        equivalence: &str,
        max_nodes: MaxNodes,
    ) -> PyResult<Object<'py>> {
        let (py, kind, g) = (other.py(), kind(equivalence)?, Self::of(other)?);
        let (witness, reason) =
            match self.run(py, move |f| vectorial::compare(kind, f, &g.0, limits(max_nodes)))? {
                Verdict::Equivalent(map) => (Some(GraphWitness(map)), None),
                Verdict::Different(reason) => (None, Some(reason.to_string())),
            };
        record!(py, "GraphComparison" { witness: witness, reason: reason })
    }

    /// The one set of points that stands for its class.
    #[pyo3(signature = (*, equivalence="ccz", max_nodes=None))]
    fn canonical_form<'py>(
        &self,
        py: Python<'py>,
        equivalence: &str,
        max_nodes: MaxNodes,
    ) -> PyResult<Object<'py>> {
        let kind = kind(equivalence)?;
        let form = self.run(py, move |f| vectorial::canonical_form(kind, f, limits(max_nodes)))?;
        record!(py, "CanonicalGraph" {
            canonical: form.graph.to_string(),
            function: form.graph.function().map(Self::from),
            witness: GraphWitness(form.witness),
            automorphisms: form.automorphisms,
            equivalence: kind.name(),
            version: CANONICAL_VERSION,
        })
    }

    /// The group of the maps that turn its graph into itself.
    #[pyo3(signature = (*, equivalence="ccz", max_nodes=None))]
    fn automorphisms<'py>(
        &self,
        py: Python<'py>,
        equivalence: &str,
        max_nodes: MaxNodes,
    ) -> PyResult<Object<'py>> {
        let kind = kind(equivalence)?;
        group(
            py,
            kind,
            self.run(py, move |f| vectorial::automorphisms(kind, f, limits(max_nodes)))?,
        )
    }

    /// The EA classes in its CCZ class, by ascending degree.
    #[pyo3(signature = (*, max_nodes=None))]
    fn ea_classes<'py>(&self, py: Python<'py>, max_nodes: MaxNodes) -> PyResult<Vec<Object<'py>>> {
        let classes = self.run(py, move |f| vectorial::ea_classes(f, limits(max_nodes)))?;
        let class = |class: vectorial::EaClass| {
            record!(py, "EaClass" {
                degree: class.function.degree().map_or(-1, i64::from),
                function: Self::from(class.function),
                automorphisms: class.automorphisms,
            })
        };
        classes.into_iter().map(class).collect()
    }

    /// A permutation in its CCZ class, or None if there is none.
    #[pyo3(signature = (*, max_nodes=None))]
    fn ccz_permutation(&self, py: Python<'_>, max_nodes: MaxNodes) -> PyResult<Option<Self>> {
        Ok(self.run(py, move |f| vectorial::ccz_permutation(f, limits(max_nodes)))?.map(Into::into))
    }
}
