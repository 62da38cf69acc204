use std::fmt;

use equiv::Limits;

use crate::{Equivalence, Error, VectorialFunction, Witness, canonical_form};

/// Up to here the spectra take no longer than a search.
const MAX_SPECTRUM_BITS: u32 = 30;

/// Whether two functions are equivalent.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// They are: this map takes the first graph onto the second, which has been checked at every point.
    Equivalent(Witness),
    /// They are not.
    Different(Difference),
}

/// An invariant on which two functions differ.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Difference {
    /// The degrees, one of which is at least 2. CCZ-equivalence does not keep them.
    Degree(u32, u32),
    /// The differential spectra.
    DifferentialSpectrum,
    /// The multisets of absolute Walsh values.
    WalshSpectrum,
    /// The canonical forms, after every cheaper invariant agreed.
    CanonicalForm,
}

/// Decides whether two functions of one size are equivalent, trying cheap invariants first. Past
/// [`MAX_FORM_BITS`](crate::MAX_FORM_BITS) those can still tell them apart.
///
/// # Errors
/// [`Error::Undecided`] if a search meets its limit.
pub fn compare(
    equivalence: Equivalence,
    f: &VectorialFunction,
    g: &VectorialFunction,
    limits: Limits,
) -> Result<Verdict, Error> {
    let [left, right] = [f, g].map(|function| (function.inputs(), function.outputs()));
    if left != right {
        return Err(Error::DifferentSizes { left, right });
    } else if let Some(difference) = cheap_difference(equivalence, f, g) {
        return Ok(Verdict::Different(difference));
    }
    let (left, right) = rayon::join(
        || canonical_form(equivalence, f, limits),
        || canonical_form(equivalence, g, limits),
    );
    let (left, right) = (left?, right?);
    if left.graph != right.graph {
        return Ok(Verdict::Different(Difference::CanonicalForm));
    }
    let witness = left.witness.then(&right.witness.inverse())?;
    assert_eq!(witness.apply(f).as_ref(), Ok(g), "two maps onto one graph give a witness");
    Ok(Verdict::Equivalent(witness))
}

/// An invariant that does not fit in memory is passed over.
fn cheap_difference(
    equivalence: Equivalence,
    f: &VectorialFunction,
    g: &VectorialFunction,
) -> Option<Difference> {
    let [left, right] = [f, g].map(|function| function.degree().unwrap_or(0));
    if equivalence != Equivalence::Ccz && left.max(1) != right.max(1) {
        return Some(Difference::Degree(left, right));
    }
    let differ = |spectrum: fn(&VectorialFunction) -> Result<_, Error>| {
        f.bits() <= MAX_SPECTRUM_BITS
            && spectrum(f).is_ok_and(|own| spectrum(g).is_ok_and(|other| own != other))
    };
    if differ(VectorialFunction::extended_walsh_spectrum) {
        return Some(Difference::WalshSpectrum);
    }
    differ(VectorialFunction::differential_spectrum).then_some(Difference::DifferentialSpectrum)
}

impl fmt::Display for Difference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Degree(left, right) => write!(f, "their degrees are {left} and {right}"),
            Self::DifferentialSpectrum => f.write_str("their differential spectra differ"),
            Self::WalshSpectrum => f.write_str("their extended Walsh spectra differ"),
            Self::CanonicalForm => f.write_str("their canonical forms differ"),
        }
    }
}
