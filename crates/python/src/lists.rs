//! The calls that ask one question of many functions.

use analysis::{Analyzer, Fields, Property};
use equiv::{Part, Partition};
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyString};

use crate::arguments::{self, Whole, given, limits};
use crate::batches::{Rankable, for_each_batch, map, map_to_objects};
use crate::failure::Failure;
use crate::function::Function;
use crate::package::{self, Object};
use crate::{results, workers};

/// The exact 2-rank of each function or family.
#[pyfunction]
pub(crate) fn two_ranks(functions: &Object<'_>) -> PyResult<Vec<u32>> {
    let mut ranks = Vec::new();
    let keep = |rank| {
        ranks.push(rank);
        Ok(())
    };
    map(functions, |item: &Rankable, _| item.rank(), keep)?;
    Ok(ranks)
}

/// A dict for each function, with these properties of `bent analyze` and the evidence of those that
/// take a search. The default is weight, degree, nonlinearity, bent and rank.
#[pyfunction]
#[pyo3(signature = (functions, properties=None, *, variable_order="lsb", modulus=None, max_nodes=None))]
pub(crate) fn analyze<'py>(
    functions: &Object<'py>,
    properties: Option<Object<'py>>,
    variable_order: &str,
    modulus: Option<Whole<u32>>,
    max_nodes: Option<Whole<u64>>,
) -> PyResult<Vec<Object<'py>>> {
    let py = functions.py();
    let properties = arguments::choices("a property", properties, Property::ALL, Property::key)?;
    let properties = properties.unwrap_or_else(|| Property::USUAL.to_vec());
    let wants_rank = properties.contains(&Property::Rank);
    let mut analyzer = Analyzer::new(properties);
    analyzer.limits = limits(max_nodes);
    analyzer.order = arguments::variable_order(variable_order)?;
    analyzer.fields = Fields::new(given(modulus));
    let work = move |function: &Function| {
        let by_family =
            (wants_rank && function.family.is_some()).then(|| function.rank()).transpose()?;
        let ranking = |table: &_| by_family.map_or_else(|| rank::two_rank(table), Ok);
        Ok(analyzer.analyze_with((*function.table).clone(), &ranking, |_, value| value)?)
    };
    // Each function has the same keys, so they are made once.
    let keys = std::cell::OnceCell::<Vec<_>>::new();
    map_to_objects(functions, work, |entries| {
        let keys = keys.get_or_init(|| entries.iter().map(|e| PyString::intern(py, e.0)).collect());
        let row = PyDict::new(py);
        for (key, (_, value)) in keys.iter().zip(entries) {
            row.set_item(key, results::value(py, value)?)?;
        }
        Ok(row.into_any())
    })
}

/// The automorphism group of each function, or Undecided.
#[pyfunction]
#[pyo3(signature = (functions, *, equivalence="ea", max_nodes=None))]
pub(crate) fn automorphisms<'py>(
    functions: &Object<'py>,
    equivalence: &str,
    max_nodes: Option<Whole<u64>>,
) -> PyResult<Vec<Object<'py>>> {
    let (py, kind) = (functions.py(), arguments::equivalence(equivalence)?);
    let work = move |f: &Function| Ok(equiv::automorphisms(kind, &f.table, limits(max_nodes)));
    map_to_objects(functions, work, |found| match found {
        Ok(group) => results::group(py, kind, group),
        Err(limit) => results::undecided(py, limit),
    })
}

/// The classes of the functions, in the order of their first members. A function whose canonical
/// form is undecided stands alone, with a warning.
#[pyfunction]
#[pyo3(signature = (functions, *, equivalence="ea", max_nodes=None))]
pub(crate) fn classify<'py>(
    functions: &Object<'py>,
    equivalence: &str,
    max_nodes: Option<Whole<u64>>,
) -> PyResult<Vec<Object<'py>>> {
    let (py, kind) = (functions.py(), arguments::equivalence(equivalence)?);
    let work = move |f: &Function, index| {
        Ok(Part::single(&f.table, index as u64, kind, limits(max_nodes), rank::two_rank)?)
    };
    let mut partition = Partition::default();
    map(functions, work, |part| {
        if let Err(limit) = &part.form {
            let index = part.members[0];
            package::warn(py, format_args!("functions[{index}] is {}", limit.with_advice()))?;
        }
        partition.add(part);
        Ok(())
    })?;
    partition.into_parts().into_iter().map(|part| results::class(py, kind, part)).collect()
}

/// Which known classes hold each function. Equivalent functions share one search.
#[pyfunction(name = "identify")]
#[pyo3(signature = (functions, *, classes=None, max_nodes=None))]
pub(crate) fn identify_all<'py>(
    functions: &Object<'py>,
    classes: Option<Object<'py>>,
    max_nodes: Option<Whole<u64>>,
) -> PyResult<Vec<Object<'py>>> {
    let (py, mut objects) = (functions.py(), Vec::new());
    let mut kept = Some(crate::arguments::identifier(classes, max_nodes)?);
    for_each_batch(functions, |batch: Vec<Function>, first| {
        let mut identifier = kept.take().expect("each batch puts it back");
        let tables: Vec<_> = batch.iter().map(|function| (*function.table).clone()).collect();
        // The rank of a larger one may take all the memory.
        let has_large = tables.iter().any(|table| table.variables() > equiv::MAX_VARIABLES);
        let (answers, identifier) = workers::run(py, move || {
            let pieces = tables.chunks(if has_large { 1 } else { tables.len() });
            let answers: Vec<_> = pieces.flat_map(|piece| identifier.identify_all(piece)).collect();
            Ok((answers, identifier))
        })?;
        kept = Some(identifier);
        for (index, (function, found)) in (first..).zip(batch.into_iter().zip(answers)) {
            let found =
                found.map_err(|e| Failure::from(e).at(format_args!("functions[{index}]")))?;
            objects.push(results::identification(py, function, &found)?);
            py.check_signals()?;
        }
        Ok(())
    })?;
    Ok(objects)
}
