//! Which test answers for each class, with the theorems that save a search.

use boolfn::BooleanFunction;

use super::Searcher;
use crate::group::Group;
use crate::map::image;
use crate::membership::partial_spread::{self, Outcome};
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
        match self.function.degree() == Some(2) && self.function.is_bent() {
            true => Ok(quadratic::m_subspaces(&self.function)),
            false => m_subspaces(&self.function, self.limits),
        }
    }

    /// Whether the function is equivalent to one of PS-, of PS+, and from a complete spread.
    pub fn partial_spreads(&self) -> Spreads {
        let (f, half) = (&self.function, self.variables() / 2);
        if !f.is_bent() {
            return Spreads { minus: Ok(None), plus: Ok(None), complete: Ok(None) };
        }
        // Dillon: a PS- function has degree m.
        let (minus, complete) = match f.degree() < Some(half) {
            true => (Ok(None), Ok(None)),
            false => self
                .with_group(|group| Ok(partial_spread::minus_and_complete(f, group, self.limits)))
                .unwrap_or_else(|limit| (Err(limit), Err(limit))),
        };
        let plus = match complete {
            Ok(Some(spread)) => return Spreads::of_complete(spread),
            _ if f.degree() == Some(2) => Ok(quadratic::plus(f)),
            _ => self.with_group(|group| partial_spread::plus(f, group, self.limits)),
        };
        Spreads { minus, plus, complete }
    }

    /// A Desarguesian spread on whose members the function, from some origin, is linear. It exists
    /// exactly for the bent functions that are equivalent to a Niho function.
    pub fn niho_spread(&self) -> Outcome {
        match self.function.degree() {
            _ if !self.function.is_bent() => Ok(None),
            Some(2) => Ok(Some(quadratic::niho(&self.function))),
            _ => self.with_group(|group| niho::search(&self.function, group, self.limits)),
        }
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

    /// Runs a search with the group, or with none of it if that is undecided.
    fn with_group<T>(
        &self,
        search: impl FnOnce(&Group) -> Result<T, Undecided>,
    ) -> Result<T, Undecided> {
        self.check_size()?;
        search(self.group().unwrap_or(&Group::trivial(self.variables())))
    }
}
