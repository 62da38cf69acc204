//! The classification of partial spread functions.

use atlas::{Classification, Order};
use pyo3::prelude::*;

use crate::arguments::{Whole, given};
use crate::function::PyFunction;
use crate::package::{Object, record};
use crate::workers;

/// The sums of k disjoint subspaces of half the dimension under GL(n, 2), for each order k, or up
/// to the order `up_to`. PS- has the order 2^(n/2 - 1), and PS+ one more. n is at most 8.
#[pyfunction]
#[pyo3(signature = (n, *, up_to=None))]
pub(crate) fn spreads<'py>(
    py: Python<'py>,
    n: Whole<u32>,
    up_to: Option<Whole<u32>>,
) -> PyResult<Bound<'py, pyo3::types::PyDict>> {
    let orders = workers::run(py, move || {
        let mut classification = Classification::new(n.0)?;
        let last = classification.stop_at(given(up_to))?;
        let orders = (1..=last).filter_map(|_| classification.next_order(|_| {}).transpose());
        Ok(orders.collect::<Result<Vec<_>, _>>()?)
    })?;
    let by_order = pyo3::types::PyDict::new(py);
    orders.into_iter().try_for_each(|order| by_order.set_item(order.order, result(py, order)?))?;
    Ok(by_order)
}

fn result(py: Python<'_>, order: Order) -> PyResult<Object<'_>> {
    let classes = order.classes.into_iter().map(|class| {
        record!(py, "SpreadClass" {
            function: PyFunction::from(class.function),
            stabiliser: class.stabiliser,
            subspaces: class.subspaces,
        })
    });
    record!(py, "SpreadOrder" {
        order: order.order,
        functions: order.functions,
        classes: classes.collect::<PyResult<Vec<_>>>()?,
    })
}
