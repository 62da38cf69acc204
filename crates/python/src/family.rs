//! The class `Family`.

use std::sync::{Arc, OnceLock};

use boolfn::BooleanFunction;
use census::FamilyRanker;
use pyo3::prelude::*;
use spread::{CoprimeFamily, Parameters, SpreadType};

use crate::failure::Outcome;

/// Pairwise coprime polynomials of degree at most b over GF(2^(n/2b)).
///
/// Each is text such as "X^2 + a*X + 1", or a polynomial of Sage. A family has its 2-rank up to
/// n = 32, which is past the reach of truth tables.
#[pyclass(frozen, eq, hash, module = "bentfn")]
#[derive(Clone)]
pub(crate) struct Family {
    pub(crate) members: Arc<CoprimeFamily>,
    pub(crate) size: Arc<Size>,
    /// For a family that stands for an orbit, the orbit's size in the pool.
    #[pyo3(get)]
    pub(crate) weight: Option<u64>,
}

/// What the families of one listing share.
pub(crate) struct Size {
    pub(crate) parameters: Parameters,
    ranker: OnceLock<FamilyRanker>,
}

impl Size {
    pub(crate) fn new(parameters: Parameters) -> Arc<Self> {
        Arc::new(Self { parameters, ranker: OnceLock::new() })
    }
}

impl Family {
    pub(crate) fn of(members: CoprimeFamily, size: &Arc<Size>) -> Self {
        Self { members: Arc::new(members), size: Arc::clone(size), weight: None }
    }

    pub(crate) fn table(&self) -> Outcome<BooleanFunction> {
        self.size.parameters.check_buildable()?;
        Ok(spread::construct(&self.members)?)
    }

    pub(crate) fn rank(&self) -> Outcome<u32> {
        let Size { parameters, ranker } = &*self.size;
        FamilyRanker::check_reach(parameters)?;
        SpreadType::of_family(&self.members)?;
        let ranker = match ranker.get() {
            Some(ranker) => ranker,
            None => FamilyRanker::new(parameters).map(|new| ranker.get_or_init(|| new))?,
        };
        Ok(ranker.two_rank(&self.members)?)
    }
}

impl PartialEq for Family {
    fn eq(&self, other: &Self) -> bool {
        self.members == other.members
    }
}

impl std::hash::Hash for Family {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        self.members.hash(state);
    }
}
