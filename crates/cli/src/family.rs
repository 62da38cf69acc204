//! The polynomials that the user supplies, as arguments or in a file.

use std::ffi::OsStr;

use anyhow::{Context, Result};
use spread::{CoprimeFamily, Parameters, Polynomial};

use crate::input::read_text;

/// A single argument that is no polynomial may name a file, or be `-`.
pub(crate) fn read_family(parameters: &Parameters, arguments: &[String]) -> Result<CoprimeFamily> {
    let parse = |text: &str| Polynomial::parse(parameters.field(), text);
    let file = match arguments {
        [only] if parse(only).is_err() => read_text(OsStr::new(only))?,
        _ => None,
    };
    let Some((name, text)) = file else {
        let texts: Vec<_> = arguments.iter().flat_map(|argument| members(argument)).collect();
        return Ok(parameters.parse_family(&texts)?);
    };
    let mut polynomials = Vec::new();
    for (line, number) in text.trim_start_matches('\u{feff}').lines().zip(1..) {
        for member in members(line.split('#').next().unwrap_or_default()) {
            polynomials.push(parse(member).with_context(|| format!("{name}, line {number}"))?);
        }
    }
    CoprimeFamily::new(parameters.field(), parameters.degree(), &polynomials).context(name)
}

/// Several polynomials may stand together, separated as the tables print them.
fn members(text: &str) -> impl Iterator<Item = &str> {
    text.trim().split_terminator([',', ';'])
}
