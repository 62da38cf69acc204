//! The list of classes, and the answers for all of them.

use atlas::Plane;
use boolfn::BooleanFunction;
use equiv::membership::{CarletCertificate, DirectSum, MSubspaces, SpreadCertificate};
use equiv::{EaMap, Undecided};

use crate::certificate::Certificate;
use crate::class::{Class, Subject};
use crate::classes::monomial::{self, Monomial};
use crate::classes::niho::{self, NihoSpread};
use crate::classes::{
    class_c, class_d, class_d0, complete_spread, desarguesian, direct_sum, lrs, maiorana_mcfarland,
    partial_spread_minus, partial_spread_plus,
};
use crate::{Answer, Error, Finding, Ground, Match};

/// Gives [`Identification`] a field for each class, named after the module that has its `Test`.
macro_rules! classes {
    ($($(#[$doc:meta])* $variant:ident $key:ident: $certificate:ty,)*) => {
        /// A class that can be tested.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum KnownClass {
            $($(#[$doc])* $variant,)*
        }

        impl KnownClass {
            /// Every class.
            pub const ALL: &[Self] = &[$(Self::$variant,)*];

            /// Its name on the command line, its key in JSON, and its field in [`Identification`].
            pub fn key(self) -> &'static str {
                match self {
                    $(Self::$variant => stringify!($key),)*
                }
            }
        }

        /// The classes that hold a function. One that was not asked for is undecided.
        #[derive(Clone, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        pub struct Identification {
            /// The 2-rank, if the function is bent.
            pub rank: Option<u32>,
            /// If it is bent, and the classes were not chosen: a basis of a subspace whose dimension is the linearity index.
            pub linearity_subspace: Option<Result<Vec<u32>, Undecided>>,
            /// For n = 8 with the class of complete spreads, unless its canonical form is undecided:
            /// the planes whose spreads give it.
            pub planes: Option<Vec<Plane>>,
            $($(#[$doc])* pub $key: Answer<$certificate>,)*
            /// The classes that were tested, with what the test showed where that is a no.
            proofs: Vec<(KnownClass, Option<String>)>,
        }

        impl Identification {
            pub(crate) fn not_bent(variables: u32, question: &Question) -> Self {
                let planes = (variables == 8 && question.asks(KnownClass::CompleteSpread)).then(Vec::new);
                let proofs = question.classes.iter().map(|&class| (class, None)).collect();
                Self { rank: None, linearity_subspace: None, planes, $($key: Answer::No(Ground::NotBent),)* proofs }
            }

            pub(crate) fn of(subject: &Subject, question: &Question) -> Result<Self, Error> {
                let mut proofs = Vec::new();
                Ok(Self {
                    rank: Some(subject.rank),
                    // First, so that its steps do not depend on what the classes have left in the caches.
                    linearity_subspace: question.has_index.then(|| maiorana_mcfarland::linearity_subspace(subject)).transpose()?,
                    planes: question.asks(KnownClass::CompleteSpread).then(|| complete_spread::planes(subject)).flatten(),
                    $($key: if question.asks(KnownClass::$variant) {
                        let ruling = subject.ruling::<$key::Test>()?;
                        proofs.push((KnownClass::$variant, ruling.proof));
                        ruling.answer
                    } else {
                        Answer::Undecided(Undecided::NotAsked)
                    },)*
                    proofs,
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

            /// The answer for each class that was tested.
            pub fn findings(&self) -> Vec<Finding> {
                let finding = |(class, proof): &(KnownClass, Option<String>)| match class {
                    $(KnownClass::$variant => Finding::new(class.key(), $key::Test::LABEL, &self.$key, proof.as_deref()),)*
                };
                self.proofs.iter().map(finding).collect()
            }
        }
    };
}

classes! {
    /// The completed Maiorana-McFarland class.
    MaioranaMcFarland maiorana_mcfarland: MSubspaces,
    /// PS-.
    PartialSpreadMinus partial_spread_minus: SpreadCertificate,
    /// PS+.
    PartialSpreadPlus partial_spread_plus: SpreadCertificate,
    /// The functions from a complete spread of any kind.
    CompleteSpread complete_spread: SpreadCertificate,
    /// The functions from the Desarguesian spread, which are those with b = 1.
    Desarguesian desarguesian: Match,
    /// The functions of the projective pool with b >= 2, of either type.
    Lrs lrs: Match,
    /// The functions Tr(c·x^d).
    Monomial monomial: Monomial,
    /// The Niho functions, Carlet and Mesnager's class H.
    Niho niho: NihoSpread,
    /// Carlet's class C.
    ClassC class_c: CarletCertificate,
    /// Carlet's class D.
    ClassD class_d: CarletCertificate,
    /// Carlet's class D0.
    ClassD0 class_d0: CarletCertificate,
    /// The sums of bent functions in separate variables.
    DirectSum direct_sum: DirectSum,
}

impl KnownClass {
    /// The classes that are not built on other bent functions, which come first.
    pub const PRIMARY: &[Self] = Self::ALL.split_at(Self::ClassC as usize).0;

    /// Whether its test is made on the canonical form. The others rest on second derivatives.
    pub(crate) fn needs_form(self) -> bool {
        self != Self::MaioranaMcFarland && Self::PRIMARY.contains(&self)
    }
}

/// What is asked of each function.
#[derive(Debug)]
pub(crate) struct Question {
    /// In the order of the list, once each.
    pub(crate) classes: Vec<KnownClass>,
    pub(crate) has_index: bool,
}

impl Question {
    fn asks(&self, class: KnownClass) -> bool {
        self.classes.contains(&class)
    }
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
    /// Whether a class was tested.
    pub fn has_tested(&self, class: KnownClass) -> bool {
        self.proofs.iter().any(|(tested, _)| *tested == class)
    }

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
