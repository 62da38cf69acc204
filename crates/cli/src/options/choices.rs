//! Parsers for the values of options.

use atlas::Plane;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};

/// A parser for a library's enum, whose names also show in the help.
pub(crate) fn one_of<T: Copy + Send + Sync + 'static>(
    all: &'static [T],
    name: fn(T) -> &'static str,
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(all.iter().map(|&value| name(value))).try_map(move |text| {
        all.iter().copied().find(|&value| name(value) == text).ok_or("unknown name")
    })
}

/// The help shows the planes' titles, and their names are taken too.
pub(crate) fn plane() -> impl TypedValueParser<Value = Plane> {
    let values =
        Plane::ALL.iter().map(|plane| PossibleValue::new(plane.title()).alias(plane.name()));
    PossibleValuesParser::new(values).try_map(|text| Plane::named(&text).ok_or("unknown name"))
}

/// Decimal, or hex after `0x`, or binary after `0b`.
pub(crate) fn parse_integer(text: &str) -> Result<u32, String> {
    let lower = text.trim().to_ascii_lowercase();
    let prefixed = [("0x", 16), ("0b", 2)]
        .into_iter()
        .find_map(|(prefix, radix)| Some((lower.strip_prefix(prefix)?, radix)));
    let (digits, radix) = prefixed.unwrap_or((&lower, 10));
    u32::from_str_radix(digits, radix)
        .map_err(|_| format!("`{text:.40}` is not an integer like 13, 0xd or 0b1101"))
}
