//! From the text of a trace form to its truth table.

use std::sync::OnceLock;

use gf::{Field, MAX_DEGREE};

use super::domain::Domain;
use super::expression::Expression;
use super::parse::Parser;
use super::{dense, points};
use crate::notation::message::syntax;
use crate::notation::options::ParseOptions;
use crate::notation::text::Context;
use crate::{BooleanFunction, Error};

/// The most products in the field, over all points: about a minute.
const MAX_PRODUCTS_LOG: u32 = 35;
/// What the Fourier transform costs for each point, in bit-sliced products.
const TRANSFORM_PRODUCTS: u64 = 200;

/// Reads trace forms, and keeps the fields that they have needed.
#[derive(Debug, Default)]
pub(crate) struct TraceReader {
    fields: [OnceLock<Result<Field, gf::Error>>; MAX_DEGREE as usize + 1],
}

impl TraceReader {
    /// The n of a trace form, without parsing it.
    #[cfg(feature = "read")]
    pub(crate) fn variables(body: &str, context: &Context, options: &ParseOptions) -> Option<u32> {
        Domain::of(body, context, options).ok().map(Domain::variables)
    }

    /// A polynomial without any trace stands for its absolute trace.
    pub(crate) fn parse(
        &self,
        body: &str,
        context: &Context,
        options: &ParseOptions,
    ) -> Result<BooleanFunction, Error> {
        let domain = Domain::of(body, context, options)?;
        let field = self.field(domain, options.modulus)?;
        let mut expression =
            Parser::new(body, context, field, domain, options.modulus.is_none()).whole()?;
        if !domain.has_trace {
            expression =
                Expression::Trace { from: domain.degree, onto: 1, argument: expression.into() };
        }
        let points = points::needed(domain.variables(), expression.degree_bound());
        let products = expression.products() * points;
        if !domain.has_y
            && products > TRANSFORM_PRODUCTS << domain.variables()
            && let Some(terms) = dense::terms(&expression, field)
        {
            return dense::tabulate(&terms, field);
        }
        if products > 1 << MAX_PRODUCTS_LOG {
            return Err(Error::TextPastLimit(format!(
                "evaluating this trace form is past the limit of 2^{MAX_PRODUCTS_LOG} products in the field"
            )));
        }
        points::tabulate(&expression, field, domain.variables())
    }

    fn field(&self, domain: Domain, modulus: Option<u32>) -> Result<&Field, Error> {
        let degree = domain.degree;
        let slot = self.fields.get(degree as usize).ok_or_else(|| {
            Error::TextPastLimit(format!(
                "GF(2^{degree}) is past the limit of GF(2^{MAX_DEGREE}) for trace forms"
            ))
        })?;
        if let Some(modulus) = modulus.filter(|modulus| modulus.checked_ilog2() != Some(degree)) {
            return Err(syntax(format!(
                "the trace form is over GF(2^{degree}), but --modulus {modulus:#x} has another degree"
            )));
        }
        let field =
            slot.get_or_init(|| modulus.map_or_else(|| Field::new(degree), Field::with_modulus));
        Ok(field.as_ref().map_err(Clone::clone)?)
    }
}
