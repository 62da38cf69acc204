//! From the text of a family to that of an ordinary formula.

use std::borrow::Cow;
use std::collections::BTreeSet;

use super::look::{has_vector_sign, needs_unrolling};
use super::unroll::Unroller;
use super::vectors::{Pieces, may_have_dot};
use crate::Error;
use crate::notation::options::ParseOptions;
use crate::notation::text::{Grammar, Text};
use crate::notation::{bits, hex};

/// Writes out the families of one input.
#[derive(Debug, Default)]
pub(crate) struct Writer {
    /// Whether a dot between two letters is a dot product.
    has_dot_products: bool,
}

impl Writer {
    /// A dot joins vectors where the input has only those two letters, never as bits, and more
    /// than two variables.
    pub(crate) fn for_input(texts: &[Text], options: &ParseOptions) -> Self {
        let has_dot = |text: &Text| may_be_dot_product(text, options);
        let (mut letters, mut has_room, mut bytes) = (BTreeSet::new(), false, 0);
        let anfs = texts.iter().filter(|text| grammar(text, options) == Some(Grammar::Anf));
        for text in anfs.take(if texts.iter().any(has_dot) { texts.len() } else { 0 }) {
            let Ok(body) = unrolled(text, options, false) else { break };
            let Ok(pieces) = Pieces::new(text, &body) else { break };
            letters.extend(pieces.letters().into_keys());
            if pieces.has_bare_letter() || letters.len() > 2 {
                return Self::default();
            }
            has_room |= variables(text, options) > Some(2) || pieces.shows_vectors();
            bytes += body.len();
            if bytes > super::unroll::MAX_BYTES {
                break;
            }
        }
        Self { has_dot_products: has_room && letters.len() == 2 }
    }

    pub(crate) fn remark(&self) -> Option<&'static str> {
        self.has_dot_products
            .then_some("reading the dot as that of two vectors; write * for a product of bits")
    }

    /// The body of a text, written out if it is a family.
    pub(crate) fn write<'a>(
        &self,
        text: &Text<'a>,
        options: &ParseOptions,
    ) -> Result<Cow<'a, str>, Error> {
        let Some(grammar) = grammar(text, options) else { return Ok(text.body.into()) };
        let body = unrolled(text, options, grammar == Grammar::Trace)?;
        let has_vectors = grammar == Grammar::Anf
            && (has_vector_sign(&body)
                || self.has_dot_products && may_be_dot_product(text, options));
        if !has_vectors {
            return Ok(body);
        }
        Ok(Pieces::new(text, &body)?
            .written_out(variables(text, options), options.first_index)?
            .into())
    }
}

fn variables(text: &Text, options: &ParseOptions) -> Option<u32> {
    options.variables.or(text.context.variables)
}

/// Which of the two grammars a family here would be in; `None` for what cannot be one.
fn grammar(text: &Text, options: &ParseOptions) -> Option<Grammar> {
    let grammar = options.notation.and_then(Grammar::of).or(text.context.demand);
    let may_be_anf = || {
        text.context.after_anf_key
            || !hex::resembles(text.body)
                && !text.body.starts_with(['[', '{'])
                && bits::usage(text.body).is_none()
    };
    match grammar {
        Some(Grammar::Anf | Grammar::Trace) => grammar,
        None if may_be_anf() => Some(Grammar::Anf),
        _ => None,
    }
}

/// The letters of a ring or after `anf=` are bits.
fn may_be_dot_product(text: &Text, options: &ParseOptions) -> bool {
    may_have_dot(text.body)
        && text.context.ring.is_none()
        && !text.context.after_anf_key
        && grammar(text, options) == Some(Grammar::Anf)
}

fn unrolled<'a>(
    text: &Text<'a>,
    options: &ParseOptions,
    over_field: bool,
) -> Result<Cow<'a, str>, Error> {
    if options.bindings.is_empty() && !needs_unrolling(text.body, over_field) {
        return Ok(text.body.into());
    }
    let variables = variables(text, options);
    Unroller::new(variables, options.bindings.scope(variables)?, over_field)
        .run(text.body)
        .map(Cow::Owned)
}
