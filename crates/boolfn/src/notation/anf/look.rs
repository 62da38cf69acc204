//! What can be told of an ANF from its first tokens.

use super::token::{Operator, Token};
use super::tokens::Tokens;
use crate::notation::text::Text;

const EXAMINED: usize = 1000;

fn tokens<'a>(text: &Text<'a>) -> impl Iterator<Item = Option<Token<'a>>> + use<'a> {
    Tokens::new(text.body, &text.context).take(EXAMINED).map(Result::ok)
}

/// Any word is a product of letters, so an ANF must show more: an operator, or only variables
/// like `x3`.
pub(crate) fn resembles(text: &Text) -> bool {
    let (mut has_operator, mut all_numbered, mut has_variable) = (false, true, false);
    for token in tokens(text) {
        match token {
            Some(Token::Variable(name)) => {
                has_variable = true;
                all_numbered &= name.family.len() == 1 && name.index.is_some_and(|i| i < 100);
            }
            Some(Token::Operator(_) | Token::Power(_)) => has_operator = true,
            Some(Token::Constant(_)) => all_numbered = false,
            Some(_) => {}
            None => return false,
        }
    }
    has_variable && (has_operator || all_numbered)
}

pub(crate) fn has_numbered_variable(text: &Text) -> bool {
    tokens(text).any(|token| matches!(token, Some(Token::Variable(name)) if name.index.is_some()))
}

/// Whether `+` stands beside bars or primes, as in the sums of products of circuit design.
pub(crate) fn may_mean_or(text: &Text) -> bool {
    let is_engineers = |token| matches!(token, Some(Token::Prime | Token::Operator(Operator::Bar)));
    text.body.contains('+') && tokens(text).any(is_engineers)
}
