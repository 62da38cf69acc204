use std::fmt;

use machine::Backend;
use poly::{CoprimeFamily, Element, Field, Polynomial};

use crate::arithmetic::Arithmetic;
use crate::{Error, check_reach, linear, quadratic};

/// The 2-rank of the bent function of a family, of either type.
pub fn two_rank(family: &CoprimeFamily) -> Result<u32, Error> {
    let ranker = Ranker::new(family.field(), family.degree())?;
    let (found, minus) =
        (family.polynomials().len(), 1 << (family.field().degree() * family.degree() - 1));
    match minus {
        _ if found != minus && found != minus + 1 => Err(Error::WrongSize { found, minus }),
        // With two variables the function is no sum of indicators. Its weight is odd, which makes
        // its 4 × 4 matrix invertible.
        1 => Ok(4),
        _ => ranker.two_rank(family.polynomials()),
    }
}

/// The rank of the square matrix with these entries, by the elimination that ranks the blocks.
/// Panics on a field of more than 2^16 elements, or an entry from outside it.
pub fn square_rank(
    backend: Backend,
    field: &Field,
    order: usize,
    mut entry: impl FnMut(usize, usize) -> Element,
) -> usize {
    assert!(field.degree() <= 16, "{field} is too large");
    let arithmetic = Arithmetic::new(backend, field);
    let mut matrix = arithmetic.zero(order, order);
    for row in 0..order {
        let entries =
            (0..order).map(|column| entry(row, column)).inspect(|&x| assert!(field.contains(x)));
        matrix.fill_row(row, &entries.map(|x| x.bits() as u16).collect::<Vec<_>>());
    }
    arithmetic.rank(matrix)
}

/// The tables for one field and one b. Threads can share it.
pub struct Ranker {
    arithmetic: Arithmetic,
    degree: u32,
    plan: Plan,
}

enum Plan {
    Linear(linear::Plan),
    Quadratic(quadratic::Plan),
}

impl Ranker {
    /// For b = `degree`, on the active back end.
    pub fn new(field: &Field, degree: u32) -> Result<Self, Error> {
        Self::with_backend(Backend::active(), field, degree)
    }

    /// The same on any back end. All give the same ranks.
    pub fn with_backend(backend: Backend, field: &Field, degree: u32) -> Result<Self, Error> {
        check_reach(field, degree)?;
        let arithmetic = Arithmetic::new(backend, field);
        let plan = match degree {
            1 => Plan::Linear(linear::Plan::new(field)),
            _ => Plan::Quadratic(quadratic::Plan::new(&arithmetic)),
        };
        Ok(Self { arithmetic, degree, plan })
    }

    /// The 2-rank of the sum of the indicators of the kernels of any monic polynomials. For a
    /// family of the right size and n > 2, that sum is its bent function.
    pub fn two_rank<'a>(
        &self,
        polynomials: impl IntoIterator<Item = &'a Polynomial>,
    ) -> Result<u32, Error> {
        let polynomials: Vec<_> = polynomials.into_iter().collect();
        let is_member = |p: &Polynomial| {
            p.field() == self.arithmetic.field()
                && p.degree() <= Some(self.degree)
                && p.coefficients().last() == Some(&Element::ONE)
        };
        if let Some(&stranger) = polynomials.iter().find(|p| !is_member(p)) {
            return Err(Error::NotAMember { polynomial: stranger.clone(), degree: self.degree });
        }
        match &self.plan {
            Plan::Linear(plan) => {
                let slope = |p: &&Polynomial| (p.degree() == Some(1)).then(|| p.coefficient(0));
                Ok(plan
                    .two_rank(&self.arithmetic, &polynomials.iter().map(slope).collect::<Vec<_>>()))
            }
            Plan::Quadratic(plan) => plan.two_rank(&self.arithmetic, &polynomials),
        }
    }
}

impl fmt::Debug for Ranker {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a ranker for b = {} over {:?}", self.degree, self.arithmetic.field())
    }
}
