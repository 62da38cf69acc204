//! Identifying many functions, with one search for each class.

use std::collections::{HashMap, VecDeque};
use std::sync::Arc;

use boolfn::BooleanFunction;
use equiv::{EaMap, Limits, Searcher};
use machine::memory;
use rayon::prelude::*;

use crate::class::Subject;
use crate::identification::Question;
use crate::{Error, Identification, KnownClass};

/// The memory for the answers of earlier classes.
const KEPT_BYTES: usize = 64 << 20;

type Shared = Result<Arc<Identification>, Error>;

/// Tests a function against the [primary classes](KnownClass::PRIMARY).
pub fn identify(function: &BooleanFunction, limits: Limits) -> Result<Identification, Error> {
    Identifier::new(limits).identify(function)
}

/// Remembers the classes that it has seen last.
///
/// The tests run on a function's canonical form if any needs that, and their certificates are carried
/// back by the witness.
#[derive(Debug)]
pub struct Identifier {
    limits: Limits,
    question: Question,
    known: HashMap<BooleanFunction, Arc<Identification>>,
    /// The keys of `known`, the oldest first.
    arrivals: VecDeque<BooleanFunction>,
    bytes: usize,
}

/// The function on which the tests run, and the map from the given one to it.
struct Prepared {
    searcher: Searcher,
    map: EaMap,
}

impl Identifier {
    /// For the [primary classes](KnownClass::PRIMARY) and the linearity index.
    pub fn new(limits: Limits) -> Self {
        Self::asking(Question { classes: KnownClass::PRIMARY.to_vec(), has_index: true }, limits)
    }

    /// For these classes alone, or with `None` for all of them and the linearity index.
    pub fn of_classes(chosen: Option<&[KnownClass]>, limits: Limits) -> Self {
        let is_chosen = |class: &KnownClass| chosen.is_none_or(|chosen| chosen.contains(class));
        let classes = KnownClass::ALL.iter().copied().filter(is_chosen).collect();
        Self::asking(Question { classes, has_index: chosen.is_none() }, limits)
    }

    fn asking(question: Question, limits: Limits) -> Self {
        Self { limits, question, known: HashMap::new(), arrivals: VecDeque::new(), bytes: 0 }
    }

    /// The answer for one function.
    pub fn identify(&mut self, function: &BooleanFunction) -> Result<Identification, Error> {
        self.identify_all(std::slice::from_ref(function)).swap_remove(0)
    }

    /// The answer for each function, on all threads of the current rayon pool.
    pub fn identify_all(
        &mut self,
        functions: &[BooleanFunction],
    ) -> Vec<Result<Identification, Error>> {
        let prepared: Vec<_> =
            functions.par_iter().with_max_len(1).map(|f| self.prepare(f)).collect();
        let searchers = prepared.iter().flatten().flatten().map(|prepared| &prepared.searcher);
        let mut distinct: Vec<_> = searchers.collect();
        distinct.sort_by_key(|searcher| searcher.function());
        distinct.dedup_by_key(|searcher| searcher.function());
        let answers = distinct.par_iter().with_max_len(1).map(|s| (s.function(), self.look_up(s)));
        let answers: HashMap<_, Shared> = answers.collect();
        let carry_back =
            |(function, prepared): (&BooleanFunction, &Result<Option<Prepared>, Error>)| {
                match prepared {
                    Ok(Some(Prepared { searcher, map })) => {
                        answers[searcher.function()].clone()?.pulled_back(function, map)
                    }
                    Ok(None) => Ok(Identification::not_bent(function.variables(), &self.question)),
                    Err(error) => Err(error.clone()),
                }
            };
        let found = functions.par_iter().zip(&prepared).map(carry_back).collect();
        for (function, answer) in answers {
            answer.into_iter().for_each(|answer| self.remember(function, answer));
        }
        found
    }

    /// `None` if the function is not bent.
    fn prepare(&self, function: &BooleanFunction) -> Result<Option<Prepared>, Error> {
        memory::ensure(4 << function.variables()).map_err(rank::Error::from)?;
        if !function.is_bent() {
            return Ok(None);
        }
        // Quadratic functions are settled by theorems, sooner than their form is found.
        let needs_form = self.question.classes.iter().any(|class| class.needs_form());
        let (searcher, map) = match needs_form && function.degree() > Some(2) {
            true => Searcher::canonical(function, self.limits),
            false => (Searcher::new(function.clone(), self.limits), None),
        };
        Ok(Some(Prepared {
            searcher,
            map: map.unwrap_or_else(|| EaMap::identity(function.variables())),
        }))
    }

    fn look_up(&self, searcher: &Searcher) -> Shared {
        match self.known.get(searcher.function()) {
            Some(known) => Ok(Arc::clone(known)),
            None => Identification::of(&Subject::new(searcher)?, &self.question).map(Arc::new),
        }
    }

    fn remember(&mut self, function: &BooleanFunction, answer: Arc<Identification>) {
        // Two truth tables, and certificates of some hundred bytes for each member of a spread.
        let bytes =
            |f: &BooleanFunction| 2 * size_of_val(f.words()) + (512 << (f.variables() / 2)) + 4096;
        if self.known.insert(function.clone(), answer).is_none() {
            self.arrivals.push_back(function.clone());
            self.bytes += bytes(function);
        }
        while self.bytes > KEPT_BYTES
            && let Some(oldest) = self.arrivals.pop_front()
        {
            self.known.remove(&oldest);
            self.bytes -= bytes(&oldest);
        }
    }
}
