//! Declarations of a Boolean polynomial ring, which fix the variables of the ANFs after them.

use std::sync::Arc;

use crate::MAX_VARIABLES;

/// The names in Magma's `R<a,b> := BooleanPolynomialRing(2)`, and in Sage's `R.<a,b> = ...` or
/// `R = BooleanPolynomialRing(2, 'x')`.
pub(crate) fn declared_names(statement: &str) -> Option<Arc<Vec<String>>> {
    if !statement.contains("Ring") {
        return None;
    }
    let (left, arguments) = statement.split_once("BooleanPolynomialRing(")?;
    let arguments = arguments.trim_end_matches([';', ' ']).strip_suffix(')')?;
    if !left.trim_end().ends_with('=') || arguments.contains([';', '(']) {
        return None;
    }
    let listed = |names: &str| names.split(',').map(|name| name.trim().to_owned()).collect();
    let quoted = arguments.split(['\'', '"']).nth(1);
    let count = arguments.split(',').next().and_then(|count| count.trim().parse::<u32>().ok());
    let numbered = |name: &str, first: u32, count: u32| {
        (first..)
            .take(count.min(MAX_VARIABLES + 1) as usize)
            .map(|i| format!("{name}{i}"))
            .collect()
    };
    let in_angles = left.split_once('<').and_then(|(_, rest)| Some(rest.split_once('>')?.0));
    Some(Arc::new(match (in_angles.map(str::trim), quoted, count) {
        (Some(names), ..) => {
            match names.strip_prefix('[').and_then(|name| name.strip_suffix(']')) {
                Some(name) => numbered(name, 1, count?),
                None => listed(names),
            }
        }
        (None, _, Some(count)) if left.contains(":=") => numbered("$.", 1, count),
        (None, Some(names), _) if names.contains(',') => listed(names),
        (None, name, count) => numbered(name.unwrap_or("x"), 0, count?),
    }))
}
