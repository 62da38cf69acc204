use std::fmt;
use std::sync::Arc;

use poly::{Families, Pool};
use spread::{Parameters, SpreadType};

use crate::{Error, MAX_FUNCTIONS};

/// All the functions of one size, type and pool. Each family gives one. Cloning it is cheap.
#[derive(Clone, Debug)]
pub struct Selection {
    parameters: Parameters,
    spread_type: SpreadType,
    families: Arc<Families>,
}

impl Selection {
    /// The selection, which may be empty.
    pub fn new(parameters: Parameters, spread_type: SpreadType, pool: Pool) -> Result<Self, Error> {
        let size = parameters.family_size(spread_type);
        let families = Families::new(pool, parameters.field(), parameters.degree(), size)?;
        Ok(Self { parameters, spread_type, families: Arc::new(families) })
    }

    /// n, b and the field.
    pub fn parameters(&self) -> &Parameters {
        &self.parameters
    }

    /// PS- or PS+.
    pub fn spread_type(&self) -> SpreadType {
        self.spread_type
    }

    /// The pool.
    pub fn pool(&self) -> Pool {
        self.families.pool()
    }

    /// The families, to count, list or sample.
    pub fn families(&self) -> &Families {
        &self.families
    }

    /// If there are no families, a sentence that says why.
    pub fn why_empty(&self) -> Option<String> {
        let families = self.families();
        (families.count().bits() == 0).then(|| {
            format!(
                "there are no families: {} takes {} pairwise coprime polynomials, and the {} pool \
                 for b = {} over {} has at most {} (the bound N_b of Theorem 2)",
                self.spread_type,
                families.size(),
                self.pool(),
                families.degree(),
                families.field(),
                families.size_bound(),
            )
        })
    }

    /// The number of functions, if a complete census of them can finish.
    pub(crate) fn feasible_count(&self) -> Result<u64, Error> {
        let families = self.families.count();
        let count = u64::try_from(families).ok().filter(|&count| count <= MAX_FUNCTIONS);
        count.ok_or_else(|| Error::TooLarge { families: families.clone() })
    }
}

impl PartialEq for Selection {
    fn eq(&self, other: &Self) -> bool {
        (&self.parameters, self.spread_type, self.pool())
            == (&other.parameters, other.spread_type, other.pool())
    }
}

impl Eq for Selection {}

/// Prints `n = 8, b = 2, PS-, augmented pool`.
impl fmt::Display for Selection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (n, b) = (self.parameters.variables(), self.parameters.degree());
        write!(f, "n = {n}, b = {b}, {}, {} pool", self.spread_type, self.pool())
    }
}
