//! Text that could be parsed as an ANF, but that its writer is unlikely to mean as one.
//!
//! Any word is a product of letters and x^k = x on GF(2), so without these refusals `pi(y)`, `nand`
//! and `x^254` would all be functions.

use super::token::{Name, Operator, Token};
use crate::Error;
use crate::notation::message::{excerpt, syntax};

const READ_AS_TRACE: &str = "--input-format trace reads a polynomial over a field as its trace";

/// A run of letters, and the text after it and its index.
pub(super) struct Word<'a> {
    pub(super) letters: &'a str,
    pub(super) is_numbered: bool,
    pub(super) rest: &'a str,
}

/// Letters that name variables, but not functions or exponents.
fn is_usual_variable(letter: char) -> bool {
    matches!(letter.to_ascii_lowercase(), 'a'..='e' | 'u'..='z' | '$')
}

impl Word<'_> {
    fn refuse(&self, cause: &str) -> Result<(), Error> {
        Err(syntax(format!("`{}` {cause}", excerpt(self.letters))))
    }

    pub(super) fn check(&self) -> Result<(), Error> {
        let letters = self.letters;
        let after = self.rest.trim_start();
        let group = after.strip_prefix("\\left").unwrap_or(after).strip_prefix('(');
        if letters.eq_ignore_ascii_case("tr") && (group.is_some() || self.is_numbered) {
            return self.refuse("starts a trace form, which --input-format trace reads");
        }
        // `a(b + c)` and `x1(x2)` multiply, but `g(y + z)` and `a(x)` apply something.
        if let Some(group) = group {
            let is_sum =
                || group.split(')').next().is_some_and(|g| g.contains(['+', '⊕', '\\', '^']));
            if !letters.chars().all(is_usual_variable) || !self.is_numbered && !is_sum() {
                return self.refuse("before `(` is not a known function; write `*` for a product");
            }
        }
        let has = |test: fn(&u8) -> bool| letters.as_bytes().iter().any(test);
        let repeats = || letters.char_indices().any(|(i, letter)| letters[..i].contains(letter));
        if !self.is_numbered
            && letters.len() > 1
            && (has(u8::is_ascii_uppercase) && has(u8::is_ascii_lowercase) || repeats())
        {
            return self.refuse("is neither an operator nor a product of distinct letters");
        }
        Ok(())
    }

    /// For a word that only a space parts from the operand before it.
    pub(super) fn check_after_gap(&self, after_long_word: bool) -> Result<(), Error> {
        let is_between = self.rest.starts_with(' ')
            && self
                .rest
                .trim_start()
                .starts_with(|c: char| c.is_alphanumeric() || "(~!¬".contains(c));
        let is_vee = !self.is_numbered && is_between && self.letters.eq_ignore_ascii_case("v");
        if after_long_word || self.letters.len() > 1 || is_vee {
            return self.refuse("follows a term with no known operator between them");
        }
        Ok(())
    }
}

/// Refuses `x^d` and `x^(3)`, in which `^` is not C's sum.
pub(super) fn check_caret(base: Option<Name>, gap: &str, rest: &str) -> Result<(), Error> {
    let exponent = rest.trim_start_matches(['(', '{']);
    let mut after = exponent.chars();
    let is_power = match (after.next(), after.next()) {
        (Some('2'..='9'), _) | (Some('0' | '1'), Some(')')) => rest.starts_with('('),
        (Some('-'), _) => true,
        (Some('a'..='t'), next) if gap.is_empty() => {
            let is_early = |name: Name| name.index.is_none() && ("a".."p").contains(&name.family);
            !next.is_some_and(|c| c.is_ascii_digit() || "_[".contains(c))
                && base.is_some_and(|name| !is_early(name))
        }
        _ => false,
    };
    if is_power {
        let cause = format!("`^{}` is not a power of a Boolean variable", excerpt(rest));
        return Err(syntax(format!("{cause}; {READ_AS_TRACE}, and --let binds a parameter")));
    }
    Ok(())
}

pub(super) fn latex_or_logic(rest: &str) -> Error {
    syntax(format!(
        "the sign that starts `{}` means one thing in LaTeX and another in C; write \\neg or \\cdot",
        excerpt(rest)
    ))
}

/// The operators between one pair of parentheses.
#[derive(Clone, Copy, Default)]
pub(super) struct Operators(u16);

impl Operators {
    /// Pairs that C, Python and papers do not all bind in the same order.
    const CONFLICTS: [(Operator, Operator, &str); 7] = [
        (Operator::Plus, Operator::Pipe, "a sum and `|`"),
        (Operator::Plus, Operator::Or, "a sum and `or`"),
        (Operator::Caret, Operator::Or, "`^` and `or`"),
        (Operator::WordAnd, Operator::Caret, "`and` and `^`"),
        (Operator::WordAnd, Operator::Pipe, "`and` and `|`"),
        (Operator::WordNot, Operator::Times, "`not` and a product"),
        (Operator::WordNot, Operator::Pipe, "`not` and `|`"),
    ];

    pub(super) fn add(&mut self, operator: Operator) {
        self.0 |= 1 << operator as u16;
    }

    pub(super) fn check(self) -> Result<(), Error> {
        let has = |operator| self.0 >> operator as u16 & 1 == 1;
        let conflict = Self::CONFLICTS.iter().find(|&&(a, b, _)| has(a) && has(b));
        conflict.map_or(Ok(()), |(.., pair)| {
            Err(syntax(format!("{pair} could bind in either order; add parentheses")))
        })
    }
}

/// What a whole text uses.
#[derive(Default)]
pub(super) struct Usage<'a> {
    highest_power: u32,
    /// Bit i is set if the i-th letter of the alphabet stands without an index.
    bare: u32,
    numbered: Vec<&'a str>,
    /// Two bare letters side by side, of which one is no usual variable.
    odd_word: Option<(char, char)>,
    last_bare: Option<char>,
}

fn letter_bit(letter: char) -> u32 {
    1 << ((letter.to_ascii_lowercase() as u8).wrapping_sub(b'a') % 32)
}

fn letter_set(letters: &str) -> u32 {
    letters.chars().map(letter_bit).sum()
}

impl<'a> Usage<'a> {
    pub(super) fn add(&mut self, token: Token<'a>) {
        let before = self.last_bare.take();
        match token {
            Token::Power(exponent) => self.highest_power = self.highest_power.max(exponent),
            Token::Variable(Name { family, index: None }) => {
                let letter = char::from(family.as_bytes()[0]);
                self.bare |= letter_bit(letter);
                let pair = before.map(|before| (before, letter));
                let is_odd =
                    |&(a, b): &(char, char)| !is_usual_variable(a) || !is_usual_variable(b);
                (self.odd_word, self.last_bare) =
                    (self.odd_word.or(pair.filter(is_odd)), Some(letter));
            }
            Token::Variable(name) if !self.numbered.contains(&name.family) => {
                self.numbered.push(name.family);
            }
            _ => {}
        }
    }

    /// `is_certain` says that a flag or a declared ring calls the text an ANF.
    pub(super) fn check(&self, is_certain: bool) -> Result<(), Error> {
        let could_be_over_a_field = !is_certain
            && self.bare & !letter_set("xyagw") == 0
            && self.numbered.iter().all(|&family| family == "z");
        match self.highest_power {
            3.. if self.bare != 0 => {
                let cause = format!("no Boolean polynomial has the power {}", self.highest_power);
                return Err(syntax(format!("{cause}; {READ_AS_TRACE}")));
            }
            2 if self.bare != 0 && could_be_over_a_field => {
                let other = "--input-format anf reads it over GF(2)";
                return Err(syntax(format!(
                    "the square leaves the field open: {READ_AS_TRACE}, and {other}"
                )));
            }
            _ => {}
        }
        if is_certain || self.numbered.is_empty() {
            return Ok(());
        }
        let has_stray_prefix = |family: &str| {
            self.numbered.iter().any(|other| family.len() > other.len() && family.ends_with(other))
        };
        let lost_index = |family: &str| family.len() == 1 && self.bare & letter_set(family) != 0;
        let names_function =
            |family: &str| self.numbered.len() > 1 && ["f", "g", "h"].contains(&family);
        let suspect = self
            .numbered
            .iter()
            .find(|f| has_stray_prefix(f) || lost_index(f) || names_function(f));
        match suspect
            .map(|family| excerpt(family))
            .or(self.odd_word.map(|(a, b)| format!("{a}{b}")))
        {
            Some(letters) => Err(syntax(format!(
                "`{letters}` is unlike the numbered variables beside it; if it is made of \
                 variables too, --input-format anf reads it"
            ))),
            None => Ok(()),
        }
    }
}
