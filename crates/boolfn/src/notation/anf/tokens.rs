//! Cutting an ANF into tokens. Signs with two meanings get theirs from their neighbours.

use super::doubts::{self, Word};
use super::token::{self, Name, Operator, SIGNS, Token};
use crate::Error;
use crate::notation::cursor::{Cursor, index_digit};
use crate::notation::message::{excerpt, syntax};
use crate::notation::text::Context;

const COMBINING_BARS: [&str; 2] = ["\u{304}", "\u{305}"];

pub(super) struct Tokens<'a> {
    cursor: Cursor<'a>,
    is_typeset: bool,
    after_anf_key: bool,
    previous: Option<Token<'a>>,
    /// The second token of a sign that makes two.
    pending: Option<Token<'a>>,
    /// The letters of a word like `aefg` that are still to come.
    letters: &'a str,
    /// Whether the last word had several letters.
    after_long_word: bool,
}

impl<'a> Tokens<'a> {
    pub(super) fn new(text: &'a str, context: &Context) -> Self {
        let signs_of_latex = ["\\", "_{", "~+", "~⊕"];
        Self {
            cursor: Cursor { rest: text },
            is_typeset: context.is_typeset
                || memchr::memchr2(b'~', b'&', text.as_bytes()).is_some()
                    && signs_of_latex.iter().any(|s| text.contains(s)),
            after_anf_key: context.after_anf_key,
            previous: None,
            pending: None,
            letters: "",
            after_long_word: false,
        }
    }

    fn after_operand(&self) -> bool {
        self.previous.is_some_and(Token::ends_operand)
    }

    fn unexpected(&self) -> Error {
        match self.cursor.rest {
            "" => syntax("the ANF ends too early"),
            rest => syntax(format!("cannot read the ANF at `{}`", excerpt(rest))),
        }
    }

    /// Passes spacing, which in LaTeX includes a `~` that cannot negate and a `&` that aligns.
    fn skip_spacing(&mut self) -> &'a str {
        let start = self.cursor.rest;
        loop {
            let gap = self.cursor.skip_spacing();
            if !self.is_typeset {
                return gap;
            }
            let is_tied = gap.is_empty() && matches!(self.previous, Some(Token::Operator(_)));
            let mut ahead = self.cursor;
            let is_spacing = if ahead.take("~") {
                self.after_operand() || is_tied
            } else {
                !ahead.take_while(|c| c == '&').is_empty()
                    && (!self.after_operand() || gap.contains("\\\\") || !starts_operand(ahead))
            };
            if !is_spacing {
                return &start[..start.len() - self.cursor.rest.len()];
            }
            self.cursor = ahead;
        }
    }

    fn enclosed_number(&mut self) -> Result<u32, Error> {
        let close = [("{", "}"), ("[", "]")].into_iter().find(|(open, _)| self.cursor.take(open));
        let number = self.cursor.take_index();
        let number = number.filter(|_| close.is_none_or(|(_, close)| self.cursor.take(close)));
        number.ok_or_else(|| self.unexpected())
    }

    fn index(&mut self) -> Result<Option<u32>, Error> {
        let starts_number = |text: &str| text.starts_with(|c| index_digit(c).is_some());
        let rest = self.cursor.rest;
        let marked = rest.strip_prefix('_').or(rest.strip_prefix('.').filter(|r| starts_number(r)));
        self.cursor.rest = marked.unwrap_or(rest);
        let has_index = marked.is_some() || starts_number(rest) || rest.starts_with('[');
        has_index.then(|| self.enclosed_number()).transpose()
    }

    fn letter(&mut self) -> Token<'a> {
        let (family, rest) = self.letters.split_at(1);
        self.letters = rest;
        Token::Variable(Name { family, index: None })
    }

    /// `x3` or a sign between two terms, as nearly every token of a long ANF is.
    #[inline]
    fn take_common(&mut self) -> Option<Token<'a>> {
        let variable = |index: u8| Token::Variable(Name { family: "x", index: Some(index.into()) });
        let (token, length) = match *self.cursor.rest.as_bytes() {
            [b'*', b'x', ..] => (Token::Operator(Operator::Times), 1),
            [b' ', b'+', b' ', b'x', ..] => (Token::Operator(Operator::Plus), 3),
            [b'x', units @ b'0'..=b'9', b'*' | b'x', ..] => (variable(units - b'0'), 2),
            [b'x', tens @ b'0'..=b'9', units @ b'0'..=b'9', b'*' | b'x', ..] => {
                (variable(10 * (tens - b'0') + (units - b'0')), 3)
            }
            _ => return None,
        };
        (self.cursor.rest, self.after_long_word) = (&self.cursor.rest[length..], false);
        Some(token)
    }

    /// An operator in words, a numbered variable, or a product of letters.
    fn word(&mut self, gap: &str) -> Result<Token<'a>, Error> {
        let is_magma = self.cursor.take("$");
        let letters =
            if is_magma { "$" } else { self.cursor.take_while(|c| c.is_ascii_alphabetic()) };
        let stands_apart = self.cursor.rest.starts_with([' ', '(']) && starts_operand(self.cursor);
        if let Some(operator) = token::keyword(letters)
            && stands_apart
            && self.after_operand() != (operator == Operator::WordNot)
        {
            return Ok(Token::Operator(operator));
        }
        if COMBINING_BARS.iter().any(|bar| self.cursor.take(bar)) {
            self.pending = Some(Token::Prime);
        }
        let index = self.index()?;
        if is_magma && index.is_none() {
            return Err(self.unexpected());
        }
        let follows_name = !gap.is_empty()
            && matches!(self.previous, Some(Token::Variable(_) | Token::Power(_) | Token::Prime));
        let word = Word { letters, is_numbered: index.is_some(), rest: self.cursor.rest };
        if follows_name {
            word.check_after_gap(self.after_long_word)?;
        }
        if !self.after_anf_key {
            word.check()?;
        }
        self.after_long_word = letters.len() > 1 && index.is_none();
        if index.is_some() {
            return Ok(Token::Variable(Name { family: letters, index }));
        }
        self.letters = letters;
        Ok(self.letter())
    }

    /// After `^`, which is a power in Sage and LaTeX and a sum in C, or after `**`.
    fn caret(&mut self, is_power: bool, gap: &str) -> Result<Token<'a>, Error> {
        let base = match self.previous {
            Some(Token::Variable(name)) => Some(name),
            _ => None,
        };
        doubts::check_caret(base, gap, self.cursor.rest)?;
        self.cursor.rest = self.cursor.rest.trim_start();
        if !is_power && !self.cursor.rest.starts_with(|c: char| c.is_ascii_digit() || c == '{') {
            return Ok(Token::Operator(Operator::Caret));
        }
        match self.enclosed_number()? {
            exponent @ 2.. => Ok(Token::Power(exponent)),
            k => Err(syntax(format!("`^{k}` could be a power or a sum; write `+ {k}` for a sum"))),
        }
    }

    /// After `\bar`: braces round a name whose index follows them, or round a whole formula.
    fn barred(&mut self) -> Result<Option<Token<'a>>, Error> {
        self.cursor.skip_spacing();
        if !self.cursor.take("{") {
            return Ok(None);
        }
        let inside = self.cursor;
        let family = self.cursor.take_while(|c| c.is_ascii_alphabetic());
        if family.len() == 1 && self.cursor.take("}") {
            return Ok(Some(Token::Variable(Name { family, index: self.index()? })));
        }
        self.cursor = inside;
        Ok(Some(Token::Open('}')))
    }

    fn token(&mut self, gap: &str) -> Result<Token<'a>, Error> {
        let start = self.cursor;
        if gap.contains('\t') && self.after_operand() && starts_operand(start) {
            return Err(syntax("a tab stands between two terms; --column reads one cell of a row"));
        }
        if start.rest.starts_with(|c: char| c.is_ascii_alphabetic() || c == '$') {
            return self.word(gap);
        }
        self.after_long_word = false;
        if self.cursor.take("**") {
            return self.caret(true, gap);
        }
        if let Some(&(_, operator)) = SIGNS.iter().find(|(sign, _)| self.cursor.take(sign)) {
            return Ok(Token::Operator(operator));
        }
        if let Some(operator) = self.cursor.take_command().and_then(token::command) {
            if operator == Operator::Bar {
                self.pending = self.barred()?;
            }
            return Ok(Token::Operator(operator));
        }
        let mut characters = start.rest.chars();
        let sign = characters.next();
        self.cursor.rest = characters.as_str();
        let is_lone = !self.cursor.rest.starts_with(|c: char| c.is_ascii_digit());
        Ok(match sign {
            Some('^') => return self.caret(false, gap),
            Some('(') => Token::Open(')'),
            Some(close @ (')' | '}')) => Token::Close(close),
            Some(digit @ ('0' | '1')) if is_lone => Token::Constant(digit == '1'),
            Some('\'' | '′' | '\u{304}' | '\u{305}') if gap.is_empty() => Token::Prime,
            Some('~' | '&') if self.is_typeset => return Err(doubts::latex_or_logic(start.rest)),
            Some('~') if !self.after_operand() => Token::Operator(Operator::Not),
            Some('&') if self.cursor.take("&") => Token::Operator(Operator::WordAnd),
            Some('&') => Token::Operator(Operator::Times),
            _ => {
                self.cursor = start;
                return Err(self.unexpected());
            }
        })
    }
}

fn starts_operand(mut cursor: Cursor) -> bool {
    cursor.skip_spacing();
    let is_negation = |operator| matches!(operator, Operator::Not | Operator::Bar);
    cursor.rest.starts_with(|c: char| c.is_ascii_alphanumeric() || "($~!¬".contains(c))
        || cursor.take_command().and_then(token::command).is_some_and(is_negation)
}

impl<'a> Iterator for Tokens<'a> {
    type Item = Result<Token<'a>, Error>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let token = if !self.letters.is_empty() {
            Ok(self.letter())
        } else if let Some(token) = self.pending.take().or_else(|| self.take_common()) {
            Ok(token)
        } else {
            let gap = self.skip_spacing();
            if self.cursor.rest.is_empty() {
                return None;
            }
            self.token(gap)
        };
        match token {
            Ok(token) => self.previous = Some(token),
            Err(_) => (self.cursor.rest, self.pending) = ("", None),
        }
        Some(token)
    }
}
