//! Which known classes hold a function, up to EA-equivalence.

use std::fmt;

use boolfn::{BooleanFunction, memory};
use equiv::membership::{self, MSubspaces, SpreadCertificate};
use equiv::{Limits, Undecided};
use rank::RankBounds;
use spread::{PartialSpread, SpreadType, Subspace};

use crate::catalogue::Catalogue;
use crate::{Error, Match};

/// The most variables for which every Desarguesian function, and every one with b >= 2, is listed.
const DESARGUESIAN_LIMIT: u32 = 10;
const LRS_LIMIT: u32 = 12;

/// Whether a class holds a function.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Answer<Certificate> {
    /// It does.
    Yes(Certificate),
    /// It does not.
    No(Ground),
    /// Nothing can be said.
    Undecided(Undecided),
}

/// How a no was proven.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Ground {
    /// The function is not bent.
    NotBent,
    /// Its 2-rank is outside the class's bounds.
    RankOutside(RankBounds),
    /// The class has no functions of this many variables.
    EmptyClass,
    /// An exact test.
    Test,
}

/// The classes that hold a function.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Identification {
    /// The 2-rank, if the function is bent.
    pub rank: Option<u32>,
    /// The completed Maiorana-McFarland class.
    pub maiorana_mcfarland: Answer<MSubspaces>,
    /// PS-.
    pub partial_spread_minus: Answer<SpreadCertificate>,
    /// PS+.
    pub partial_spread_plus: Answer<SpreadCertificate>,
    /// The functions from a complete spread of any kind.
    pub complete_spread: Answer<SpreadCertificate>,
    /// The functions from the Desarguesian spread, which are those with b = 1.
    pub desarguesian: Answer<Match>,
    /// The functions of the projective pool with b >= 2, of either type.
    pub lrs: Answer<Match>,
}

/// Tests a function against every class. The first call for a size computes its catalogues.
pub fn identify(function: &BooleanFunction, limits: Limits) -> Result<Identification, Error> {
    let n = function.variables();
    memory::ensure(4 << n).map_err(rank::Error::from)?;
    if !function.is_bent() {
        return Ok(Identification {
            rank: None,
            maiorana_mcfarland: Answer::No(Ground::NotBent),
            partial_spread_minus: Answer::No(Ground::NotBent),
            partial_spread_plus: Answer::No(Ground::NotBent),
            complete_spread: Answer::No(Ground::NotBent),
            desarguesian: Answer::No(Ground::NotBent),
            lrs: Answer::No(Ground::NotBent),
        });
    }
    let rank = rank::two_rank(function)?;
    let outside = |bounds: Option<RankBounds>| {
        bounds.filter(|bounds| !bounds.contains(rank)).map(Ground::RankOutside)
    };
    let maiorana_mcfarland = match outside(RankBounds::maiorana_mcfarland(n)) {
        Some(ground) => Answer::No(ground),
        None => membership::m_subspaces(function, limits)
            .map(|found| found.basis.is_some().then_some(found))
            .into(),
    };
    // The PS+ functions of a complete spread are the complements of its PS- functions.
    let desarguesian = match outside(RankBounds::desarguesian(n)) {
        Some(ground) => Answer::No(ground),
        None => look_up(function, rank, [(1, SpreadType::Minus)], DESARGUESIAN_LIMIT, limits)?,
    };
    let degrees = (2..=n / 2).filter(|&b| (n / 2).is_multiple_of(b));
    let lrs = look_up(
        function,
        rank,
        degrees.flat_map(|b| SpreadType::ALL.map(|t| (b, t))),
        LRS_LIMIT,
        limits,
    )?;

    let spreads = membership::partial_spreads(function, limits);
    let or_catalogued = |searched: Result<_, _>, spread_type| -> Result<Answer<_>, Error> {
        let known = [&desarguesian, &lrs]
            .into_iter()
            .filter_map(Answer::certificate)
            .find(|found| found.spread_type == spread_type);
        Ok(match known.filter(|_| searched.is_err()) {
            Some(found) => {
                let spread = PartialSpread::from_family(&found.family)?;
                let bases: Vec<_> = spread.subspaces().iter().map(Subspace::basis).collect();
                Answer::Yes(SpreadCertificate::from_map(&found.witness, &bases))
            }
            None => searched.into(),
        })
    };
    Ok(Identification {
        rank: Some(rank),
        maiorana_mcfarland,
        partial_spread_minus: or_catalogued(spreads.minus, SpreadType::Minus)?,
        partial_spread_plus: or_catalogued(spreads.plus, SpreadType::Plus)?,
        complete_spread: spreads.complete.into(),
        desarguesian,
        lrs,
    })
}

fn look_up(
    function: &BooleanFunction,
    rank: u32,
    kinds: impl IntoIterator<Item = (u32, SpreadType)>,
    limit: u32,
    limits: Limits,
) -> Result<Answer<Match>, Error> {
    let variables = function.variables();
    let mut answer = Answer::No(Ground::EmptyClass);
    for (degree, spread_type) in kinds {
        let found = match Catalogue::get(variables, degree, spread_type) {
            Err(Error::TooLarge { .. }) => Err(Undecided::TooManyVariables { variables, limit }),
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

impl<Certificate> Answer<Certificate> {
    /// Yes, no, or `None` for undecided.
    pub fn holds(&self) -> Option<bool> {
        match self {
            Self::Yes(_) => Some(true),
            Self::No(_) => Some(false),
            Self::Undecided(_) => None,
        }
    }

    /// The certificate of a yes.
    pub fn certificate(&self) -> Option<&Certificate> {
        if let Self::Yes(certificate) = self { Some(certificate) } else { None }
    }
}

/// From the outcome of an exact search.
impl<Certificate> From<Result<Option<Certificate>, Undecided>> for Answer<Certificate> {
    fn from(outcome: Result<Option<Certificate>, Undecided>) -> Self {
        outcome
            .map_or_else(Self::Undecided, |found| found.map_or(Self::No(Ground::Test), Self::Yes))
    }
}

impl fmt::Display for Ground {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotBent => f.write_str("the function is not bent"),
            Self::RankOutside(bounds) => write!(f, "the class has 2-ranks {bounds}"),
            Self::EmptyClass => f.write_str("the class is empty for this n"),
            Self::Test => f.write_str("by an exact test"),
        }
    }
}
