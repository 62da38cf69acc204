//! A vectorial function from whatever Python holds.

use std::sync::Arc;

use boolfn::read::{ReadOptions, Reader};
use boolfn::{BooleanFunction, Table, TableNotation};
use pyo3::prelude::*;
use pyo3::types::{PyList, PyString};
use vectorial::VectorialFunction;

use super::function::PyVectorial;
use crate::arguments::{Whole, choice, given, parse_options};
use crate::failure::{Failure, OrRaise};
use crate::package::{self, Object};
use crate::source::{Operand, concerns_formulas};
use crate::{text, workers};

pub(super) fn read_options(
    n: Option<Whole<u32>>,
    m: Option<Whole<u32>>,
    input_format: Option<&str>,
    variable_order: &str,
    first_index: Option<Whole<u32>>,
    modulus: Option<Whole<u32>>,
    bindings: Option<Object<'_>>,
) -> PyResult<ReadOptions> {
    let notation = |text| choice("input_format", text, TableNotation::ALL, TableNotation::name);
    let mut options = ReadOptions::default();
    options.parse =
        parse_options(n, None, variable_order, first_index, modulus, bindings.as_ref())?;
    options.parse.notation = input_format.map(notation).transpose()?.map(TableNotation::grammar);
    options.outputs = given(m);
    Ok(options)
}

pub(super) fn function(
    source: &Object<'_>,
    options: &ReadOptions,
) -> PyResult<Arc<VectorialFunction>> {
    let (py, parse) = (source.py(), &options.parse);
    if let Ok(text) = source.cast::<PyString>() {
        return from_text(py, text.to_str()?.to_owned(), options.clone());
    } else if parse.notation.is_some() || concerns_formulas(parse) {
        return Err(Failure::input(
            "of the options for reading, only n and m apply to this source",
        )
        .into());
    }
    let found = match source.cast::<PyVectorial>() {
        Ok(known) => Arc::clone(&known.get().0),
        Err(_) => {
            let plain =
                package::call(py, "_foreign", "vectorial_source", (source, options.outputs))?;
            let Ok(entries) = plain.cast::<PyList>() else { return function(&plain, options) };
            Arc::new(from_entries(entries, options.outputs)?.into())
        }
    };
    match (parse.variables, options.outputs) {
        (Some(n), _) if n != found.inputs() => Err(Failure::input(format_args!(
            "the function has {} input bits, but n is {n}",
            found.inputs()
        ))
        .into()),
        (_, Some(m)) if m != found.outputs() => {
            VectorialFunction::new(found.values().to_vec(), m).map(Arc::new).or_raise()
        }
        _ => Ok(found),
    }
}

/// The values, or the coordinates.
fn from_entries(entries: &Bound<'_, PyList>, outputs: Option<u32>) -> PyResult<Table> {
    if entries.get_item(0).is_ok_and(|first| first.is_instance_of::<crate::function::PyFunction>())
    {
        let coordinate = |entry: Object<'_>| Ok(entry.extract::<Operand>()?.table().clone());
        return Table::from_coordinates(
            &entries.iter().map(coordinate).collect::<PyResult<Vec<BooleanFunction>>>()?,
        )
        .or_raise();
    }
    let values = entries.iter().map(|value| Ok(value.extract::<Whole<u32>>()?.0));
    let table = Table::new(values.collect::<PyResult<_>>()?, outputs).or_raise()?;
    if outputs.is_none() && table.outputs() != table.inputs() {
        let (n, m) = (table.inputs(), table.outputs());
        package::warn(
            entries.py(),
            format_args!(
                "reading a table from {n} to {m} bits, by its largest value; -m sets the output bits"
            ),
        )?;
    }
    Ok(table)
}

fn from_text(
    py: Python<'_>,
    text: String,
    options: ReadOptions,
) -> PyResult<Arc<VectorialFunction>> {
    let (table, remarks) = workers::run(py, move || {
        text::read_only(&text, "bentfn.vectorial.read takes a file of them", |notify| {
            let mut reader = Reader::of_tables(text.as_bytes(), &options, notify)?;
            std::iter::from_fn(|| reader.next_table()).take(2).collect()
        })
    })?;
    remarks.iter().try_for_each(|remark| package::warn(py, remark))?;
    Ok(Arc::new(table.into()))
}
