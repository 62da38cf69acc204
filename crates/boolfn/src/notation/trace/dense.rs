//! Evaluating a long sum of monomials and their traces with one Fourier transform.

use gf::{Element, Field};

use super::expression::{Expression, Monomial};
use super::sliced::not_boolean;
use crate::{BooleanFunction, Error, memory};

/// A monomial's trace from one subfield onto another; onto the same one, the monomial itself.
pub(super) struct Term {
    monomial: Monomial,
    from: u32,
    onto: u32,
}

/// The terms, if the expression in x is such a sum, and each monomial lies in its trace's subfield.
pub(super) fn terms(expression: &Expression, field: &Field) -> Option<Vec<Term>> {
    let (whole, mut terms) = (field.degree(), Vec::new());
    for term in expression.terms() {
        let (from, onto, sum) = match term {
            Expression::Trace { from, onto, argument } => (*from, *onto, &**argument),
            other => (whole, whole, other),
        };
        for part in sum.terms() {
            let &Expression::Monomial(monomial) = part else { return None };
            if from < whole && monomial.power(field, 1 << from) != monomial {
                return None;
            }
            terms.push(Term { monomial, from, onto });
        }
    }
    Some(terms)
}

/// The value at each point.
pub(super) fn elements(terms: &[Term], field: &Field) -> Result<Vec<Element>, Error> {
    memory::ensure(4 << field.degree())?;
    let mut entries = vec![Element::ZERO; field.order() as usize];
    for &Term { mut monomial, from, onto } in terms {
        for _ in 0..from / onto {
            entries[monomial.exponents[0] as usize] += monomial.coefficient;
            monomial = monomial.power(field, 1 << onto);
        }
    }
    field.evaluate_everywhere(&mut entries);
    Ok(entries)
}

pub(super) fn tabulate(terms: &[Term], field: &Field) -> Result<BooleanFunction, Error> {
    let entries = elements(terms, field)?;
    if entries.iter().any(|value| value.bits() > 1) {
        return Err(not_boolean());
    }
    BooleanFunction::from_fn(field.degree(), |x| !entries[x as usize].is_zero())
}
