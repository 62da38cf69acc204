use std::collections::BTreeMap;
use std::collections::btree_map::Entry;

use boolfn::BooleanFunction;
use equiv::Limits;
use poly::{BigUint, CoprimeFamily};

use crate::Error;
use crate::units::Unit;

/// An EA class within a census.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Class {
    /// The 2-rank.
    pub rank: u32,
    /// How many of the counted functions are in the class.
    pub count: u64,
    /// The canonical form, of [`equiv::CANONICAL_VERSION`].
    pub canonical: BooleanFunction,
    /// The order of a member's automorphism group.
    pub automorphisms: BigUint,
    /// The first member that the census meets.
    pub representative: BooleanFunction,
    /// That member's polynomials.
    pub family: CoprimeFamily,
    /// That member's unit.
    pub(crate) first_unit: u64,
}

/// Counts that can be added in any order with the same result.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Tally {
    pub(crate) ranks: BTreeMap<u32, u64>,
    /// By canonical form.
    pub(crate) classes: BTreeMap<BooleanFunction, Class>,
    /// Functions whose class the search left open.
    pub(crate) undecided: u64,
}

impl Tally {
    pub(crate) fn count(&mut self, unit: Unit, classes: Option<Limits>) -> Result<(), Error> {
        *self.ranks.entry(unit.rank).or_default() += unit.weight;
        let Some(limits) = classes else { return Ok(()) };
        let family = (unit.family)();
        let representative = spread::construct(&family)?;
        match equiv::canonical_form(&representative, limits) {
            Err(_) => self.undecided += unit.weight,
            Ok(form) => self.add_class(Class {
                rank: unit.rank,
                count: unit.weight,
                canonical: form.function,
                automorphisms: form.automorphisms,
                representative,
                family,
                first_unit: unit.index,
            }),
        }
        Ok(())
    }

    /// Sums saturate, so that impossible counts from a file fail the check of the total.
    pub(crate) fn add(&mut self, other: Self) {
        for (rank, count) in other.ranks {
            let sum = self.ranks.entry(rank).or_default();
            *sum = sum.saturating_add(count);
        }
        other.classes.into_values().for_each(|class| self.add_class(class));
        self.undecided = self.undecided.saturating_add(other.undecided);
    }

    pub(crate) fn add_class(&mut self, class: Class) {
        match self.classes.entry(class.canonical.clone()) {
            Entry::Vacant(slot) => drop(slot.insert(class)),
            Entry::Occupied(slot) => {
                let known = slot.into_mut();
                let count = known.count.saturating_add(class.count);
                if class.first_unit < known.first_unit {
                    *known = class;
                }
                known.count = count;
            }
        }
    }

    pub(crate) fn functions(&self) -> u64 {
        self.ranks.values().fold(0, |sum, &count| sum.saturating_add(count))
    }
}
