//! Multiplying out an ANF. A polynomial is a list of monomials in which repeats cancel.
//!
//! ```text
//! text    = [plus] formula
//! formula = sum {or sum}
//! product = factor {[times] factor}
//! sum     = product {plus product}
//! factor  = {not} (variable | 0 | 1 | "(" formula ")") {power | prime}
//! ```

use std::iter::Peekable;

use super::doubts::{Operators, Usage};
use super::token::{Operator, Token};
use super::tokens::Tokens;
use super::variables::Variables;
use crate::notation::message::syntax;
use crate::notation::text::Context;
use crate::{Anf, BooleanFunction, Error};

const MAX_NESTING: u32 = 100;
/// How many products of terms one function may stand for.
const MAX_EXPANSION: usize = 1 << 24;
/// Up to here, large polynomials are multiplied through their truth tables.
const MAX_TABLE_VARIABLES: u32 = 20;

/// `is_certain` says that the user called the text an ANF.
pub(crate) fn parse(
    body: &str,
    context: &Context,
    variables: &Variables,
    is_certain: bool,
) -> Result<BooleanFunction, Error> {
    if body.is_empty() && context.after_anf_key {
        return BooleanFunction::zero(variables.count());
    }
    let mut expander = Expander {
        tokens: Tokens::new(body, context).peekable(),
        variables,
        usage: Usage::default(),
        unknown: None,
        expansion: 0,
    };
    expander.take(&[Operator::Plus], &mut Operators::default())?;
    let monomials = expander.formula(0)?;
    match expander.next()? {
        None => {}
        Some(Token::Close(close)) => return Err(syntax(format!("a `{close}` closes nothing"))),
        Some(_) => return Err(syntax("a `+` or `*` is missing after a term")),
    }
    expander.usage.check(is_certain)?;
    expander.unknown.map_or(Ok(()), Err)?;
    Ok(Anf::from_monomials(variables.count(), monomials)?.into_function())
}

enum Factor {
    /// Nearly every factor is one variable, which needs no list.
    Monomial(u32),
    Polynomial(Vec<u32>),
}

struct Expander<'a> {
    tokens: Peekable<Tokens<'a>>,
    variables: &'a Variables,
    usage: Usage<'a>,
    /// The first unknown variable. It is reported last, since it often comes of another fault.
    unknown: Option<Error>,
    expansion: usize,
}

impl<'a> Expander<'a> {
    #[inline]
    fn next(&mut self) -> Result<Option<Token<'a>>, Error> {
        Ok(self.tokens.next().transpose()?.inspect(|&token| self.usage.add(token)))
    }

    #[inline]
    fn peek(&mut self) -> Result<Option<Token<'a>>, Error> {
        match self.tokens.peek() {
            Some(&Ok(token)) => Ok(Some(token)),
            _ => self.next(),
        }
    }

    #[inline]
    fn take(&mut self, any_of: &[Operator], seen: &mut Operators) -> Result<bool, Error> {
        match self.peek()? {
            Some(Token::Operator(operator)) if any_of.contains(&operator) => {
                seen.add(operator);
                self.next().map(|_| true)
            }
            _ => Ok(false),
        }
    }

    fn formula(&mut self, depth: u32) -> Result<Vec<u32>, Error> {
        if depth > MAX_NESTING {
            return Err(Error::TextPastLimit(format!(
                "parentheses nest deeper than the limit of {MAX_NESTING}"
            )));
        }
        let mut seen = Operators::default();
        let mut union = self.sum(depth, &mut seen)?;
        while self.take(&[Operator::Or, Operator::Pipe], &mut seen)? {
            let other = self.sum(depth, &mut seen)?;
            union = cancelled([self.multiply(&union, &other)?, union, other].concat());
        }
        seen.check().map(|()| union)
    }

    fn sum(&mut self, depth: u32, seen: &mut Operators) -> Result<Vec<u32>, Error> {
        let mut sum = Vec::new();
        loop {
            self.add_product(&mut sum, depth, seen)?;
            if !self.take(&[Operator::Plus, Operator::Caret], seen)? {
                return Ok(sum);
            }
        }
    }

    fn add_product(
        &mut self,
        sum: &mut Vec<u32>,
        depth: u32,
        seen: &mut Operators,
    ) -> Result<(), Error> {
        let (mut monomial, mut product) = (0, None::<Vec<u32>>);
        loop {
            match (self.factor(depth, seen)?, &product) {
                (Factor::Monomial(factor), _) => monomial |= factor,
                (Factor::Polynomial(factor), None) => product = Some(factor),
                (Factor::Polynomial(factor), Some(so_far)) => {
                    product = Some(self.multiply(so_far, &factor)?);
                }
            }
            let is_adjacent = matches!(
                self.peek()?,
                Some(
                    Token::Variable(_)
                        | Token::Open(_)
                        | Token::Operator(Operator::Not | Operator::Bar)
                )
            );
            if !is_adjacent && !self.take(&[Operator::Times, Operator::WordAnd], seen)? {
                break;
            }
        }
        sum.extend(product.as_deref().unwrap_or(&[0]).iter().map(|term| term | monomial));
        Ok(())
    }

    fn factor(&mut self, depth: u32, seen: &mut Operators) -> Result<Factor, Error> {
        let mut is_negated = false;
        while self.take(&[Operator::Not, Operator::WordNot, Operator::Bar], seen)? {
            is_negated = !is_negated;
        }
        let factor = match self.next()? {
            Some(Token::Variable(name)) => {
                Factor::Monomial(self.variables.monomial(name).unwrap_or_else(|| {
                    self.unknown.get_or_insert_with(|| self.variables.unknown(name));
                    0
                }))
            }
            Some(Token::Constant(true)) => Factor::Monomial(0),
            Some(Token::Constant(false)) => Factor::Polynomial(Vec::new()),
            Some(Token::Open(close)) => {
                let inside = self.formula(depth + 1)?;
                if self.next()? != Some(Token::Close(close)) {
                    return Err(syntax(format!("an opening bracket has no `{close}`")));
                }
                Factor::Polynomial(cancelled(inside))
            }
            Some(_) => return Err(syntax("a term is missing before an operator or `)`")),
            None => return Err(syntax("a term is missing at the end of the ANF")),
        };
        while let Some(suffix @ (Token::Power(_) | Token::Prime)) = self.peek()? {
            is_negated ^= suffix == Token::Prime;
            self.next()?;
        }
        Ok(match factor {
            _ if !is_negated => factor,
            Factor::Monomial(monomial) => Factor::Polynomial(vec![monomial, 0]),
            Factor::Polynomial(terms) => Factor::Polynomial([terms, vec![0]].concat()),
        })
    }

    fn multiply(&mut self, left: &[u32], right: &[u32]) -> Result<Vec<u32>, Error> {
        let count = self.variables.count();
        let term_by_term = left.len().saturating_mul(right.len());
        let by_tables = (1 << count) / 8 + left.len() + right.len();
        let use_tables = count <= MAX_TABLE_VARIABLES && by_tables < term_by_term;
        self.expansion =
            self.expansion.saturating_add(if use_tables { by_tables } else { term_by_term });
        if self.expansion > MAX_EXPANSION {
            return Err(Error::TextPastLimit(format!(
                "the formula expands past the limit of {MAX_EXPANSION} terms"
            )));
        }
        if use_tables {
            let table = |terms: &[u32]| Anf::from_monomials(count, terms.iter().copied());
            let product = table(left)?.into_function().and(&table(right)?.into_function())?;
            return Ok(product.anf().monomials().collect());
        }
        Ok(cancelled(right.iter().flat_map(|b| left.iter().map(move |a| a | b)).collect()))
    }
}

fn cancelled(mut monomials: Vec<u32>) -> Vec<u32> {
    monomials.sort_unstable();
    monomials.chunk_by(|a, b| a == b).filter(|run| run.len() % 2 == 1).map(|run| run[0]).collect()
}
