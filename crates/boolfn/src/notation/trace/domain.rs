//! Which field a trace form is over, and in how many variables.

use super::names::{Name, scan};
use crate::Error;
use crate::function::check_variables;
use crate::notation::arithmetic::Integers;
use crate::notation::message::syntax;
use crate::notation::options::ParseOptions;
use crate::notation::text::Context;

#[derive(Clone, Copy, Debug)]
pub(super) struct Domain {
    /// The degree of the field.
    pub(super) degree: u32,
    /// With two variables, x is the high half of a point and y the low half.
    pub(super) has_y: bool,
    /// Whether only the largest field that the text names gave the degree.
    pub(super) is_inferred: bool,
    /// Whether it has a trace or a δ, and so is more than a polynomial.
    pub(super) has_trace: bool,
}

impl Domain {
    pub(super) fn of(body: &str, context: &Context, options: &ParseOptions) -> Result<Self, Error> {
        let (mut has_x, mut has_y, mut has_trace, mut largest) = (false, false, false, None);
        for (name, mut after) in scan(body).flatten() {
            match name {
                Name::X => has_x = true,
                Name::Y => has_y = true,
                Name::Conway(degree) => largest = largest.max(Some(degree)),
                Name::Trace => {
                    has_trace = true;
                    let from =
                        Integers::plain(None).indices(&mut after, 0).ok().and_then(|i| i.from);
                    largest = largest.max(from.and_then(|from| from.try_into().ok()));
                }
                Name::Delta => has_trace = true,
                Name::Generator(_) => {}
            }
        }
        if has_y && !has_x && !context.takes_x_and_y {
            return Err(syntax(
                "y stands without x; write x for one variable, or `f(x, y) =` for two",
            ));
        }
        let has_y = has_y || context.takes_x_and_y;
        let given = match options.variables.or(context.variables) {
            Some(n) if has_y && n % 2 == 1 => {
                return Err(syntax(format!("x and y share n = {n} variables, so n must be even")));
            }
            Some(n) => Some(n >> u32::from(has_y)),
            None => options.modulus.and_then(u32::checked_ilog2),
        };
        let degree = given
            .or(largest)
            .ok_or_else(|| syntax("the trace form does not show its field; give n with -n"))?;
        check_variables(u64::from(degree) << u32::from(has_y))?;
        Ok(Self { degree, has_y, is_inferred: given.is_none(), has_trace })
    }

    pub(super) fn variables(self) -> u32 {
        self.degree << u32::from(self.has_y)
    }
}
