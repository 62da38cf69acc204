//! Canonical forms by individualisation and refinement, on the search of the crate `equiv`.
//!
//! `frame` first strips the output bits that carry nothing, whose symmetries `plain` knows. Then
//! `tree` chooses points of the graph, `colouring` tells the others apart, and `cells` says when they
//! give a frame. Colours only steer: graphs are compared in full.

mod cells;
mod colouring;
mod form;
mod frame;
mod plain;
mod space;
mod tree;

use equiv::engine::LeastLeaf;
use equiv::{BigUint, EaMap, Limits, Undecided};

use crate::witness::after;
use crate::{Equivalence, MAX_FORM_BITS, VectorialFunction, Witness};
pub use form::{Automorphisms, CanonicalForm, Graph};
pub(crate) use frame::Reduced;

/// The version of the canonical forms. Forms of one version and equivalence are equal exactly for
/// equivalent functions, on any machine.
pub const CANONICAL_VERSION: u32 = 1;

/// The canonical form of a function with n + m up to [`MAX_FORM_BITS`].
pub fn canonical_form(
    equivalence: Equivalence,
    function: &VectorialFunction,
    limits: Limits,
) -> Result<CanonicalForm, Undecided> {
    let (reduced, least) = search(equivalence, function, limits)?;
    Ok(CanonicalForm {
        automorphisms: least.order * plain::pointwise(equivalence, &reduced).0,
        witness: Witness(after(&reduced.frame, &reduced.widened(&least.frame)).inverse()),
        graph: Graph::new(function, least.form),
    })
}

/// The group of the maps that turn the graph into itself, those that fix each of its points included.
pub fn automorphisms(
    equivalence: Equivalence,
    function: &VectorialFunction,
    limits: Limits,
) -> Result<Automorphisms, Undecided> {
    let (reduced, least) = search(equivalence, function, limits)?;
    let ((order, fixing), back): ((BigUint, _), _) =
        (plain::pointwise(equivalence, &reduced), reduced.frame.inverse());
    let witness = |map: EaMap| {
        let witness = Witness(after(&reduced.frame, &after(&map, &back)));
        assert_eq!(
            witness.apply(function).as_ref(),
            Ok(function),
            "the search found an automorphism"
        );
        witness
    };
    let generators = least
        .generators
        .iter()
        .map(|map| reduced.widened(map))
        .chain(fixing)
        .map(witness)
        .collect();
    Ok(Automorphisms { order: least.order * order, generators })
}

fn search(
    equivalence: Equivalence,
    function: &VectorialFunction,
    limits: Limits,
) -> Result<(Reduced, LeastLeaf<Vec<u32>>), Undecided> {
    let reduced = Reduced::of(equivalence, function)?;
    let least = reduced.search(equivalence, limits)?;
    Ok((reduced, least))
}

impl Reduced {
    pub(crate) fn of(
        equivalence: Equivalence,
        function: &VectorialFunction,
    ) -> Result<Self, Undecided> {
        if function.bits() > MAX_FORM_BITS {
            return Err(Undecided::TooManyVariables {
                variables: function.bits(),
                limit: MAX_FORM_BITS,
            });
        }
        let units: Vec<_> = (0..function.inputs()).map(|i| 1 << i).collect();
        Ok(Self::in_frame(equivalence, function, 0, &units))
    }

    /// The form and the group within the bits that the graph needs.
    pub(crate) fn search(
        &self,
        equivalence: Equivalence,
        limits: Limits,
    ) -> Result<LeastLeaf<Vec<u32>>, Undecided> {
        match self.function() {
            Some(function) => tree::search(equivalence, &function, limits),
            None => Ok(plain::whole_space(equivalence, self.inputs())),
        }
    }
}
