use poly::CoprimeFamily;
use spread::Parameters;

use crate::Error;

/// Takes families to their 2-ranks by the faster way: from the polynomials, or for small functions
/// from the truth table.
#[derive(Debug)]
pub struct FamilyRanker(pub(crate) Option<fieldwise::Ranker>);

impl FamilyRanker {
    /// Checks that functions of this size can be ranked: up to n = 32 for b = 1, and 28 for b = 2.
    pub fn check_reach(parameters: &Parameters) -> Result<(), Error> {
        match fieldwise::max_variables(parameters.degree()) {
            Some(_) => Ok(fieldwise::check_reach(parameters.field(), parameters.degree())?),
            None => Ok(parameters.check_buildable()?),
        }
    }

    /// For the families with these parameters.
    pub fn new(parameters: &Parameters) -> Result<Self, Error> {
        let (field, degree) = (parameters.field(), parameters.degree());
        let is_faster = fieldwise::beats_truth_table(field, degree);
        Ok(Self(is_faster.then(|| fieldwise::Ranker::new(field, degree)).transpose()?))
    }

    /// The 2-rank of a family's function.
    pub fn two_rank(&self, family: &CoprimeFamily) -> Result<u32, Error> {
        match &self.0 {
            Some(ranker) => Ok(ranker.two_rank(family.polynomials())?),
            None => Ok(rank::two_rank(&spread::construct(family)?)?),
        }
    }
}
