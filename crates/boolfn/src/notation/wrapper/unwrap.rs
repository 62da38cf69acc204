//! Taking the wrappers off a text, from the outside in.

use super::{label, ring, tail};
use crate::notation::naming::Naming;
use crate::notation::text::{Grammar, Text, is_bare};
use crate::notation::{bits, hex};

/// Each layer costs a pass over the text, so their number is bounded.
const MAX_LAYERS: usize = 16;

#[derive(Clone, Copy, PartialEq)]
enum Enclosure {
    Quotes,
    Latex,
    Constructor,
    Other,
}

const ENCLOSURES: [(&str, &str, Enclosure); 14] = [
    ("\"", "\"", Enclosure::Quotes),
    ("'", "'", Enclosure::Quotes),
    ("“", "”", Enclosure::Quotes),
    ("‘", "’", Enclosure::Quotes),
    ("`", "`", Enclosure::Other),
    ("$", "$", Enclosure::Latex),
    ("\\[", "\\]", Enclosure::Latex),
    ("\\(", "\\)", Enclosure::Latex),
    ("\\texttt{", "}", Enclosure::Other),
    ("BooleanFunction(", ")", Enclosure::Constructor),
    ("array(", ")", Enclosure::Other),
    ("np.array(", ")", Enclosure::Other),
    ("numpy.array(", ")", Enclosure::Other),
    ("SBox(", ")", Enclosure::Other),
];

/// A prompt, and the marks that keep a spreadsheet cell as text.
const PREFIXES: [&str; 3] = ["sage:", "'", "="];

/// The first of these that applies takes off the next layer.
const LAYERS: [fn(&mut Text) -> bool; 8] =
    [punctuation, enclosure, prefix, declaration, item_number, numpy_type, assignment, ending];

#[inline]
pub(crate) fn unwrap(written: &str) -> Text<'_> {
    let mut text = Text { body: written, ..Text::default() };
    if is_bare(written) {
        return text;
    }
    for _ in 0..MAX_LAYERS {
        let is_invisible = |c: char| c.is_whitespace() || c == '\u{feff}' || c == '\u{200b}';
        text.body = text.body.trim_matches(is_invisible);
        if is_bare(text.body) || !LAYERS.iter().any(|take_off| take_off(&mut text)) {
            break;
        }
    }
    if text.context.in_constructor && text.context.is_quoted {
        (text.context.demand, text.context.in_constructor) = (Some(Grammar::Hex), false);
        return text;
    }
    text.with_body(text.body)
}

fn replace<'a>(text: &mut Text<'a>, body: Option<&'a str>) -> bool {
    body.inspect(|body| text.body = body).is_some()
}

fn punctuation(text: &mut Text) -> bool {
    let body = text.body;
    let listed = body.trim_end_matches(|c: char| c == ',' || c == ';' || c.is_whitespace());
    let typeset = ["\\\\", "\\enspace"].iter().find_map(|end| body.strip_suffix(end));
    // Several dots stand for terms that are not shown.
    let sentence = body.strip_suffix('.').filter(|rest| !rest.trim_end().ends_with('.'));
    text.context.is_typeset |= typeset.is_some();
    replace(text, (listed.len() < body.len()).then_some(listed).or(typeset).or(sentence))
}

fn enclosure(text: &mut Text) -> bool {
    let inside = |&(open, close, kind): &(&str, &str, Enclosure)| {
        let inside = text.body.strip_prefix(open)?.strip_suffix(close)?;
        // `"0", "1"` is two things in quotes, and `$f$ = $x_1$` two formulas.
        let is_one = open != close || !inside.trim_matches(['$', '`', '"']).contains(open);
        (is_one || inside.contains("$.")).then_some((inside, kind))
    };
    let Some((inside, kind)) = ENCLOSURES.iter().find_map(inside) else { return false };
    let context = &mut text.context;
    context.is_quoted =
        kind == Enclosure::Quotes || context.is_quoted && kind != Enclosure::Constructor;
    context.is_typeset |= kind == Enclosure::Latex;
    context.in_constructor |= kind == Enclosure::Constructor;
    replace(text, Some(inside))
}

fn prefix(text: &mut Text) -> bool {
    let rest = PREFIXES.iter().find_map(|prefix| text.body.strip_prefix(prefix));
    // A second `=` compares, and a second apostrophe closes a quotation.
    let is_alone = |rest: &&str| match &text.body[..1] {
        "=" => text.label.is_empty() && !rest.starts_with('='),
        "'" => !rest.contains('\''),
        _ => true,
    };
    let rest = rest.filter(is_alone);
    replace(text, rest)
}

fn declaration(text: &mut Text) -> bool {
    let Some((statement, rest)) = text.body.split_once(';') else { return false };
    let Some(names) = ring::declared_names(statement) else { return false };
    text.context.ring = Some(names);
    replace(text, Some(rest))
}

/// At the first `=` or `:`, either the function has ended and properties follow, or a label has.
fn assignment(text: &mut Text) -> bool {
    let Some((before, after)) = label::split(text.body) else { return false };
    if let Some(properties) = tail::properties(text, before, after) {
        text.context.variables = properties.variables.or(text.context.variables);
        text.context.had_properties = true;
        return replace(text, Some(properties.head));
    }
    let has_equals = text.body[..text.body.len() - after.len()].trim_end().ends_with('=');
    // `n = 8`, `Date: 2024` and `3: c` state parameters or entries. They are not functions.
    let is_small_number = after.len() <= 4 && after.bytes().all(|byte| byte.is_ascii_digit());
    let is_function = if label::name(before).is_empty() {
        after.len() > 3 && !has_equals && !before.contains(' ')
    } else {
        let is_numbered = after.len() == 4 && before.ends_with(char::is_numeric);
        !is_small_number || is_numbered || label::names_function(before)
    };
    let cuts_hex = before.len() > 5 && hex::resembles(before) && hex::resembles(after);
    if !is_function || cuts_hex || !label::is_label(before) {
        return false;
    }
    text.label = before;
    text.context.hint =
        Naming::of(label::name(before)).and_then(|naming| naming.hint).or(text.context.hint);
    text.context.after_anf_key |=
        label::key(before).eq_ignore_ascii_case("anf") && (has_equals || !after.is_empty());
    let arguments: Vec<_> = text.arguments().take(3).collect();
    text.context.takes_x_and_y |= matches!(arguments[..], ["x" | "X", "y" | "Y"]);
    // `1` and `ab` are hex too, but not where the variables are listed.
    let is_argument = |letter: &str| text.arguments().any(|argument| argument == letter);
    let lists_variables = arguments.iter().any(|name| name.starts_with(char::is_alphabetic));
    if lists_variables && (matches!(after, "0" | "1") || after.matches(|_| true).all(is_argument)) {
        text.context.hint = Some(Grammar::Anf);
    }
    replace(text, Some(after))
}

fn item_number(text: &mut Text) -> bool {
    // NumPy writes values as `1. 0. 0. 1.`.
    let item = label::after_item_number(text.body)
        .filter(|_| text.label.is_empty() && bits::usage(text.body).is_none());
    replace(text, item)
}

fn numpy_type(text: &mut Text) -> bool {
    replace(text, tail::without_numpy_type(text.body))
}

fn ending(text: &mut Text) -> bool {
    let before_verdict = tail::without_verdict(text);
    text.context.had_properties |= before_verdict.is_some();
    replace(text, before_verdict.or_else(|| tail::without_modulo_two(text.body)))
}
