//! Working through any iterable on all threads, in bounded memory.

use std::sync::Arc;

use boolfn::ParseOptions;
use pyo3::prelude::*;
use pyo3::types::PyString;
use rayon::prelude::*;

use crate::arguments::wrong_type;
use crate::failure::Outcome;
use crate::family::Family;
use crate::function::Function;
use crate::package::{self, Object};
use crate::stream::{Functions, exclusive};
use crate::{source, text, workers};

/// A batch ends at whichever of these comes first.
const MAX_ITEMS: usize = 1 << 14;
const MAX_POINTS: u64 = 1 << 27;
/// So many texts are parsed side by side, before their sizes are known.
const MAX_TEXTS: usize = 64;

/// What a batch holds.
pub(crate) trait Item: From<Function> + Send + Sync + 'static {
    fn of(object: &Object<'_>) -> PyResult<Self>;
    fn variables(&self) -> u32;
}

impl Item for Function {
    fn of(object: &Object<'_>) -> PyResult<Self> {
        source::function(object, &ParseOptions::default())
    }

    fn variables(&self) -> u32 {
        self.table.variables()
    }
}

/// A 2-rank needs no truth table.
pub(crate) enum Rankable {
    Function(Function),
    Family(Family),
}

impl Rankable {
    pub(crate) fn rank(&self) -> Outcome<u32> {
        match self {
            Self::Function(function) => function.rank(),
            Self::Family(family) => family.rank(),
        }
    }
}

impl From<Function> for Rankable {
    fn from(function: Function) -> Self {
        Self::Function(function)
    }
}

impl Item for Rankable {
    fn of(object: &Object<'_>) -> PyResult<Self> {
        match object.cast::<Family>() {
            Ok(family) => Ok(Self::Family(family.get().clone())),
            Err(_) => Function::of(object).map(Self::Function),
        }
    }

    fn variables(&self) -> u32 {
        match self {
            Self::Function(function) => function.variables(),
            Self::Family(family) => family.size.parameters.variables(),
        }
    }
}

/// Calls `take` with each batch, and with the index of its first item.
pub(crate) fn for_each_batch<I: Item>(
    functions: &Object<'_>,
    take: impl FnMut(Vec<I>, usize) -> PyResult<()>,
) -> PyResult<()> {
    let py = functions.py();
    if functions.is_instance_of::<PyString>() || source::is_one_function(functions)? {
        let wanted = "an iterable of functions, such as [f] or bentfn.read(path)";
        return Err(wrong_type(wanted, functions));
    }
    let (batch, texts) = (Vec::new(), Vec::new());
    let mut intake = Intake { py, take, first: 0, batch, points: 0, texts };
    // Our own iterators need not make an object of each function.
    if let Ok(own) = functions.cast::<Functions>() {
        let mut own = own.try_borrow_mut()?;
        while let Some(function) = exclusive(&mut own.0).next(py)? {
            intake.push(function.into())?;
        }
    } else {
        functions.try_iter()?.try_for_each(|object| intake.add(&object?))?;
    }
    intake.parse_texts()?;
    intake.hand_over()
}

/// The items that wait for their batch to fill, and after them the texts that wait to be parsed.
struct Intake<'py, I, Take> {
    py: Python<'py>,
    take: Take,
    first: usize,
    batch: Vec<I>,
    points: u64,
    texts: Vec<String>,
}

impl<I: Item, Take: FnMut(Vec<I>, usize) -> PyResult<()>> Intake<'_, I, Take> {
    fn add(&mut self, object: &Object<'_>) -> PyResult<()> {
        let text = object.cast::<PyString>().ok().map(|text| text.to_str()).transpose()?;
        let waits =
            |text: &&str| !self.texts.is_empty() || !text::is_quick(text, &ParseOptions::default());
        if let Some(text) = text.filter(waits) {
            self.texts.push(text.to_owned());
            return if self.texts.len() < MAX_TEXTS { Ok(()) } else { self.parse_texts() };
        }
        self.parse_texts()?;
        let item = I::of(object).map_err(|error| self.at_next_index(error))?;
        self.push(item)
    }

    fn parse_texts(&mut self) -> PyResult<()> {
        if self.texts.is_empty() {
            return Ok(());
        }
        let texts = std::mem::take(&mut self.texts);
        let parse = |text: &String| text::parse_here(text, &ParseOptions::default());
        let parsed: Vec<_> =
            workers::run(self.py, move || Ok(texts.par_iter().map(parse).collect()))?;
        for outcome in parsed {
            let (table, remarks) = outcome.map_err(|failure| self.at_next_index(failure.into()))?;
            remarks.iter().try_for_each(|remark| package::warn(self.py, remark))?;
            self.push(Function::from(table).into())?;
        }
        Ok(())
    }

    fn push(&mut self, item: I) -> PyResult<()> {
        self.py.check_signals()?;
        self.points += 1 << item.variables();
        self.batch.push(item);
        if self.batch.len() < MAX_ITEMS && self.points < MAX_POINTS {
            Ok(())
        } else {
            self.hand_over()
        }
    }

    fn hand_over(&mut self) -> PyResult<()> {
        let (batch, first) = (std::mem::take(&mut self.batch), self.first);
        (self.points, self.first) = (0, first + batch.len());
        if batch.is_empty() { Ok(()) } else { (self.take)(batch, first) }
    }

    fn at_next_index(&self, error: PyErr) -> PyErr {
        at_index(self.py, error, self.first + self.batch.len())
    }
}

pub(crate) fn at_index(py: Python<'_>, error: PyErr, index: usize) -> PyErr {
    let note = format!("in functions[{index}]");
    package::call(py, "_errors", "add_note", (error.value(py), note)).err().unwrap_or(error)
}

/// Gives `take` the result of `work` for each item and its index, in order.
pub(crate) fn map<I: Item, T: Send + 'static>(
    functions: &Object<'_>,
    work: impl Fn(&I, usize) -> Outcome<T> + Send + Sync + 'static,
    mut take: impl FnMut(T) -> PyResult<()>,
) -> PyResult<()> {
    let (py, work) = (functions.py(), Arc::new(work));
    for_each_batch(functions, |batch, first| {
        let work = Arc::clone(&work);
        let done = workers::run(py, move || in_parallel(&batch, first, &*work))?;
        done.into_iter().try_for_each(&mut take)
    })
}

pub(crate) fn in_parallel<I: Sync, T: Send>(
    batch: &[I],
    first: usize,
    work: &(impl Fn(&I, usize) -> Outcome<T> + Sync),
) -> Outcome<Vec<T>> {
    let add = |piece: &mut Vec<T>, offset: usize| {
        let index = first + offset;
        let found = work(&batch[offset], index);
        found
            .map(|found| piece.push(found))
            .map_err(|failure| failure.at(format_args!("functions[{index}]")))
    };
    let (pieces, outcome) = batch::fill(batch.len(), Vec::new, add);
    outcome.map(|()| pieces.into_iter().flatten().collect())
}

pub(crate) fn map_to_objects<'py, T: Send + 'static>(
    functions: &Object<'py>,
    work: impl Fn(&Function) -> Outcome<T> + Send + Sync + 'static,
    convert: impl Fn(T) -> PyResult<Object<'py>>,
) -> PyResult<Vec<Object<'py>>> {
    let mut objects = Vec::new();
    let keep = |found| {
        objects.push(convert(found)?);
        functions.py().check_signals()
    };
    map(functions, move |function, _| work(function), keep)?;
    Ok(objects)
}
