//! Declarations of a polynomial ring over GF(2), which fix the variables of the ANFs after them.

use std::sync::Arc;

use crate::MAX_VARIABLES;
use crate::notation::text::{inside_brackets, split_outside_brackets};

const QUOTES: [char; 2] = ['\'', '"'];
const BINARY_FIELDS: [&str; 3] = ["GF(2)", "FiniteField(2)", "Zmod(2)"];

/// The names in Magma's `R<a,b> := BooleanPolynomialRing(2)`, and in Sage's `R.<a,b> = ...`,
/// `R = BooleanPolynomialRing(2, NAMES)` or `R = PolynomialRing(GF(2), 2, NAMES)`.
pub(crate) fn declared_names(statement: &str) -> Option<Arc<Vec<String>>> {
    if !statement.contains("PolynomialRing(") {
        return None;
    }
    let statement = statement.trim_end_matches([';', ' ']).replace(' ', "");
    let (left, call) = statement.split_once('=')?;
    let (constructor, arguments) = call.strip_suffix(')')?.split_once('(')?;
    let mut arguments = split_outside_brackets(arguments);
    let is_boolean = constructor == "BooleanPolynomialRing";
    let is_binary = constructor == "PolynomialRing" && BINARY_FIELDS.contains(&arguments.remove(0));
    if !is_boolean && !is_binary {
        return None;
    }
    let (mut count, mut names) = (None, None);
    for argument in arguments.into_iter().filter(|argument| !argument.is_empty()) {
        let keyword =
            argument.split_once('=').filter(|(key, _)| key.chars().all(char::is_alphabetic));
        match keyword.unwrap_or(("", argument)) {
            ("" | "n", value) if value.parse::<u32>().is_ok() => count = value.parse().ok(),
            ("" | "names", value) if names.is_none() => names = Some(value),
            // The order of the monomials changes no function.
            ("" | "order", value) if value.starts_with(QUOTES) => {}
            _ => return None,
        }
    }
    let in_angles = left.split_once('<').and_then(|(_, rest)| Some(rest.split_once('>')?.0));
    let names: Vec<_> = match (in_angles, names) {
        (Some(names), _) => match names.strip_prefix('[').and_then(|name| name.strip_suffix(']')) {
            Some(name) => numbered(name, 1, count?),
            None => names.split(',').map(str::to_owned).collect(),
        },
        (None, _) if left.ends_with(':') => numbered("$.", 1, count?),
        (None, Some(names)) => python_names(names, count)?,
        (None, None) => numbered("x", 0, count?),
    };
    let fits = count.is_none_or(|count| {
        count.min(MAX_VARIABLES + 1) as usize == names.len().min(MAX_VARIABLES as usize + 1)
    });
    // One variable over GF(2) makes a ring of polynomials, not of functions.
    (fits && (is_boolean || names.len() > 1)).then(|| Arc::new(names))
}

/// The names after `a, b = R.gens()` or `x = R.gens()`, given those of the ring.
#[cfg(feature = "read")]
pub(crate) fn generators(statement: &str, ring: &[String]) -> Option<Arc<Vec<String>>> {
    let statement = statement.replace(' ', "");
    if statement.ends_with(".inject_variables()")
        || statement.ends_with(".inject_variables(verbose=False)")
    {
        return Some(Arc::new(ring.to_vec()));
    }
    let (left, _) = statement.strip_suffix(".gens()")?.split_once('=')?;
    let left = inside_brackets(left).unwrap_or(left);
    let names: Vec<_> = match left.contains(',') {
        true => left.split_terminator(',').map(str::to_owned).collect(),
        false => numbered(left, 0, ring.len() as u32),
    };
    // After `x = R.gens()`, x[1] is the second variable, and x1 must not be the first.
    let clashes =
        |name: &String| ring.iter().position(|own| own == name).is_some_and(|i| names[i] != *name);
    (names.len() == ring.len() && (left.contains(',') || !names.iter().any(clashes)))
        .then(|| Arc::new(names))
}

fn numbered(name: &str, first: u32, count: u32) -> Vec<String> {
    (u64::from(first)..)
        .take(count.min(MAX_VARIABLES + 1) as usize)
        .map(|i| format!("{name}{i}"))
        .collect()
}

fn unquoted(text: &str) -> Option<&str> {
    text.strip_prefix(QUOTES)?.strip_suffix(QUOTES).filter(|inside| !inside.contains(QUOTES))
}

/// A string, a list of strings, or a comprehension over a range, all without spaces.
fn python_names(names: &str, count: Option<u32>) -> Option<Vec<String>> {
    if let Some(text) = unquoted(names) {
        return Some(match count {
            Some(count) if !text.contains(',') && count as usize != text.len() => {
                numbered(text, 0, count)
            }
            Some(2..) if !text.contains(',') => text.chars().map(String::from).collect(),
            _ => text.split(',').map(str::to_owned).collect(),
        });
    }
    let inside = inside_brackets(names.strip_prefix("tuple").unwrap_or(names))?;
    let Some((head, range)) = inside.split_once("inrange(") else {
        return inside
            .split_terminator(',')
            .map(|name| unquoted(name).map(str::to_owned))
            .collect();
    };
    let (template, index) = head.rsplit_once("for")?;
    let template = template.replace('"', "'");
    let ends = [
        format!("%d'%{index}"),
        format!("%s'%{index}"),
        format!("'+str({index})"),
        format!("{{}}'.format({index})"),
    ];
    let name = match template.strip_prefix("f'") {
        Some(formatted) => formatted.strip_suffix(&format!("{{{index}}}'")),
        None => ends.iter().find_map(|end| template.strip_prefix('\'')?.strip_suffix(end)),
    }?;
    let range = range.strip_suffix(')')?;
    let (first, end) = range.split_once(',').unwrap_or(("0", range));
    let (first, end) = (first.parse().ok()?, end.parse::<u32>().ok()?);
    Some(numbered(name, first, end.checked_sub(first)?))
}
