//! The properties that take a search, each with the subspace or flat that shows it.

use std::cell::OnceCell;

use equiv::{Flat, Searcher, Undecided};

use crate::{Entry, Property, Value};

pub(crate) struct Searches<'a> {
    searcher: &'a Searcher,
    /// Weak normality is settled first where both are wanted: a no there is a no for normality.
    wants_affine_flat: bool,
    affine_flat: OnceCell<Result<Option<Flat>, Undecided>>,
}

impl<'a> Searches<'a> {
    pub(crate) fn new(searcher: &'a Searcher, properties: &[Property]) -> Self {
        let wants_affine_flat = properties.contains(&Property::WeaklyNormal);
        Self { searcher, wants_affine_flat, affine_flat: OnceCell::new() }
    }

    /// The value and the evidence of a property, if it takes a search.
    pub(crate) fn run(&self, property: Property) -> Option<(Value, Entry)> {
        let subspace = |basis: Vec<u32>| (Value::Integer(basis.len() as i64), Value::Basis(basis));
        let flat = |flat: Option<Flat>| {
            (Value::Bool(flat.is_some()), flat.map_or(Value::Absent, Value::Flat))
        };
        let (key, outcome) = match property {
            Property::LinearityIndex => {
                ("linearity_subspace", self.searcher.linearity_subspace().map(subspace))
            }
            Property::RelaxedLinearityIndex => (
                "relaxed_linearity_subspace",
                self.searcher.relaxed_linearity_subspace().map(subspace),
            ),
            Property::Normal => ("normal_flat", self.constant_flat().map(flat)),
            Property::WeaklyNormal => ("weakly_normal_flat", self.affine_flat().clone().map(flat)),
            _ => return None,
        };
        let (value, evidence) =
            outcome.unwrap_or_else(|limit| (Value::Undecided(limit), Value::Undecided(limit)));
        Some((value, (key, evidence)))
    }

    fn affine_flat(&self) -> &Result<Option<Flat>, Undecided> {
        self.affine_flat.get_or_init(|| self.searcher.affine_flat())
    }

    fn constant_flat(&self) -> Result<Option<Flat>, Undecided> {
        if self.wants_affine_flat && *self.affine_flat() == Ok(None) {
            return Ok(None);
        }
        self.searcher.constant_flat()
    }
}
