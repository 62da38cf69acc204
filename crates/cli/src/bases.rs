//! Subspaces that the user supplies as bases.

use std::ffi::OsStr;

use anyhow::{Context, Result};
use spread::{PartialSpread, Subspace};

use crate::input::read_text;
use crate::options::parse_integer;

pub(crate) fn read_spread(variables: u32, argument: &OsStr) -> Result<PartialSpread> {
    let (name, lines) = lines_of("--subspaces", argument)?;
    let bases = lines.split(['\n', ';', ']']).filter(|basis| !basis.chars().all(is_separator));
    let subspaces = bases.zip(1..).map(|(basis, position)| {
        subspace(variables, basis).with_context(|| format!("{name}: subspace {position}"))
    });
    PartialSpread::new(variables, subspaces.collect::<Result<_>>()?).context(name.clone())
}

/// One basis, which may go over several lines.
pub(crate) fn read_subspace(variables: u32, argument: &OsStr) -> Result<Subspace> {
    let (name, lines) = lines_of("--indicator", argument)?;
    subspace(variables, &lines).context(name)
}

/// What messages call an argument, and its text without comments.
fn lines_of(flag: &str, argument: &OsStr) -> Result<(String, String)> {
    let given = || (flag.to_owned(), argument.to_string_lossy().into_owned());
    let (name, text) = read_text(argument)?.unwrap_or_else(given);
    let lines = text.split(['\n', '\r']).map(|line| line.split('#').next().unwrap_or_default());
    Ok((name, lines.collect::<Vec<_>>().join("\n")))
}

fn is_separator(c: char) -> bool {
    c.is_whitespace() || ",[]{}()\u{feff}".contains(c)
}

fn subspace(variables: u32, basis: &str) -> Result<Subspace> {
    // A decimal number of n digits is past 2^n, so n digits of 0 and 1 can only be bits.
    let vector = |word: &str| match u32::from_str_radix(word, 2) {
        Ok(bits) if word.len() == variables as usize => Ok(bits),
        _ => parse_integer(word).map_err(anyhow::Error::msg),
    };
    let words = basis.split(is_separator).filter(|word| !word.is_empty());
    Ok(Subspace::new(variables, words.map(vector).collect::<Result<_>>()?)?)
}
