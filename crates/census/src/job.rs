use std::fmt;
use std::str::FromStr;

use equiv::Limits;

use crate::{Error, FamilyRanker, Selection, Shard};

/// Which functions a census ranks. Each of them is one *unit* of its work.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// One from each PΓL(2, q) orbit, weighted by the orbit's members in the pool. Exact.
    #[default]
    Orbits,
    /// Every one. Exact.
    Direct,
    /// Independent uniform draws.
    Sample {
        /// How many.
        size: u64,
        /// The seed, on which alone the draws depend.
        seed: u64,
    },
}

/// Everything that the result of a census depends on.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Job {
    /// The functions.
    pub selection: Selection,
    /// Which of them are ranked.
    pub method: Method,
    /// Whether to sort them into EA classes too, and within which limits.
    pub classes: Option<Limits>,
    /// The part to do.
    pub shard: Shard,
}

impl Job {
    /// The whole census of ranks, by orbits.
    pub fn new(selection: Selection) -> Self {
        Self { selection, method: Method::default(), classes: None, shard: Shard::WHOLE }
    }

    /// How many functions the shards count together. Refuses a job that could not finish.
    pub(crate) fn functions(&self) -> Result<u64, Error> {
        let parameters = self.selection.parameters();
        FamilyRanker::check_reach(parameters)?;
        if self.selection.why_empty().is_some() {
            return Ok(0);
        }
        let functions = match self.method {
            Method::Sample { size, .. } => size,
            _ => self.selection.feasible_count()?,
        };
        let (variables, limit) = (parameters.variables(), equiv::MAX_VARIABLES);
        if self.classes.is_some() && variables > limit {
            return Err(Error::NoClasses(equiv::Undecided::TooManyVariables { variables, limit }));
        }
        Ok(functions)
    }
}

impl Shard {
    /// Part `index`, from 1, of `count`.
    pub fn new(index: u32, count: u32) -> Result<Self, Error> {
        let refusal =
            || Error::BadShard { text: format!("{index}/{count}"), limit: Self::MAX_COUNT };
        Self::checked(index, count).ok_or_else(refusal)
    }
}

impl FromStr for Shard {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let numbers = text
            .split_once('/')
            .and_then(|(index, count)| index.parse().ok().zip(count.parse().ok()));
        let (index, count) = numbers
            .ok_or_else(|| Error::BadShard { text: text.to_owned(), limit: Self::MAX_COUNT })?;
        Self::new(index, count)
    }
}

impl fmt::Display for Job {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "{}, modulus {:#x}, ",
            self.selection,
            self.selection.parameters().field().modulus()
        )?;
        match self.method {
            Method::Orbits => f.write_str("by orbits")?,
            Method::Direct => f.write_str("direct")?,
            Method::Sample { size, seed } => write!(f, "a sample of {size} with seed {seed}")?,
        }
        if let Some(limits) = self.classes {
            write!(f, ", with classes within {} nodes", limits.nodes())?;
        }
        write!(f, ", shard {}", self.shard)
    }
}
