//! A function's own text, and what its surroundings say about it.

use std::sync::Arc;

/// The grammars behind the notations.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Grammar {
    Bits,
    Hex,
    Anf,
    Digits,
    Trace,
    Support,
    Sbox,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Text<'a> {
    /// The name just before the body, such as `anf` or `f(x1, x2)`, or nothing.
    pub(crate) label: &'a str,
    pub(crate) body: &'a str,
    pub(crate) context: Context,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Context {
    /// The grammar that a key or a column is named after.
    pub(crate) hint: Option<Grammar>,
    /// The grammar of this text whatever the rest of its file is in: a trace form, or the hex in a
    /// string given to Sage's constructor.
    pub(crate) demand: Option<Grammar>,
    /// The n that stands beside the function.
    pub(crate) variables: Option<u32>,
    /// The m that stands beside a vectorial function.
    pub(crate) outputs: Option<u32>,
    /// The variables of a polynomial ring that was declared before it, in their order.
    pub(crate) ring: Option<Arc<Vec<String>>>,
    /// After `anf=`, where any word is a monomial and no body is the zero function.
    pub(crate) after_anf_key: bool,
    /// An expression given to Sage's constructor.
    pub(crate) in_constructor: bool,
    pub(crate) is_quoted: bool,
    /// In LaTeX, where `~` is a space and `&` aligns.
    pub(crate) is_typeset: bool,
    /// Named like `f(x, y)`.
    pub(crate) takes_x_and_y: bool,
    /// Followed by properties, which were left out.
    pub(crate) had_properties: bool,
}

impl<'a> Text<'a> {
    /// The names listed in a label like `f(x1, x2, x3)`. A single argument is a vector.
    pub(crate) fn arguments(&self) -> impl Iterator<Item = &'a str> + use<'a> {
        let list = self.label.split_once('(').map_or("", |(_, list)| list.trim_end_matches(')'));
        list.split(',').filter(move |_| list.contains(',')).map(str::trim)
    }
}

/// Whether a text is only letters and digits, and so has no wrapper.
#[inline]
pub(crate) fn is_bare(text: &str) -> bool {
    // No early exit, so that the loop is vectorised.
    text.bytes().fold(true, |all, byte| all & byte.is_ascii_alphanumeric())
}

/// Whether a word could be a product in letter notation, like `aeg`.
pub(crate) fn is_monomial(word: &str) -> bool {
    word.bytes().all(|byte| byte.is_ascii_lowercase()) && word.as_bytes().is_sorted_by(|a, b| a < b)
}

/// The part of a text inside the brackets that enclose all of it.
pub(crate) fn inside_brackets(text: &str) -> Option<&str> {
    let pairs = [("[", "]"), ("{", "}"), ("(", ")"), ("\\{", "\\}")];
    let inside =
        pairs.iter().find_map(|(open, close)| text.strip_prefix(open)?.strip_suffix(close))?;
    let mut depths = inside.bytes().scan(0, |depth, byte| {
        *depth += nesting(byte);
        Some(*depth)
    });
    depths.all(|depth| depth >= 0).then_some(inside)
}

/// What the commas separate, where neither brackets nor quotes enclose them.
pub(crate) fn split_outside_brackets(text: &str) -> Vec<&str> {
    let (mut depth, mut quote, mut at_start) = (0, None, true);
    let is_comma = |c: char| {
        match quote {
            Some(open) => quote = (c != open).then_some(open),
            // Elsewhere an apostrophe negates.
            None if at_start && matches!(c, '\'' | '"') => quote = Some(c),
            None => depth += u8::try_from(c).map_or(0, nesting),
        }
        at_start = matches!(c, ',' | '=') || at_start && c == ' ';
        c == ',' && depth == 0 && quote.is_none()
    };
    text.split(is_comma).map(str::trim).collect()
}

/// 1 for an opening bracket, -1 for a closing one, and otherwise 0.
pub(crate) fn nesting(byte: u8) -> i64 {
    i64::from(matches!(byte, b'[' | b'(' | b'{')) - i64::from(matches!(byte, b']' | b')' | b'}'))
}

#[cfg(feature = "read")]
impl Text<'_> {
    /// Adds what a column, a list or an earlier line says, where the text itself is silent.
    pub(crate) fn within(mut self, outer: &Context) -> Self {
        let own = &mut self.context;
        own.hint = own.hint.or(outer.hint);
        own.variables = own.variables.or(outer.variables);
        own.outputs = own.outputs.or(outer.outputs);
        own.ring = own.ring.take().or_else(|| outer.ring.clone());
        own.after_anf_key |= outer.after_anf_key;
        own.is_typeset |= outer.is_typeset;
        self
    }
}

/// A count like `8`, or `8.0` as spreadsheets and data frames write it.
pub(crate) fn whole_number(text: &str) -> Option<u32> {
    let number = text.parse::<f64>().or_else(|_| text.replace(',', ".").parse()).ok()?;
    Some(number as u32).filter(|&whole| f64::from(whole) == number)
}
