//! Which kind of vectorial function a text is, by its look.

use crate::ParseOptions;
use crate::notation::text::{Grammar, Text, inside_brackets, split_outside_brackets};
use crate::notation::wrapper::unwrap;
use crate::notation::{integers, trace};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shape {
    Integers,
    Polynomials,
    Anfs,
}

impl Shape {
    pub(crate) fn of(text: &Text, options: &ParseOptions) -> Self {
        let is_anf = text.context.ring.is_some() || text.context.after_anf_key;
        // `x*y + z` is in bits, but `b*x^3` has a parameter.
        let has_other_letter = || {
            let is_other = |c: char| c.is_ascii_lowercase() && !"xyagw".contains(c);
            !options.has_bindings()
                && !text.body.contains(['^', '\\', '/'])
                && !text.body.contains("**")
                && !trace::has_trace(text.body)
                && text
                    .body
                    .replace("alpha", "")
                    .replace(|c: char| c.is_ascii_digit(), "#")
                    .replace("z#", "")
                    .contains(is_other)
        };
        match options.notation.and_then(Grammar::of) {
            Some(Grammar::Trace) => Self::Polynomials,
            Some(Grammar::Anf) => Self::Anfs,
            Some(_) => Self::Integers,
            None if is_anf => Self::Anfs,
            None if integers::is_list(text.body) || !text.body.contains(char::is_alphabetic) => {
                Self::Integers
            }
            None if trace::is_polynomial(text.body) && !has_other_letter() => Self::Polynomials,
            None => Self::Anfs,
        }
    }
}

/// The entries of a tuple, or the text itself.
pub(crate) fn parts<'a>(text: &Text<'a>) -> Vec<Text<'a>> {
    let Some(inside) = inside_brackets(text.body) else { return vec![text.clone()] };
    let items = split_outside_brackets(inside.trim().trim_end_matches(','));
    let part = |item: &'a str| {
        let mut part = Text { label: text.label, ..unwrap(item).within(&text.context) };
        part.context.takes_x_and_y = text.context.takes_x_and_y;
        part
    };
    items.into_iter().map(part).collect()
}

/// The functions of a list: of tuples, or of polynomials in square brackets or braces.
pub(crate) fn listed<'a>(text: &Text<'a>, shape: Shape) -> Option<Vec<Text<'a>>> {
    let items = inside_brackets(text.body).map(|_| parts(text))?;
    let is_tuple = |item: &Text| parts(item).len() > 1;
    let are_polynomials = shape == Shape::Polynomials && !text.body.starts_with('(');
    (are_polynomials || items.iter().all(is_tuple)).then_some(items)
}
