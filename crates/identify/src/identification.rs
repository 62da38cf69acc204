//! The list of classes, and the answers for all of them.

use atlas::Plane;
use boolfn::BooleanFunction;
use equiv::membership::{MSubspaces, SpreadCertificate};
use equiv::{EaMap, Undecided};

use crate::certificate::Certificate;
use crate::class::{Class, Subject};
use crate::classes::monomial::{self, Monomial};
use crate::classes::niho::{self, NihoSpread};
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
            /// If it is bent: a basis of a subspace whose dimension is the linearity index.
            pub linearity_subspace: Option<Result<Vec<u32>, Undecided>>,
            /// For n = 8, unless its canonical form is undecided: the planes whose spreads give it.
            pub planes: Option<Vec<Plane>>,
            $($(#[$doc])* pub $key: Answer<$certificate>,)*
            /// What the test of each class showed, where that is a no.
            proofs: Vec<Option<String>>,
        }

        impl Identification {
            pub(crate) fn not_bent(variables: u32) -> Self {
                let planes = (variables == 8).then(Vec::new);
                Self { rank: None, linearity_subspace: None, planes, $($key: Answer::No(Ground::NotBent),)* proofs: Vec::new() }
            }

            pub(crate) fn of(subject: &Subject) -> Result<Self, Error> {
                Ok(Self {
                    rank: Some(subject.rank),
                    planes: complete_spread::planes(subject),
                    $($key: subject.ruling::<$key::Test>()?.answer,)*
                    proofs: vec![$(subject.ruling::<$key::Test>()?.proof,)*],
                    linearity_subspace: Some(maiorana_mcfarland::linearity_subspace(subject)?),
                })
            }

            /// The answers for a function that `map` turns into this one, with every certificate
            /// checked on that function.
            pub(crate) fn pulled_back(&self, function: &BooleanFunction, map: &EaMap) -> Result<Self, Error> {
                let turned = |basis: Vec<u32>| basis.into_iter().map(|vector| map.turn(vector)).collect();
                Ok(Self {
                    rank: self.rank,
                    planes: self.planes.clone(),
                    linearity_subspace: self.linearity_subspace.clone().map(|found| found.map(turned)),
                    $($key: pull_back::<$key::Test>(&self.$key, function, map)?,)*
                    proofs: self.proofs.clone(),
                })
            }

            /// The answer for each class.
            pub fn findings(&self) -> Vec<Finding> {
                let mut proofs = self.proofs.iter().map(Option::as_deref);
                vec![$(Finding::new(stringify!($key), $key::Test::LABEL, &self.$key, proofs.next().flatten()),)*]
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
    /// The functions Tr(c·x^d).
    monomial: Monomial,
    /// The Niho functions, Carlet and Mesnager's class H.
    niho: NihoSpread,
}

fn pull_back<C: Class>(
    answer: &Answer<C::Certificate>,
    function: &BooleanFunction,
    map: &EaMap,
) -> Result<Answer<C::Certificate>, Error> {
    let Answer::Yes(certificate) = answer else { return Ok(answer.clone()) };
    let checked =
        certificate.pulled_back(map).filter(|certificate| C::check(certificate, function));
    checked.map(Answer::Yes).ok_or(Error::FailedCheck { class: C::LABEL })
}

impl Identification {
    /// The linearity index of a bent function, if it was decided.
    pub fn linearity_index(&self) -> Option<u32> {
        Some(self.linearity_subspace.as_ref()?.as_ref().ok()?.len() as u32)
    }

    /// The number of M-subspaces of a bent function, if they were all counted.
    pub fn m_subspace_count(&self) -> Option<u128> {
        match &self.maiorana_mcfarland {
            Answer::Yes(subspaces) => subspaces.wide_count,
            Answer::No(_) => self.rank.map(|_| 0),
            Answer::Undecided(_) => None,
        }
    }

    /// The same where it fits, which for a quadratic function is up to n = 20.
    pub fn m_subspaces(&self) -> Option<u64> {
        self.m_subspace_count()?.try_into().ok()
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
