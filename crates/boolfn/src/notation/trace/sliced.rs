//! Evaluating an expression at 512 points at once, with a vector of bits for each coordinate of
//! the field. That needs no tables, works on any modulus, and leaves words of the truth table.

use fearless_simd::prelude::*;
use fearless_simd::u64x8;
use gf::{Element, Field, MAX_DEGREE};

use super::expression::{Expression, Monomial};
use crate::Error;
use crate::notation::message::syntax;

const DEGREE: usize = MAX_DEGREE as usize;

/// One bit for each point of a block.
pub(super) type Bits = [u64; 8];

/// An element for each point of a block: entry i holds the coefficients of α^i.
type Values<S> = [u64x8<S>; DEGREE];

/// A GF(2)-linear map of the field: row i lists the coordinates that add up to coordinate i.
type Matrix = [u32; DEGREE];

pub(super) fn not_boolean() -> Error {
    syntax("the expression takes values other than 0 and 1; a trace may be missing")
}

pub(super) struct Evaluator<'a, S: Simd> {
    pub(super) simd: S,
    field: &'a Field,
    degree: usize,
    /// Entry k is the map x ↦ x^(2^k).
    frobenius: Vec<Matrix>,
    /// The coordinates whose sum is the absolute trace.
    trace_mask: u32,
}

fn matrix_with_columns(columns: impl Iterator<Item = Element>) -> Matrix {
    let mut rows = [0; DEGREE];
    for (j, column) in columns.enumerate() {
        for (i, row) in rows.iter_mut().enumerate() {
            *row |= (column.bits() >> i & 1) << j;
        }
    }
    rows
}

#[inline(always)]
fn set_bits(mut bits: u32) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = (bits != 0).then_some(bits.trailing_zeros() as usize)?;
        bits &= bits - 1;
        Some(lowest)
    })
}

impl<'a, S: Simd> Evaluator<'a, S> {
    pub(super) fn new(simd: S, field: &'a Field) -> Self {
        let square_all =
            |images: &Vec<Element>| Some(images.iter().map(|&x| field.mul(x, x)).collect());
        let images = std::iter::successors(Some(field.basis().collect()), square_all);
        let degree = field.degree() as usize;
        let frobenius =
            images.take(degree).map(|row| matrix_with_columns(row.into_iter())).collect();
        let trace_mask = field.basis().filter(|&x| field.trace(x)).map(Element::bits).sum();
        Self { simd, field, degree, frobenius, trace_mask }
    }

    /// The values at a block of points, given by their bits from the lowest. The highest bits are
    /// x and the lowest y.
    pub(super) fn values(&self, expression: &Expression, points: &[Bits]) -> Result<Bits, Error> {
        let values = self.elements(expression, points)?;
        let is_boolean = values[1..].iter().all(|bits| *bits.as_array() == Bits::default());
        if is_boolean { Ok(*values[0].as_array()) } else { Err(not_boolean()) }
    }

    /// The same for an expression that may take any value in the field.
    pub(super) fn elements(
        &self,
        expression: &Expression,
        points: &[Bits],
    ) -> Result<Values<S>, Error> {
        let element = |coordinates: &[Bits]| {
            let mut values = self.constant(Element::ZERO);
            for (value, bits) in values.iter_mut().zip(&coordinates[..self.degree]) {
                *value = u64x8::load_array_ref(self.simd, bits);
            }
            values
        };
        let x_and_y = [element(&points[points.len() - self.degree..]), element(points)];
        self.evaluate(expression, &x_and_y)
    }

    #[inline(always)]
    fn constant(&self, element: Element) -> Values<S> {
        let mut values = [u64x8::load_array(self.simd, Bits::default()); DEGREE];
        set_bits(element.bits()).for_each(|i| *values[i].as_mut_array() = [u64::MAX; 8]);
        values
    }

    fn evaluate(
        &self,
        expression: &Expression,
        x_and_y: &[Values<S>; 2],
    ) -> Result<Values<S>, Error> {
        let fold = |parts: &[Expression], combine: fn(&Self, &mut Values<S>, &Values<S>)| {
            let mut whole = self.evaluate(&parts[0], x_and_y)?;
            for part in &parts[1..] {
                combine(self, &mut whole, &self.evaluate(part, x_and_y)?);
            }
            Ok(whole)
        };
        match expression {
            Expression::Monomial(monomial) => {
                Ok(self.product(monomial.coefficient, x_and_y.iter().zip(monomial.exponents)))
            }
            Expression::Sum(terms) => fold(terms, Self::add),
            Expression::Product(factors) => fold(factors, Self::multiply),
            Expression::Power(base, exponent) => {
                Ok(self.product(Element::ONE, [(&self.evaluate(base, x_and_y)?, *exponent)]))
            }
            &Expression::Trace { from, onto, ref argument } => match **argument {
                Expression::Monomial(monomial) if (from, onto) == (self.field.degree(), 1) => {
                    Ok(self.trace_of_monomial(monomial, x_and_y))
                }
                _ => self.trace(from as usize, onto as usize, &self.evaluate(argument, x_and_y)?),
            },
        }
    }

    /// Tr(c·u·v) is the bilinear form with the matrix Tr(c·α^(i+j)), which saves two products.
    fn trace_of_monomial(&self, monomial: Monomial, x_and_y: &[Values<S>; 2]) -> Values<S> {
        let [x_exponent, y_exponent] = monomial.exponents;
        let lowest = x_exponent & x_exponent.wrapping_neg();
        let u = self.product(Element::ONE, [(&x_and_y[0], lowest)]);
        let v = self.product(Element::ONE, x_and_y.iter().zip([x_exponent - lowest, y_exponent]));

        let times_root = |&c: &u32| Some((c << 1).min(c << 1 ^ self.field.modulus()));
        let multiples = std::iter::successors(Some(monomial.coefficient.bits()), times_root);
        let traces =
            multiples.take(2 * self.degree).map(|c| (c & self.trace_mask).count_ones() % 2);
        let hankel: u64 = traces.zip(0..).map(|(trace, k)| u64::from(trace) << k).sum();
        let row = |i| if i < self.degree { (hankel >> i) as u32 % self.field.order() } else { 0 };
        let image = self.apply(&std::array::from_fn(row), &v);
        self.simd.vectorize(
            #[inline(always)]
            || {
                let mut values = self.constant(Element::ZERO);
                (0..self.degree).for_each(|i| values[0] ^= u[i] & image[i]);
                values
            },
        )
    }

    fn trace(&self, from: usize, onto: usize, argument: &Values<S>) -> Result<Values<S>, Error> {
        let moves = |map| {
            let image = self.apply(map, argument);
            image.iter().zip(argument).any(|(a, b)| a.as_array() != b.as_array())
        };
        if self.frobenius.get(from).is_some_and(moves) {
            return Err(syntax(format!(
                "the argument of a trace of GF(2^{from}) does not always lie in that subfield"
            )));
        }
        let add = |sum: Matrix, map: &Matrix| std::array::from_fn(|i| sum[i] ^ map[i]);
        let sum_of_conjugates = self.frobenius[..from].iter().step_by(onto).fold([0; DEGREE], add);
        Ok(self.apply(&sum_of_conjugates, argument))
    }

    /// The coefficient times the powers, each a product of the conjugates that its exponent picks.
    fn product<'v>(
        &self,
        coefficient: Element,
        powers: impl IntoIterator<Item = (&'v Values<S>, u32)>,
    ) -> Values<S> {
        let mut conjugates =
            powers.into_iter().flat_map(|(base, e)| set_bits(e).map(move |k| (base, k)));
        let Some((base, k)) = conjugates.next() else { return self.constant(coefficient) };
        let mut product = self.apply(&self.frobenius[k], base);
        for (base, k) in conjugates {
            self.multiply(&mut product, &self.apply(&self.frobenius[k], base));
        }
        if coefficient != Element::ONE {
            self.multiply(&mut product, &self.constant(coefficient));
        }
        product
    }

    fn add(&self, sum: &mut Values<S>, term: &Values<S>) {
        self.simd.vectorize(
            #[inline(always)]
            || (0..self.degree).for_each(|i| sum[i] ^= term[i]),
        );
    }

    fn apply(&self, map: &Matrix, values: &Values<S>) -> Values<S> {
        self.simd.vectorize(
            #[inline(always)]
            || {
                let mut image = self.constant(Element::ZERO);
                for (entry, &row) in image.iter_mut().zip(map) {
                    let mut sum = *entry;
                    for j in set_bits(row) {
                        sum ^= values[j];
                    }
                    *entry = sum;
                }
                image
            },
        )
    }

    fn multiply(&self, product: &mut Values<S>, factor: &Values<S>) {
        let (degree, tail) = (self.degree, self.field.modulus() ^ self.field.order());
        self.simd.vectorize(
            #[inline(always)]
            || {
                let mut wide = [self.constant(Element::ZERO); 2];
                let wide = wide.as_flattened_mut();
                // From the top down, so that each coefficient is complete when it is reduced.
                for k in (0..2 * degree - 1).rev() {
                    let (low, high) = (k.saturating_sub(degree - 1), k.min(degree - 1) + 1);
                    let mut sum = wide[k];
                    for (&a, &b) in product[low..high].iter().zip(factor[low..high].iter().rev()) {
                        sum ^= a & b;
                    }
                    wide[k] = sum;
                    for i in set_bits(if k < degree { 0 } else { tail }) {
                        wide[k - degree + i] ^= sum;
                    }
                }
                product[..degree].copy_from_slice(&wide[..degree]);
            },
        );
    }
}
