//! The names that headers, keys and labels give to a function.

use super::text::Grammar;

/// What headers, keys and labels call a function, the most telling first, with the grammar that
/// each name implies. Case and punctuation do not count.
const FUNCTION_NAMES: [(&str, Option<Grammar>); 21] = [
    ("hex", Some(Grammar::Hex)),
    ("truthtable", None),
    ("tt", None),
    ("function", None),
    ("functions", None),
    ("representative", Some(Grammar::Hex)),
    ("canonical", Some(Grammar::Hex)),
    ("anf", Some(Grammar::Anf)),
    ("bits", Some(Grammar::Bits)),
    ("table", None),
    ("polynomial", None),
    ("fx", None),
    ("f", None),
    ("output", None),
    ("value", None),
    ("values", None),
    ("trace", None),
    ("support", Some(Grammar::Support)),
    ("sbox", Some(Grammar::Sbox)),
    ("lut", Some(Grammar::Sbox)),
    ("lookuptable", Some(Grammar::Sbox)),
];

/// Words that may join those in a longer name, like `truth_table_bits` or `anfString`.
const QUALIFIERS: [&str; 11] = [
    "truth",
    "boolean",
    "bent",
    "string",
    "str",
    "list",
    "form",
    "binary",
    "bin",
    "bitstring",
    "hexadecimal",
];

const MAX_NAME_BYTES: usize = 64;

/// What a name says about the text under it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Naming {
    /// Among several names, the least is the function's.
    pub(crate) priority: usize,
    pub(crate) hint: Option<Grammar>,
}

impl Naming {
    pub(crate) fn of(name: &str) -> Option<Self> {
        if name.len() > MAX_NAME_BYTES {
            return None;
        }
        if let Some(priority) = position(name) {
            return Some(Self { priority, hint: FUNCTION_NAMES[priority].1 });
        }
        if !name.contains(|c: char| !c.is_ascii_lowercase() && !c.is_ascii_digit()) {
            return None;
        }
        let words = words(name);
        let is_known =
            |word: &String| position(word).is_some() || QUALIFIERS.contains(&word.as_str());
        let hint = words.iter().find_map(|word| match word.as_str() {
            "binary" | "bin" | "bitstring" => Some(Grammar::Bits),
            "hexadecimal" => Some(Grammar::Hex),
            word => FUNCTION_NAMES[position(word)?].1,
        });
        let is_telling =
            hint.is_some() || words.iter().any(|w| w == "function" || w.starts_with('t'));
        (words.len() > 1 && is_telling && words.iter().all(is_known))
            .then_some(Self { priority: FUNCTION_NAMES.len(), hint })
    }

    /// Whether nothing but a function has this name, unlike `value` or `table`.
    pub(crate) fn is_specific(self) -> bool {
        let general = ["functions", "table", "polynomial", "fx", "f", "output", "value", "values"];
        FUNCTION_NAMES.get(self.priority).is_none_or(|(name, _)| !general.contains(name))
    }
}

/// Where a name stands among [`FUNCTION_NAMES`].
fn position(name: &str) -> Option<usize> {
    let (mut letters, mut length) = ([0; MAX_NAME_BYTES], 0);
    for byte in name.bytes().filter(|byte| byte.is_ascii_alphanumeric() || !byte.is_ascii()) {
        (letters[length], length) = (byte.to_ascii_lowercase(), length + 1);
    }
    let letters = &letters[..length];
    let is_padded = name.len() > 2 * length + 4;
    FUNCTION_NAMES.iter().position(|(known, _)| known.as_bytes() == letters).filter(|_| !is_padded)
}

/// The words of `snake_case`, `camelCase` or a phrase, in lower case.
fn words(name: &str) -> Vec<String> {
    let (mut spaced, mut after_lower) = (String::new(), false);
    for c in name.chars() {
        spaced.extend((after_lower && c.is_uppercase()).then_some(' '));
        spaced.push(if c.is_alphanumeric() { c.to_ascii_lowercase() } else { ' ' });
        after_lower = c.is_lowercase();
    }
    spaced.split_whitespace().map(str::to_owned).collect()
}

/// Equal but for case, spaces and punctuation.
#[cfg(feature = "read")]
pub(crate) fn same_name(cell: &str, name: &str) -> bool {
    let letters =
        |text| str::chars(text).filter(|c| c.is_alphanumeric()).map(|c| c.to_ascii_lowercase());
    cell.len() <= 2 * name.len() + 4 && letters(cell).eq(letters(name))
}
