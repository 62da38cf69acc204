//! The numbered units of a job: for each, a function and the weight with which it counts.

use std::ops::Range;

use boolfn::BooleanFunction;
use poly::{CoprimeFamily, Families, Numbering, Sampler};
use spread::{Recurrence, SpreadType};

use crate::{Error, Job, Method, Orbit, orbits};

pub(crate) struct Unit<'a> {
    pub(crate) index: u64,
    pub(crate) function: BooleanFunction,
    pub(crate) weight: u64,
    /// On demand, since most units are only ranked.
    pub(crate) family: &'a dyn Fn() -> CoprimeFamily,
}

pub(crate) struct Units<'a> {
    count: u64,
    source: Source<'a>,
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
        Ok(Self { count, source })
    }

    pub(crate) fn count(&self) -> u64 {
        self.count
    }

    pub(crate) fn for_each(
        &self,
        mut range: Range<u64>,
        mut visit: impl FnMut(Unit) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let mut visit_family = |index, family: &CoprimeFamily, weight| {
            visit(Unit {
                index,
                function: spread::construct(family)?,
                weight,
                family: &|| family.clone(),
            })
        };
        match &self.source {
            Source::Orbits(orbits) => range.try_for_each(|index| {
                let orbit = &orbits[index as usize];
                visit_family(index, &orbit.family, orbit.weight)
            }),
            Source::Sample(sampler) => {
                range.try_for_each(|index| visit_family(index, &sampler.draw(index), 1))
            }
            Source::Direct(numbering, kernels) => {
                let mut listing = numbering.iter_from(range.start);
                while let Some((index, positions)) = range.next().zip(listing.next_positions()) {
                    let family = || kernels.families.get(positions).expect("it was listed");
                    visit(Unit {
                        index,
                        function: kernels.union(positions),
                        weight: 1,
                        family: &family,
                    })?;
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
