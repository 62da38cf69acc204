//! Python's arguments as the libraries' types.

use atlas::Plane;
use boolfn::{Notation, ParseOptions, VariableOrder};
use census::{MAX_SAMPLE, Method, Parameters, Selection};
use equiv::{Equivalence, Limits};
use identify::{Identifier, KnownClass};
use pyo3::exceptions::{PyIndexError, PyOverflowError, PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::{PyBool, PyBytes, PyDict, PyFrozenSet, PyIterator, PySet, PyString};

use crate::failure::{Failure, OrRaise, Outcome};
use crate::package::{self, Object};

/// A whole number from anything with `__index__`, such as the integers of Sage and NumPy.
#[derive(Clone, Copy)]
pub(crate) struct Whole<T>(pub(crate) T);

impl<'py, T: TryFrom<u64>> FromPyObject<'_, 'py> for Whole<T> {
    type Error = PyErr;

    fn extract(object: Borrowed<'_, 'py, PyAny>) -> PyResult<Self> {
        let out_of_range = || {
            let bits = 8 * size_of::<T>();
            PyValueError::new_err(format!("expected an integer from 0 to 2^{bits} - 1"))
        };
        match object.extract::<u64>() {
            Ok(number) => T::try_from(number).map(Self).map_err(|_| out_of_range()),
            Err(error) if error.is_instance_of::<PyOverflowError>(object.py()) => {
                Err(out_of_range())
            }
            Err(error) => Err(error),
        }
    }
}

pub(crate) fn given<T>(argument: Option<Whole<T>>) -> Option<T> {
    argument.map(|whole| whole.0)
}

pub(crate) fn wrong_type(wanted: &str, found: &Object<'_>) -> PyErr {
    let name = found.get_type().name().map_or_else(|_| "this".into(), |name| name.to_string());
    PyTypeError::new_err(format!("expected {wanted}, not {name}"))
}

/// The items of an iterable whose order means something, and which is no text.
pub(crate) fn items<'py>(object: &Object<'py>, wanted: &str) -> PyResult<Bound<'py, PyIterator>> {
    let is_unfit = object.is_instance_of::<PyString>()
        || object.is_instance_of::<PyBytes>()
        || object.is_instance_of::<PyDict>()
        || object.is_instance_of::<PySet>()
        || object.is_instance_of::<PyFrozenSet>();
    object.try_iter().ok().filter(|_| !is_unfit).ok_or_else(|| wrong_type(wanted, object))
}

/// 0 or 1 of any kind: Python's, NumPy's or GF(2)'s.
#[inline]
pub(crate) fn bit(object: &Object<'_>) -> Option<bool> {
    if let Ok(boolean) = object.cast::<PyBool>() {
        return Some(boolean.is_true());
    }
    match object.extract::<i64>() {
        Ok(number) => matches!(number, 0 | 1).then_some(number == 1),
        Err(_) => [false, true].into_iter().find(|&bit| object.eq(u8::from(bit)).unwrap_or(false)),
    }
}

/// Whether a list of coordinates may leave out zeros at its end, as some of Sage's methods allow.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Coordinates {
    All,
    Leading,
}

/// A point of GF(2)^n, as an integer or as its coordinates from x0.
#[inline]
pub(crate) fn point(object: &Object<'_>, variables: u32, rule: Coordinates) -> PyResult<u32> {
    let is_list = object.is_exact_instance_of::<pyo3::types::PyList>();
    match (!is_list).then(|| object.extract::<i64>()) {
        Some(Ok(index)) if index >> variables == 0 => Ok(index as u32),
        Some(Err(error)) if !error.is_instance_of::<PyOverflowError>(object.py()) => {
            from_coordinates(object, variables, rule)
        }
        None => from_coordinates(object, variables, rule),
        _ => Err(PyIndexError::new_err(format!(
            "index out of bound: the points of GF(2)^{variables} are 0 to 2^{variables} - 1"
        ))),
    }
}

fn from_coordinates(object: &Object<'_>, variables: u32, rule: Coordinates) -> PyResult<u32> {
    let (mut point, mut count) = (0, 0);
    let coordinates = items(object, "a point, as an integer or a list of bits")?;
    for coordinate in coordinates.take(variables as usize + 1) {
        let bit = bit(&coordinate?).ok_or_else(|| Failure::input("a coordinate must be 0 or 1"))?;
        (point, count) = (point | u32::from(bit) << count, count + 1);
    }
    if count > variables || count < variables && rule == Coordinates::All {
        let message = format_args!("bad number of inputs: a point has {variables} coordinates");
        return Err(Failure::input(message).into());
    }
    Ok(point)
}

/// The one of `all` with this name.
pub(crate) fn choice<T: Copy>(
    parameter: &str,
    text: &str,
    all: &[T],
    name: impl Fn(T) -> &'static str,
) -> Outcome<T> {
    all.iter().copied().find(|&value| name(value) == text).ok_or_else(|| {
        let names = all.iter().map(|&value| name(value)).collect::<Vec<_>>().join(", ");
        Failure::input(format_args!(
            "invalid value '{text:.60}' for {parameter}; use one of {names}"
        ))
    })
}

/// The same for a list of names, if one is given.
pub(crate) fn choices<T: Copy>(
    what: &str,
    names: Option<Object<'_>>,
    all: &[T],
    name: fn(T) -> &'static str,
) -> PyResult<Option<Vec<T>>> {
    let each = |text: PyResult<Object<'_>>| {
        choice(what, text?.cast::<PyString>()?.to_str()?, all, name).or_raise()
    };
    match names {
        Some(text) if text.is_instance_of::<PyString>() => {
            Err(wrong_type("a list of names", &text))
        }
        names => names.map(|names| names.try_iter()?.map(each).collect()).transpose(),
    }
}

pub(crate) fn identifier(
    classes: Option<Object<'_>>,
    max_nodes: Option<Whole<u64>>,
) -> PyResult<Identifier> {
    let classes = choices("classes", classes, KnownClass::ALL, KnownClass::key)?;
    if classes.as_ref().is_some_and(Vec::is_empty) {
        return Err(Failure::input("classes must name at least one class").into());
    }
    Ok(Identifier::of_classes(classes.as_deref(), limits(max_nodes)))
}

/// Vectors of GF(2)^n. More than n are dependent, which the library finds out.
pub(crate) fn basis(object: &Object<'_>, variables: u32) -> PyResult<Vec<u32>> {
    let vectors = items(object, "a basis")?.take(variables as usize + 1);
    vectors.map(|vector| point(&vector?, variables, Coordinates::All)).collect()
}

pub(crate) fn plane(text: &str) -> Outcome<Plane> {
    Plane::named(text).map_or_else(|| choice("the plane", text, Plane::ALL, Plane::title), Ok)
}

pub(crate) fn equivalence(text: &str) -> Outcome<Equivalence> {
    choice("equivalence", text, Equivalence::ALL, Equivalence::name)
}

pub(crate) fn variable_order(text: &str) -> Outcome<VariableOrder> {
    let name = |order| if order == VariableOrder::Lsb { "lsb" } else { "msb" };
    choice("variable_order", text, &[VariableOrder::Lsb, VariableOrder::Msb], name)
}

pub(crate) fn limits(max_nodes: Option<Whole<u64>>) -> Limits {
    given(max_nodes).map_or_else(Limits::default, Limits::with_nodes)
}

pub(crate) fn parse_options(
    n: Option<Whole<u32>>,
    input_format: Option<&str>,
    order: &str,
    first_index: Option<Whole<u32>>,
    modulus: Option<Whole<u32>>,
    bindings: Option<&Object<'_>>,
) -> PyResult<ParseOptions> {
    let notation = |text| choice("input_format", text, Notation::READABLE, Notation::name);
    let mut options = ParseOptions::default();
    options.notation = input_format.map(notation).transpose()?;
    options.order = variable_order(order)?;
    (options.variables, options.modulus) = (given(n), given(modulus));
    options.first_index = given(first_index);
    if options.first_index > Some(1) {
        return Err(Failure::input("first_index must be 0 or 1").into());
    }
    if let Some(bindings) = bindings {
        let found =
            package::call(bindings.py(), "_foreign", "binding_texts", (bindings, options.modulus))?;
        let (texts, modulus): (Vec<(String, String)>, Option<Whole<u32>>) = found.extract()?;
        options.modulus = given(modulus);
        texts.iter().try_for_each(|(name, value)| options.bind(name, value)).or_raise()?;
    }
    Ok(options)
}

pub(crate) fn parameters(n: u32, b: u32, modulus: Option<u32>) -> PyResult<Parameters> {
    let parameters = Parameters::new(n, b).or_raise()?;
    modulus.into_iter().try_fold(parameters, Parameters::with_modulus).or_raise()
}

/// Counting the families can take seconds, so it is left to the threads.
pub(crate) fn selection(
    n: Whole<u32>,
    b: Whole<u32>,
    spread_type: &str,
    pool: &str,
    modulus: Option<Whole<u32>>,
) -> PyResult<impl FnOnce() -> Outcome<Selection> + use<>> {
    let parameters = parameters(n.0, b.0, given(modulus))?;
    let (spread_type, pool) = (spread_type.parse().or_raise()?, pool.parse().or_raise()?);
    Ok(move || Ok(Selection::new(parameters, spread_type, pool)?))
}

/// A sample if one is asked for, and otherwise `default`; or `other`, which a flag of this name picks.
pub(crate) fn method(
    sample: Option<Whole<u64>>,
    seed: Option<Whole<u64>>,
    default: Method,
    (flag, other): (&str, Option<Method>),
) -> Outcome<Method> {
    match (given(sample), given(seed), other) {
        (None, Some(_), _) => Err(Failure::input("seed needs sample")),
        (None, None, _) => Ok(other.unwrap_or(default)),
        (Some(_), _, Some(_)) => {
            Err(Failure::input(format_args!("{flag} cannot be used with sample")))
        }
        (Some(size @ 1..=MAX_SAMPLE), seed, None) => {
            Ok(Method::Sample { size, seed: seed.unwrap_or(0) })
        }
        _ => Err(Failure::input("sample must be from 1 to 2^53")),
    }
}
