//! What surrounds a function in source code and in papers: names, quotes, calls and punctuation.

/// A function's own text, and the name that was put before it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Unwrapped<'a> {
    /// Such as `anf`, `f(x1, x2)` or nothing.
    label: &'a str,
    pub(crate) body: &'a str,
    /// Whether the body was a string given to Sage's constructor, which is always hex.
    pub(super) is_sage_hex: bool,
}

const ENCLOSURES: [(&str, &str); 11] = [
    ("\"", "\""),
    ("'", "'"),
    ("“", "”"),
    ("‘", "’"),
    ("`", "`"),
    ("$", "$"),
    ("\\[", "\\]"),
    ("\\(", "\\)"),
    ("\\texttt{", "}"),
    ("BooleanFunction(", ")"),
    ("array(", ")"),
];

/// A prompt, and the marks that keep a spreadsheet cell as text.
const PREFIXES: [&str; 3] = ["sage:", "'", "="];
const SUFFIXES: [&str; 5] = [",", ";", ".", "\\\\", "\\enspace"];

/// Each layer costs a pass over the text, so their number is bounded.
const MAX_LAYERS: usize = 12;

impl<'a> Unwrapped<'a> {
    pub(crate) fn is_langevin(&self) -> bool {
        self.label.eq_ignore_ascii_case("anf")
    }

    /// The variables listed in a label like `f(x1, x2, x3)`. A single argument is a vector.
    pub(super) fn arguments(&self) -> impl Iterator<Item = &'a str> {
        let list = self.label.split_once('(').map_or("", |(_, list)| list.trim_end_matches(')'));
        let is_variable = |argument: &&str| argument.contains(|c: char| c.is_ascii_digit());
        list.split(',').filter(move |_| list.contains(',')).filter(is_variable)
    }
}

#[inline]
pub(crate) fn is_bare(text: &str) -> bool {
    text.bytes().fold(true, |all, byte| all & byte.is_ascii_alphanumeric())
}

#[inline]
pub(crate) fn unwrap(text: &str) -> Unwrapped<'_> {
    let mut unwrapped = Unwrapped { label: "", body: text, is_sage_hex: false };
    for _ in 0..MAX_LAYERS {
        if is_bare(unwrapped.body) {
            break;
        }
        let body = unwrapped
            .body
            .trim_matches(|c: char| c.is_whitespace() || c == '\u{feff}' || c == '\u{200b}');
        let body = body.trim_end_matches(|c: char| c == ',' || c == ';' || c.is_whitespace());
        let enclosed = |(open, close): &(&str, &str)| body.strip_prefix(open)?.strip_suffix(close);
        let inner = (SUFFIXES.iter().find_map(|suffix| body.strip_suffix(suffix)))
            .or_else(|| ENCLOSURES.iter().find_map(enclosed))
            .or_else(|| PREFIXES.iter().find_map(|prefix| body.strip_prefix(prefix)));
        unwrapped.is_sage_hex |=
            body.strip_prefix("BooleanFunction(").is_some_and(|rest| rest.starts_with(['"', '\'']));
        unwrapped.body = inner.unwrap_or(body);
        if inner.is_none() {
            let Some(assigned) = assignment(body) else { break };
            unwrapped = assigned;
        }
    }
    unwrapped
}

/// Splits `f = ...`, `f(x) &= ...`, `f1: ...` or Magma's `R<x0,x1> := ...; f := ...`.
fn assignment(text: &str) -> Option<Unwrapped<'_>> {
    let statement = match text.rsplit_once(';') {
        Some((declaration, statement)) if declaration.contains(":=") => statement,
        _ => text,
    };
    let (label, body) = statement.split_once('=').or_else(|| statement.split_once(':'))?;
    let (label, body) = (label.trim_end_matches([':', '&', ' ']).trim(), body.trim());
    let name = label.split(['(', '[']).next()?;
    let is_name = name.starts_with(char::is_alphabetic)
        && name.chars().all(|c| c.is_alphanumeric() || "_{}'".contains(c))
        && (name == label || label.ends_with([')', ']']));
    // `n = 8` and `Date: 2024` state parameters. They are not functions.
    let is_small_number = body.len() <= 4 && body.bytes().all(|byte| byte.is_ascii_digit());
    let stem = name.trim_end_matches(|c: char| !c.is_alphabetic()).to_ascii_lowercase();
    let names_function = ["f", "g", "h", "anf", "hex", "function"].contains(&&stem[..]);
    (is_name && (names_function || !is_small_number)).then_some(Unwrapped {
        label,
        body,
        is_sage_hex: false,
    })
}

/// Whether a word could be a product in letter notation, like `aeg`.
pub(crate) fn is_monomial(word: &str) -> bool {
    word.bytes().all(|byte| byte.is_ascii_lowercase()) && word.as_bytes().is_sorted_by(|a, b| a < b)
}

/// Whether a text is words, like a title, and not a function with a slip in it.
pub(crate) fn is_prose(text: &str) -> bool {
    const MATHEMATICS: [&str; 12] = [
        "oplus",
        "cdot",
        "times",
        "left",
        "right",
        "quad",
        "true",
        "false",
        "xor",
        "anf",
        "array",
        "BooleanFunction",
    ];
    let is_word = |word: &str| {
        word.chars().count() >= 3
            && word.chars().any(|c| !c.is_ascii_hexdigit())
            && !word
                .strip_prefix('x')
                .is_some_and(|rest| rest.chars().all(|c| c.is_ascii_hexdigit()))
            && !MATHEMATICS.iter().any(|known| known.eq_ignore_ascii_case(word))
    };

    let entries = || text.split([',', ';', ' ', '\t']).filter(|entry| !entry.is_empty()).take(64);
    if 4 * entries().filter_map(super::bits::Value::read).count() > 2 * entries().count() + 2 {
        return false;
    }
    let is_formula = text.contains(['+', '*', '⊕']) || text.contains("\\oplus");
    let mut words = text.split(|c: char| !c.is_alphabetic()).filter(|word| is_word(word));
    match is_formula {
        true => words.any(|word| !is_monomial(word)),
        false => {
            words.next().is_some()
                || text.contains('=')
                || !text.contains(|c: char| c.is_ascii_digit())
        }
    }
}
