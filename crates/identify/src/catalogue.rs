//! Every function of the projective pool up to symmetry, for GF(2), which has no scalars to find,
//! and for sizes that small.

use equiv::{Undecided, Verdict};
use poly::{Families, Pool};
use spread::{Parameters, SpreadType};

use crate::class::Subject;
use crate::{Error, Match};

/// Up to here there are only a handful of orbits.
pub(crate) const MAX_VARIABLES: u32 = 6;
pub(crate) const PROOF: &str =
    "it is equivalent to none of the functions of the class, which were all compared";

pub(crate) fn families(
    variables: u32,
    degree: u32,
    spread_type: SpreadType,
) -> Result<Families, spread::Error> {
    let parameters = Parameters::new(variables, degree)?;
    Ok(Families::new(
        Pool::Projective,
        parameters.field(),
        degree,
        parameters.family_size(spread_type),
    )?)
}

/// Compares the function with one from each orbit of each b and type.
pub(crate) fn look_up(
    subject: &Subject,
    kinds: &[(u32, SpreadType)],
) -> Result<Result<Option<Match>, Undecided>, Error> {
    let mut outcome = Ok(None);
    for &(degree, spread_type) in kinds {
        for orbit in symmetry::orbits(&families(subject.variables(), degree, spread_type)?)? {
            match equiv::compare(
                subject.function(),
                &spread::construct(&orbit.family)?,
                subject.searcher.limits(),
            ) {
                Ok(Verdict::Equivalent(witness)) => {
                    return Ok(Ok(Some(Match { family: orbit.family, spread_type, witness })));
                }
                Ok(Verdict::Different(_)) => {}
                Err(undecided) => outcome = Err(undecided),
            }
        }
    }
    Ok(outcome)
}
