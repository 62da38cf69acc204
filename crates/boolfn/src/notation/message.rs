//! What the errors of every grammar share.

use crate::Error;

pub(crate) fn syntax(cause: impl Into<String>) -> Error {
    Error::Syntax(cause.into())
}

/// The start of a text, safe to show in a message.
pub(crate) fn excerpt(text: &str) -> String {
    let shown = text.chars().take(40).map(|c| if c.is_control() { ' ' } else { c });
    shown.chain(text.chars().nth(40).map(|_| '…')).collect()
}

/// The n of a truth table with this many values, checked against the n that the user gave.
pub(super) fn variables_of_length(values: u64, wanted: Option<u32>) -> Result<u32, Error> {
    let found = crate::function::check_variables(values.ilog2().into())?;
    match wanted {
        Some(wanted) if wanted != found => Err(Error::Syntax(format!(
            "this truth table has {found} variables, but -n says {wanted}"
        ))),
        _ => Ok(found),
    }
}
