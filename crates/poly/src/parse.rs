use gf::{Element, Field};

use crate::{Error, Polynomial};

const MAX_DEGREE: u64 = 1024;
const MAX_NESTING: u32 = 32;
const ROOT_NAMES: [&str; 4] = ["\\alpha", "alpha", "α", "a"];

impl Polynomial {
    /// Reads `X^2 + 3X + 1`, `X^2 + a^2*X + 1` or `(X + 1)(X + a)`, up to degree 1024.
    ///
    /// An integer is the field element with those bits, and `a` is the root of the modulus.
    pub fn parse(field: &Field, text: &str) -> Result<Self, Error> {
        let mut parser = Parser { field, rest: text };
        let whole = parser.sum(0).and_then(|polynomial| match parser.rest.trim() {
            "" => Ok(polynomial),
            _ => Err(parser.expected("`+`")),
        });
        whole.map_err(|cause| Error::Syntax { text: excerpt(text), cause })
    }
}

fn excerpt(text: &str) -> String {
    text.chars().take(60).collect()
}

struct Parser<'a> {
    field: &'a Field,
    rest: &'a str,
}

impl Parser<'_> {
    fn take(&mut self, spellings: &[&str]) -> bool {
        self.rest = self.rest.trim_start();
        let rest = spellings.iter().find_map(|spelling| self.rest.strip_prefix(spelling));
        rest.inspect(|rest| self.rest = rest).is_some()
    }

    fn expected(&self, what: &str) -> String {
        match self.rest.trim() {
            "" => format!("expected {what} at the end"),
            rest => format!("expected {what} before `{}`", excerpt(rest)),
        }
    }

    fn sum(&mut self, depth: u32) -> Result<Polynomial, String> {
        let mut sum = self.product(depth)?;
        while self.take(&["+", "-"]) {
            sum = sum.plus(&self.product(depth)?);
        }
        Ok(sum)
    }

    fn product(&mut self, depth: u32) -> Result<Polynomial, String> {
        let mut product = self.power(depth)?;
        // A number never multiplies without a sign: `X^2 3X` has lost its `+`.
        while self.take(&["*", "·"]) || self.rest.starts_with(['X', 'x', 'a', 'α', '\\', '(']) {
            product = product.times(&self.power(depth)?);
            check_degree(product.degree().unwrap_or(0).into())?;
        }
        Ok(product)
    }

    fn power(&mut self, depth: u32) -> Result<Polynomial, String> {
        let base = self.atom(depth)?;
        if !self.take(&["^", "**"]) {
            return Ok(base);
        }
        let braced = self.take(&["{"]);
        let exponent = self.number("an exponent")?;
        if braced && !self.take(&["}"]) {
            return Err(self.expected("`}`"));
        }
        let Some(degree @ 1..) = base.degree() else {
            return Ok(self.constant(self.field.pow(base.coefficient(0), exponent.into())));
        };
        check_degree(u64::from(degree) * u64::from(exponent))?;
        Ok((0..exponent).fold(self.constant(Element::ONE), |power, _| base.times(&power)))
    }

    fn atom(&mut self, depth: u32) -> Result<Polynomial, String> {
        if self.take(&["X", "x"]) {
            Ok(Polynomial::monomial(self.field, 1))
        } else if self.take(&ROOT_NAMES) {
            Ok(self.constant(self.field.root()))
        } else if self.take(&["("]) {
            if depth == MAX_NESTING {
                return Err(format!("parentheses nest deeper than {MAX_NESTING}"));
            }
            let inner = self.sum(depth + 1)?;
            if self.take(&[")"]) { Ok(inner) } else { Err(self.expected("`)`")) }
        } else {
            let value = self.number("X, a or a number")?;
            self.field.element(value).map(|c| self.constant(c)).map_err(|error| error.to_string())
        }
    }

    fn number(&mut self, what: &str) -> Result<u32, String> {
        let rest = self.rest.trim_start_matches(|c: char| c.is_ascii_digit());
        let digits = &self.rest[..self.rest.len() - rest.len()];
        if digits.is_empty() {
            return Err(self.expected(what));
        }
        if digits == "0" && rest.starts_with('x') {
            return Err("coefficients are written in decimal, not as 0x".to_owned());
        }
        self.rest = rest;
        digits.parse().map_err(|_| format!("{} is too large", excerpt(digits)))
    }

    fn constant(&self, value: Element) -> Polynomial {
        Polynomial::trimmed(self.field, vec![value])
    }
}

fn check_degree(degree: u64) -> Result<(), String> {
    if degree > MAX_DEGREE {
        return Err(format!("degree {degree} is past the limit of {MAX_DEGREE}"));
    }
    Ok(())
}
