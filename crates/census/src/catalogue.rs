//! Every function of the projective pool up to symmetry, computed when it is first needed.

use std::collections::{BTreeMap, HashSet};
use std::sync::{Arc, Mutex, PoisonError};

use boolfn::BooleanFunction;
use equiv::{EaMap, Limits, Undecided, Verdict};
use poly::{CoprimeFamily, Pool};
use spread::{Parameters, SpreadType};

use crate::{Error, Selection, orbits};

/// A family whose function is equivalent to a given one.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Match {
    /// The polynomials, over the Conway field.
    pub family: CoprimeFamily,
    /// The type of their function.
    pub spread_type: SpreadType,
    /// The map that turns the given function into theirs.
    pub witness: EaMap,
}

struct Entry {
    family: CoprimeFamily,
    function: BooleanFunction,
    rank: u32,
}

pub(crate) struct Catalogue {
    spread_type: SpreadType,
    entries: Vec<Entry>,
}

impl Catalogue {
    /// Fails with [`Error::TooLarge`] where a complete census would.
    pub(crate) fn get(
        variables: u32,
        degree: u32,
        spread_type: SpreadType,
    ) -> Result<Arc<Self>, Error> {
        type Key = (u32, u32, &'static str);
        static CACHE: Mutex<BTreeMap<Key, Arc<Catalogue>>> = Mutex::new(BTreeMap::new());
        let mut cache = CACHE.lock().unwrap_or_else(PoisonError::into_inner);
        let key = (variables, degree, spread_type.name());
        if let Some(known) = cache.get(&key) {
            return Ok(Arc::clone(known));
        }
        let selection =
            Selection::new(Parameters::new(variables, degree)?, spread_type, Pool::Projective)?;
        let entries = if selection.feasible_count()? == 0 {
            Vec::new()
        } else {
            in_own_pool(|| entries(&selection))?
        };
        Ok(Arc::clone(cache.entry(key).or_insert(Arc::new(Self { spread_type, entries }))))
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    /// The first entry that is equivalent to a function of this rank.
    pub(crate) fn find(
        &self,
        function: &BooleanFunction,
        rank: u32,
        limits: Limits,
    ) -> Result<Option<Match>, Undecided> {
        let mut candidates = self.entries.iter().filter(|entry| entry.rank == rank).peekable();
        if candidates.peek().is_none() {
            return Ok(None);
        }
        // Equivalent functions have the same derivative spectra, so one stranger rules an entry out.
        let own: HashSet<_> = derivative_spectra(function).collect();
        let mut outcome = Ok(None);
        for entry in candidates
            .filter(|entry| derivative_spectra(&entry.function).all(|hash| own.contains(&hash)))
        {
            match equiv::compare(function, &entry.function, limits) {
                Ok(Verdict::Equivalent(witness)) => {
                    return Ok(Some(Match {
                        family: entry.family.clone(),
                        spread_type: self.spread_type,
                        witness,
                    }));
                }
                Ok(Verdict::Different(_)) => {}
                Err(undecided) => outcome = Err(undecided),
            }
        }
        outcome
    }
}

fn entries(selection: &Selection) -> Result<Vec<Entry>, Error> {
    let entry = |orbit: crate::Orbit| {
        let function = spread::construct(&orbit.family)?;
        Ok(Entry { family: orbit.family, rank: rank::two_rank(&function)?, function })
    };
    orbits(selection)?.into_iter().map(entry).collect()
}

/// A rayon worker that waits takes up other tasks, and one of them could want the lock that it
/// holds. So the work gets a thread and a pool of its own, and the caller really sleeps.
fn in_own_pool<T: Send>(work: impl FnOnce() -> Result<T, Error> + Send) -> Result<T, Error> {
    let threads = rayon::current_num_threads();
    let isolated = || {
        rayon::ThreadPoolBuilder::new().num_threads(threads).build().map(|pool| pool.install(work))
    };
    let joined = std::thread::scope(|scope| scope.spawn(isolated).join());
    joined
        .unwrap_or_else(|panic| std::panic::resume_unwind(panic))
        .map_err(|error| Error::Threads { cause: error.to_string() })?
}

/// For each direction, a hash of the multiset of absolute Walsh values of the derivative.
fn derivative_spectra(function: &BooleanFunction) -> impl Iterator<Item = u32> {
    (1..1 << function.variables()).map(|direction| {
        let spectrum =
            function.derivative(direction).expect("a direction is a point").walsh_spectrum();
        let scattered =
            spectrum.values().iter().map(|value| value.unsigned_abs().wrapping_mul(0x9e37_79b9));
        scattered.fold(0u32, |sum, x| sum.wrapping_add(x ^ x >> 13))
    })
}
