//! The tokens of an ANF, in all of its spellings.

use super::excerpt;
use crate::Error;

/// A variable as it is written: `x3`, `x_{3}`, `x[3]`, `x₃`, Magma's `$.3`, or a bare letter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Name<'a> {
    pub(super) family: &'a str,
    pub(super) index: Option<u32>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Token<'a> {
    Variable(Name<'a>),
    Constant(bool),
    Plus,
    Times,
    /// An exponent of 2 or more, which changes nothing since x² = x.
    Power,
    Open,
    Close,
}

const SYMBOLS: [(&str, Token); 17] = [
    ("+", Token::Plus),
    ("*", Token::Times),
    ("(", Token::Open),
    (")", Token::Close),
    ("⊕", Token::Plus),
    ("⨁", Token::Plus),
    ("\\oplus", Token::Plus),
    ("xor ", Token::Plus),
    ("XOR ", Token::Plus),
    ("and ", Token::Times),
    ("AND ", Token::Times),
    ("·", Token::Times),
    ("⋅", Token::Times),
    ("×", Token::Times),
    ("∧", Token::Times),
    ("\\cdot", Token::Times),
    ("\\times", Token::Times),
];

/// Typesetting that means nothing. `&` aligns in LaTeX and multiplies in C, which comes to the
/// same, since variables side by side multiply.
const SPACING: [&str; 13] = [
    "&",
    "~",
    "\\\\",
    "\\,",
    "\\;",
    "\\!",
    "\\ ",
    "\\left",
    "\\right",
    "\\quad",
    "\\qquad",
    "\\enspace",
    "\\nonumber",
];

pub(super) struct Tokens<'a> {
    rest: &'a str,
    /// How many letters of a word like `aefg` are still to come.
    letters: usize,
}

impl<'a> Tokens<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        Self { rest: text, letters: 0 }
    }

    fn take(&mut self, prefix: &str) -> bool {
        self.rest.strip_prefix(prefix).inspect(|rest| self.rest = rest).is_some()
    }

    fn unexpected(&self) -> Error {
        Error::Syntax(match self.rest {
            "" => "the ANF ends too early".to_owned(),
            rest => format!("cannot read the ANF at `{}`", excerpt(rest)),
        })
    }

    /// Plain or subscript digits. A huge number saturates.
    fn number(&mut self) -> Option<u32> {
        let digit =
            |c: char| c.to_digit(10).or((c as u32).checked_sub('₀' as u32).filter(|&d| d < 10));
        let rest = self.rest.trim_start_matches(|c| digit(c).is_some());
        let digits = self.rest[..self.rest.len() - rest.len()].chars().filter_map(digit);
        self.rest = rest;
        digits.reduce(|number, digit| number.saturating_mul(10).saturating_add(digit))
    }

    fn enclosed_number(&mut self) -> Result<u32, Error> {
        let close = [("{", "}"), ("[", "]")].into_iter().find(|(open, _)| self.take(open));
        let number = self.number().filter(|_| close.is_none_or(|(_, close)| self.take(close)));
        number.ok_or_else(|| self.unexpected())
    }

    fn letter(&mut self) -> Token<'a> {
        let (family, rest) = self.rest.split_at(1);
        (self.rest, self.letters) = (rest, self.letters - 1);
        Token::Variable(Name { family, index: None })
    }

    fn variable(&mut self) -> Result<Token<'a>, Error> {
        let length = self.rest.bytes().take_while(u8::is_ascii_alphabetic).count().max(1);
        let (family, after) = self.rest.split_at(length);
        let starts_index =
            |text: &str| text.starts_with(|c: char| c.is_ascii_digit() || ('₀'..='₉').contains(&c));
        self.rest = match after
            .strip_prefix('_')
            .or(after.strip_prefix('.').filter(|rest| starts_index(rest)))
        {
            Some(index) => index,
            None if starts_index(after) || after.starts_with('[') => after,
            None if family == "$" => return Err(self.unexpected()),
            None => {
                self.letters = length;
                return Ok(self.letter());
            }
        };
        Ok(Token::Variable(Name { family, index: Some(self.enclosed_number()?) }))
    }

    /// After `^`, which is a power in Sage and LaTeX and a sum in C.
    fn caret(&mut self) -> Result<Token<'a>, Error> {
        self.rest = self.rest.trim_start();
        if !self.rest.starts_with(|c: char| c.is_ascii_digit() || c == '{') {
            return Ok(Token::Plus);
        }
        match self.enclosed_number()? {
            2.. => Ok(Token::Power),
            k => Err(Error::Syntax(format!(
                "`^{k}` could be a power or a sum; write `+ {k}` for a sum"
            ))),
        }
    }

    fn token(&mut self) -> Result<Token<'a>, Error> {
        if let Some((_, token)) = SYMBOLS.iter().find(|(symbol, _)| self.take(symbol)) {
            return Ok(*token);
        }
        if self.rest.starts_with(|c: char| c.is_ascii_alphabetic() || c == '$') {
            return self.variable();
        }
        if self.take("^") {
            return self.caret();
        }
        let before = self.rest;
        match self.number() {
            Some(value @ 0..2) if before.len() == self.rest.len() + 1 => {
                Ok(Token::Constant(value == 1))
            }
            _ => {
                self.rest = before;
                Err(self.unexpected())
            }
        }
    }
}

impl<'a> Iterator for Tokens<'a> {
    type Item = Result<Token<'a>, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.letters > 0 {
            return Some(Ok(self.letter()));
        }
        self.rest = self.rest.trim_start();
        while self.rest.starts_with(['&', '~', '\\'])
            && SPACING.iter().any(|space| self.take(space))
        {
            self.rest = self.rest.trim_start();
        }
        (!self.rest.is_empty()).then(|| self.token().inspect_err(|_| self.rest = ""))
    }
}
