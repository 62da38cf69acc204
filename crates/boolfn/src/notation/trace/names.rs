//! The names in a trace form, in all of their spellings.

use crate::notation::cursor::{Cursor, index_digit};
use crate::notation::symbol::take_delta;
use crate::notation::text::nesting;

/// Longer spellings come first.
const TRACES: [&str; 5] = ["Trace", "trace", "Tr", "tr", "TR"];
const FONTS: [&str; 10] = [
    "\\mathrm{",
    "\\operatorname{",
    "\\text{",
    "\\textrm{",
    "\\textup{",
    "\\mathsf{",
    "\\mathbf{",
    "\\mathit{",
    "\\mbox{",
    "{\\rm",
];
/// Each spelling of the generator, and the letter that it is.
const GENERATORS: [(&str, char); 6] =
    [("\\alpha", 'α'), ("alpha", 'α'), ("α", 'α'), ("a", 'a'), ("g", 'g'), ("w", 'w')];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Name {
    X,
    Y,
    /// The root of the modulus.
    Generator(char),
    /// Sage's `z8`, the root of the Conway polynomial of that degree.
    Conway(u32),
    Trace,
    /// δ_0, which is 1 at zero alone.
    Delta,
}

pub(super) fn take_name(cursor: &mut Cursor) -> Option<Name> {
    if take_trace(cursor) {
        return Some(Name::Trace);
    } else if cursor.rest.starts_with(['\\', 'δ', 'd']) && take_delta(cursor) {
        return Some(Name::Delta);
    }
    let mut ahead = *cursor;
    let name = if ahead.take("x") || ahead.take("X") {
        Name::X
    } else if ahead.take("y") || ahead.take("Y") {
        Name::Y
    } else if ahead.take("z") {
        Name::Conway(ahead.take_index()?)
    } else {
        Name::Generator(GENERATORS.iter().find(|(spelling, _)| ahead.take(spelling))?.1)
    };
    // `x1` and `a_2` are other things.
    let has_index = ahead.rest.starts_with(|c| index_digit(c).is_some() || c == '_');
    (!has_index).then(|| *cursor = ahead).map(|()| name)
}

pub(crate) fn take_trace(cursor: &mut Cursor) -> bool {
    if !cursor.rest.starts_with(['T', 't', '\\', '{']) {
        return false;
    }
    let mut ahead = *cursor;
    let in_font = FONTS.iter().any(|font| ahead.take(font));
    if in_font {
        ahead.skip_spacing();
    } else {
        ahead.take("\\");
    }
    let is_trace = TRACES.iter().any(|name| ahead.take(name))
        && (!in_font || ahead.take("}"))
        && !ahead.rest.starts_with(|c: char| c.is_ascii_alphabetic());
    if is_trace {
        *cursor = ahead;
    }
    is_trace
}

/// Each name in a text, with the text after it; and `None` for any other letter.
pub(super) fn scan(text: &str) -> impl Iterator<Item = Option<(Name, Cursor<'_>)>> {
    let mut cursor = Cursor { rest: text };
    std::iter::from_fn(move || {
        loop {
            if let Some(name) = take_name(&mut cursor) {
                return Some(Some((name, cursor)));
            }
            if cursor.take_command().is_none() {
                let mut characters = cursor.rest.chars();
                let character = characters.next()?;
                cursor.rest = characters.as_str();
                if character.is_alphabetic() && !"nm".contains(character) {
                    return Some(None);
                }
            }
        }
    })
}

/// Whether a text applies a trace. The letters t and r may also be a monomial.
pub(crate) fn has_trace(text: &str) -> bool {
    let is_applied = |mut after: Cursor| {
        let has_index = after.rest.starts_with(['_', '^', '[']);
        after.take_while(|c| c.is_numeric() || "ⁿᵐ".contains(c));
        after.skip_spacing();
        has_index || after.rest.starts_with('(')
    };
    memchr::memchr2(b'r', b'R', text.as_bytes()).is_some()
        && scan(text).flatten().any(|(name, after)| name == Name::Trace && is_applied(after))
}

/// Whether a text has, outside its brackets, no words and nothing that separates cells. Any one
/// letter may be a parameter.
pub(crate) fn is_all_known(text: &str) -> bool {
    let mut depth = 0;
    let outside = text.chars().filter(|&c| {
        let before = depth;
        depth += u8::try_from(c).map_or(0, nesting);
        before <= 0 || depth <= 0
    });
    let outside = outside.collect::<String>().replace("\\,", "").replace("\\;", "");
    let is_known = |word: &str| {
        scan(word).filter(Option::is_none).count() <= 1 + word.matches(['_', '^']).count()
    };
    !outside.contains([',', ';', '|', '\t'])
        && outside.split(|c: char| c.is_whitespace() || "+*".contains(c)).all(is_known)
}

/// Whether a text is over a field: it has x or y without an index, or a trace.
pub(crate) fn is_polynomial(text: &str) -> bool {
    let is_variable = |name| matches!(name, Name::X | Name::Y | Name::Trace);
    scan(text).flatten().any(|(name, after)| is_variable(name) && !after.rest.starts_with('['))
}

pub(crate) fn has_y(text: &str) -> bool {
    scan(text).flatten().any(|(name, _)| name == Name::Y)
}

/// Whether a text has the generator of a field, and no other name.
pub(crate) fn is_constant(text: &str) -> bool {
    scan(text).next().is_some()
        && scan(text).all(|found| matches!(found, Some((Name::Generator(_) | Name::Conway(_), _))))
}

/// A polynomial in x alone, with coefficients in the generator.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Univariate {
    WithPower,
    /// Like `a*x`, which is also a Boolean polynomial.
    WithoutPower,
}

pub(crate) fn univariate(text: &str) -> Option<Univariate> {
    let names = || scan(text).map(|found| found.map(|(name, _)| name));
    let is_in_x = names().all(|name| name.is_some_and(|name| name != Name::Y))
        && names().any(|name| name == Some(Name::X));
    let has_power = text.contains('^') || text.contains("**");
    is_in_x.then_some(if has_power { Univariate::WithPower } else { Univariate::WithoutPower })
}
