//! A function from one string.

use boolfn::read::{Notice, ReadError, ReadOptions, Reader};
use boolfn::{BooleanFunction, Notation, ParseOptions};
use pyo3::prelude::*;

use crate::failure::{Failure, OrRaise, Outcome};
use crate::workers;

/// Hex of this length is read in well under a millisecond.
const QUICK_DIGITS: usize = 1 << 18;

/// With a remark for each reading that was chosen over another.
pub(crate) type Remarked = (BooleanFunction, Vec<String>);

pub(crate) fn parse(py: Python<'_>, text: &str, options: &ParseOptions) -> PyResult<Remarked> {
    if is_quick(text, options) {
        return workers::guarded(|| parse_here(text, options)).or_raise();
    }
    let (text, options) = (text.to_owned(), options.clone());
    workers::run(py, move || parse_here(&text, &options))
}

/// Any other text may be short and yet take seconds.
pub(crate) fn is_quick(text: &str, options: &ParseOptions) -> bool {
    text.len() <= QUICK_DIGITS && is_hex(text, options)
}

/// Sage's constructor reads nothing but hex, so what can be hex is hex.
fn is_hex(text: &str, options: &ParseOptions) -> bool {
    let digits = text.strip_prefix("0x").unwrap_or(text);
    let fits = |n| 1usize.checked_shl(n) == Some(4 * digits.len());
    !digits.is_empty()
        && digits.bytes().fold(true, |all, byte| all & byte.is_ascii_hexdigit())
        && options.notation.is_none_or(|notation| notation == Notation::Hex)
        && options.variables.is_none_or(fits)
}

pub(crate) fn parse_here(text: &str, options: &ParseOptions) -> Outcome<Remarked> {
    if !is_hex(text, options) {
        return read_one(text, options.clone());
    }
    let is_open = options.notation.is_none() && options.variables.is_none();
    let doubt = BooleanFunction::doubt_about_hex(text).filter(|_| is_open);
    let mut options = options.clone();
    options.notation = Some(Notation::Hex);
    let function = BooleanFunction::parse(text, &options)?;
    Ok((function, doubt.map(str::to_owned).into_iter().collect()))
}

fn read_one(text: &str, parse: ParseOptions) -> Outcome<Remarked> {
    let mut options = ReadOptions::default();
    options.parse = parse;
    let advice = "bentfn.read takes a file of them, and bentfn.components an S-box";
    read_only(text, advice, |notify| {
        Reader::new(text.as_bytes(), &options, notify)?.take(2).collect()
    })
}

/// Reads as the program reads an argument. `first_two` gives the functions, and tells of its notices.
pub(crate) fn read_only<T>(
    text: &str,
    advice: &str,
    first_two: impl FnOnce(&mut (dyn FnMut(Notice) + Send)) -> Result<Vec<T>, ReadError>,
) -> Outcome<(T, Vec<String>)> {
    let (is_one_line, mut notices) = (!text.trim_end().contains(['\n', '\r']), Vec::new());
    let mut found =
        first_two(&mut |notice| notices.push(notice.to_string())).map_err(|error| match error {
            ReadError::Line { cause, .. } if is_one_line => Failure::from(cause),
            error => error.into(),
        })?;
    let several = || {
        Failure::input(format_args!(
            "this holds several functions, and only one can be used here; {advice}"
        ))
    };
    Ok((found.pop().filter(|_| found.is_empty()).ok_or_else(several)?, notices))
}
