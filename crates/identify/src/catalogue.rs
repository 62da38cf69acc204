//! Every function of the projective pool up to symmetry, computed when it is first needed.

use std::collections::{BTreeMap, HashSet};
use std::sync::{Arc, Mutex, PoisonError};

use boolfn::BooleanFunction;
use equiv::{Limits, Undecided, Verdict};
use poly::{CoprimeFamily, Families, Pool};
use spread::{Parameters, SpreadType};

use crate::class::Subject;
use crate::{Answer, Error, Ground, Match};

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
    /// Fails where there are too many families to sort into orbits.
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
        let parameters = Parameters::new(variables, degree)?;
        let size = parameters.family_size(spread_type);
        let families = Families::new(Pool::Projective, parameters.field(), degree, size)
            .map_err(spread::Error::from)?;
        let entries = in_own_pool(|| entries(&families))?;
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

fn entries(families: &Families) -> Result<Vec<Entry>, Error> {
    let entry = |orbit: symmetry::Orbit| {
        let function = spread::construct(&orbit.family)?;
        Ok(Entry { family: orbit.family, rank: rank::two_rank(&function)?, function })
    };
    symmetry::orbits(families)?.into_iter().map(entry).collect()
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

/// Looks in the catalogue of each b and type, which exist up to `limit` variables.
pub(crate) fn look_up(
    subject: &Subject,
    kinds: impl IntoIterator<Item = (u32, SpreadType)>,
    limit: u32,
) -> Result<Answer<Match>, Error> {
    let (&Subject { function, rank, limits, .. }, variables) = (subject, subject.variables());
    let mut answer = Answer::No(Ground::EmptyClass);
    for (degree, spread_type) in kinds {
        let found = match Catalogue::get(variables, degree, spread_type) {
            Err(Error::Orbits(symmetry::Error::TooLarge { .. })) => {
                Err(Undecided::TooManyVariables { variables, limit })
            }
            Err(error) => return Err(error),
            Ok(catalogue) if catalogue.is_empty() => continue,
            Ok(catalogue) => catalogue.find(function, rank, limits),
        };
        match found.into() {
            yes @ Answer::Yes(_) => return Ok(yes),
            _ if matches!(answer, Answer::Undecided(_)) => {}
            other => answer = other,
        }
    }
    Ok(answer)
}
