use boolfn::BooleanFunction;
use spread::{MaioranaMcFarland, Subspace};

use crate::Error;

/// x·π(y) + g(y) plus the indicator of a subspace, if that is bent. With g = 0 this gives Carlet's
/// classes C and D.
pub fn with_indicator(
    parts: &MaioranaMcFarland,
    subspace: &Subspace,
) -> Result<BooleanFunction, Error> {
    let indicator = BooleanFunction::indicator(subspace.variables(), 0, subspace.basis())?;
    let (function, dimension) = (parts.function().xor(&indicator)?, subspace.dimension());
    // Carlet (1994), for any bent function in the place of this one.
    let cause = match (2 * dimension).cmp(&function.variables()) {
        std::cmp::Ordering::Less => "that takes a dimension of at least n/2",
        std::cmp::Ordering::Equal => "x·π(y) + g(y) must be affine on the subspace",
        std::cmp::Ordering::Greater => {
            "the derivative of x·π(y) + g(y) in each direction outside the subspace must be balanced on it"
        }
    };
    if function.is_bent() {
        Ok(function)
    } else {
        Err(Error::IndicatorNotBent { dimension, cause })
    }
}
