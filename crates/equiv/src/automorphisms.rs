use boolfn::BooleanFunction;
use num_bigint::BigUint;

use crate::canon::Fingerprint;
use crate::group::{Affine, Group};
use crate::{EaMap, Equivalence, Limits, Undecided};

/// The group of the maps that turn a function into itself.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Automorphisms {
    /// Its order.
    pub order: BigUint,
    /// Witnesses from the function to itself that generate it, each checked at every point.
    pub generators: Vec<EaMap>,
}

/// The group of a function of up to [`MAX_VARIABLES`](crate::MAX_VARIABLES) variables.
pub fn automorphisms(
    equivalence: Equivalence,
    function: &BooleanFunction,
    limits: Limits,
) -> Result<Automorphisms, Undecided> {
    let group = group_of(equivalence, function, limits)?;
    let witness = |generator: &Affine| {
        let n = function.variables();
        let to_frame = equivalence.in_frame(function, generator.columns(n), generator.send(0));
        let from_frame = equivalence.in_frame(function, Affine::IDENTITY.columns(n), 0).inverse();
        let witness = to_frame.then(&from_frame).expect("both have n variables");
        assert_eq!(
            witness.apply(function).as_ref(),
            Ok(function),
            "the search found an automorphism"
        );
        witness
    };
    Ok(Automorphisms {
        order: group.order().clone(),
        generators: group.generators().iter().map(witness).collect(),
    })
}

pub(crate) fn group_of(
    equivalence: Equivalence,
    function: &BooleanFunction,
    limits: Limits,
) -> Result<Group, Undecided> {
    let (form, generators) = Fingerprint::of(function, equivalence)?.search(limits)?;
    Ok(Group::generated_by(function.variables(), &generators, form.automorphisms))
}
