//! The names that the user has bound.

use super::arithmetic::Integers;
use super::cursor::Cursor;
use super::message::{excerpt, syntax};
use super::symbol::{Symbol, take_greek};
use crate::Error;

/// Each name with the text of its value, which may use n, m and the names before it.
#[derive(Clone, Debug, Default)]
pub(crate) struct Bindings(pub(super) Vec<(Symbol, String)>);

impl Bindings {
    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn add(&mut self, name: &str, value: &str) -> Result<(), Error> {
        let mut cursor = Cursor { rest: name.trim() };
        let letters = take_greek(&mut cursor)
            .unwrap_or_else(|| cursor.take_while(|c| c.is_ascii_alphabetic()));
        let index = Integers::plain(None).subscript(&mut cursor, 0).ok();
        let refuse = |cause: &str| Err(syntax(format!("--let: `{}` {cause}", excerpt(name))));
        let Some(index) = index.filter(|_| !letters.is_empty() && cursor.rest.is_empty()) else {
            return refuse("is not a name like k, lambda or c_1");
        };
        let symbol = Symbol { name: letters.to_owned(), index };
        if ["x", "y", "tr"].iter().any(|reserved| reserved.eq_ignore_ascii_case(letters)) {
            refuse("belongs to the formula, and cannot be bound")
        } else if self.0.iter().any(|(known, _)| *known == symbol) {
            refuse("is bound twice")
        } else if value.trim().is_empty() {
            refuse("has an empty value")
        } else {
            self.0.push((symbol, value.trim().to_owned()));
            Ok(())
        }
    }
}
