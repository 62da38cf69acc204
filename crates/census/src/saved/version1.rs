//! The payload of format version 1. These types are frozen: files depend on their layout, and on
//! the numbering of each method's units.

use std::path::Path;

use boolfn::BooleanFunction;
use equiv::{CANONICAL_VERSION, Limits};
use serde::{Deserialize, Serialize};
use spread::Parameters;

use super::envelope::Text;
use crate::{Census, Class, Error, Job, Method, Selection, Shard};

#[derive(Serialize, Deserialize)]
pub(super) struct State {
    variables: u32,
    degree: u32,
    modulus: u32,
    spread_type: Text,
    pool: Text,
    method: SavedMethod,
    /// The version of the canonical forms, and the limit on nodes.
    classify: Option<(u32, u64)>,
    shard: (u32, u32),
    units: Option<u64>,
    done: u64,
    ranks: Vec<(u32, u64)>,
    undecided: u64,
    classes: Vec<SavedClass>,
}

#[derive(Serialize, Deserialize)]
enum SavedMethod {
    Orbits,
    Direct,
    Sample { size: u64, seed: u64 },
}

#[derive(Serialize, Deserialize)]
struct SavedClass {
    rank: u32,
    count: u64,
    first_unit: u64,
    canonical: Vec<u64>,
    automorphisms: Text,
    polynomials: Vec<Text>,
}

impl State {
    pub(super) fn of(census: &Census) -> Self {
        let Job { selection, method, classes, shard } = &census.job;
        let class = |class: &Class| SavedClass {
            rank: class.rank,
            count: class.count,
            first_unit: class.first_unit,
            canonical: class.canonical.words().to_vec(),
            automorphisms: Text(class.automorphisms.to_string()),
            polynomials: class.family.polynomials().iter().map(|p| Text(p.to_string())).collect(),
        };
        Self {
            variables: selection.parameters().variables(),
            degree: selection.parameters().degree(),
            modulus: selection.parameters().field().modulus(),
            spread_type: Text(selection.spread_type().name().to_owned()),
            pool: Text(selection.pool().name().to_owned()),
            method: match *method {
                Method::Orbits => SavedMethod::Orbits,
                Method::Direct => SavedMethod::Direct,
                Method::Sample { size, seed } => SavedMethod::Sample { size, seed },
            },
            classify: classes.map(|limits| (CANONICAL_VERSION, limits.nodes())),
            shard: (shard.index(), shard.count()),
            units: census.units,
            done: census.done,
            ranks: census.ranks().collect(),
            undecided: census.tally.undecided,
            classes: census.tally.classes.values().map(class).collect(),
        }
    }

    pub(super) fn into_census(self, path: &Path) -> Result<Census, Error> {
        if let Some((version, _)) =
            self.classify.filter(|&(version, _)| version != CANONICAL_VERSION)
        {
            return Err(Error::NewerVersion { path: path.into(), what: "canonical form", version });
        }
        self.checked()
            .map_err(|cause| Error::Damaged { path: path.into(), cause: cause.to_string() })
    }

    fn checked(self) -> Result<Census, Box<dyn std::error::Error>> {
        let parameters =
            Parameters::new(self.variables, self.degree)?.with_modulus(self.modulus)?;
        let mut census = Census::new(Job {
            selection: Selection::new(
                parameters.clone(),
                self.spread_type.0.parse()?,
                self.pool.0.parse()?,
            )?,
            method: match self.method {
                SavedMethod::Orbits => Method::Orbits,
                SavedMethod::Direct => Method::Direct,
                SavedMethod::Sample { size, seed } => Method::Sample { size, seed },
            },
            classes: self.classify.map(|(_, nodes)| Limits::with_nodes(nodes)),
            shard: Shard::new(self.shard.0, self.shard.1)?,
        })?;
        (census.units, census.done) = (self.units, self.done);
        census.tally.ranks = self.ranks.into_iter().collect();
        census.tally.undecided = self.undecided;
        for class in self.classes {
            let family = parameters.parse_family(&class.polynomials)?;
            census.tally.add_class(Class {
                rank: class.rank,
                count: class.count,
                canonical: BooleanFunction::from_words(self.variables, class.canonical)?,
                automorphisms: class.automorphisms.0.parse()?,
                representative: spread::construct(&family)?,
                family,
                first_unit: class.first_unit,
            });
        }
        let possible = match census.job.method {
            Method::Orbits => self.done..=census.job.functions()?,
            _ => self.done..=self.done,
        };
        if self.done > self.units.unwrap_or(0) || !possible.contains(&census.functions()) {
            return Err("its counts do not add up".into());
        }
        Ok(census)
    }
}
