//! A function from whatever Python holds.

use boolfn::{BooleanFunction, Notation, ParseOptions, SBox, Table, VariableOrder};
use pyo3::prelude::*;
use pyo3::types::{PyBool, PyByteArray, PyDict, PyInt, PyList, PyString, PyTuple};

use crate::arguments::{Whole, bit, items, wrong_type};
use crate::failure::{Failure, OrRaise, Outcome};
use crate::function::{Function, PyFunction};
use crate::package::{self, Object};
use crate::text::{self, Remarked};
use crate::workers;

/// How many values are taken between two looks for Ctrl-C.
const VALUES_PER_SIGNAL: usize = 1 << 16;
const QUICK_VALUES: usize = 1 << 22;

/// The argument of the constructor, in which an integer n is the zero function, as in Sage.
pub(crate) fn construct(source: &Object<'_>, options: &ParseOptions) -> PyResult<Function> {
    convert(source, options, true)
}

/// Any other argument that stands for a function.
#[inline]
pub(crate) fn function(source: &Object<'_>, options: &ParseOptions) -> PyResult<Function> {
    convert(source, options, false)
}

fn convert(source: &Object<'_>, options: &ParseOptions, takes_size: bool) -> PyResult<Function> {
    let py = source.py();
    let (table, remarks) = if let Ok(known) = source.cast::<PyFunction>() {
        let function = &known.get().function;
        return check_unread(&function.table, options).map(|()| function.clone()).or_raise();
    } else if let Ok(text) = source.cast::<PyString>() {
        text::parse(py, text.to_str()?, options)?
    } else if source.is_instance_of::<PyList>() || source.is_instance_of::<PyTuple>() {
        from_values(source, options)?
    } else if source.is_instance_of::<PyInt>() {
        if !takes_size || source.is_instance_of::<PyBool>() {
            return Err(wrong_type("a function", source));
        }
        let zero = BooleanFunction::zero(source.extract::<Whole<u32>>()?.0).or_raise()?;
        check_unread(&zero, options)?;
        (zero, Vec::new())
    } else {
        let format = options.notation.map(Notation::name);
        let plain =
            package::call(py, "_foreign", "plain_source", (source, format, options.variables))?;
        return convert(&plain, options, takes_size);
    };
    remarks.iter().try_for_each(|remark| package::warn(py, remark))?;
    Ok(table.into())
}

/// An option that would change the reading of a text must not be dropped in silence.
fn check_unread(table: &BooleanFunction, options: &ParseOptions) -> Outcome<()> {
    if let Some(n) = options.variables.filter(|&n| n != table.variables()) {
        let found = table.variables();
        return Err(Failure::input(format_args!(
            "the function has {found} variables, but n is {n}"
        )));
    }
    if options.notation.is_some() || concerns_formulas(options) {
        return Err(Failure::input("of the options for reading, only n applies to this source"));
    }
    Ok(())
}

pub(crate) fn concerns_formulas(options: &ParseOptions) -> bool {
    options.order != VariableOrder::Lsb
        || options.first_index.or(options.modulus).is_some()
        || options.has_bindings()
}

/// A truth table directly; any other list is left to the reader, as its text.
fn from_values(list: &Object<'_>, options: &ParseOptions) -> PyResult<Remarked> {
    let (py, length) = (list.py(), list.len()?);
    if concerns_formulas(options) {
        return Err(Failure::input(
            "of the options for reading, only n and input_format apply to a list",
        )
        .into());
    }
    if options.notation.is_none() && length == 0 {
        return Err(Failure::input("an empty list is not a truth table").into());
    }
    if options.notation.is_none()
        && length.is_power_of_two()
        && options.variables.is_none_or(|n| n == length.ilog2())
        && let Some(words) = packed(list, length)?
    {
        return Ok((BooleanFunction::from_words(length.ilog2(), words).or_raise()?, Vec::new()));
    }
    let text: String = package::call(py, "_foreign", "list_text", (list,))?.extract()?;
    text::parse(py, &text, options)
}

/// The words of a truth table, if each of these values is a bit.
fn packed(list: &Object<'_>, length: usize) -> PyResult<Option<Vec<u64>>> {
    // Python itself is fastest at a list of integers, but does not hear Ctrl-C meanwhile.
    if length <= QUICK_VALUES
        && let Ok(bytes) = PyByteArray::from(list).map(|array| array.to_vec())
        && bytes.len() == length
    {
        let word = |bytes: &[u8]| bytes.iter().rfold(0, |word, &bit| word << 1 | u64::from(bit));
        let are_bits = bytes.iter().fold(0, |all, byte| all | byte) <= 1;
        return Ok(are_bits.then(|| bytes.chunks(64).map(word).collect()));
    }
    let mut words = vec![0u64; length.div_ceil(64)];
    for (point, value) in list.try_iter()?.take(length).enumerate() {
        let Some(bit) = bit(&value?) else { return Ok(None) };
        words[point / 64] |= u64::from(bit) << (point % 64);
        if point % VALUES_PER_SIGNAL == VALUES_PER_SIGNAL - 1 {
            workers::pause(list.py())?;
        }
    }
    Ok(Some(words))
}

/// The components x -> mask·S(x) of the S-box with the values S(0), S(1), ..., by nonzero mask.
#[pyfunction]
pub(crate) fn components<'py>(sbox: &Object<'py>) -> PyResult<Bound<'py, PyDict>> {
    let (py, most) = (sbox.py(), 2 << SBox::MAX_BITS);
    let values = items(sbox, "the values of an S-box")?.take(most);
    let values = values.map(|value| Ok(value?.extract::<Whole<u32>>()?.0));
    components_of(py, Table::new(values.collect::<PyResult<_>>()?, None).or_raise()?)
}

pub(crate) fn components_of(py: Python<'_>, table: Table) -> PyResult<Bound<'_, PyDict>> {
    let tables = workers::run(py, move || {
        let sbox = SBox::from(&table);
        machine::memory::ensure((256 + (1 << sbox.inputs()) / 8) << sbox.outputs())?;
        let masks = (1..1 << sbox.outputs()).inspect(|_| interrupt::check());
        Ok(masks.map(|mask| sbox.component(mask)).collect::<Result<Vec<_>, _>>()?)
    })?;
    let by_mask = PyDict::new(py);
    for (mask, table) in (1u32..).zip(tables) {
        py.check_signals()?;
        by_mask.set_item(mask, PyFunction::from(table))?;
    }
    Ok(by_mask)
}

/// Whether it is a single function, which must not be taken for a list of its terms or values.
pub(crate) fn is_one_function(object: &Object<'_>) -> PyResult<bool> {
    Ok(object.is_instance_of::<PyFunction>()
        || package::call(object.py(), "_foreign", "is_one_function", (object,))?.is_truthy()?)
}

/// A function of ours or of Sage, where nothing else will do.
pub(crate) struct Operand<'py>(pub(crate) Bound<'py, PyFunction>);

impl<'py> FromPyObject<'_, 'py> for Operand<'py> {
    type Error = PyErr;

    #[inline]
    fn extract(object: Borrowed<'_, 'py, PyAny>) -> PyResult<Self> {
        if let Ok(own) = object.cast::<PyFunction>() {
            return Ok(Self(own.to_owned()));
        }
        let converted = package::call(object.py(), "_foreign", "comparable", (object,))?;
        converted.cast_into().map(Self).map_err(|_| wrong_type("a BooleanFunction", &object))
    }
}

impl Operand<'_> {
    #[inline]
    pub(crate) fn table(&self) -> &BooleanFunction {
        self.0.get().table()
    }
}
