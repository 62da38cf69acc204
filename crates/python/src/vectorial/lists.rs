//! The calls of `bentfn.vectorial`: files, many functions at once, and bent ones.

use std::sync::{Arc, Mutex};

use boolfn::read::Reader;
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyString};
use spread::PartialSpread;
use vectorial::{Analyzer, CANONICAL_VERSION, Part, Partition, Property, Value, VectorialFunction};

use super::function::PyVectorial;
use super::questions::{group, kind};
use super::source;
use crate::arguments::{self, Whole, given, limits, wrong_type};
use crate::batches::{at_index, in_parallel};
use crate::failure::{Failure, Outcome};
use crate::package::{self, Object, record};
use crate::results::undecided;
use crate::stream::{Stream, exclusive};
use crate::{read, workers};

/// A batch ends at about this many values, counting a short table as 256.
const BATCH_VALUES: usize = 1 << 20;

/// An iterator of vectorial functions.
#[pyclass(module = "bentfn._native")]
pub(crate) struct Tables(Mutex<Stream<VectorialFunction>>);

#[pymethods]
impl Tables {
    fn __iter__(this: Py<Self>) -> Py<Self> {
        this
    }

    fn __next__(&mut self, py: Python<'_>) -> PyResult<Option<PyVectorial>> {
        Ok(exclusive(&mut self.0).next(py)?.map(Into::into))
    }
}

/// The vectorial functions of a file in any notation, lazily and in order.
///
/// `file` is a path or an open file. The other arguments are the program's flags for reading.
#[pyfunction]
#[pyo3(signature = (file, n=None, m=None, *, input_format=None, column=None, variable_order="lsb", first_index=None, modulus=None, r#let=None))]
pub(crate) fn vectorial_read(
    file: &Object<'_>,
    n: Option<Whole<u32>>,
    m: Option<Whole<u32>>,
    input_format: Option<&str>,
    column: Option<Object<'_>>,
    variable_order: &str,
    first_index: Option<Whole<u32>>,
    modulus: Option<Whole<u32>>,
    r#let: Option<Object<'_>>,
) -> PyResult<Tables> {
    let options =
        source::read_options(n, m, input_format, variable_order, first_index, modulus, r#let)?;
    read::stream(file, options, column, Reader::of_tables, |batch, index| {
        batch.table(index).map(Into::into)
    })
    .map(Tables)
}

/// Gives `take` the result of `work` for each function and its index, in order.
fn map<T: Send + 'static>(
    functions: &Object<'_>,
    work: impl Fn(&VectorialFunction, usize) -> Outcome<T> + Send + Sync + 'static,
    mut take: impl FnMut(T) -> PyResult<()>,
) -> PyResult<()> {
    let (py, work) = (functions.py(), Arc::new(work));
    if functions.is_instance_of::<PyString>() || functions.is_instance_of::<PyVectorial>() {
        return Err(wrong_type("an iterable of functions, such as [F]", functions));
    }
    let (mut objects, mut first) = (functions.try_iter()?.fuse(), 0);
    loop {
        let (mut batch, mut values) = (Vec::new(), 0);
        while values < BATCH_VALUES
            && let Some(object) = objects.next()
        {
            let function = PyVectorial::of(&object?)
                .map_err(|error| at_index(py, error, first + batch.len()))?
                .0;
            values += function.values().len().max(256);
            batch.push(function);
        }
        let (work, count) = (Arc::clone(&work), batch.len());
        if count == 0 {
            return Ok(());
        }
        let done = workers::run(py, move || {
            in_parallel(&batch, first, &|function, index| work(function, index))
        })?;
        done.into_iter().try_for_each(&mut take)?;
        first += count;
    }
}

/// A dict for each function, with these properties of `bent vectorial analyze`.
#[pyfunction]
#[pyo3(signature = (functions, properties=None, *, modulus=None, max_nodes=None))]
pub(crate) fn vectorial_analyze<'py>(
    functions: &Object<'py>,
    properties: Option<Object<'py>>,
    modulus: Option<Whole<u32>>,
    max_nodes: Option<Whole<u64>>,
) -> PyResult<Vec<Bound<'py, PyDict>>> {
    let (py, mut rows) = (functions.py(), Vec::new());
    let properties = arguments::choices("a property", properties, Property::ALL, Property::key)?;
    let mut analyzer = Analyzer::new(properties.unwrap_or_else(|| Property::USUAL.to_vec()));
    (analyzer.limits, analyzer.modulus) = (limits(max_nodes), given(modulus));
    map(
        functions,
        move |function, _| Ok(analyzer.analyze(function)?),
        |entries| {
            let row = PyDict::new(py);
            for (key, value) in entries {
                match value {
                    Value::Undecided(limit) => row.set_item(key, undecided(py, limit)?),
                    Value::Bool(holds) => row.set_item(key, holds),
                    Value::Integer(number) => row.set_item(key, number),
                    Value::Spectrum(counts) => row.set_item(key, counts),
                    Value::Function(function) => row.set_item(key, PyVectorial::from(function)),
                    _ => row.set_item(key, py.None()),
                }?;
            }
            rows.push(row);
            Ok(())
        },
    )?;
    Ok(rows)
}

/// The group of each function's graph, or Undecided.
#[pyfunction]
#[pyo3(signature = (functions, *, equivalence="ccz", max_nodes=None))]
pub(crate) fn vectorial_automorphisms<'py>(
    functions: &Object<'py>,
    equivalence: &str,
    max_nodes: Option<Whole<u64>>,
) -> PyResult<Vec<Object<'py>>> {
    let (py, kind, mut groups) = (functions.py(), kind(equivalence)?, Vec::new());
    map(
        functions,
        move |f, _| Ok(vectorial::automorphisms(kind, f, limits(max_nodes))),
        |found| {
            groups.push(
                found.map_or_else(|limit| undecided(py, limit), |found| group(py, kind, found))?,
            );
            Ok(())
        },
    )?;
    Ok(groups)
}

/// The classes of the functions, in the order of their first members. A function whose canonical
/// form is undecided stands alone, with a warning.
#[pyfunction]
#[pyo3(signature = (functions, *, equivalence="ccz", max_nodes=None))]
pub(crate) fn vectorial_classify<'py>(
    functions: &Object<'py>,
    equivalence: &str,
    max_nodes: Option<Whole<u64>>,
) -> PyResult<Vec<Object<'py>>> {
    let (py, kind, mut partition) = (functions.py(), kind(equivalence)?, Partition::default());
    map(
        functions,
        move |f, index| Ok(Part::single(f.clone(), index as u64, kind, limits(max_nodes))),
        |part| {
            if let Err(limit) = &part.form {
                package::warn(
                    py,
                    format_args!("functions[{}] is {}", part.members[0], limit.with_advice()),
                )?;
            }
            partition.add(part);
            Ok(())
        },
    )?;
    let class = |part: Part| {
        let (canonical, automorphisms) = match part.form {
            Ok((graph, order)) => {
                (graph.to_string().into_bound_py_any(py)?, order.into_bound_py_any(py)?)
            }
            Err(limit) => (undecided(py, limit)?, undecided(py, limit)?),
        };
        record!(py, "VectorialClass" {
            representative: PyVectorial::from(part.representative),
            equivalence: kind.name(),
            members: part.members,
            canonical: canonical,
            automorphisms: automorphisms,
            canonical_version: CANONICAL_VERSION,
        })
    };
    partition.into_parts().into_iter().map(class).collect()
}

/// A bent function from n bits to n/2, whose components all come from one spread: the Desarguesian
/// one, with `andre` a random André spread, or for n = 8 that of the `plane` with this name.
#[pyfunction]
#[pyo3(signature = (n, *, seed, andre=false, plane=None))]
pub(crate) fn vectorial_bent(
    py: Python<'_>,
    n: Whole<u32>,
    seed: Whole<u64>,
    andre: bool,
    plane: Option<&str>,
) -> PyResult<PyVectorial> {
    let plane = plane.map(arguments::plane).transpose()?;
    workers::run(py, move || {
        let spread = match (plane, andre) {
            (Some(_), true) => return Err(Failure::input("give either andre or plane")),
            (Some(plane), false) => plane.spread_of(n.0)?,
            (None, true) => PartialSpread::random_andre(n.0, seed.0)?,
            (None, false) => PartialSpread::whole_desarguesian(n.0)?,
        };
        Ok(vectorial::bent_from_spread(&spread, seed.0)?.into())
    })
}
