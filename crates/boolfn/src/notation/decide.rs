//! Choosing one notation for a set of texts, by which notation reads most of them.

use super::token::{Token, Tokens};
use super::variables::Variables;
use super::wrapping::{Unwrapped, is_monomial};
use super::{Notation, ParseOptions, bits, excerpt, expand, hex};
use crate::function::check_variables;
use crate::{BooleanFunction, Error};

/// A parser with everything decided.
#[derive(Clone, Debug)]
pub(crate) enum Syntax {
    Hex { variables: Option<u32>, reversed: bool },
    Bits { variables: Option<u32>, polarity: bool },
    Anf(Variables),
}

impl Syntax {
    pub(crate) fn parse(&self, body: &str) -> Result<BooleanFunction, Error> {
        match *self {
            Self::Hex { variables, reversed } => hex::parse(body, variables, reversed),
            Self::Bits { variables, polarity } => bits::parse(body, variables, polarity),
            Self::Anf(ref variables) => expand::parse(body, variables),
        }
    }

    /// At least the number of points of the function that this text is.
    #[cfg(feature = "read")]
    pub(crate) fn points_bound(&self, body: &str) -> usize {
        match self {
            Self::Anf(variables) => 1 << variables.count(),
            _ => 4 * body.len(),
        }
    }
}

/// The three grammars behind the notations.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Grammar {
    Bits,
    Hex,
    Anf,
}

impl Grammar {
    /// In the order of preference.
    const ALL: [Self; 3] = [Self::Bits, Self::Hex, Self::Anf];

    fn of(notation: Notation) -> Option<Self> {
        use Notation::*;
        match notation {
            Hex | Vbf => Some(Self::Hex),
            Bits | List | Booleans | Polarity | Values => Some(Self::Bits),
            Anf | Paper | Letters | Latex | Magma => Some(Self::Anf),
            // Sage's constructor takes all three.
            Sage => None,
        }
    }

    /// Whether a text has the look of this grammar. Its length may still be wrong.
    fn resembles(self, text: &Unwrapped) -> bool {
        match self {
            Self::Bits | Self::Anf if text.is_sage_hex => false,
            Self::Bits => {
                !text.is_langevin()
                    && !is_plain_hex(text.body)
                    && bits::usage(text.body).is_some_and(|usage| usage.values > 1)
            }
            Self::Hex => !text.is_langevin() && hex::resembles(text.body),
            Self::Anf => !text.body.is_empty() && text.is_langevin() || resembles_anf(text.body),
        }
    }
}

/// Hex that is not also bits: the common case, settled without trying the other parsers.
fn is_plain_hex(body: &str) -> bool {
    body.bytes().any(|byte| byte > b'1') && hex::resembles(body)
}

/// Any word is a product of letters, so an ANF must show more: an operator, or only variables
/// like `x3`. A word with a repeated or a capital letter is prose.
fn resembles_anf(body: &str) -> bool {
    if body == "0" || body == "1" {
        return true;
    }
    if body.contains('\t') || hex::resembles(body) {
        return false;
    }
    let (mut operator, mut all_numbered, mut variables) = (false, true, false);
    let mut word: Vec<&str> = Vec::new();
    for token in Tokens::new(body).take(1000) {
        match token {
            Ok(Token::Variable(name)) => {
                variables = true;
                all_numbered &=
                    name.family.len() == 1 && name.index.is_some_and(|index| index < 100);
                if name.index.is_none() {
                    word.push(name.family);
                    let capital =
                        word.iter().any(|letter| letter.as_bytes()[0].is_ascii_uppercase());
                    if word[..word.len() - 1].contains(&name.family) || capital && word.len() > 1 {
                        return false;
                    }
                    continue;
                }
            }
            Ok(Token::Plus | Token::Times) => operator = true,
            Ok(Token::Constant(_)) => all_numbered = false,
            Ok(_) => {}
            Err(_) => return false,
        }
        word.clear();
    }
    variables && (operator || all_numbered)
}

/// Whether a text has the look of a function in any notation.
#[cfg(feature = "read")]
pub(crate) fn resembles_function(text: &Unwrapped) -> bool {
    Grammar::ALL.iter().any(|grammar| grammar.resembles(text))
        || bits::Value::read(text.body).is_some()
}

pub(crate) struct Decision {
    pub(crate) syntax: Syntax,
    /// Which reading was taken, where another was possible.
    #[cfg_attr(not(feature = "read"), expect(dead_code))]
    pub(crate) remark: Option<String>,
}

/// Decides from the texts and the options. `hint` is what a header or a key calls the texts.
pub(crate) fn decide(
    texts: &[Unwrapped],
    options: &ParseOptions,
    hint: Option<Grammar>,
) -> Result<Decision, Error> {
    let variables = options.variables.map(|n| check_variables(n.into())).transpose()?;
    let (grammar, mut remark) = match options.notation.and_then(Grammar::of) {
        Some(grammar) => (grammar, None),
        None => vote(texts, variables, hint)?,
    };
    let syntax = match grammar {
        Grammar::Hex => {
            Syntax::Hex { variables, reversed: options.notation == Some(Notation::Vbf) }
        }
        Grammar::Bits => {
            let usages: Vec<_> = texts.iter().filter_map(|text| bits::usage(text.body)).collect();
            let first_telling = usages.iter().find(|usage| usage.zero || usage.minus_one);
            let signed = first_telling.is_some_and(|usage| usage.minus_one);
            let has_sign_form =
                texts.iter().any(|text| text.body.contains([' ', ',']) && text.body.contains('1'));
            if first_telling.is_none() && has_sign_form && options.notation.is_none() {
                remark = Some(
                    "reading 1 as the bit 1; --input-format polarity reads it as (-1)^0".to_owned(),
                );
            }
            let polarity = match options.notation {
                Some(Notation::Polarity) => true,
                None | Some(Notation::Values | Notation::List | Notation::Sage) => signed,
                Some(_) => false,
            };
            Syntax::Bits { variables, polarity }
        }
        Grammar::Anf => {
            // A stray word would add its letters as variables. Left out, it is an error instead.
            let is_numbered =
                |token| matches!(token, Ok(Token::Variable(name)) if name.index.is_some());
            let in_letters = !texts.iter().any(|text| Tokens::new(text.body).any(is_numbered));
            let is_formula = |text: &&Unwrapped| {
                Grammar::Anf.resembles(text) || in_letters && is_monomial(text.body)
            };
            let formulas: Vec<_> = texts.iter().filter(is_formula).copied().collect();
            let trusts_all =
                formulas.is_empty() || options.notation.is_some() || hint == Some(Grammar::Anf);
            let variables = Variables::collect(
                if trusts_all { texts } else { &formulas },
                variables,
                options.order,
            );
            if variables.is_mixed() {
                remark = Some(format!("the variables are, in order, {}", variables.describe()));
            }
            Syntax::Anf(variables)
        }
    };
    Ok(Decision { syntax, remark })
}

fn vote(
    texts: &[Unwrapped],
    variables: Option<u32>,
    hint: Option<Grammar>,
) -> Result<(Grammar, Option<String>), Error> {
    let count = |grammar: Grammar| texts.iter().filter(|text| grammar.resembles(text)).count();
    let [as_bits, as_hex, mut as_anf] = Grammar::ALL.map(count);
    // Beside a sum of letters, a word like `abc` is a monomial.
    if texts.iter().any(|text| text.body.contains('+') && resembles_anf(text.body)) {
        as_anf += texts.iter().filter(|text| is_monomial(text.body) && !text.is_langevin()).count();
    }
    let most = as_bits.max(as_hex).max(as_anf);
    let all_letters =
        texts.iter().all(|text| text.body.bytes().all(|byte| byte.is_ascii_lowercase()));
    let first = texts.first().map_or("", |text| text.body);

    if let Some(hint) =
        hint.filter(|&hint| count(hint) == most || hint == Grammar::Anf && all_letters)
    {
        return Ok((hint, None));
    }
    if most == 0 {
        return nearest(first).map(|grammar| (grammar, None));
    }
    if as_bits == most && as_hex == most {
        return Ok(match variables {
            Some(n) if first.len() == 1 << n => (Grammar::Bits, None),
            Some(_) => (Grammar::Hex, None),
            None => (
                Grammar::Bits,
                Some(
                    "reading the digits as bits, f(0) first; --input-format hex reads them as hex"
                        .to_owned(),
                ),
            ),
        });
    }
    if as_bits == most {
        return Ok((Grammar::Bits, None));
    }
    if as_hex < most || as_anf == most && variables.is_some_and(|n| n != 2) {
        return Ok((Grammar::Anf, None));
    }
    let other = if 2 * as_bits > most {
        Some("--input-format bits reads the lines of 0 and 1 as bits")
    } else if as_anf == most || texts.iter().all(|text| is_monomial(text.body)) {
        Some("--input-format anf reads it as an ANF")
    } else {
        None
    };
    Ok((Grammar::Hex, other.map(|other| format!("reading hex; {other}"))))
}

/// The grammar whose error best explains a text that resembles none.
fn nearest(body: &str) -> Result<Grammar, Error> {
    let share = |test: fn(char) -> bool| {
        4 * body.chars().filter(|&c| test(c)).count() >= 3 * body.chars().count()
    };
    if body.is_empty() {
        Err(Error::Syntax("there is no function".to_owned()))
    } else if body.contains([',', ';', ' ', '[']) && share(|c| "01-,; []()\t".contains(c)) {
        Ok(Grammar::Bits)
    } else if body.starts_with("0x") || share(|c| c.is_ascii_hexdigit()) {
        Ok(Grammar::Hex)
    } else if body.contains(['+', '*', '⊕', '(']) && !super::wrapping::is_prose(body) {
        Ok(Grammar::Anf)
    } else {
        Err(Error::Syntax(format!("`{}` is not a function in hex, bits or ANF", excerpt(body))))
    }
}
