//! The families and the functions of a selection, lazily.

use census::{FamilyRanker, Listing, Method, Selection};
use pyo3::prelude::*;
use rayon::prelude::*;

use crate::arguments::{self, Whole, given};
use crate::failure::{Failure, Outcome};
use crate::family::{Family, Size};
use crate::function::Function;
use crate::stream::{Families, Functions, Source, Stream};

/// Batches grow from one item to about this many points, so that the first item comes at once.
const BATCH_POINTS: u64 = 1 << 22;
const MAX_BATCH: u64 = 1 << 12;

self_cell::self_cell!(
    struct OwnedListing {
        owner: Selection,
        #[not_covariant]
        dependent: Listing,
    }
);

fn source<T: Send + 'static>(
    selection: Selection,
    method: Method,
    limit: Option<u64>,
    make: fn(Family) -> Outcome<T>,
) -> Outcome<Source<T>> {
    let size = Size::new(selection.parameters().clone());
    let largest = (BATCH_POINTS >> size.parameters.variables()).clamp(1, MAX_BATCH);
    let mut listing =
        OwnedListing::try_new(selection, |selection| census::list(selection, method))?;
    let (mut length, mut left) = (1, limit.unwrap_or(u64::MAX));
    Ok(Box::new(move || {
        let taken = length.min(left);
        (length, left) = (largest.min(4 * length), left - taken);
        let listed: Vec<_> =
            listing.with_dependent_mut(|_, families| families.take(taken as usize).collect());
        let made = |(members, weight)| make(Family { weight, ..Family::of(members, &size) });
        listed.into_par_iter().map(made).collect()
    }))
}

/// Defines a function of Python that lists a selection.
macro_rules! listing {
    ($(#[$doc:meta])* $name:ident -> $class:ident, $needs_tables:expr, $make:expr) => {
        $(#[$doc])*
        #[pyfunction]
        #[pyo3(signature = (n, b, *, r#type="minus", pool="augmented", modulus=None, limit=None, sample=None, seed=None, orbits=false))]
        pub(crate) fn $name(
            py: Python<'_>,
            n: Whole<u32>,
            b: Whole<u32>,
            r#type: &str,
            pool: &str,
            modulus: Option<Whole<u32>>,
            limit: Option<Whole<u64>>,
            sample: Option<Whole<u64>>,
            seed: Option<Whole<u64>>,
            orbits: bool,
        ) -> PyResult<$class> {
            let selection = arguments::selection(n, b, r#type, pool, modulus)?;
            let by_orbits = ("orbits", orbits.then_some(Method::Orbits));
            let method = arguments::method(sample, seed, Method::Direct, by_orbits)?;
            let stream = Stream::new(py, move |notes| {
                let selection = selection()?;
                check_reach(&selection, method, $needs_tables)?;
                selection.why_empty().map(|why| notes.send(why));
                source(selection, method, given(limit), $make)
            });
            stream.map($class)
        }
    };
}

listing! {
    /// The functions of a selection, lazily; each has its `family`.
    ///
    /// `limit` stops early. `sample` and `seed` give the draws that `census` would rank, and
    /// `orbits` one function from each orbit, whose size is its family's `weight`.
    enumerate -> Functions, true, Function::of_family
}

listing! {
    /// The same as `enumerate` without truth tables, so that a sample reaches n = 32.
    families -> Families, false, Ok
}

fn check_reach(selection: &Selection, method: Method, needs_tables: bool) -> Outcome<()> {
    let parameters = selection.parameters();
    FamilyRanker::check_reach(parameters)?;
    let advice = match method {
        _ if needs_tables => "for truth tables",
        Method::Sample { .. } => return Ok(()),
        _ => "without --sample",
    };
    parameters.check_buildable().map_err(|cause| Failure::from(cause).at(advice))
}
