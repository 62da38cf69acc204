//! Evaluating an expression at 512 points at once, with a vector of bits for each coordinate of
//! the field. That needs no tables, works on any modulus, and leaves words of the truth table.

use gf::{Element, Field, MAX_DEGREE};

use super::domain::Domain;
use super::expression::Expression;
use crate::function::word_mask;
use crate::notation::message::syntax;
use crate::transform::{LOW_HALVES, moebius};
use crate::{Backend, BooleanFunction, Error};

const BLOCK_BITS: u32 = 9;
const BLOCK_WORDS: usize = 8;
const DEGREE: usize = MAX_DEGREE as usize;

/// One bit for each point of a block.
#[derive(Clone, Copy, Default, PartialEq)]
#[repr(align(64))]
struct Bits([u64; BLOCK_WORDS]);

/// An element for each point of a block: entry i holds the coefficients of α^i.
type Values = [Bits; DEGREE];

/// A GF(2)-linear map of the field: row i lists the coordinates that add up to coordinate i.
type Matrix = [u32; DEGREE];

impl Bits {
    const ZERO: Self = Self([0; BLOCK_WORDS]);

    fn all(bit: bool) -> Self {
        Self([u64::from(bit).wrapping_neg(); BLOCK_WORDS])
    }

    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        Self(std::array::from_fn(|i| self.0[i] ^ other.0[i]))
    }

    #[inline(always)]
    fn times(self, other: Self) -> Self {
        Self(std::array::from_fn(|i| self.0[i] & other.0[i]))
    }

    /// Bit `position` of each point of the block.
    fn of_points(block: usize, position: u32) -> Self {
        let bit_of = |word: usize| (block * BLOCK_WORDS + word) >> (position - 6) & 1;
        Self(std::array::from_fn(|word| match LOW_HALVES.get(position as usize) {
            Some(low) => !low,
            None => (bit_of(word) as u64).wrapping_neg(),
        }))
    }
}

fn outside_subfield(degree: u32) -> Error {
    syntax(format!(
        "the argument of a trace of GF(2^{degree}) does not always lie in that subfield"
    ))
}

pub(super) fn not_boolean() -> Error {
    syntax("the expression takes values other than 0 and 1; a trace may be missing")
}

/// The blocks at which an expression is evaluated. A function of degree d is fixed by its values
/// at the points of weight at most d, so blocks whose index is heavier can be left out.
fn needed_blocks(variables: u32, degree_bound: u32) -> impl Iterator<Item = usize> {
    (0..1usize << variables.saturating_sub(BLOCK_BITS))
        .filter(move |i| i.count_ones() <= degree_bound)
}

pub(super) fn needed_points(variables: u32, degree_bound: u32) -> u64 {
    (needed_blocks(variables, degree_bound).count() as u64) << BLOCK_BITS
}

pub(super) fn tabulate(
    expression: &Expression,
    field: &Field,
    domain: Domain,
) -> Result<BooleanFunction, Error> {
    let (variables, degree_bound) = (domain.variables(), expression.degree_bound());
    let evaluator = Evaluator::new(field);
    let mut words = BooleanFunction::zero(variables)?.words;
    for block in needed_blocks(variables, degree_bound) {
        let coordinates = |first: u32| -> Values {
            let bits = |i| Bits::of_points(block, first + i as u32);
            std::array::from_fn(|i| if i < evaluator.degree { bits(i) } else { Bits::ZERO })
        };
        let x_and_y = [coordinates(variables - domain.degree), coordinates(0)];
        let values = evaluator.evaluate(expression, &x_and_y)?;
        if values[1..].iter().any(|&bits| bits != Bits::ZERO) {
            return Err(not_boolean());
        }
        words[block * BLOCK_WORDS..]
            .iter_mut()
            .zip(values[0].0)
            .for_each(|(word, bits)| *word = bits);
    }
    words[0] &= word_mask(variables);
    if degree_bound + BLOCK_BITS < variables {
        // The ANF is right in the blocks that were evaluated, and should be zero in the others.
        moebius(evaluator.backend, &mut words, variables);
        let blocks = words.chunks_exact_mut(BLOCK_WORDS).enumerate();
        blocks.filter(|(i, _)| i.count_ones() > degree_bound).for_each(|(_, block)| block.fill(0));
        moebius(evaluator.backend, &mut words, variables);
    }
    BooleanFunction::from_words(variables, words)
}

struct Evaluator<'a> {
    backend: Backend,
    field: &'a Field,
    degree: usize,
    /// Entry k is the map x ↦ x^(2^k).
    frobenius: Vec<Matrix>,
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

impl<'a> Evaluator<'a> {
    fn new(field: &'a Field) -> Self {
        let square_all =
            |images: &Vec<Element>| Some(images.iter().map(|&x| field.mul(x, x)).collect());
        let images = std::iter::successors(Some(field.basis().collect()), square_all);
        let degree = field.degree() as usize;
        let frobenius =
            images.take(degree).map(|row| matrix_with_columns(row.into_iter())).collect();
        Self { backend: Backend::active(), field, degree, frobenius }
    }

    fn evaluate(&self, expression: &Expression, x_and_y: &[Values; 2]) -> Result<Values, Error> {
        Ok(match expression {
            Expression::Monomial(monomial) => {
                let powers = x_and_y.iter().zip(monomial.exponents);
                self.product(monomial.coefficient, powers)
            }
            Expression::Sum(terms) => {
                let mut sum = [Bits::ZERO; DEGREE];
                for term in terms {
                    let term = self.evaluate(term, x_and_y)?;
                    sum.iter_mut().zip(&term).for_each(|(a, b)| *a = a.plus(*b));
                }
                sum
            }
            Expression::Product(factors) => {
                let mut product = self.evaluate(&factors[0], x_and_y)?;
                for factor in &factors[1..] {
                    product = self.multiply(&product, &self.evaluate(factor, x_and_y)?);
                }
                product
            }
            Expression::Power(base, exponent) => {
                self.product(Element::ONE, [(&self.evaluate(base, x_and_y)?, *exponent)])
            }
            &Expression::Trace { from, onto, ref argument } => {
                let argument = self.evaluate(argument, x_and_y)?;
                let fixing = self.frobenius.get(from as usize);
                if fixing.is_some_and(|map| self.apply(map, &argument) != argument) {
                    return Err(outside_subfield(from));
                }
                let conjugates = self.frobenius[..from as usize].iter().step_by(onto as usize);
                let add = |sum: Matrix, map: &Matrix| std::array::from_fn(|i| sum[i] ^ map[i]);
                self.apply(&conjugates.fold([0; DEGREE], add), &argument)
            }
        })
    }

    /// The coefficient times the powers, each a product of the conjugates that its exponent picks.
    fn product<'v>(
        &self,
        coefficient: Element,
        powers: impl IntoIterator<Item = (&'v Values, u32)>,
    ) -> Values {
        let conjugates = powers.into_iter().flat_map(|(base, exponent)| {
            set_bits(exponent).map(move |k| self.apply(&self.frobenius[k], base))
        });
        match conjugates.reduce(|product, factor| self.multiply(&product, &factor)) {
            None => std::array::from_fn(|i| Bits::all(coefficient.bits() >> i & 1 == 1)),
            Some(product) if coefficient == Element::ONE => product,
            Some(product) => {
                let columns = self.field.basis().map(|x| self.field.mul(coefficient, x));
                self.apply(&matrix_with_columns(columns), &product)
            }
        }
    }

    fn apply(&self, map: &Matrix, values: &Values) -> Values {
        self.backend.vectorize(
            #[inline(always)]
            || {
                let mut image = [Bits::ZERO; DEGREE];
                for (entry, &row) in image.iter_mut().zip(map) {
                    for j in set_bits(row) {
                        *entry = entry.plus(values[j]);
                    }
                }
                image
            },
        )
    }

    fn multiply(&self, a: &Values, b: &Values) -> Values {
        let (degree, tail) = (self.degree, self.field.modulus() ^ self.field.order());
        self.backend.vectorize(
            #[inline(always)]
            || {
                let mut product = [Bits::ZERO; 2 * DEGREE];
                // From the top down, so that each coefficient is complete when it is reduced.
                for k in (0..2 * degree - 1).rev() {
                    let (low, high) = (k.saturating_sub(degree - 1), k.min(degree - 1));
                    let mut sum = product[k];
                    for (a, b) in a[low..=high].iter().zip(b[low..=high].iter().rev()) {
                        sum = sum.plus(a.times(*b));
                    }
                    product[k] = if k < degree { sum } else { Bits::ZERO };
                    for i in set_bits(if k < degree { 0 } else { tail }) {
                        product[k - degree + i] = product[k - degree + i].plus(sum);
                    }
                }
                *product.first_chunk().expect("the buffer has two halves")
            },
        )
    }
}
