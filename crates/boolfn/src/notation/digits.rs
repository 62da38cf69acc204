//! ANFs with a digit for each variable, like `14+25+36+456`. A lone `1` is a variable, so the
//! constant is the empty product `()`.

use super::message::{excerpt, syntax};
use super::options::{ParseOptions, VariableOrder};
use crate::{Anf, BooleanFunction, Error};

const CONSTANT: &str = "()";
const MAX_WRITTEN_VARIABLES: u32 = 9;

/// The variables that the functions of a file share.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Numbering {
    first: u32,
    pub(super) count: u32,
    order: VariableOrder,
}

fn terms(body: &str) -> impl Iterator<Item = &str> {
    body.strip_prefix('+')
        .unwrap_or(body)
        .split(['+', '⊕'])
        .map(str::trim)
        .filter(move |_| !body.is_empty())
}

/// Whether a text is such a sum, and not only the constants of another notation.
pub(super) fn resembles(body: &str) -> bool {
    terms(body).all(|term| term == CONSTANT || term.bytes().all(|byte| byte.is_ascii_digit()))
        && terms(body).any(|term| !matches!(term, "" | "0" | "1"))
}

pub(super) fn has_lone_one(body: &str) -> bool {
    terms(body).any(|term| term == "1")
}

impl Numbering {
    pub(super) fn collect<'a>(
        bodies: impl Iterator<Item = &'a str> + Clone,
        options: &ParseOptions,
    ) -> Self {
        let all = || bodies.clone().flat_map(terms);
        let from_zero = all().any(|term| term.len() > 1 && term.contains('0'));
        let first = options.first_index.unwrap_or(u32::from(!from_zero));
        let last = all().flat_map(str::chars).filter_map(|c| c.to_digit(10)).max();
        let count = options.variables.unwrap_or(last.map_or(0, |last| last + 1 - first));
        Self { first, count, order: options.order }
    }

    pub(super) fn parse(self, body: &str) -> Result<BooleanFunction, Error> {
        let body = if body == "0" && self.first == 1 { "" } else { body };
        let monomials: Result<Vec<_>, _> = terms(body).map(|term| self.monomial(term)).collect();
        Ok(Anf::from_monomials(self.count, monomials?)?.into_function())
    }

    fn monomial(self, term: &str) -> Result<u32, Error> {
        let refuse = |cause: &str| syntax(format!("the monomial `{}` {cause}", excerpt(term)));
        match term {
            "" => Err(syntax("a term is missing beside a `+`")),
            CONSTANT => Ok(0),
            _ => term.chars().try_fold(0, |monomial, c| {
                let digit = c.to_digit(10).ok_or_else(|| refuse("is not made of digits"))?;
                let position = digit.checked_sub(self.first).filter(|&i| i < self.count);
                let position = position.ok_or_else(|| {
                    refuse(&format!(
                        "is not in the {} variables from {}, which -n and --first-index fix",
                        self.count, self.first
                    ))
                })?;
                let variable = self.order.monomial(position, self.count);
                if monomial & variable == 0 {
                    Ok(monomial | variable)
                } else {
                    Err(refuse("repeats a digit"))
                }
            }),
        }
    }
}

/// A last variable that no term has is written twice, so that the text still shows n.
pub(super) fn write(anf: &Anf) -> Result<String, Error> {
    let n = anf.variables();
    if n > MAX_WRITTEN_VARIABLES {
        return Err(syntax(format!("the digits 1 to 9 cannot name {n} variables")));
    }
    let mut monomials = anf.lexicographic();
    if n > 0 && monomials.iter().all(|monomial| monomial >> (n - 1) == 0) {
        monomials.extend([1 << (n - 1); 2]);
    }
    let spell = |monomial: u32| match monomial {
        0 => CONSTANT.to_owned(),
        _ => (1..=n).filter(|i| monomial >> (i - 1) & 1 == 1).map(|i| i.to_string()).collect(),
    };
    Ok(format!("anf={}", monomials.into_iter().map(spell).collect::<Vec<_>>().join("+")))
}

pub(super) fn needs_flag(body: &str) -> Error {
    syntax(format!(
        "`{}` has digits for variables, which --input-format digits reads",
        excerpt(body)
    ))
}
