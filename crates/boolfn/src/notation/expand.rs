//! Multiplying out an ANF. A polynomial is a list of monomials in which repeats cancel.

use std::iter::Peekable;

use super::token::{Token, Tokens};
use super::variables::Variables;
use crate::{Anf, BooleanFunction, Error};

const MAX_NESTING: u32 = 100;
/// How many products of terms the parentheses of one function may stand for.
const MAX_EXPANSION: usize = 1 << 24;

pub(super) fn parse(text: &str, variables: &Variables) -> Result<BooleanFunction, Error> {
    let mut expander = Expander { tokens: Tokens::new(text).peekable(), variables, expansion: 0 };
    let monomials = expander.sum(0)?;
    match expander.tokens.next().transpose()? {
        None => Ok(Anf::from_monomials(variables.count(), monomials)?.into_function()),
        Some(Token::Close) => Err(syntax("a `)` has no `(`")),
        Some(_) => Err(syntax("a `+` or `*` is missing before a constant")),
    }
}

fn syntax(cause: &str) -> Error {
    Error::Syntax(cause.to_owned())
}

struct Expander<'a> {
    tokens: Peekable<Tokens<'a>>,
    variables: &'a Variables,
    expansion: usize,
}

impl Expander<'_> {
    fn take(&mut self, token: Token) -> bool {
        self.tokens.next_if(|next| next.as_ref() == Ok(&token)).is_some()
    }

    fn sum(&mut self, depth: u32) -> Result<Vec<u32>, Error> {
        let mut sum = Vec::new();
        loop {
            self.add_product(&mut sum, depth)?;
            if !self.take(Token::Plus) {
                return Ok(sum);
            }
        }
    }

    fn add_product(&mut self, sum: &mut Vec<u32>, depth: u32) -> Result<(), Error> {
        // The bare variables, or `None` after a factor 0; and the factors in parentheses.
        let mut monomial = Some(0);
        let mut product: Option<Vec<u32>> = None;
        loop {
            match self.tokens.next().transpose()? {
                Some(Token::Variable(name)) => {
                    let variable = self.variables.monomial(name)?;
                    monomial = monomial.map(|monomial| monomial | variable);
                }
                Some(Token::Constant(one)) => monomial = monomial.filter(|_| one),
                Some(Token::Open) => {
                    let factor = self.group(depth + 1)?;
                    product = Some(match product {
                        Some(product) => self.multiply(&product, &factor)?,
                        None => factor,
                    });
                }
                Some(_) => return Err(syntax("a term is missing before an operator or `)`")),
                None => return Err(syntax("a term is missing at the end of the ANF")),
            }
            self.take(Token::Power);
            let adjacent =
                matches!(self.tokens.peek(), Some(Ok(Token::Variable(_) | Token::Open) | Err(_)));
            if !adjacent && !self.take(Token::Times) {
                break;
            }
        }
        if let Some(monomial) = monomial {
            sum.extend(product.as_deref().unwrap_or(&[0]).iter().map(|term| term | monomial));
        }
        Ok(())
    }

    fn group(&mut self, depth: u32) -> Result<Vec<u32>, Error> {
        if depth > MAX_NESTING {
            return Err(Error::Syntax(format!(
                "parentheses nest deeper than the limit of {MAX_NESTING}"
            )));
        }
        let sum = self.sum(depth)?;
        if self.take(Token::Close) { Ok(cancelled(sum)) } else { Err(syntax("a `(` has no `)`")) }
    }

    fn multiply(&mut self, left: &[u32], right: &[u32]) -> Result<Vec<u32>, Error> {
        self.expansion = self.expansion.saturating_add(left.len().saturating_mul(right.len()));
        if self.expansion > MAX_EXPANSION {
            return Err(Error::Syntax(format!(
                "the parentheses expand past the limit of {MAX_EXPANSION} terms"
            )));
        }
        Ok(cancelled(right.iter().flat_map(|b| left.iter().map(move |a| a | b)).collect()))
    }
}

fn cancelled(mut monomials: Vec<u32>) -> Vec<u32> {
    monomials.sort_unstable();
    monomials.chunk_by(|a, b| a == b).filter(|run| run.len() % 2 == 1).map(|run| run[0]).collect()
}
