use super::message::{excerpt, variables_of_length};
use crate::function::word_mask;
use crate::{BooleanFunction, Error};

impl BooleanFunction {
    /// Reads Sage's hex, in either case, with or without `0x`. Its length gives n.
    pub fn from_hex(text: &str) -> Result<Self, Error> {
        parse(text.trim(), None, false)
    }

    /// The remark for text that is read as hex, as Sage reads it, though it could be bits.
    pub fn doubt_about_hex(text: &str) -> Option<&'static str> {
        (text.len() >= 4 && text.bytes().all(|byte| matches!(byte, b'0' | b'1'))).then_some(
            "reading the 0s and 1s as hex, as Sage does; --input-format bits reads them as values, \
             and a leading 0x settles it too",
        )
    }

    /// Sage's hex: the integer whose bit x is f(x), in 2^n / 4 lower-case digits (one at least).
    pub fn to_hex(&self) -> String {
        write(self, false)
    }
}

pub(crate) fn without_prefix(text: &str) -> &str {
    text.strip_prefix("0x").or_else(|| text.strip_prefix("0X")).unwrap_or(text)
}

/// Whether the text is made of hex digits, however many.
#[inline]
pub(crate) fn resembles(text: &str) -> bool {
    let digits = without_prefix(text);
    // No early exit, so that the loop is vectorised.
    !digits.is_empty() && digits.bytes().fold(true, |all, byte| all & byte.is_ascii_hexdigit())
}

pub(super) fn parse(
    text: &str,
    wanted: Option<u32>,
    reversed: bool,
) -> Result<BooleanFunction, Error> {
    if !resembles(text) {
        let digits = without_prefix(text);
        return Err(Error::Syntax(match digits.chars().find(|c| !c.is_ascii_hexdigit()) {
            Some(c) => format!("{c:?} in `{}` is not a hex digit", excerpt(text)),
            None => "there are no hex digits".to_owned(),
        }));
    }
    parse_checked(text, wanted, reversed)
}

/// [`parse`], for a text that [`resembles`] hex.
#[inline]
pub(super) fn parse_checked(
    text: &str,
    wanted: Option<u32>,
    reversed: bool,
) -> Result<BooleanFunction, Error> {
    let digits = without_prefix(text);
    let count = digits.len();
    let variables = match wanted {
        Some(variables @ 0..2) if count == 1 => variables,
        // With n given, the leading zeros that an integer loses are restored.
        Some(_) if !reversed => variables_of_length(4 * count.next_power_of_two() as u64, wanted)?,
        _ if count.is_power_of_two() => variables_of_length(4 * count as u64, wanted)?,
        _ => {
            return Err(Error::Syntax(format!(
                "{count} hex digits is not a truth table; the length must be a power of two \
                 (a leading zero may be missing)"
            )));
        }
    };
    let mut words = Vec::with_capacity(count.next_power_of_two().div_ceil(16));
    let (head, whole) = digits.as_bytes().as_rchunks::<16>();
    for digits in whole.iter().rev() {
        words.push(word(digits));
    }
    if !head.is_empty() {
        let mut padded = [b'0'; 16];
        padded[16 - head.len()..].copy_from_slice(head);
        words.push(word(&padded));
    }
    words.resize(count.next_power_of_two().div_ceil(16), 0);
    if reversed {
        reverse(&mut words, variables);
    }
    if words[0] & !word_mask(variables) != 0 {
        return Err(Error::Syntax(format!(
            "`{digits}` has more values than {variables} variables give"
        )));
    }
    BooleanFunction::from_words(variables, words)
}

/// Sixteen valid digits, converted eight at a time inside a word.
#[inline]
fn word(digits: &[u8; 16]) -> u64 {
    let half = |ascii: u64| {
        let nibbles = (ascii & 0x0f0f_0f0f_0f0f_0f0f) + 9 * (ascii >> 6 & 0x0101_0101_0101_0101);
        let bytes = (nibbles | nibbles >> 4) & 0x00ff_00ff_00ff_00ff;
        let pairs = (bytes | bytes >> 8) & 0x0000_ffff_0000_ffff;
        (pairs | pairs >> 16) & 0xffff_ffff
    };
    let ascii = u128::from_be_bytes(*digits);
    half((ascii >> 64) as u64) << 32 | half(ascii as u64)
}

/// The inverse of [`word`].
fn digits(word: u64) -> [u8; 16] {
    let half = |bits: u64| {
        let pairs = (bits | bits << 16) & 0x0000_ffff_0000_ffff;
        let bytes = (pairs | pairs << 8) & 0x00ff_00ff_00ff_00ff;
        let nibbles = (bytes | bytes << 4) & 0x0f0f_0f0f_0f0f_0f0f;
        let is_letter = (nibbles + 0x0606_0606_0606_0606) >> 4 & 0x0101_0101_0101_0101;
        u128::from(nibbles + 0x3030_3030_3030_3030 + u64::from(b'a' - b'0' - 10) * is_letter)
    };
    (half(word >> 32) << 64 | half(word & 0xffff_ffff)).to_be_bytes()
}

/// Reverses the bits that the hex digits cover.
fn reverse(words: &mut [u64], variables: u32) {
    words.reverse();
    for word in words {
        *word = word.reverse_bits() >> (64 - (1 << variables.clamp(2, 6)));
    }
}

pub(super) fn write(function: &BooleanFunction, reversed: bool) -> String {
    let mut words = std::borrow::Cow::from(function.words());
    if reversed {
        reverse(words.to_mut(), function.variables());
    }
    let per_word = 1 << (function.variables().clamp(2, 6) - 2);
    let mut text = Vec::with_capacity(words.len() * per_word);
    for &word in words.iter().rev() {
        text.extend_from_slice(&digits(word)[16 - per_word..]);
    }
    String::from_utf8(text).expect("hex digits are ASCII")
}
