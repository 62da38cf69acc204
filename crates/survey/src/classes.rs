//! The EA classes of the bent functions with one quartic form.

use boolfn::BooleanFunction;
use machine::Backend;
use rayon::prelude::*;

use crate::error::check;
use crate::form::Canonical;
use crate::near_bent::is_bent;
use crate::table::{OF_DEGREE, Table};
use crate::{Error, Quartic, descent, halves};

/// The translations times the affine functions, which keep every form.
pub(crate) const FORM_KEEPING: u128 = 1 << 17;

/// An EA class of bent functions of eight variables.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Class {
    pub(crate) table: Table,
    /// Its 2-rank.
    pub rank: u32,
    /// The order of its group, as `equiv::automorphisms` counts it.
    pub automorphisms: u128,
}

impl Class {
    /// A member that has the form, and no affine terms.
    pub fn function(&self) -> BooleanFunction {
        self.table.function()
    }
}

impl Quartic {
    /// The classes of the bent functions that have exactly these terms of degree 4.
    pub fn classes(self) -> Result<Vec<Class>, Error> {
        self.classes_under(&Canonical::of(self.0, 8))
    }

    pub(crate) fn classes_under(self, group: &Canonical) -> Result<Vec<Class>, Error> {
        // The weight of a bent function is that of its form, modulo 4.
        if !self.0.weight().is_multiple_of(4) {
            return Ok(Vec::new());
        }
        let found =
            halves::classes(self.0, group)?.unwrap_or_else(|| descent::classes(self.0, group));
        let checked = |(table, automorphisms): (Table, u128)| {
            let (function, is_member) = (
                table.function(),
                Backend::active().vectorize(
                    #[inline(always)]
                    || is_bent(table) && table.keeping(OF_DEGREE[4]) == self.0,
                ),
            );
            let divides = (group.order * FORM_KEEPING).is_multiple_of(automorphisms);
            check(is_member && divides, || {
                format!("{} has no class with the form {self}", function.to_hex())
            })?;
            let rank = rank::two_rank(&function).expect("it takes a few kilobytes");
            Ok(Class { table, rank, automorphisms })
        };
        found.into_par_iter().map(checked).collect()
    }
}

#[cfg(test)]
mod tests {
    use equiv::Limits;

    use super::*;
    use crate::Survey;

    #[test]
    fn both_ways_find_the_same_classes_and_groups() {
        let quartics = Survey::stored()
            .forms()
            .iter()
            .filter(|form| form.stabiliser == 8192 && form.classes() > 0);
        let (form, group, paired) = quartics
            .map(|form| (form.quartic.0, Canonical::of(form.quartic.0, 8)))
            .find_map(|(form, group)| {
                halves::classes(form, &group).unwrap().map(|found| (form, group, found))
            })
            .unwrap();
        let [paired, descended] = [paired, descent::classes(form, &group)].map(|classes| {
            let canonical = |table: Table| {
                equiv::canonical_form(&table.function(), Limits::default()).unwrap().function
            };
            let mut forms: Vec<_> =
                classes.into_iter().map(|(table, order)| (canonical(table), order)).collect();
            forms.sort_unstable();
            forms
        });
        assert!(paired.len() > 100 && paired == descended);
    }
}
