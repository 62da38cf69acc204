//! The numbered units of a job: for each, a rank and the weight with which it counts.

use std::ops::Range;

use boolfn::BooleanFunction;
use poly::{CoprimeFamily, Families, Numbering, Sampler};
use spread::{Recurrence, SpreadType};

use crate::{Error, FamilyRanker, Job, Method, Orbit, orbits};

pub(crate) struct Unit<'a> {
    pub(crate) index: u64,
    pub(crate) rank: u32,
    pub(crate) weight: u64,
    /// On demand, since most units are only ranked.
    pub(crate) family: &'a dyn Fn() -> CoprimeFamily,
}

pub(crate) struct Units<'a> {
    count: u64,
    source: Source<'a>,
    ranker: FamilyRanker,
}

enum Source<'a> {
    Orbits(Vec<Orbit>),
    Direct(Numbering<'a>, Kernels<'a>),
    Sample(Sampler<'a>),
}

impl<'a> Units<'a> {
    pub(crate) fn new(job: &'a Job) -> Result<Self, Error> {
        let (functions, families) = (job.functions()?, job.selection.families());
        let source = match job.method {
            _ if functions == 0 => Source::Orbits(Vec::new()),
            Method::Orbits => Source::Orbits(orbits(&job.selection)?),
            Method::Direct => {
                let numbering = families.numbering().expect("the count is within the limit");
                Source::Direct(numbering, Kernels::new(job)?)
            }
            Method::Sample { seed, .. } => {
                Source::Sample(families.sampler(seed).expect("there are families"))
            }
        };
        let count =
            if let Source::Orbits(orbits) = &source { orbits.len() as u64 } else { functions };
        Ok(Self { count, source, ranker: FamilyRanker::new(job.selection.parameters())? })
    }

    pub(crate) fn count(&self) -> u64 {
        self.count
    }

    pub(crate) fn for_each(
        &self,
        mut range: Range<u64>,
        mut visit: impl FnMut(Unit) -> Result<(), Error>,
    ) -> Result<(), Error> {
        interrupt::check();
        match &self.source {
            Source::Orbits(orbits) => range.try_for_each(|index| {
                let Orbit { family, weight, .. } = &orbits[index as usize];
                let rank = self.ranker.two_rank(family)?;
                visit(Unit { index, rank, weight: *weight, family: &|| family.clone() })
            }),
            Source::Sample(sampler) => range.try_for_each(|index| {
                let rank = match &self.ranker.0 {
                    Some(ranker) => {
                        ranker.two_rank(sampler.members(index).iter().map(AsRef::as_ref))?
                    }
                    None => self.ranker.two_rank(&sampler.draw(index))?,
                };
                visit(Unit { index, rank, weight: 1, family: &|| sampler.draw(index) })
            }),
            Source::Direct(numbering, kernels) => {
                let (mut listing, families) = (numbering.iter_from(range.start), kernels.families);
                while let Some((index, positions)) = range.next().zip(listing.next_positions()) {
                    let rank = match &self.ranker.0 {
                        Some(ranker) => ranker
                            .two_rank(positions.iter().map(|&i| &families.polynomials()[i]))?,
                        None => rank::two_rank(&kernels.union(positions))?,
                    };
                    let family = || families.get(positions).expect("it was listed");
                    visit(Unit { index, rank, weight: 1, family: &family })?;
                }
                Ok(())
            }
        }
    }
}

/// The truth table of each polynomial's kernel, so that a function is a few ORs.
struct Kernels<'a> {
    families: &'a Families,
    /// Without the zero vector.
    tables: Vec<BooleanFunction>,
    /// The function of no subspaces: 1 at zero for PS+.
    start: BooleanFunction,
}

impl<'a> Kernels<'a> {
    fn new(job: &'a Job) -> Result<Self, Error> {
        let (families, n) = (job.selection.families(), job.selection.parameters().variables());
        let table =
            |points: Vec<u32>| BooleanFunction::from_support(n, points).expect("n was checked");
        let kernel = |polynomial| {
            Ok(table(
                Recurrence::new(polynomial, families.degree())?
                    .kernel()
                    .nonzero_vectors()
                    .collect(),
            ))
        };
        let tables = families.polynomials().iter().map(kernel).collect::<Result<_, Error>>()?;
        let start = table(if job.selection.spread_type() == SpreadType::Plus {
            vec![0]
        } else {
            Vec::new()
        });
        Ok(Self { families, tables, start })
    }

    fn union(&self, positions: &[usize]) -> BooleanFunction {
        let mut words = self.start.words().to_vec();
        for &position in positions {
            words
                .iter_mut()
                .zip(self.tables[position].words())
                .for_each(|(word, kernel)| *word |= kernel);
        }
        BooleanFunction::from_words(self.start.variables(), words)
            .expect("the tables have one size")
    }
}
