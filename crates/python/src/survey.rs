//! All bent functions of eight variables, and uniform draws.

use std::path::PathBuf;
use std::sync::Mutex;

use boolfn::ParseOptions;
use pyo3::prelude::*;
use pyo3::types::PyDict;
use rayon::prelude::*;
use survey::{Class, FormCount, Job, Quartic, RankCount, Resumable, Survey, Uniform};

use crate::arguments::{Whole, given};
use crate::failure::{Failure, OrRaise};
use crate::function::PyFunction;
use crate::package::{self, Object, record};
use crate::stream::{Functions, Source, Stream, exclusive};
use crate::{long_work, source, workers};

/// Batches of draws grow from one to this many.
const MAX_BATCH: u64 = 1 << 10;

/// All bent functions of n = 8 variables by their terms of degree 4, with their EA classes and 2-ranks.
///
/// With `quartic`, only those whose terms of degree 4 are that function's, which takes seconds. The whole
/// takes an hour or so of one core, and has the `shard`, `save`, `lock` and `progress` of `census`.
#[pyfunction(name = "survey")]
#[pyo3(signature = (n, *, quartic=None, shard=None, save=None, lock=true, progress=None))]
pub(crate) fn take_survey<'py>(
    py: Python<'py>,
    n: Whole<u32>,
    quartic: Option<Object<'py>>,
    shard: long_work::Part,
    save: Option<PathBuf>,
    lock: bool,
    progress: Option<Object<'py>>,
) -> PyResult<Object<'py>> {
    let is_whole = shard.is_some() || save.is_some() || progress.is_some();
    let job = Job::new(n.0, long_work::shard(shard)?).or_raise()?;
    match form(quartic, is_whole)? {
        Some(quartic) => form_result(py, &workers::run(py, move || Ok(quartic.count()?))?),
        None => result(py, &long_work::run::<Survey>(py, || Ok(job), save, lock, progress)?),
    }
}

/// The result of the whole survey of n = 8 variables, which comes with the package.
#[pyfunction]
pub(crate) fn stored_survey(py: Python<'_>, n: Whole<u32>) -> PyResult<Object<'_>> {
    survey::check_variables(n.0).or_raise()?;
    result(py, Survey::stored())
}

/// The EA classes that `survey` counts, lazily.
#[pyfunction]
#[pyo3(signature = (n, *, quartic=None, shard=None))]
pub(crate) fn survey_classes(
    py: Python<'_>,
    n: Whole<u32>,
    quartic: Option<Object<'_>>,
    shard: long_work::Part,
) -> PyResult<SurveyClasses> {
    let is_whole = shard.is_some();
    let job = Job::new(n.0, long_work::shard(shard)?).or_raise()?;
    let quartic = form(quartic, is_whole)?;
    let stream = Stream::new(py, move |_| {
        let mut forms = quartic.map_or_else(|| job.forms(), |quartic| vec![quartic]).into_iter();
        let next = move || match forms
            .by_ref()
            .map(Quartic::classes)
            .find(|found| !found.as_ref().is_ok_and(Vec::is_empty))
        {
            Some(Err(error)) => vec![Err(error.into())],
            found => found.into_iter().flatten().flatten().map(Ok).collect(),
        };
        Ok(Box::new(next) as Source<Class>)
    });
    stream.map(SurveyClasses)
}

/// Independent bent functions, lazily, each uniform among all with n = 2, 4, 6 or 8 variables. A seed
/// gives the draws of the program.
#[pyfunction]
#[pyo3(signature = (n, *, count=None, seed=None))]
pub(crate) fn random(
    py: Python<'_>,
    n: Whole<u32>,
    count: Option<Whole<u64>>,
    seed: Option<Whole<u64>>,
) -> PyResult<Functions> {
    let stream = Stream::new(py, move |_| {
        let (uniform, count) =
            (Uniform::new(n.0, given(seed).unwrap_or(0))?, given(count).unwrap_or(1));
        let mut done = 0u64;
        let next = move || {
            let indices = done..done.saturating_add(done.clamp(1, MAX_BATCH)).min(count);
            done = indices.end;
            indices.into_par_iter().map(|index| Ok(uniform.draw(index).into())).collect()
        };
        Ok(Box::new(next) as Source<_>)
    });
    stream.map(Functions)
}

/// An iterator of EA classes.
#[pyclass(module = "bentfn._native")]
pub(crate) struct SurveyClasses(Mutex<Stream<Class>>);

#[pymethods]
impl SurveyClasses {
    fn __iter__(this: Py<Self>) -> Py<Self> {
        this
    }

    fn __next__<'py>(&mut self, py: Python<'py>) -> PyResult<Option<Object<'py>>> {
        let class = |class: Class| {
            record!(py, "SurveyClass" {
                function: PyFunction::from(class.function()),
                rank: class.rank,
                automorphisms: class.automorphisms,
            })
        };
        exclusive(&mut self.0).next(py)?.map(class).transpose()
    }
}

fn form(quartic: Option<Object<'_>>, has_options_of_the_whole: bool) -> PyResult<Option<Quartic>> {
    let Some(quartic) = quartic else { return Ok(None) };
    if has_options_of_the_whole {
        return Err(Failure::input(
            "shard, save and progress are for the whole survey; leave them out with quartic",
        )
        .into());
    }
    let mut options = ParseOptions::default();
    options.variables = Some(8);
    let function = source::function(&quartic, &options)?.table;
    let form = Quartic::of(&function).or_raise()?;
    Quartic::remark(&function).map(|note| package::warn(quartic.py(), note)).transpose()?;
    Ok(Some(form))
}

fn ranks<'py>(py: Python<'py>, counts: &[RankCount]) -> PyResult<Bound<'py, PyDict>> {
    let by_rank = PyDict::new(py);
    for count in counts {
        let record = record!(py, "RankCount" {
            functions: count.functions,
            classes: count.classes,
            asymmetric: count.asymmetric,
            maiorana_mcfarland: count.maiorana_mcfarland,
        });
        by_rank.set_item(count.rank, record?)?;
    }
    Ok(by_rank)
}

fn form_result<'py>(py: Python<'py>, form: &FormCount) -> PyResult<Object<'py>> {
    record!(py, "FormCount" {
        quartic: PyFunction::from(form.quartic.function()),
        stabiliser: form.stabiliser,
        functions: form.functions(),
        classes: form.classes(),
        ranks: ranks(py, &form.ranks)?,
    })
}

pub(crate) fn result<'py>(py: Python<'py>, survey: &Survey) -> PyResult<Object<'py>> {
    let (shard, forms) =
        (survey.job().shard, survey.forms().iter().map(|form| form_result(py, form)));
    record!(py, "Survey" {
        shard: (shard.index(), shard.count()),
        functions: survey.functions(),
        classes: survey.classes(),
        ranks: ranks(py, &survey.ranks())?,
        forms: forms.collect::<PyResult<Vec<_>>>()?,
    })
}
