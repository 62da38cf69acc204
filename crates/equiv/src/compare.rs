use std::fmt;

use boolfn::BooleanFunction;
use machine::memory;

use crate::canon::Fingerprint;
use crate::{EaMap, Equivalence, Limits, Undecided};

/// Whether two functions are equivalent.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// They are: this map turns the first into the second, which has been checked at every point.
    Equivalent(EaMap),
    /// They are not.
    Different(Difference),
}

/// An invariant on which two functions differ.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Difference {
    /// The numbers of variables.
    Variables(u32, u32),
    /// The degrees, one of which is at least 2. The zero function counts as degree 0.
    Degree(u32, u32),
    /// The multisets of absolute Walsh values.
    WalshSpectrum,
    /// The multisets of absolute autocorrelation values.
    Autocorrelation,
    /// The 2-ranks.
    Rank(u32, u32),
    /// An invariant built from the Walsh spectra of all derivatives.
    DerivativeSpectra,
    /// The canonical forms, after every cheaper invariant agreed.
    CanonicalForm,
    /// The weights, which only the extended equivalence changes.
    Weight(u32, u32),
}

/// Decides whether `f` and `g` are EA-equivalent, trying cheap invariants first.
///
/// Past [`MAX_VARIABLES`](crate::MAX_VARIABLES) those invariants can still tell functions apart.
pub fn compare(
    f: &BooleanFunction,
    g: &BooleanFunction,
    limits: Limits,
) -> Result<Verdict, Undecided> {
    compare_under(Equivalence::ExtendedAffine, f, g, limits)
}

/// The same for any of the equivalences.
pub fn compare_under(
    equivalence: Equivalence,
    f: &BooleanFunction,
    g: &BooleanFunction,
    limits: Limits,
) -> Result<Verdict, Undecided> {
    let is_extended = equivalence == Equivalence::ExtendedAffine;
    if !is_extended && f.variables() == g.variables() && f.weight() != g.weight() {
        return Ok(Verdict::Different(Difference::Weight(f.weight(), g.weight())));
    }
    if let Some(difference) = cheap_difference(f, g) {
        return Ok(Verdict::Different(difference));
    }
    let (to_common, from_g) = if f == g
        || is_extended && f.xor(g).is_ok_and(|sum| sum.degree() < Some(2))
    {
        let units = || (0..f.variables()).map(|i| 1 << i).collect();
        (equivalence.in_frame(f, units(), 0), equivalence.in_frame(g, units(), 0))
    } else {
        if let (Ok(left), Ok(right)) = (rank::two_rank(f), rank::two_rank(g))
            && left != right
        {
            return Ok(Verdict::Different(Difference::Rank(left, right)));
        }
        let (left, right) = (Fingerprint::of(f, equivalence)?, Fingerprint::of(g, equivalence)?);
        if left.value() != right.value() {
            return Ok(Verdict::Different(Difference::DerivativeSpectra));
        }
        let (left, right) = (left.search(limits)?.0, right.search(limits)?.0);
        if left.function != right.function {
            return Ok(Verdict::Different(Difference::CanonicalForm));
        }
        (left.map, right.map)
    };
    let witness = to_common.then(&from_g.inverse()).expect("both have n variables");
    assert_eq!(witness.apply(f).as_ref(), Ok(g), "two maps to one function give a witness");
    Ok(Verdict::Equivalent(witness))
}

fn cheap_difference(f: &BooleanFunction, g: &BooleanFunction) -> Option<Difference> {
    if f.variables() != g.variables() {
        return Some(Difference::Variables(f.variables(), g.variables()));
    }
    let [left, right] = [f, g].map(|function| function.degree().unwrap_or(0));
    if left.max(1) != right.max(1) {
        return Some(Difference::Degree(left, right));
    }
    // An invariant that does not fit in memory is passed over.
    memory::ensure(20 << f.variables()).ok()?;
    let [left, right] = [f, g].map(BooleanFunction::walsh_spectrum);
    if left.absolute_counts() != right.absolute_counts() {
        return Some(Difference::WalshSpectrum);
    }
    let [left, right] = [left, right].map(|spectrum| spectrum.autocorrelation().absolute_counts());
    (left != right).then_some(Difference::Autocorrelation)
}

impl fmt::Display for Difference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Variables(left, right) => write!(f, "they have {left} and {right} variables"),
            Self::Degree(left, right) => write!(f, "their degrees are {left} and {right}"),
            Self::Weight(left, right) => write!(f, "their weights are {left} and {right}"),
            Self::WalshSpectrum => f.write_str("their absolute Walsh spectra differ"),
            Self::Autocorrelation => f.write_str("their absolute autocorrelation spectra differ"),
            Self::Rank(left, right) => write!(f, "their 2-ranks are {left} and {right}"),
            Self::DerivativeSpectra => {
                f.write_str("they differ in an invariant of their derivatives' Walsh spectra")
            }
            Self::CanonicalForm => f.write_str("their canonical forms differ"),
        }
    }
}
