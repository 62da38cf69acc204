//! A partial spread that the user supplies as bases.

use std::ffi::OsStr;

use anyhow::{Context, Result};
use spread::{PartialSpread, Subspace};

use crate::input::read_text;
use crate::options::parse_integer;

pub(crate) fn read_spread(variables: u32, argument: &OsStr) -> Result<PartialSpread> {
    let given = || ("--subspaces".to_owned(), argument.to_string_lossy().into_owned());
    let (name, text) = read_text(argument)?.unwrap_or_else(given);
    // A decimal number of n digits is past 2^n, so n digits of 0 and 1 can only be bits.
    let vector = |word: &str| match u32::from_str_radix(word, 2) {
        Ok(bits) if word.len() == variables as usize => Ok(bits),
        _ => parse_integer(word).map_err(anyhow::Error::msg),
    };
    let lines = text.split(['\n', '\r']).map(|line| line.split('#').next().unwrap_or_default());
    let is_separator = |c: char| c.is_whitespace() || ",[]{}()\u{feff}".contains(c);
    let bases = lines
        .flat_map(|line| line.split([';', ']']))
        .filter(|basis| !basis.chars().all(is_separator));
    let subspaces = bases.zip(1..).map(|(basis, position)| {
        let vectors = basis
            .split(is_separator)
            .filter(|word| !word.is_empty())
            .map(vector)
            .collect::<Result<_>>();
        vectors
            .and_then(|vectors| Ok(Subspace::new(variables, vectors)?))
            .with_context(|| format!("{name}: subspace {position}"))
    });
    PartialSpread::new(variables, subspaces.collect::<Result<_>>()?).context(name.clone())
}
