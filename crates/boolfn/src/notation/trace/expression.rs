//! A parsed trace form, in which products and powers of monomials are already multiplied out.

use gf::{Element, Field};

/// c · x^i · y^j, with exponents below the order of the field.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Monomial {
    pub(super) coefficient: Element,
    pub(super) exponents: [u32; 2],
}

#[derive(Clone, Debug)]
pub(super) enum Expression {
    Monomial(Monomial),
    Sum(Vec<Self>),
    Product(Vec<Self>),
    Power(Box<Self>, u32),
    /// The trace from the subfield of degree `from` onto that of degree `onto`.
    Trace {
        from: u32,
        onto: u32,
        argument: Box<Self>,
    },
}

/// The exponent below q with the same power of every element. Only 0 gives 0^0 = 1, so a negative
/// power of 0 is 0.
pub(super) fn reduced(field: &Field, exponent: i128) -> u32 {
    let period = field.order() - 1;
    match exponent.rem_euclid(period.into()) as u32 {
        0 if exponent != 0 => period,
        remainder => remainder,
    }
}

impl Monomial {
    pub(super) fn power(self, field: &Field, exponent: u32) -> Self {
        Self {
            coefficient: field.pow(self.coefficient, exponent.into()),
            exponents: self.exponents.map(|e| reduced(field, i128::from(e) * i128::from(exponent))),
        }
    }
}

impl Expression {
    pub(super) fn constant(coefficient: Element) -> Self {
        Self::Monomial(Monomial { coefficient, exponents: [0, 0] })
    }

    pub(super) fn as_constant(&self) -> Option<Element> {
        match self {
            Self::Monomial(Monomial { coefficient, exponents: [0, 0] }) => Some(*coefficient),
            _ => None,
        }
    }

    pub(super) fn plus(self, other: Self) -> Self {
        match (self.as_constant().zip(other.as_constant()), self) {
            (Some((a, b)), _) => Self::constant(a + b),
            (None, Self::Sum(mut terms)) => {
                terms.push(other);
                Self::Sum(terms)
            }
            (None, term) => Self::Sum(vec![term, other]),
        }
    }

    pub(super) fn times(self, field: &Field, other: Self) -> Self {
        match (self, other) {
            (Self::Monomial(a), Self::Monomial(b)) => Self::Monomial(Monomial {
                coefficient: field.mul(a.coefficient, b.coefficient),
                exponents: [0, 1].map(|i| reduced(field, (a.exponents[i] + b.exponents[i]).into())),
            }),
            (Self::Product(mut factors), other) => {
                factors.push(other);
                Self::Product(factors)
            }
            (factor, other) => Self::Product(vec![factor, other]),
        }
    }

    pub(super) fn power(self, field: &Field, exponent: i128) -> Self {
        match (self, reduced(field, exponent)) {
            (Self::Monomial(monomial), exponent) => Self::Monomial(monomial.power(field, exponent)),
            (base, exponent) => Self::Power(Box::new(base), exponent),
        }
    }

    /// The terms of a sum, or the expression itself.
    pub(super) fn terms(&self) -> &[Self] {
        match self {
            Self::Sum(terms) => terms,
            other => std::slice::from_ref(other),
        }
    }

    /// A bound on the algebraic degree of the expression and of each of its parts. Squaring is
    /// linear, so x^e has the degree of the binary weight of e.
    pub(super) fn degree_bound(&self) -> u32 {
        match self {
            Self::Monomial(monomial) => monomial.exponents.iter().map(|e| e.count_ones()).sum(),
            Self::Sum(terms) => terms.iter().map(Self::degree_bound).max().unwrap_or(0),
            Self::Product(factors) => {
                factors.iter().map(Self::degree_bound).fold(0, u32::saturating_add)
            }
            Self::Power(base, e) => base.degree_bound().saturating_mul(e.count_ones().max(1)),
            Self::Trace { argument, .. } => argument.degree_bound(),
        }
    }

    /// The degree of a subfield in which its form shows all of its values to lie.
    pub(super) fn subfield(&self, field: &Field) -> u32 {
        let whole = field.degree();
        let least = |holds: &dyn Fn(u32) -> bool| {
            (1..whole).find(|&k| whole.is_multiple_of(k) && holds(k)).unwrap_or(whole)
        };
        match self {
            Self::Monomial(monomial) if self.as_constant().is_some() => {
                least(&|k| monomial.power(field, 1 << k) == *monomial)
            }
            Self::Monomial(_) => whole,
            Self::Sum(parts) | Self::Product(parts) => parts
                .iter()
                .map(|part| part.subfield(field))
                .fold(1, |a, b| least(&|k| k % a == 0 && k % b == 0)),
            Self::Power(_, exponent) if *exponent == field.order() - 1 => 1,
            Self::Power(base, _) => base.subfield(field),
            Self::Trace { onto, .. } => *onto,
        }
    }

    /// About how many products in the field its value at one point takes.
    pub(super) fn products(&self) -> u64 {
        1 + match self {
            Self::Monomial(_) => self.degree_bound().into(),
            Self::Sum(parts) | Self::Product(parts) => parts.iter().map(Self::products).sum(),
            Self::Power(base, exponent) => base.products() + u64::from(exponent.count_ones()),
            Self::Trace { argument, .. } => argument.products(),
        }
    }
}
