use boolfn::BooleanFunction;

use super::algebra;
use crate::EaMap;
use crate::map::{dot, span};

/// Shows that f(x + shift) + linear·x + constant is the function of a partial spread, or for the
/// Niho class that it is linear on every member of a spread.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SpreadCertificate {
    /// The translation.
    pub shift: u32,
    /// The linear function that is added.
    pub linear: u32,
    /// The constant that is added.
    pub constant: bool,
    /// A basis of each subspace. Of a complete spread, the first 2^(m-1) give the function.
    pub subspaces: Vec<Vec<u32>>,
}

impl SpreadCertificate {
    /// The certificate of f, given a map that turns f into the function of these subspaces.
    pub fn from_map(map: &EaMap, subspaces: &[&[u32]]) -> Self {
        let moved = |basis: &&[u32]| basis.iter().map(|&vector| map.turn(vector)).collect();
        Self {
            shift: map.shift(),
            linear: map.inverse().linear(),
            constant: map.constant(),
            subspaces: subspaces.iter().map(moved).collect(),
        }
    }

    /// The certificate of f, given a map that turns f into the function of this one.
    pub fn pulled_back(&self, map: &EaMap) -> Option<Self> {
        let units = EaMap::identity(map.columns().len() as u32).columns().to_vec();
        let own = EaMap::new(units, self.shift, self.linear, self.constant).ok()?;
        let bases: Vec<_> = self.subspaces.iter().map(Vec::as_slice).collect();
        Some(Self::from_map(&map.then(&own).ok()?, &bases))
    }

    /// Checks at every point that the subspaces have half the dimension and meet trivially, and
    /// that the function is the sum of the indicators of the first `used`. For n = 2 alone the
    /// value at zero is the other one, since there PS- takes an odd number and PS+ an even one.
    pub fn shows_sum(&self, f: &BooleanFunction, used: usize) -> bool {
        let is_sum = |mut union: BooleanFunction| {
            union.set(0, (used % 2 == 1) != (f.variables() == 2)).is_ok()
                && (0..).zip(union.values()).all(|(x, one)| self.value(f, x) == one)
        };
        self.union(f, self.subspaces.len()).is_some() && self.union(f, used).is_some_and(is_sum)
    }

    /// Checks that the subspaces are a Desarguesian spread, and the function linear on each.
    pub fn shows_niho(&self, f: &BooleanFunction) -> bool {
        let is_linear = |basis: &Vec<u32>| {
            let values: Vec<u32> =
                basis.iter().map(|&vector| self.value(f, vector).into()).collect();
            span(basis)
                .into_iter()
                .zip(span(&values))
                .all(|(x, value)| u32::from(self.value(f, x)) == value)
        };
        let whole = (1 << (f.variables() / 2)) + 1;
        self.subspaces.len() == whole
            && self.union(f, whole).is_some()
            && self.subspaces.iter().all(is_linear)
            && algebra::closure(&self.subspaces).is_some_and(|members| members.len() == whole)
    }

    fn value(&self, f: &BooleanFunction, x: u32) -> bool {
        f.value(x ^ self.shift) ^ dot(self.linear, x) ^ self.constant
    }

    /// The nonzero vectors of the first subspaces, if they are a partial spread.
    fn union(&self, f: &BooleanFunction, count: usize) -> Option<BooleanFunction> {
        let (bases, dimension) = (self.subspaces.get(..count)?, f.variables() as usize / 2);
        bases.iter().all(|basis| basis.len() == dimension).then_some(())?;
        let vectors = bases.iter().flat_map(|basis| span(basis).into_iter().skip(1));
        let union = BooleanFunction::from_support(f.variables(), vectors).ok()?;
        (!union.value(0) && union.weight() as usize == count * ((1 << dimension) - 1))
            .then_some(union)
    }
}
