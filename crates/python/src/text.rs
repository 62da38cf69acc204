//! A function from one string.

use std::sync::mpsc::channel;

use boolfn::read::{ReadError, ReadOptions, Reader};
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

/// Reads as the program reads an argument.
fn read_one(text: &str, parse: ParseOptions) -> Outcome<Remarked> {
    let is_one_line = !text.trim_end().contains(['\n', '\r']);
    let failure = |error| match error {
        ReadError::Line { cause, .. } if is_one_line => Failure::from(cause),
        error => error.into(),
    };
    let (sender, notices) = channel();
    let mut options = ReadOptions::default();
    options.parse = parse;
    let notify = move |notice: boolfn::read::Notice| drop(sender.send(notice.to_string()));
    let reader = Reader::new(text.as_bytes(), &options, notify).map_err(failure)?;
    let mut found = reader.take(2).collect::<Result<Vec<_>, _>>().map_err(failure)?;
    let only = found.pop().filter(|_| found.is_empty()).ok_or_else(|| {
        Failure::input(
            "this holds several functions, and only one can be used here; \
             bentfn.read takes a file of them, and bentfn.components an S-box",
        )
    })?;
    Ok((only, notices.try_iter().collect()))
}
