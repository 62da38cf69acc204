//! Counts and censuses.

use std::collections::BTreeMap;
use std::path::PathBuf;

use census::{Census, Class, Job, Method};
use equiv::{BigUint, CANONICAL_VERSION};
use pyo3::prelude::*;
use pyo3::types::PyDict;
use rank::RankBounds;

use crate::arguments::{self, Whole, items, limits};
use crate::family::{Family, Size};
use crate::function::{Function, PyFunction};
use crate::package::{self, Object, record};
use crate::{long_work, workers};

/// The exact number of families in a selection, and so of its functions, without listing them.
#[pyfunction]
#[pyo3(signature = (n, b, *, r#type="minus", pool="augmented", modulus=None))]
pub(crate) fn count<'py>(
    py: Python<'py>,
    n: Whole<u32>,
    b: Whole<u32>,
    r#type: &str,
    pool: &str,
    modulus: Option<Whole<u32>>,
) -> PyResult<Object<'py>> {
    let selection = workers::run(py, arguments::selection(n, b, r#type, pool, modulus)?)?;
    selection.why_empty().map(|why| package::warn(py, why)).transpose()?;
    long_integer(py, selection.families().count())
}

/// Python refuses to print its own integers past some thousands of digits.
fn long_integer<'py>(py: Python<'py>, number: &BigUint) -> PyResult<Object<'py>> {
    package::call(py, "_integers", "printable", (number,))
}

/// The 2-ranks of every function of a selection, or of a sample; with `classes`, their EA classes.
///
/// `shard=(i, k)` does part i of k, from 1. `save` keeps the state in a file, also at Ctrl-C, and
/// the same call resumes from it. `progress(done, total)` is called a few times a second.
#[pyfunction(name = "census")]
#[pyo3(signature = (
    n, b, *, r#type="minus", pool="augmented", modulus=None, direct=false, sample=None, seed=None,
    classes=false, max_nodes=None, shard=None, save=None, lock=true, progress=None
))]
pub(crate) fn take_census<'py>(
    py: Python<'py>,
    n: Whole<u32>,
    b: Whole<u32>,
    r#type: &str,
    pool: &str,
    modulus: Option<Whole<u32>>,
    direct: bool,
    sample: Option<Whole<u64>>,
    seed: Option<Whole<u64>>,
    classes: bool,
    max_nodes: Option<Whole<u64>>,
    shard: long_work::Part,
    save: Option<PathBuf>,
    lock: bool,
    progress: Option<Object<'py>>,
) -> PyResult<Object<'py>> {
    let selection = arguments::selection(n, b, r#type, pool, modulus)?;
    let directly = ("direct", direct.then_some(Method::Direct));
    let method = arguments::method(sample, seed, Method::Orbits, directly)?;
    let shard = long_work::shard(shard)?;
    let job = move || {
        let mut job = Job::new(selection()?);
        (job.method, job.shard, job.classes) = (method, shard, classes.then(|| limits(max_nodes)));
        Ok(job)
    };
    result(py, &long_work::run::<Census>(py, job, save, lock, progress)?)
}

/// Adds up the saved shards of one census or survey.
#[pyfunction]
pub(crate) fn merge<'py>(files: &Object<'py>) -> PyResult<Object<'py>> {
    let paths = items(files, "a list of paths")?.map(|path| path?.extract::<PathBuf>());
    let paths = paths.collect::<PyResult<Vec<_>>>()?;
    if paths.first().is_some_and(|path| survey::is_saved_survey(path)) {
        let whole = workers::run(files.py(), move || Ok(survey::merge(&paths)?))?;
        return crate::survey::result(files.py(), &whole);
    }
    result(files.py(), &workers::run(files.py(), move || Ok(census::merge(&paths)?))?)
}

/// The least and the greatest 2-rank of the Maiorana-McFarland and of the Desarguesian functions.
/// A rank outside them proves that a bent function is not equivalent to one of these.
#[pyfunction]
pub(crate) fn rank_bounds(py: Python<'_>, n: Whole<u32>) -> PyResult<Object<'_>> {
    arguments::parameters(n.0, 1, None)?;
    let pair = |bounds: Option<RankBounds>| bounds.map(|bounds| (bounds.lower, bounds.upper));
    record!(py, "RankBounds" {
        maiorana_mcfarland: pair(RankBounds::maiorana_mcfarland(n.0)),
        desarguesian: pair(RankBounds::desarguesian(n.0)),
    })
}

fn result<'py>(py: Python<'py>, census: &Census) -> PyResult<Object<'py>> {
    let (job, undecided) = (census.job(), census.undecided());
    let (selection, parameters) = (&job.selection, job.selection.parameters());
    selection.why_empty().map(|why| package::warn(py, why)).transpose()?;
    if undecided > 0 {
        let note =
            format_args!("the class of {undecided} functions is undecided; raise --max-nodes");
        package::warn(py, note)?;
    }
    let (method, seed) = match job.method {
        Method::Sample { seed, .. } => ("sample", Some(seed)),
        Method::Direct => ("direct", None),
        _ => ("orbits", None),
    };
    let shares = PyDict::new(py);
    for (rank, share) in census.ranks().filter_map(|(r, count)| Some((r, census.share(count)?))) {
        let share =
            record!(py, "Share" { estimate: share.estimate, low: share.low, high: share.high });
        shares.set_item(rank, share?)?;
    }
    let size = Size::new(parameters.clone());
    let class = |class: &Class| {
        py.check_signals()?;
        let family = Some(Family::of(class.family.clone(), &size));
        record!(py, "CensusClass" {
            rank: class.rank,
            count: class.count,
            automorphisms: &class.automorphisms,
            representative: PyFunction::from(Function { table: class.representative.clone().into(), family }),
            canonical: PyFunction::from(class.canonical.clone()),
            canonical_version: CANONICAL_VERSION,
        })
    };
    let classes =
        census.classes().map(|all| all.into_iter().map(class).collect::<PyResult<Vec<_>>>());
    record!(py, "Census" {
        n: parameters.variables(),
        b: parameters.degree(),
        type: selection.spread_type().name(),
        pool: selection.pool().name(),
        modulus: parameters.field().modulus(),
        families: long_integer(py, selection.families().count())?,
        method: method,
        seed: seed,
        shard: (job.shard.index(), job.shard.count()),
        functions: census.functions(),
        orbits: census.orbits(),
        ranks: census.ranks().collect::<BTreeMap<_, _>>(),
        shares: seed.map(|_| shares),
        classes: classes.transpose()?,
        undecided: undecided,
        svg: workers::guarded(|| Ok(census.chart()?))?,
    })
}
