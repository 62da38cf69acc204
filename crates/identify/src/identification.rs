//! The list of classes, and the answers for all of them.

use boolfn::BooleanFunction;
use equiv::Limits;
use equiv::membership::{MSubspaces, SpreadCertificate};
use machine::memory;

use crate::class::{Class, Subject};
use crate::classes::{
    complete_spread, desarguesian, lrs, maiorana_mcfarland, partial_spread_minus,
    partial_spread_plus,
};
use crate::{Answer, Error, Finding, Ground, Match};

/// Gives [`Identification`] a field for each class, named after the module that has its `Test`.
macro_rules! classes {
    ($($(#[$doc:meta])* $key:ident: $certificate:ty,)*) => {
        /// The classes that hold a function.
        #[derive(Clone, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        pub struct Identification {
            /// The 2-rank, if the function is bent.
            pub rank: Option<u32>,
            $($(#[$doc])* pub $key: Answer<$certificate>,)*
        }

        impl Identification {
            fn not_bent() -> Self {
                Self { rank: None, $($key: Answer::No(Ground::NotBent),)* }
            }

            fn of(subject: &Subject) -> Result<Self, Error> {
                Ok(Self { rank: Some(subject.rank), $($key: subject.answer::<$key::Test>()?,)* })
            }

            /// The answer for each class.
            pub fn findings(&self) -> Vec<Finding> {
                vec![$(Finding::new(stringify!($key), $key::Test::LABEL, &self.$key),)*]
            }
        }
    };
}

classes! {
    /// The completed Maiorana-McFarland class.
    maiorana_mcfarland: MSubspaces,
    /// PS-.
    partial_spread_minus: SpreadCertificate,
    /// PS+.
    partial_spread_plus: SpreadCertificate,
    /// The functions from a complete spread of any kind.
    complete_spread: SpreadCertificate,
    /// The functions from the Desarguesian spread, which are those with b = 1.
    desarguesian: Match,
    /// The functions of the projective pool with b >= 2, of either type.
    lrs: Match,
}

/// Tests a function against every class.
pub fn identify(function: &BooleanFunction, limits: Limits) -> Result<Identification, Error> {
    memory::ensure(4 << function.variables()).map_err(rank::Error::from)?;
    if !function.is_bent() {
        return Ok(Identification::not_bent());
    }
    Identification::of(&Subject::new(function, rank::two_rank(function)?, limits))
}

impl Identification {
    /// The number of M-subspaces of a bent function, if they were all counted.
    pub fn m_subspaces(&self) -> Option<u64> {
        match &self.maiorana_mcfarland {
            Answer::Yes(subspaces) => subspaces.count,
            Answer::No(_) => self.rank.map(|_| 0),
            Answer::Undecided(_) => None,
        }
    }

    /// The verdict in one line.
    pub fn summary(&self) -> String {
        let findings = self.findings();
        let labels = |holds| {
            findings
                .iter()
                .filter(|f| f.holds == holds)
                .map(|f| f.label)
                .collect::<Vec<_>>()
                .join("; ")
        };
        match (labels(Some(true)), labels(None)) {
            _ if self.rank.is_none() => "not bent, and so in none of the classes".to_owned(),
            (known, _) if !known.is_empty() => format!("in a known class: {known}"),
            (_, open) if !open.is_empty() => {
                format!("in none of the classes that could be tested; undecided: {open}")
            }
            _ => "in none of these classes; other constructions were not tested".to_owned(),
        }
    }
}
