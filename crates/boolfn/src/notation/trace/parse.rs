//! The grammar of a trace form.
//!
//! ```text
//! sum     = ["+" | "-"] product {("+" | "-") product}
//! product = power {["*" | "/"] power}
//! power   = atom ["^" exponent]
//! atom    = x | y | generator | 0 | 1 | "(" sum ")" | Tr indices "(" sum ")" | δ_0 "(" sum ")"
//!         | \frac atom atom
//! ```

use gf::{Element, Field};

use super::domain::Domain;
use super::expression::{Expression, Monomial};
use super::names::{Name, scan, take_name};
use crate::Error;
use crate::notation::arithmetic::{FRACTION, Integers, MINUS, PLUS, TIMES};
use crate::notation::cursor::Cursor;
use crate::notation::message::{excerpt, syntax};
use crate::notation::symbol::{self, Symbol};
use crate::notation::text::Context;

/// Holds the trace form of any function of 24 variables, which has a trace and a monomial for each
/// of 699,251 cyclotomic cosets.
const MAX_TERMS: u32 = 1 << 21;
const ATOMS: &str = "x, y, the generator a, 0, 1 or a trace";

pub(super) struct Parser<'a> {
    body: &'a str,
    cursor: Cursor<'a>,
    field: &'a Field,
    domain: Domain,
    is_conway: bool,
    is_typeset: bool,
    generator: Option<Name>,
    /// Whether the generator stands anywhere but before a bracket, once that has been asked.
    shows_generator: Option<bool>,
    terms: u32,
}

impl<'a> Parser<'a> {
    pub(super) fn new(
        body: &'a str,
        context: &Context,
        field: &'a Field,
        domain: Domain,
        is_conway: bool,
    ) -> Self {
        let (cursor, is_typeset) =
            (Cursor { rest: body }, context.is_typeset || body.contains('\\'));
        Self {
            body,
            cursor,
            field,
            domain,
            is_conway,
            is_typeset,
            generator: None,
            shows_generator: None,
            terms: 0,
        }
    }

    pub(super) fn whole(mut self) -> Result<Expression, Error> {
        let expression = self.sum(0)?;
        if self.cursor.rest.is_empty() {
            Ok(expression)
        } else {
            Err(self.cursor.expected("`+` or `*`"))
        }
    }

    fn integers(&self) -> Integers<'static> {
        Integers::plain(Some(self.domain.variables()))
    }

    /// Passes LaTeX's marks of alignment, which stand beside a sum's signs.
    fn skip_alignment(&mut self) {
        while self.is_typeset && self.cursor.take_sign(&["&"]) {}
    }

    fn take_plus(&mut self) -> bool {
        let before = self.cursor;
        self.skip_alignment();
        let found = self.cursor.take_sign(&PLUS);
        if found {
            self.skip_alignment()
        } else {
            self.cursor = before
        }
        found
    }

    fn sum(&mut self, depth: u32) -> Result<Expression, Error> {
        self.cursor.take_sign(if depth == 0 { &PLUS } else { &MINUS });
        let mut sum = self.product(depth)?;
        while self.take_plus() {
            sum = sum.plus(self.product(depth)?);
        }
        Ok(sum)
    }

    fn product(&mut self, depth: u32) -> Result<Expression, Error> {
        let (mut product, mut has_divided) = (self.power(depth)?, false);
        loop {
            let divides = self.cursor.take_sign(&["/"]);
            if !divides && !self.cursor.take_sign(&TIMES) {
                if !self.starts_factor() {
                    break;
                }
                if has_divided {
                    return Err(syntax("it is open where a divisor ends; add parentheses or `*`"));
                }
            }
            let factor = self.power(depth)?;
            has_divided = divides;
            product = product
                .times(self.field, if divides { factor.power(self.field, -1) } else { factor });
            self.count_term(matches!(product, Expression::Product(_)))?;
        }
        self.count_term(product.as_constant().is_none()).map(|()| product)
    }

    fn count_term(&mut self, counts: bool) -> Result<(), Error> {
        self.terms += u32::from(counts);
        if self.terms > MAX_TERMS {
            return Err(Error::TextPastLimit(format!(
                "the trace form is past the limit of {MAX_TERMS} terms"
            )));
        }
        Ok(())
    }

    /// A number never multiplies without a sign.
    fn starts_factor(&self) -> bool {
        let mut ahead = self.cursor;
        ahead.rest.starts_with(|c: char| c.is_alphabetic() || "({[".contains(c))
            || ahead.take_sign(&FRACTION)
            || symbol::starts_name(ahead.rest)
            || take_name(&mut ahead).is_some()
    }

    fn power(&mut self, depth: u32) -> Result<Expression, Error> {
        let base = self.atom(depth)?;
        let Some(exponent) = self.integers().exponent(&mut self.cursor, depth)? else {
            return Ok(base);
        };
        // The writer of Tr_1^4(x^17) has GF(2^8) in mind.
        if self.domain.is_inferred && exponent >= self.field.order().into() {
            return Err(syntax(format!(
                "the exponent {exponent} suggests a field larger than GF(2^{}); give n with -n",
                self.field.degree()
            )));
        }
        Ok(base.power(self.field, exponent))
    }

    fn group(&mut self, depth: u32) -> Result<Expression, Error> {
        let bracket = self.cursor.open(depth)?.ok_or_else(|| self.cursor.expected("`(`"))?;
        let inside = self.sum(depth + 1)?;
        self.cursor.close(bracket).map(|()| inside)
    }

    fn atom(&mut self, depth: u32) -> Result<Expression, Error> {
        if self.cursor.take_sign(&FRACTION) {
            let (above, below) = (self.group(depth)?, self.group(depth)?);
            return Ok(above.times(self.field, below.power(self.field, -1)));
        }
        let start = self.cursor;
        if let Some(name) = take_name(&mut self.cursor) {
            return self.named(name, start, depth);
        }
        if start.rest.starts_with(['(', '{', '[']) {
            return self.group(depth);
        }
        if let Some(name) =
            symbol::take_name(&mut self.cursor, &[]).filter(|name| !"xXyY".contains(name))
        {
            let index = self.integers().subscript(&mut self.cursor, depth)?;
            return Err(start.unbound(ATOMS, &Symbol { name: name.to_owned(), index }));
        }
        self.cursor = start;
        match self.cursor.take_while(|c| c.is_ascii_digit()) {
            "0" if !self.cursor.rest.starts_with('x') => Ok(Expression::constant(Element::ZERO)),
            "1" => Ok(Expression::constant(Element::ONE)),
            "" => Err(start.expected(ATOMS)),
            _ => {
                Err(start
                    .expected("a coefficient written with the generator a, not as an integer,"))
            }
        }
    }

    fn named(&mut self, name: Name, start: Cursor, depth: u32) -> Result<Expression, Error> {
        if !matches!(name, Name::Trace | Name::Delta) {
            self.check_not_applied(name, start)?;
        }
        let variable =
            |exponents| Expression::Monomial(Monomial { coefficient: Element::ONE, exponents });
        match name {
            Name::X => Ok(variable([1, 0])),
            Name::Y => Ok(variable([0, 1])),
            Name::Trace => self.trace(depth),
            Name::Delta => {
                let is_nonzero =
                    self.group(depth)?.power(self.field, (self.field.order() - 1).into());
                Ok(is_nonzero.plus(Expression::constant(Element::ONE)))
            }
            Name::Conway(degree) => {
                let degree = self.subfield(degree.into())?;
                if degree < self.field.degree() && !self.is_conway {
                    return Err(syntax(format!("z{degree} has no meaning on another modulus")));
                }
                let cofactor = (self.field.order() - 1) / ((1 << degree) - 1);
                Ok(Expression::constant(self.field.pow(self.field.root(), cofactor.into())))
            }
            Name::Generator(_) if *self.generator.get_or_insert(name) != name => Err(syntax(
                "two letters stand for constants; write each as a power of the one generator, or bind one with --let",
            )),
            Name::Generator(_) => Ok(Expression::constant(self.field.root())),
        }
    }

    /// `a(x + y)` is a product, but `g(x + y)` and `a(x)` apply a function that we do not know,
    /// unless the letter is plainly a constant elsewhere.
    fn check_not_applied(&mut self, name: Name, start: Cursor) -> Result<(), Error> {
        let mut ahead = self.cursor;
        if !ahead.take_sign(&["("]) {
            return Ok(());
        }
        let is_sum =
            ahead.rest.split(')').next().is_some_and(|g| PLUS.iter().any(|s| g.contains(s)));
        let is_constant =
            |(other, mut after): (Name, Cursor)| other == name && !after.take_sign(&["("]);
        let is_generator = matches!(name, Name::Generator(_))
            && *self
                .shows_generator
                .get_or_insert_with(|| scan(self.body).flatten().any(is_constant));
        if !is_generator && (name == Name::Generator('g') || !is_sum) {
            let call = excerpt(start.rest);
            return Err(syntax(format!(
                "`{call}` applies an unknown function; write `*` for a product"
            )));
        }
        Ok(())
    }

    fn trace(&mut self, depth: u32) -> Result<Expression, Error> {
        let indices = self.integers().indices(&mut self.cursor, depth)?;
        let from = self.subfield(indices.from.unwrap_or(self.field.degree().into()))?;
        let onto = self.subfield(indices.onto)?;
        if !from.is_multiple_of(onto) {
            return Err(syntax(format!(
                "Tr_{onto}^{from} is no trace: {onto} does not divide {from}"
            )));
        }
        Ok(Expression::Trace { from, onto, argument: Box::new(self.group(depth)?) })
    }

    fn subfield(&self, degree: i128) -> Result<u32, Error> {
        let whole = self.field.degree();
        let who = if self.domain.has_y { "x and y range" } else { "x ranges" };
        u32::try_from(degree).ok().filter(|&degree| whole.is_multiple_of(degree)).ok_or_else(|| {
            syntax(format!("GF(2^{degree}) is not a subfield of GF(2^{whole}), over which {who}"))
        })
    }
}
