//! A valid text with one token inserted or changed gives an error, or what an evaluator that
//! shares no code with the reader gives.

use boolfn::Field;
use gf::Element;
use rand::seq::IndexedRandom;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::*;

const STRANGERS: [&str; 30] = [
    "+", "*", "(", ")", "0", "1", "2", "17", "-", "/", "?", ",", ";", "=", ":", "[", "]", "{", "}",
    "\t", "foo", "pi", "nand", "Tr", "^", "~", "|", "&", "<", "\\cdots",
];

/// Evaluates tokens at one point. Formulas use GF(2), so that one evaluator serves both grammars.
struct Evaluator<'a> {
    tokens: &'a [&'a str],
    field: &'a Field,
    point: u32,
}

impl Evaluator<'_> {
    fn take(&mut self, any_of: &[&str]) -> bool {
        let found = self.tokens.first().is_some_and(|token| any_of.contains(token));
        self.tokens = &self.tokens[usize::from(found)..];
        found
    }

    fn is_boolean(&self) -> bool {
        self.field.degree() == 1
    }

    fn union(&mut self) -> Option<Element> {
        let left = self.sum()?;
        if self.is_boolean() && self.take(&["|"]) {
            return self.union().map(|right| left + right + self.field.mul(left, right));
        }
        Some(left)
    }

    fn sum(&mut self) -> Option<Element> {
        let _ = !self.is_boolean() && self.take(&["-"]);
        let mut sum = self.power().and_then(|first| self.product(first))?;
        while self.take(&["+", if self.is_boolean() { "^" } else { "-" }]) {
            sum += self.power().and_then(|first| self.product(first))?;
        }
        Some(sum)
    }

    fn product(&mut self, left: Element) -> Option<Element> {
        let divides = !self.is_boolean() && self.take(&["/"]);
        let adjacent = |token: &&str| token.starts_with(['x', 'a', 'T', '(', '~', '[', '{']);
        if !divides && !self.take(&["*", "&"]) && !self.tokens.first().is_some_and(adjacent) {
            return Some(left);
        }
        let right = self.power()?;
        let right = if divides { self.field.inverse(right).unwrap_or_default() } else { right };
        self.product(self.field.mul(left, right))
    }

    fn power(&mut self) -> Option<Element> {
        let base = self.atom()?;
        let (exponent, length) = match self.tokens {
            ["^", "-", number, ..] => (-number.parse::<i64>().ok()?, 3),
            ["^", number, ..] if number.parse::<i64>().is_ok() => (number.parse().ok()?, 2),
            _ => return Some(base),
        };
        self.tokens = &self.tokens[length..];
        let base = if exponent < 0 { self.field.inverse(base).unwrap_or_default() } else { base };
        Some(self.field.pow(base, exponent.unsigned_abs()))
    }

    fn atom(&mut self) -> Option<Element> {
        let (&token, rest) = self.tokens.split_first()?;
        self.tokens = rest;
        let bit = |bit: bool| if bit { Element::ONE } else { Element::ZERO };
        let close = [("(", ")"), ("[", "]"), ("{", "}")].into_iter().find(|pair| pair.0 == token);
        match token {
            _ if close.is_some() => self.union().filter(|_| self.take(&[close.unwrap().1])),
            "0" | "1" => Some(bit(token == "1")),
            "~" => self.power().map(|value| value + Element::ONE),
            "Tr" => self.atom().map(|value| bit(self.field.trace(value))),
            "a" => Some(self.field.root()),
            "x" => self.field.element(self.point).ok(),
            _ => Some(bit(
                self.point >> (token.strip_prefix('x')?.parse::<u32>().ok()? - 1) & 1 == 1
            )),
        }
    }
}

/// The tokens without the wrappers that one token can make.
fn unwrapped<'a>(tokens: &'a [&'a str]) -> Vec<&'a str> {
    let tokens =
        tokens.strip_suffix(&["\t", "2"]).filter(|row| !row.ends_with(&["^"])).unwrap_or(tokens);
    let tokens: Vec<_> = tokens.iter().copied().filter(|&token| token != "\t").collect();
    let inner = match &tokens[..] {
        ["=", rest @ ..] | ["0" | "1", ":", rest @ ..] | ["1", ")", rest @ ..] => rest,
        [rest @ .., "," | ";" | "+"] => rest,
        // A row of a table, with an empty cell or a number beside the function.
        [rest @ .., "," | ";", "2"] => rest,
        ["," | ";" | "|", rest @ ..] | [rest @ .., "|"] => rest,
        all => all,
    };
    inner.strip_prefix(&["+"]).filter(|rest| rest[0] != "-").unwrap_or(inner).to_vec()
}

fn evaluate(tokens: &[&str], field: &Field) -> Option<BooleanFunction> {
    let value = |point| {
        let mut evaluator = Evaluator { tokens, field, point };
        evaluator.union().filter(|value| evaluator.tokens.is_empty() && value.bits() < 2)
    };
    let values: Vec<_> = (0..16).map(value).collect::<Option<_>>()?;
    BooleanFunction::from_fn(4, |x| !values[x as usize].is_zero()).ok()
}

/// Every text that differs from this one by one inserted or changed token.
fn mutants<'a>(tokens: &[&'a str]) -> Vec<Vec<&'a str>> {
    let places = (0..=tokens.len()).flat_map(|i| [(i, i), (i, tokens.len().min(i + 1))]);
    let mutate = |(start, end): (usize, usize)| {
        STRANGERS.map(|new| [&tokens[..start], &[new], &tokens[end..]].concat())
    };
    places.flat_map(mutate).collect()
}

fn check_mutants(tokens: &[&str], field: &Field) -> [usize; 2] {
    let given = options(None, Some(4));
    let valid = read(&tokens.join(" "), &given).map(|read| read.0);
    assert_eq!(valid, Ok(vec![evaluate(tokens, field).unwrap()]), "{tokens:?}");
    let mut outcomes = [0; 2];
    for mutant in mutants(tokens) {
        let outcome = read(&mutant.join(" "), &given).map(|read| read.0);
        outcomes[usize::from(outcome.is_ok())] += 1;
        if let Ok(found) = outcome {
            let wanted = evaluate(&unwrapped(&mutant), field);
            assert_eq!(Some(found), wanted.map(|f| vec![f]), "{:?}", mutant.join(" "));
        }
    }
    outcomes
}

fn check_sums(terms: &[&str], field: &Field) {
    let (mut rng, mut totals) = (ChaCha8Rng::seed_from_u64(1), [0; 2]);
    for _ in 0..40 {
        let count = rng.random_range(2..4);
        let sum = terms.choose_multiple(&mut rng, count).copied().collect::<Vec<_>>().join(" + ");
        let [refused, accepted] = check_mutants(&sum.split(' ').collect::<Vec<_>>(), field);
        totals = [totals[0] + refused, totals[1] + accepted];
    }
    assert!(totals.iter().all(|&total| total > 500), "{totals:?}");
}

#[test]
fn formulas() {
    let terms =
        ["x1 * x2", "x3 x4", "1", "x2", "( x1 + x4 ) * x3", "~ x1 & x3", "( x2 | x4 )", "x1 ^ 2"];
    check_sums(&terms, &Field::new(1).unwrap());
}

#[test]
fn trace_forms() {
    let terms = [
        "Tr ( a * x ^ 3 )",
        "Tr ( x + a / x )",
        "Tr ( a x ) * Tr ( x ^ 7 )",
        "Tr ( ( x + 1 ) ^ 5 )",
    ];
    check_sums(&terms, &Field::new(4).unwrap());
}

#[test]
fn truth_tables() {
    let tokens: Vec<_> = "[ 0 , 1 , 1 , 0 , 1 , 0 , 0 , 0 ]".split(' ').collect();
    for mutant in mutants(&tokens).into_iter().chain(mutants(&tokens[1..tokens.len() - 1])) {
        if let Ok((found, _)) = read(&mutant.join(" "), &options(None, None)) {
            let is_punctuation = |token: &&str| "[](){},;=|+\t".contains(*token);
            let values: Vec<_> =
                mutant.iter().copied().filter(|token| !is_punctuation(token)).collect();
            let read_back: Vec<_> =
                found.iter().flat_map(|f| f.values()).map(|v| ["0", "1"][usize::from(v)]).collect();
            assert_eq!((found.len(), read_back), (1, values), "{:?}", mutant.join(" "));
        }
    }
    let digits: Vec<_> = "16bcda70e64c2a80".matches(|_| true).collect();
    for mutant in mutants(&digits).iter().map(|mutant| mutant.concat()) {
        if let Ok(found) = hexes(&mutant, &options(None, None)) {
            // Two cells of one width are a row of a table, whose first column is read with a note.
            let row = mutant.split_once([',', ';', '|', '\t']).filter(|(a, b)| a.len() == b.len());
            let whole = mutant.trim_matches(['=', ',', ';', '|', '+', '\t']);
            assert_eq!(found, row.map_or(whole, |row| row.0), "{mutant:?}");
        }
    }
}
