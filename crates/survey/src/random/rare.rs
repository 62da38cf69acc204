//! The classes whose form is generic on no hyperplane. Finding one takes seconds, so they are stored.
//!
//! The file is a series of batches, whose classes share their form and the order of their group. A batch
//! has that order in 16 bytes, its number of classes in 4, and the coefficients of the form in 9; then for
//! each class those of its terms of degree 2 and 3, in 11. All is little-endian, by ascending monomial.

use std::sync::LazyLock;

use crate::classes::FORM_KEEPING;
use crate::form::Hyperplanes;
use crate::table::{OF_DEGREE, Table};
use crate::{Error, LINEAR_MAPS, Survey};

const FORM_BYTES: usize = 9;
const CLASS_BYTES: usize = 11;

struct Batch {
    automorphisms: u128,
    form: Table,
    members: &'static [[u8; CLASS_BYTES]],
}

static BATCHES: LazyLock<Vec<Batch>> = LazyLock::new(|| {
    let mut rest: &[u8] = include_bytes!("../../data/rare.bin");
    let next = || {
        let mut take = |length: usize| rest.split_off(..length);
        let (automorphisms, classes) = (number(take(16)?), number(take(4)?) as usize);
        let form = unpacked(take(FORM_BYTES)?, OF_DEGREE[4]);
        Some(Batch { automorphisms, form, members: take(classes * CLASS_BYTES)?.as_chunks().0 })
    };
    std::iter::from_fn(next).collect()
});

fn lower_terms() -> Table {
    OF_DEGREE[2] ^ OF_DEGREE[3]
}

fn number(bytes: &[u8]) -> u128 {
    bytes.iter().rfold(0, |number, &byte| number << 8 | u128::from(byte))
}

fn unpacked(bytes: &[u8], monomials: Table) -> Table {
    let bits = number(bytes);
    Table::from_bits(
        monomials.ones().enumerate().filter(|(bit, _)| bits >> bit & 1 == 1).map(|(_, m)| m),
    )
    .moebius()
}

fn packed(function: Table, monomials: Table) -> [u8; 16] {
    let coefficients = function.moebius();
    monomials
        .ones()
        .rfold(0, |bits, monomial| bits << 1 | u128::from(coefficients.bit(monomial)))
        .to_le_bytes()
}

/// A member of the class of the function at this place, where the functions of these classes come first
/// among all.
pub(super) fn member(mut place: u128) -> Option<Table> {
    for batch in BATCHES.iter() {
        let size = LINEAR_MAPS * FORM_KEEPING / batch.automorphisms;
        match place.checked_sub(size * batch.members.len() as u128) {
            Some(beyond) => place = beyond,
            None => {
                return Some(
                    batch.form ^ unpacked(&batch.members[(place / size) as usize], lower_terms()),
                );
            }
        }
    }
    None
}

/// The file that the draws rest on, made afresh for the forms of a whole survey. It takes minutes.
#[doc(hidden)]
pub fn rare_classes(survey: &Survey) -> Result<Vec<u8>, Error> {
    let mut bytes = Vec::new();
    for form in survey.forms().iter().map(|form| form.quartic) {
        if Hyperplanes::new(form.0).generic().next().is_some() {
            continue;
        }
        let mut classes = form.classes()?;
        classes.sort_by_key(|class| class.automorphisms);
        for batch in classes.chunk_by(|a, b| a.automorphisms == b.automorphisms) {
            bytes.extend(batch[0].automorphisms.to_le_bytes());
            bytes.extend((batch.len() as u32).to_le_bytes());
            bytes.extend(&packed(form.0, OF_DEGREE[4])[..FORM_BYTES]);
            batch
                .iter()
                .for_each(|class| bytes.extend(&packed(class.table, lower_terms())[..CLASS_BYTES]));
        }
    }
    Ok(bytes)
}

#[cfg(test)]
mod tests {
    use std::collections::{BTreeMap, HashSet};

    use super::*;
    use crate::near_bent::is_bent;

    #[test]
    fn the_file_has_the_classes_of_exactly_the_forms_without_a_generic_hyperplane() {
        let (mut found, mut members) = (BTreeMap::<_, (u128, u64)>::new(), HashSet::new());
        for batch in BATCHES.iter() {
            let functions: Vec<_> = batch
                .members
                .iter()
                .map(|bytes| batch.form ^ unpacked(bytes, lower_terms()))
                .collect();
            assert!(
                functions.iter().all(|&function| is_bent(function) && members.insert(function))
            );
            let group =
                equiv::canonical_form(&functions[0].function(), equiv::Limits::default()).unwrap();
            assert_eq!(group.automorphisms, batch.automorphisms.into());
            let (size, classes) = found.entry(batch.form).or_default();
            *size += LINEAR_MAPS * FORM_KEEPING / batch.automorphisms * functions.len() as u128;
            *classes += functions.len() as u64;
        }
        let wanted = Survey::stored().forms().iter().filter(|form| form.classes() > 0);
        let wanted =
            wanted.filter(|form| Hyperplanes::new(form.quartic.0).generic().next().is_none());
        assert_eq!(
            found,
            wanted
                .map(|form| (form.quartic.0, (form.functions() * form.orbit(), form.classes())))
                .collect()
        );
        let total: u128 = found.values().map(|(size, _)| size).sum();
        assert!(member(total - 1).is_some() && member(total).is_none());
    }

    /// Both sides count the pairs of a function and an M-subspace. A subspace has a function for each
    /// permutation of 16 points and each g(y).
    #[test]
    fn the_maiorana_mcfarland_classes_satisfy_the_mass_formula() {
        let (mut classes, mut pairs) = (0, 0);
        for batch in BATCHES.iter().filter(|batch| batch.automorphisms > 1) {
            for bytes in batch.members {
                let function = (batch.form ^ unpacked(bytes, lower_terms())).function();
                let found = equiv::membership::m_subspaces(&function, equiv::Limits::default());
                let subspaces = found.unwrap().wide_count.unwrap();
                classes += u64::from(subspaces > 0);
                pairs += LINEAR_MAPS * FORM_KEEPING / batch.automorphisms * subspaces;
            }
        }
        let subspaces = (255 * 127 * 63 * 31) / (15 * 7 * 3);
        assert_eq!(pairs, (subspaces * (1..=16).product::<u128>()) << 16);
        let ranks = Survey::stored().ranks();
        assert_eq!(classes, ranks.iter().map(|count| count.maiorana_mcfarland).sum::<u64>());
    }

    #[test]
    fn the_file_is_the_one_that_seeds_were_drawn_from() {
        let pinned =
            include_str!("../../tests/draws.txt").lines().filter(|line| line.starts_with('8'));
        let is_rare = |line: &&str| {
            let function = format!("0x{}", line.rsplit(' ').next().unwrap()).parse().unwrap();
            Hyperplanes::new(Table::of(&function)).generic().next().is_none()
        };
        assert!(pinned.filter(is_rare).count() > 1);
        assert_eq!(crc32fast::hash(include_bytes!("../../data/rare.bin")), 0xc621_bd73);
    }
}
