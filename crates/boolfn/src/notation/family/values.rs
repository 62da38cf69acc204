//! The values of the bound names.

use super::unroll::Unroller;
use crate::Error;
use crate::notation::arithmetic::Integers;
use crate::notation::bindings::Bindings;
use crate::notation::cursor::Cursor;
use crate::notation::message::{excerpt, syntax};
use crate::notation::symbol::{Scope, Symbol, Value};
use crate::notation::trace;

impl Bindings {
    /// The values for a function of this many variables.
    pub(super) fn scope(&self, variables: Option<u32>) -> Result<Vec<(Symbol, Value)>, Error> {
        let mut scope = Vec::new();
        for (symbol, text) in &self.0 {
            let value = evaluate(text, variables, &scope).map_err(|cause| match cause {
                Error::Syntax(cause) => {
                    syntax(format!("--let {symbol}={}: {cause}", excerpt(text)))
                }
                other => other,
            })?;
            scope.push((symbol.clone(), value));
        }
        Ok(scope)
    }
}

fn evaluate(text: &str, variables: Option<u32>, earlier: &Scope) -> Result<Value, Error> {
    let mut cursor = Cursor { rest: text };
    let integer = Integers { variables, scope: earlier }.expression(&mut cursor, 0);
    let no_integer = match integer {
        Ok(value) if cursor.rest.is_empty() => return Ok(Value::Integer(value)),
        Ok(_) => cursor.expected("an integer or a power of the generator a"),
        Err(cause) => cause,
    };
    let unroll = |scope: Vec<_>| Unroller::new(variables, scope, true).run(text);
    let element = unroll(earlier.to_vec())?;
    if !trace::is_constant(&element) {
        return Err(no_integer);
    }
    // After a=a^3, the a of b=a^5 could be either.
    let is_its_own_generator = |(symbol, value): &(Symbol, Value)| matches!(value, Value::Element(own) if trace::is_constant(&symbol.name) && own.contains(&symbol.name));
    let others = earlier.iter().filter(|binding| !is_its_own_generator(binding));
    if unroll(others.cloned().collect())? != element {
        return Err(syntax(
            "a letter is both bound and the generator; write the generator as g or w",
        ));
    }
    Ok(Value::Element(element))
}
