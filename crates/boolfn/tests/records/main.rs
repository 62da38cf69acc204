//! The reader's rule: every character belongs to the function or to a listed wrapper.

mod examples;
mod families;
mod integers;
mod mutations;
mod neighbours;
mod wrappers;

use boolfn::read::{ReadOptions, Reader};
use boolfn::{BooleanFunction, Notation};

fn options(notation: Option<Notation>, variables: Option<u32>) -> ReadOptions {
    let mut options = ReadOptions::default();
    (options.parse.notation, options.parse.variables) = (notation, variables);
    options
}

/// The functions and the notices, or the first error.
fn read(text: &str, options: &ReadOptions) -> Result<(Vec<BooleanFunction>, Vec<String>), String> {
    let mut notices = Vec::new();
    let reader = Reader::new(text.as_bytes(), options, |notice| notices.push(notice.to_string()));
    let functions = reader.and_then(Iterator::collect);
    Ok((functions.map_err(|error| error.to_string())?, notices))
}

fn hexes(text: &str, options: &ReadOptions) -> Result<String, String> {
    let (functions, _) = read(text, options)?;
    Ok(functions.iter().map(BooleanFunction::to_hex).collect::<Vec<_>>().join(" "))
}

#[track_caller]
fn assert_refused(text: &str, options: &ReadOptions, cause: &str) {
    let outcome = hexes(text, options);
    assert!(outcome.as_ref().is_err_and(|error| error.contains(cause)), "{text:?}: {outcome:?}");
}
