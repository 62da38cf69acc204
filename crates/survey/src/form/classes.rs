//! The classes of quartic forms under GL(8, 2).
//!
//! Forms are drawn until the orbits add up to all 2^70, so chance decides only the time. A uniform form
//! would never fall in a short orbit, so most are drawn among those with some symmetry.

use std::collections::BTreeSet;

use draws::Draws;
use rayon::prelude::*;

use super::{Canonical, Quartic};
use crate::affine::Affine;
use crate::table::{OF_DEGREE, Table};

/// The order of GL(8, 2).
pub const LINEAR_MAPS: u128 = {
    let (mut order, mut i) = (1, 0);
    while i < 8 {
        (order, i) = (order * (256 - (1 << i)), i + 1);
    }
    order
};

/// The number of quartic forms.
pub(crate) const FORMS: u128 = 1 << 70;

const BATCH: u64 = 64;
/// How many transvections are tried on a form, to shorten it.
const SHORTENINGS: usize = 4000;

/// One form of each class with the order of its stabiliser, the largest first.
pub fn quartic_classes() -> Vec<(Quartic, u128)> {
    let zero = Canonical::of(Table::default(), 8);
    let (mut seen, mut covered, mut classes) = (BTreeSet::from([zero.form]), 1, vec![zero]);
    let mut batch = 0..BATCH;
    while covered < FORMS {
        let candidate = |index: u64| {
            interrupt::check();
            Canonical::of(symmetric_form(&classes, &mut Draws::new(0, index)), 8)
        };
        for class in batch.clone().into_par_iter().map(candidate).collect::<Vec<_>>() {
            if seen.insert(class.form) {
                covered += LINEAR_MAPS / class.order;
                classes.push(class);
            }
        }
        batch = batch.end..batch.end + BATCH;
    }
    classes.sort_by_key(|class| (!class.order, class.form));
    classes.par_iter().map(|class| (Quartic(shortened(class.form)), class.order)).collect()
}

/// A form that some of the symmetries of a known one keep.
fn symmetric_form(classes: &[Canonical], draws: &mut Draws) -> Table {
    let mut pick = |count: usize| draws.below(count as u32) as usize;
    let generators = &classes[pick(classes.len())].generators;
    let mut basis: Vec<_> = OF_DEGREE[4].ones().map(Table::monomial).collect();
    for _ in 0..pick(generators.len() + 1) {
        let factors = (0..=pick(2)).map(|_| generators[pick(generators.len())]);
        basis = kept_by(
            &basis,
            &factors.fold(Affine::IDENTITY, |product, factor| product.after(&factor)),
        );
    }
    basis.into_iter().filter(|_| draws.coin()).fold(Table::default(), |sum, form| sum ^ form)
}

/// A basis of the sums of these forms that a map keeps.
fn kept_by(basis: &[Table], map: &Affine) -> Vec<Table> {
    let (mut pivots, mut kept) = (Vec::<(Table, Table)>::new(), Vec::new());
    for &form in basis {
        let (mut change, mut sum) = (form.after(map).keeping(OF_DEGREE[4]) ^ form, form);
        for &(row, source) in &pivots {
            if change ^ row < change {
                (change, sum) = (change ^ row, sum ^ source);
            }
        }
        if change == Table::default() { kept.push(sum) } else { pivots.push((change, sum)) }
    }
    kept
}

/// An equivalent form with few terms, by a walk that takes one more at the most in each step.
fn shortened(form: Table) -> Table {
    let (mut draws, terms) = (Draws::new(0, 0), |form: Table| form.moebius().weight());
    let (mut place, mut shortest) = (form, form);
    for _ in 0..SHORTENINGS {
        let (mut transvection, column) = (Affine::IDENTITY, draws.below(8));
        transvection.columns[column as usize] |= 1 << draws.below(8);
        let next = place.after(&transvection).keeping(OF_DEGREE[4]);
        if terms(next) <= terms(place) + u32::from(draws.coin()) {
            place = next;
            shortest = std::cmp::min_by_key(shortest, place, |&form| terms(form));
        }
    }
    shortest
}
