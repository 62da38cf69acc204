//! Every EA class of the construction at n = 6 and 8.

use anyhow::{Context, Result, ensure};
use atlas::Plane;
use boolfn::BooleanFunction;
use census::{Class, Limits, Pool, Selection};
use identify::{Identifier, KnownClass};
use rayon::prelude::*;

use super::survey::{Survey, key};
use crate::markdown::{Table, cells};

/// The classes that are built on other bent functions, with their names in prose.
pub(super) const SECONDARY: [(KnownClass, &str); 4] = [
    (KnownClass::ClassC, "class C"),
    (KnownClass::ClassD, "class D"),
    (KnownClass::ClassD0, "class D0"),
    (KnownClass::DirectSum, "direct sum"),
];

/// Whether each of those holds a function.
pub(super) fn secondary(function: &BooleanFunction) -> Result<[bool; 4]> {
    let mut identifier =
        Identifier::of_classes(Some(&SECONDARY.map(|(class, _)| class)), Limits::default());
    let findings = identifier.identify(function)?.findings();
    ensure!(
        findings.iter().all(|finding| finding.holds.is_some()),
        "a class of {function} is undecided"
    );
    Ok(std::array::from_fn(|index| findings[index].holds == Some(true)))
}

/// A class within the projective pool of one n, b and type.
pub(super) struct Row {
    pub(super) selection: Selection,
    /// Like `8.3`. A class that occurs for several b or both types keeps its label.
    pub(super) label: String,
    pub(super) class: Class,
    /// Its size in the paper's own pool.
    pub(super) augmented: u64,
    smith: String,
    pub(super) maiorana_mcfarland: bool,
    pub(super) minus: bool,
    pub(super) plus: bool,
    pub(super) complete_spread: bool,
    pub(super) desarguesian: bool,
    lrs: bool,
    /// Whether each of [`SECONDARY`] holds it.
    pub(super) secondary: [bool; 4],
    /// Empty unless n = 8.
    pub(super) planes: Vec<Plane>,
}

pub(super) fn classify(survey: &Survey) -> Result<Vec<Row>> {
    let mut known: Vec<&Class> = Vec::new();
    let mut pending = Vec::new();
    for census in survey.censuses() {
        let selection = &census.job().selection;
        let (n, b) = (selection.parameters().variables(), selection.parameters().degree());
        if n < 6 || selection.pool() != Pool::Projective {
            continue;
        }
        let in_augmented = survey
            .census(n, b, selection.spread_type(), Pool::Augmented)?
            .classes()
            .unwrap_or_default();
        known.retain(|class| class.canonical.variables() == n);
        for class in census.classes().unwrap_or_default() {
            let is_same = |other: &&Class| other.canonical == class.canonical;
            let number = known.iter().position(is_same).unwrap_or(known.len());
            known.extend((number == known.len()).then_some(class));
            // A family that the paper's pool has is the better example.
            let augmented = in_augmented.iter().copied().find(is_same);
            let mut example = augmented.unwrap_or(class).clone();
            example.count = class.count;
            pending.push((
                selection,
                format!("{n}.{}", number + 1),
                example,
                augmented.map_or(0, |class| class.count),
            ));
        }
    }
    pending
        .into_par_iter()
        .map(|(selection, label, class, augmented)| Row::new(selection, label, class, augmented))
        .collect()
}

impl Row {
    pub(super) fn plane_names(&self) -> String {
        self.planes.iter().map(|plane| plane.title()).collect::<Vec<_>>().join(", ")
    }

    fn new(selection: &Selection, label: String, class: Class, augmented: u64) -> Result<Self> {
        let found = census::identify(&class.representative, Limits::default())?;
        let decided = |holds: Option<bool>| {
            holds.with_context(|| format!("a membership of class {label} is undecided"))
        };
        let smith: Vec<_> =
            rank::smith_form(&class.representative)?.iter().map(ToString::to_string).collect();
        Ok(Self {
            maiorana_mcfarland: decided(found.maiorana_mcfarland.holds())?,
            minus: decided(found.partial_spread_minus.holds())?,
            plus: decided(found.partial_spread_plus.holds())?,
            complete_spread: decided(found.complete_spread.holds())?,
            desarguesian: decided(found.desarguesian.holds())?,
            lrs: decided(found.lrs.holds())?,
            secondary: secondary(&class.representative)?,
            planes: found.planes.clone().unwrap_or_default(),
            selection: selection.clone(),
            smith: smith.join(" "),
            label,
            class,
            augmented,
        })
    }
}

pub(super) fn table(rows: &[Row]) -> Table {
    #[rustfmt::skip]
    let mut table = Table::new(&[
        "class", "n", "b", "type", "size_projective", "size_augmented", "rank", "smith_form", "automorphisms",
        "maiorana_mcfarland", "partial_spread_minus", "partial_spread_plus", "complete_spread", "desarguesian", "lrs",
        "hex", "polynomials", "planes", "class_c", "class_d", "class_d0", "direct_sum",
    ]);
    for row in rows {
        let Class { rank, count, automorphisms, representative, family, .. } = &row.class;
        let polynomials: Vec<_> = family.polynomials().iter().map(ToString::to_string).collect();
        let memberships = cells![
            row.maiorana_mcfarland,
            row.minus,
            row.plus,
            row.complete_spread,
            row.desarguesian,
            row.lrs
        ];
        let parts = [
            cells![row.label],
            key(&row.selection)[..3].to_vec(),
            cells![count, row.augmented, rank, row.smith, automorphisms],
            memberships,
            cells![representative, polynomials.join(", "), row.plane_names()],
            row.secondary.map(|holds| holds.to_string()).to_vec(),
        ];
        table.push(parts.concat());
    }
    table
}
