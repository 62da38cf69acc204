use crate::transform::moebius;
use crate::{Backend, BooleanFunction, Error};

/// The algebraic normal form. A monomial is the integer whose bit i says whether x_i is in it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Anf {
    /// The coefficient of each monomial, in the layout of a truth table.
    coefficients: BooleanFunction,
}

impl Anf {
    /// The sum of these monomials, in which repeated ones cancel.
    pub fn from_monomials(
        variables: u32,
        monomials: impl IntoIterator<Item = u32>,
    ) -> Result<Self, Error> {
        let mut coefficients = BooleanFunction::zero(variables)?;
        for monomial in monomials {
            coefficients.check_point(monomial)?;
            coefficients.words[monomial as usize / 64] ^= 1 << (monomial % 64);
        }
        Ok(Self { coefficients })
    }

    /// The number of variables, n.
    pub fn variables(&self) -> u32 {
        self.coefficients.variables()
    }

    /// The monomials that occur, in ascending order.
    pub fn monomials(&self) -> impl Iterator<Item = u32> {
        self.coefficients.support()
    }

    /// The monomials in Sage's order: lexicographic, with x0 first.
    pub(crate) fn lexicographic(&self) -> Vec<u32> {
        let mut monomials: Vec<_> = self.monomials().collect();
        monomials.sort_unstable_by_key(|monomial| !monomial.reverse_bits());
        monomials
    }

    /// The number of monomials that occur.
    pub fn terms(&self) -> u32 {
        self.coefficients.weight()
    }

    /// The algebraic degree, which the zero function lacks.
    pub fn degree(&self) -> Option<u32> {
        crate::transform::degree(Backend::active(), self.coefficients.words())
    }

    /// The truth table.
    pub fn into_function(self) -> BooleanFunction {
        transformed(self.coefficients)
    }
}

impl BooleanFunction {
    /// The algebraic normal form, by the Möbius transform.
    pub fn anf(&self) -> Anf {
        Anf { coefficients: transformed(self.clone()) }
    }

    /// The algebraic degree, which the zero function lacks.
    pub fn degree(&self) -> Option<u32> {
        self.anf().degree()
    }
}

fn transformed(mut table: BooleanFunction) -> BooleanFunction {
    let variables = table.variables();
    moebius(Backend::active(), &mut table.words, variables);
    table
}
