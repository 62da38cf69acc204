//! The properties of `analyze` that take a search, each with the subspace or flat that shows it.

use equiv::{Flat, Searcher, Undecided};

use crate::output::{Value, row};
use crate::progress::notice;

#[derive(Clone, Copy)]
pub(super) enum Search {
    Index,
    RelaxedIndex,
    Normal,
    WeaklyNormal,
}

impl Search {
    /// The value of the property `key`, and its evidence with the key of that.
    pub(super) fn run(
        self,
        searcher: &Searcher,
        key: &str,
        lacks_affine_flat: &mut bool,
    ) -> (Value, (&'static str, Value)) {
        let subspace = |basis: Vec<u32>| (Value::from(basis.len() as u32), Value::from(&basis[..]));
        let flat = |flat: Option<Flat>| {
            let shown =
                flat.as_ref().map(|flat| row! { "origin": flat.origin, "basis": &flat.basis[..] });
            (Value::from(flat.is_some()), Value::from(shown))
        };
        let (evidence_key, outcome): (_, Result<_, Undecided>) = match self {
            Self::Index => ("linearity_subspace", searcher.linearity_subspace().map(subspace)),
            Self::RelaxedIndex => {
                ("relaxed_linearity_subspace", searcher.relaxed_linearity_subspace().map(subspace))
            }
            Self::Normal if *lacks_affine_flat => ("normal_flat", Ok(flat(None))),
            Self::Normal => ("normal_flat", searcher.constant_flat().map(flat)),
            Self::WeaklyNormal => {
                let found = searcher.affine_flat();
                *lacks_affine_flat = found == Ok(None);
                ("weakly_normal_flat", found.map(flat))
            }
        };
        let (value, evidence) = outcome.unwrap_or_else(|limit| {
            notice(format_args!("{key} is {}", limit.with_advice()));
            (Value::Null, Value::Null)
        });
        (value, (evidence_key, evidence))
    }
}
