//! The libraries' answers as objects of `bentfn._results`.

use analysis::Value;
use equiv::{Automorphisms, CANONICAL_VERSION, Decompositions, Equivalence, Flat, Part, Undecided};
use identify::{Datum, Finding, Identification, KnownClass};
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::{IntoPyDict, PyByteArray, PyDict, PyList, PyTuple};

use crate::function::{Function, PyFunction};
use crate::package::{self, Object, record};
use crate::witness::Witness;
use crate::workers;

/// How many items are converted between two looks for Ctrl-C.
const ITEMS_PER_SIGNAL: usize = 1 << 18;

/// A tuple that may have an entry for each point.
pub(crate) fn long_tuple<'py, T: IntoPyObject<'py>>(
    py: Python<'py>,
    items: impl ExactSizeIterator<Item = T>,
) -> PyResult<Bound<'py, PyTuple>> {
    if items.len() <= ITEMS_PER_SIGNAL {
        return PyTuple::new(py, items);
    }
    let list = PyList::empty(py);
    for (index, item) in items.enumerate() {
        if index % ITEMS_PER_SIGNAL == 0 {
            workers::pause(py)?;
        }
        list.append(item)?;
    }
    Ok(list.to_tuple())
}

pub(crate) fn undecided(py: Python<'_>, limit: Undecided) -> PyResult<Object<'_>> {
    undecided_because(py, &limit.with_advice())
}

fn undecided_because<'py>(py: Python<'py>, reason: &str) -> PyResult<Object<'py>> {
    record!(py, "Undecided" { reason: reason })
}

pub(crate) fn flat(py: Python<'_>, flat: Flat) -> PyResult<Object<'_>> {
    record!(py, "Flat" { origin: flat.origin, basis: flat.basis })
}

pub(crate) fn value(py: Python<'_>, value: Value) -> PyResult<Object<'_>> {
    match value {
        Value::Undecided(limit) => undecided(py, limit),
        Value::Bool(holds) => holds.into_bound_py_any(py),
        Value::Integer(number) => number.into_bound_py_any(py),
        Value::Wide(number) => number.into_bound_py_any(py),
        Value::Text(text) => text.into_bound_py_any(py),
        Value::Function(table) => PyFunction::from(table).into_bound_py_any(py),
        Value::Integers(numbers) => Ok(long_tuple(py, numbers.into_iter())?.into_any()),
        Value::Basis(basis) => basis.into_bound_py_any(py),
        Value::Flat(found) => flat(py, found),
        Value::Divisors(divisors) => {
            let counts = divisors.iter().map(|divisor| (divisor.divisor, divisor.count));
            counts.collect::<std::collections::BTreeMap<_, _>>().into_bound_py_any(py)
        }
        Value::Decompositions(counts) => Ok(decompositions(py, counts)?.into_any()),
        _ => Ok(py.None().into_bound(py)),
    }
}

pub(crate) fn decompositions(
    py: Python<'_>,
    counts: Decompositions,
) -> PyResult<Bound<'_, PyDict>> {
    [("bent", counts.bent), ("semi_bent", counts.semi_bent), ("five_valued", counts.five_valued)]
        .into_py_dict(py)
}

pub(crate) fn group(
    py: Python<'_>,
    equivalence: Equivalence,
    group: Automorphisms,
) -> PyResult<Object<'_>> {
    record!(py, "Group" {
        equivalence: equivalence.name(),
        order: group.order,
        generators: group.generators.into_iter().map(Witness).collect::<Vec<_>>(),
    })
}

pub(crate) fn class(py: Python<'_>, equivalence: Equivalence, part: Part) -> PyResult<Object<'_>> {
    let (canonical, automorphisms) = match part.form {
        Ok((canonical, order)) => {
            (PyFunction::from(canonical).into_bound_py_any(py)?, order.into_bound_py_any(py)?)
        }
        Err(limit) => (undecided(py, limit)?, undecided(py, limit)?),
    };
    record!(py, "EquivalenceClass" {
        n: part.variables,
        equivalence: equivalence.name(),
        rank: part.rank,
        members: part.members,
        canonical: canonical,
        automorphisms: automorphisms,
        canonical_version: CANONICAL_VERSION,
    })
}

pub(crate) fn identification<'py>(
    py: Python<'py>,
    function: Function,
    found: &Identification,
) -> PyResult<Object<'py>> {
    let answers = PyDict::new(py);
    for finding in found.findings() {
        answers.set_item(finding.key, answer(py, finding)?)?;
    }
    let linearity_index = match &found.linearity_subspace {
        Some(Err(limit)) => undecided(py, *limit)?,
        _ => found.linearity_index().into_bound_py_any(py)?,
    };
    let m_subspaces = match (found.rank, found.m_subspace_count()) {
        _ if !found.has_tested(KnownClass::MaioranaMcFarland) => py.None().into_bound(py),
        (Some(_), None) => undecided_because(py, "undecided: they were not all counted")?,
        (_, count) => count.into_bound_py_any(py)?,
    };
    let names = |planes: &Vec<atlas::Plane>| planes.iter().map(|p| p.name()).collect::<Vec<_>>();
    let planes = match (&found.planes, function.table.variables()) {
        (None, 8) if found.has_tested(KnownClass::CompleteSpread) => {
            undecided_because(py, "undecided: the canonical form met its limit")?
        }
        (planes, _) => planes.as_ref().map(names).into_bound_py_any(py)?,
    };
    record!(py, "Identification" {
        function: PyFunction::from(function),
        bent: found.rank.is_some(),
        rank: found.rank,
        linearity_index: linearity_index,
        m_subspaces: m_subspaces,
        planes: planes,
        answers: answers,
        summary: found.summary(),
    })
}

fn answer(py: Python<'_>, finding: Finding) -> PyResult<Object<'_>> {
    let holds = match finding.holds {
        Some(holds) => holds.into_bound_py_any(py)?,
        None => undecided_because(py, &finding.explanation)?,
    };
    let certificate = PyDict::new(py);
    for (key, datum) in finding.certificate.into_iter().flatten() {
        match datum {
            Datum::Integer(number) => certificate.set_item(key, number),
            Datum::Text(text) => certificate.set_item(key, text),
            Datum::Texts(texts) => certificate.set_item(key, texts),
            Datum::Basis(numbers) | Datum::Integers(numbers) => certificate.set_item(key, numbers),
            Datum::Functions(tables) => certificate
                .set_item(key, tables.into_iter().map(PyFunction::from).collect::<Vec<_>>()),
            Datum::Bases(bases) => certificate.set_item(key, bases),
            Datum::Witness(map) => certificate.set_item(key, Witness(map)),
            _ => Ok(()),
        }?;
    }
    record!(py, "Answer" {
        label: finding.label,
        holds: holds,
        explanation: finding.explanation.replace("--format json", "the certificate"),
        certificate: certificate,
    })
}

/// In 64 bits, so that a user's squares and sums do not wrap round.
pub(crate) fn array<'py>(py: Python<'py>, values: &[i32]) -> PyResult<Object<'py>> {
    let buffer = PyByteArray::new_with(py, 8 * values.len(), |bytes| {
        for (bytes, &value) in bytes.as_chunks_mut().0.iter_mut().zip(values) {
            *bytes = i64::from(value).to_ne_bytes();
        }
        Ok(())
    })?;
    package::call(py, "_arrays", "integers", (buffer,))
}
