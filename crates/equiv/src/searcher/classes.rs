//! Which test answers for each class, with the theorems that save a search.

use boolfn::BooleanFunction;

use super::{Searcher, once};
use crate::group::Group;
use crate::map::image;
use crate::membership::origin::Origins;
use crate::membership::partial_spread::{self, Outcome};
use crate::membership::scarcity::{self, Scarcity};
use crate::membership::{
    CarletCertificate, CarletClass, DirectSum, MSubspaces, Spreads, carlet, direct_sum,
    m_subspaces, niho, quadratic,
};
use crate::{Limits, Undecided};

/// Decides whether a function is equivalent to one of PS-, of PS+, and from a complete spread.
pub fn partial_spreads(function: &BooleanFunction, limits: Limits) -> Spreads {
    Searcher::new(function.clone(), limits).partial_spreads()
}

impl Searcher {
    /// Finds and counts the M-subspaces of a bent function. A quadratic one needs no search.
    pub fn m_subspaces(&self) -> Result<MSubspaces, Undecided> {
        let search = || match self.function.degree() == Some(2) && self.function.is_bent() {
            true => Ok(quadratic::m_subspaces(&self.function)),
            false => m_subspaces(&self.function, self.limits),
        };
        once(&self.m_subspaces, search).clone()
    }

    /// Whether the function is equivalent to one of PS-, of PS+, and from a complete spread.
    pub fn partial_spreads(&self) -> Spreads {
        match self.minus_and_complete() {
            (_, Ok(Some(spread))) => Spreads::of_complete(spread),
            (minus, complete) => Spreads { minus, plus: self.partial_spread_plus(), complete },
        }
    }

    /// The first of those answers alone.
    pub fn partial_spread_minus(&self) -> Outcome {
        match self.minus_and_complete() {
            (_, Ok(Some(spread))) => Spreads::of_complete(spread).minus,
            (minus, _) => minus,
        }
    }

    /// The second alone. It takes no search once a complete spread has been found.
    pub fn partial_spread_plus(&self) -> Outcome {
        match (self.minus_and_complete.get(), self.function.degree()) {
            (Some((_, Ok(Some(spread)))), _) => Spreads::of_complete(spread.clone()).plus,
            _ if !self.function.is_bent() => Ok(None),
            (_, Some(2)) => Ok(quadratic::plus(&self.function)),
            _ if self.scarcity().plus => Ok(None),
            _ => self.with_origins(|origins| partial_spread::plus(origins, self.limits))?,
        }
    }

    /// The third alone.
    pub fn complete_spread(&self) -> Outcome {
        self.minus_and_complete().1
    }

    fn minus_and_complete(&self) -> (Outcome, Outcome) {
        let search = || {
            // Dillon: a PS- function has degree m.
            let has_degree = self.function.degree() >= Some(self.variables() / 2);
            if !self.function.is_bent() || !has_degree || self.scarcity().minus {
                return (Ok(None), Ok(None));
            }
            let searched = self
                .with_origins(|origins| partial_spread::minus_and_complete(origins, self.limits));
            searched.unwrap_or_else(|limit| (Err(limit), Err(limit)))
        };
        once(&self.minus_and_complete, search).clone()
    }

    /// A Desarguesian spread on whose members the function, from some origin, is linear. It exists
    /// exactly for the bent functions that are equivalent to a Niho function.
    pub fn niho_spread(&self) -> Outcome {
        match self.function.degree() {
            _ if !self.function.is_bent() => Ok(None),
            Some(2) => Ok(Some(quadratic::niho(&self.function))),
            _ if self.scarcity().niho => Ok(None),
            _ => self.with_origins(|origins| niho::search(origins, self.limits))?,
        }
    }

    /// What an M-subspace rules out, if there is one.
    fn scarcity(&self) -> Scarcity {
        let find = || {
            let found = (self.variables() >= scarcity::MIN_VARIABLES).then(|| self.m_subspaces());
            let basis = found.and_then(|found| found.ok()?.basis);
            basis.map_or_else(Scarcity::default, |basis| Scarcity::of(&self.function, &basis))
        };
        *once(&self.scarcity, find)
    }

    /// Whether the function is equivalent to a bent one of Carlet's class C, D or D0.
    pub fn carlet(&self, class: CarletClass) -> Result<Option<CarletCertificate>, Undecided> {
        let f = &self.function;
        let Some(degree) = f.degree().filter(|_| f.is_bent()) else { return Ok(None) };
        if (class, degree) == (CarletClass::C, 2) {
            return Ok(Some(quadratic::class_c(f)));
        }
        let mut outcome = Ok(None);
        for shape in carlet::shapes(class, self.variables() / 2, degree) {
            let periods = self.periods()?;
            match self.pruned(|group, budget| carlet::search(f, periods, shape, group, budget)) {
                Ok(None) => {}
                Err(limit) => outcome = Err(limit),
                found => return found,
            }
        }
        outcome
    }

    /// Whether a bent function is a direct sum, with summands that are not.
    pub fn direct_sum(&self) -> Result<Option<DirectSum>, Undecided> {
        let f = &self.function;
        match f.degree() {
            _ if !f.is_bent() => Ok(None),
            Some(2) => Ok(quadratic::direct_sum(f)),
            _ => Ok(self.summands()?.map(|parts| DirectSum::of(f, &parts))),
        }
    }

    /// A basis for each summand, the smallest first.
    fn summands(&self) -> Result<Option<Vec<Vec<u32>>>, Undecided> {
        let periods = self.periods()?;
        let Some([least, rest]) =
            self.pruned(|group, budget| direct_sum::split(periods, group, budget))?
        else {
            return Ok(None);
        };
        let others =
            Self::new(direct_sum::restriction(&self.function, &rest), self.limits).summands()?;
        let lifted =
            |basis: Vec<u32>| basis.into_iter().map(|vector| image(&rest, vector)).collect();
        let others = others
            .map_or_else(|| vec![rest.clone()], |parts| parts.into_iter().map(lifted).collect());
        Ok(Some([vec![least], others].concat()))
    }

    /// Runs a search from one origin of each orbit, or from all if the group is undecided.
    fn with_origins<T>(&self, search: impl FnOnce(&Origins) -> T) -> Result<T, Undecided> {
        self.check_size()?;
        let trivial = Group::trivial(self.variables());
        Ok(search(&Origins::new(&self.function, self.group().unwrap_or(&trivial), &self.pieces)))
    }
}
