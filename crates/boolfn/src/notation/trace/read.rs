//! From the text of a trace form to its truth table.

use std::sync::OnceLock;

use gf::{Element, Field, MAX_DEGREE};

use super::domain::Domain;
use super::expression::Expression;
use super::parse::Parser;
use super::{dense, points};
use crate::notation::message::syntax;
use crate::notation::options::ParseOptions;
use crate::notation::text::Context;
use crate::{BooleanFunction, Error, Table};

/// The most products in the field, over all points: about a minute.
const MAX_PRODUCTS_LOG: u32 = 35;
/// What the Fourier transform costs for each point, in bit-sliced products.
const TRANSFORM_PRODUCTS: u64 = 200;

/// Reads trace forms, and keeps the fields that they have needed.
#[derive(Debug, Default)]
pub(crate) struct TraceReader {
    fields: [OnceLock<Result<Field, gf::Error>>; MAX_DEGREE as usize + 1],
}

/// The values of a polynomial.
pub(crate) struct FieldMap<'a> {
    pub(crate) field: &'a Field,
    pub(crate) values: Vec<u32>,
    /// The degree of the subfield onto which its traces go, or else of the field.
    pub(crate) subfield: u32,
}

/// The terms, if a Fourier transform is quicker than evaluating at so many points.
fn long_sum(
    expression: &Expression,
    field: &Field,
    domain: Domain,
    points: u64,
) -> Result<Option<Vec<dense::Term>>, Error> {
    let products = expression.products() * points;
    let is_long = !domain.has_y && products > TRANSFORM_PRODUCTS << domain.variables();
    match is_long.then(|| dense::terms(expression, field)).flatten() {
        None if products > 1 << MAX_PRODUCTS_LOG => Err(Error::TextPastLimit(format!(
            "evaluating this trace form is past the limit of 2^{MAX_PRODUCTS_LOG} products in the field"
        ))),
        terms => Ok(terms),
    }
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
        match long_sum(&expression, field, domain, points)? {
            Some(terms) => dense::tabulate(&terms, field),
            None => points::tabulate(&expression, field, domain.variables()),
        }
    }

    /// A polynomial as a map into its field.
    pub(crate) fn polynomial(
        &self,
        body: &str,
        context: &Context,
        options: &ParseOptions,
    ) -> Result<FieldMap<'_>, Error> {
        let domain = Domain::of(body, context, options)?;
        let (field, variables) = (self.field(domain, options.modulus)?, domain.variables());
        Table::check_bits(variables, domain.degree)?;
        let expression =
            Parser::new(body, context, field, domain, options.modulus.is_none()).whole()?;
        let values = match long_sum(&expression, field, domain, 1 << variables)? {
            Some(terms) => dense::elements(&terms, field)?.into_iter().map(Element::bits).collect(),
            None => points::elements(&expression, field, variables)?,
        };
        let subfield = if domain.has_trace { expression.subfield(field) } else { domain.degree };
        Ok(FieldMap { field, values, subfield })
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
