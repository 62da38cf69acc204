//! The names of parameters and of the indices of sums, and what they stand for.

use std::fmt;

use super::cursor::Cursor;

const GREEK: [(&str, char); 23] = [
    ("alpha", 'α'),
    ("beta", 'β'),
    ("gamma", 'γ'),
    ("delta", 'δ'),
    ("epsilon", 'ε'),
    ("zeta", 'ζ'),
    ("eta", 'η'),
    ("theta", 'θ'),
    ("kappa", 'κ'),
    ("lambda", 'λ'),
    ("mu", 'μ'),
    ("nu", 'ν'),
    ("xi", 'ξ'),
    ("pi", 'π'),
    ("rho", 'ρ'),
    ("sigma", 'σ'),
    ("tau", 'τ'),
    ("upsilon", 'υ'),
    ("phi", 'φ'),
    ("chi", 'χ'),
    ("psi", 'ψ'),
    ("omega", 'ω'),
    ("ell", 'ℓ'),
];

/// A letter or a word, with perhaps an index. A Greek letter has its name in LaTeX.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Symbol {
    pub(super) name: String,
    pub(super) index: Option<i128>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Value {
    Integer(i128),
    /// An expression in the generator of a field.
    Element(String),
    /// Where a sum or a product has got to.
    Index(i128),
}

pub(super) type Scope = [(Symbol, Value)];

impl Symbol {
    pub(super) fn value_in<'s>(&self, scope: &'s Scope) -> Option<&'s Value> {
        scope.iter().find(|(symbol, _)| symbol == self).map(|(_, value)| value)
    }
}

impl fmt::Display for Symbol {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.name)?;
        self.index.iter().try_for_each(|index| write!(f, "_{index}"))
    }
}

/// A Greek letter, as itself or as LaTeX's command.
pub(super) fn take_greek(cursor: &mut Cursor) -> Option<&'static str> {
    let mut ahead = *cursor;
    let (name, _) = match ahead.take_command() {
        Some(command) => GREEK.iter().find(|(name, _)| *name == command.trim_start_matches("var")),
        None => GREEK.iter().find(|(_, letter)| ahead.take(letter.encode_utf8(&mut [0; 4]))),
    }?;
    *cursor = ahead;
    Some(name)
}

pub(super) fn starts_name(text: &str) -> bool {
    take_name(&mut Cursor { rest: text }, &[]).is_some()
}

/// A word that is bound, or else one letter.
pub(super) fn take_name<'a>(cursor: &mut Cursor<'a>, scope: &Scope) -> Option<&'a str> {
    let rest = cursor.rest;
    if !rest.starts_with(|c: char| c.is_ascii_alphabetic()) {
        return rest
            .starts_with(|c: char| c == '\\' || !c.is_ascii())
            .then(|| take_greek(cursor))?;
    }
    let is_whole_word = |name: &&String| {
        let after = rest.strip_prefix(name.as_str());
        after.is_some_and(|after| !after.starts_with(|c: char| c.is_ascii_alphabetic()))
    };
    let length =
        scope.iter().map(|(symbol, _)| &symbol.name).find(is_whole_word).map_or(1, String::len);
    cursor.rest = &rest[length..];
    Some(&rest[..length])
}

/// `\delta_0`, which is 1 at zero alone.
pub(super) fn take_delta(cursor: &mut Cursor) -> bool {
    let mut ahead = *cursor;
    let is_delta = (ahead.take("delta") || take_greek(&mut ahead) == Some("delta"))
        && ["_0", "_{0}", "₀", "0"].iter().any(|zero| ahead.take(zero));
    if is_delta {
        *cursor = ahead;
    }
    is_delta
}
