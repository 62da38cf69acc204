//! Lists of integers: supports and the tables of S-boxes.

use std::fmt::Write;

use super::hex;
use super::message::{excerpt, syntax};
use super::text::inside_brackets;
use crate::{BooleanFunction, Error, memory};

/// What to do about a list that does not say what it is.
pub(crate) const WHICH: &str = "a list of integers needs --input-format support or --input-format sbox, or is for `bent vectorial`";

/// The base of the entries that have no `0x`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Radix {
    Binary = 2,
    Decimal = 10,
    Hex = 16,
}

impl Radix {
    /// Hex if an entry has a letter; binary if all are 0s and 1s of one width, which for the
    /// points of a support is n; and otherwise decimal.
    pub(crate) fn of<'a>(lists: impl Iterator<Item = &'a str> + Clone, width: Option<u32>) -> Self {
        let plain = || lists.clone().flat_map(words).filter(|w| hex::without_prefix(w) == *w);
        let width = width.map_or(plain().next().map_or(0, str::len), |width| width as usize);
        let is_binary = |word: &str| word.len() == width && word.bytes().all(|byte| byte < b'2');
        if plain().any(|word| word.contains(|c: char| c.is_ascii_alphabetic())) {
            Self::Hex
        } else if width > 1 && plain().next().is_some() && plain().all(is_binary) {
            Self::Binary
        } else {
            Self::Decimal
        }
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Binary => "binary",
            Self::Decimal => "decimal",
            Self::Hex => "hex",
        }
    }

    fn read(self, word: &str) -> Result<u32, Error> {
        let digits = hex::without_prefix(word);
        let radix = if digits == word { self } else { Self::Hex };
        let value = u32::from_str_radix(digits, radix as u32).ok().filter(|_| hex::resembles(word));
        value.ok_or_else(|| {
            syntax(format!("`{}` is not a {} integer below 2^32", excerpt(word), radix.name()))
        })
    }
}

/// The text after a name like `np.int64`, with which NumPy prints each entry of a list.
fn numpy_type(word: &str) -> Option<&str> {
    let name = word.strip_prefix("np.").or_else(|| word.strip_prefix("numpy."))?;
    let size = ["int", "uint", "float", "bool"].iter().find_map(|kind| name.strip_prefix(kind))?;
    Some(size.trim_start_matches(|c: char| c.is_ascii_digit() || c == '_'))
}

/// An entry without its quotes, or without the type that NumPy prints round it.
pub(super) fn bare_entry(word: &str) -> &str {
    match word {
        "np.True_" => "True",
        "np.False_" => "False",
        _ => numpy_type(word).and_then(inside_brackets).unwrap_or(word).trim_matches(['"', '\'']),
    }
}

/// The entries, without a check on what separates them.
pub(crate) fn words(list: &str) -> impl Iterator<Item = &str> + Clone {
    let is_separator = |c: char| c.is_whitespace() || ",;[]{}()\\\"'".contains(c);
    list.split(is_separator)
        .filter(|word| !word.is_empty() && numpy_type(word).is_none_or(|rest| !rest.is_empty()))
}

/// Whether a text is nothing but integers, in decimal or hex.
pub(crate) fn is_list(text: &str) -> bool {
    words(text).all(hex::resembles)
}

/// Whether a text is several integers, which could be neither hex in groups nor a typing slip.
pub(crate) fn resembles(text: &str) -> bool {
    let is_decimal = |word: &str| word.bytes().all(|byte| byte.is_ascii_digit());
    is_list(text)
        && (words(text).nth(2).is_some()
            || inside_brackets(text).is_some()
            || words(text).nth(1).is_some() && words(text).all(is_decimal))
}

/// One list, with or without brackets, whose entries are separated by commas, semicolons or spaces.
pub(crate) fn parse(list: &str, radix: Radix) -> Result<Vec<u32>, Error> {
    let list = inside_brackets(list).unwrap_or(list).trim();
    let mut values = Vec::new();
    for cell in list.split_terminator([',', ';']) {
        if cell.trim().is_empty() {
            return Err(syntax(format!("an entry is missing in `{}`", excerpt(list))));
        }
        for word in cell.split_whitespace() {
            values.push(radix.read(bare_entry(word))?);
        }
    }
    Ok(values)
}

/// The entries of a word of hex digits, with this many digits to each.
fn entries(digits: &str, width: usize) -> impl ExactSizeIterator<Item = u32> + Clone {
    let digit = |&byte: &u8| char::from(byte).to_digit(16).unwrap_or(0);
    digits
        .as_bytes()
        .chunks(width)
        .map(move |entry| entry.iter().map(digit).fold(0, |high, low| high << 4 | low))
}

fn is_permutation(mut entries: impl ExactSizeIterator<Item = u32>) -> bool {
    let (count, mut is_seen) = (entries.len(), [false; 256]);
    (4..=is_seen.len()).contains(&count)
        && entries.all(|entry| {
            (entry as usize) < count && !std::mem::replace(&mut is_seen[entry as usize], true)
        })
}

/// Whether hex is the table of a permutation, with two digits to an entry or 16 entries of one.
pub(super) fn spells_permutation(word: &str) -> bool {
    let digits = hex::without_prefix(word);
    digits.len().is_power_of_two()
        && (is_permutation(entries(digits, 2))
            || digits.len() == 16 && is_permutation(entries(digits, 1)))
}

/// The entries of an S-box: a list, or one word with one or two hex digits for each.
pub(super) fn parse_table(
    list: &str,
    radix: Radix,
    inputs: Option<u32>,
) -> Result<Vec<u32>, Error> {
    let digits = hex::without_prefix(list);
    if digits.len() < 2 || !hex::resembles(list) {
        return parse(list, radix);
    }
    let bytes = entries(digits, 2);
    let width = match inputs {
        Some(n) => 1 + usize::from(2usize.checked_shl(n) == Some(digits.len())),
        None if digits.len() <= 16 => 1 + usize::from(is_permutation(bytes.clone())),
        None if bytes.clone().all(|entry| (entry as usize) < bytes.len()) => 2,
        None => {
            return Err(syntax(
                "an entry of this S-box could have one hex digit or two; -n gives its input bits, \
                 or put spaces or commas between the entries",
            ));
        }
    };
    if !digits.len().is_multiple_of(width) {
        return Err(syntax(format!("{} hex digits are not entries of two digits", digits.len())));
    }
    Ok(entries(digits, width).collect())
}

pub(super) fn parse_support(
    list: &str,
    radix: Radix,
    variables: Option<u32>,
) -> Result<BooleanFunction, Error> {
    let variables = variables.ok_or_else(|| {
        syntax("a support does not show the number of variables; give it with -n")
    })?;
    let mut function = BooleanFunction::zero(variables)?;
    for point in parse(list, radix)? {
        function.check_point(point)?;
        if function.value(point) {
            return Err(syntax(format!(
                "the point {point} occurs twice; if these are several supports, put each in brackets"
            )));
        }
        function.set(point, true)?;
    }
    Ok(function)
}

pub(super) fn write_support(function: &BooleanFunction) -> Result<String, Error> {
    const BYTES_PER_POINT: u64 = 2 * "268435455, ".len() as u64;
    memory::ensure(BYTES_PER_POINT * u64::from(function.weight()))?;
    let mut text = "[".to_owned();
    for point in function.support() {
        let separator = if text.len() > 1 { ", " } else { "" };
        write!(text, "{separator}{point}").expect("a string takes any text");
    }
    Ok(text + "]")
}
