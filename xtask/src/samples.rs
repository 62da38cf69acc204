//! Seeded inputs for the benchmarks.

use anyhow::{Context, Result};
use boolfn::{Anf, BooleanFunction};
use census::{Parameters, Pool, Selection, SpreadType};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use spread::CoprimeFamily;
use vectorial::{VectorialFunction, Witness};

/// Uniform PS- functions of the projective pool.
pub fn lrs(n: u32, b: u32, count: u64) -> Result<Vec<BooleanFunction>> {
    families(n, b, count)?.iter().map(|family| Ok(spread::construct(family)?)).collect()
}

pub(crate) fn families(n: u32, b: u32, count: u64) -> Result<Vec<CoprimeFamily>> {
    let selection = Selection::new(Parameters::new(n, b)?, SpreadType::Minus, Pool::Projective)?;
    let sampler = selection.families().sampler(1).context("the selection is empty")?;
    Ok((0..count).map(|index| sampler.draw(index)).collect())
}

/// A uniform function of degree at most `degree`.
pub fn polynomial(n: u32, degree: u32) -> Result<BooleanFunction> {
    let mut rng = rng();
    Ok(Anf::from_monomials(n, (0..1u32 << n).filter(|m| m.count_ones() <= degree && rng.random()))?
        .into_function())
}

/// Equivalent functions, under uniform maps.
pub(crate) fn disguises(function: &BooleanFunction, count: usize) -> Result<Vec<BooleanFunction>> {
    let (n, mut rng) = (function.variables(), rng());
    let maps = std::iter::repeat_with(|| {
        let mut point = || rng.random_range(0..1 << n);
        equiv::EaMap::new((0..n).map(|_| point()).collect(), point(), point(), rng.random())
    });
    maps.flatten().take(count).map(|map| Ok(map.apply(function)?)).collect()
}

/// An EA-equivalent vectorial function, under a uniform map.
pub(crate) fn ea_image(function: &VectorialFunction, rng: &mut ChaCha8Rng) -> VectorialFunction {
    let (n, bits) = (function.inputs(), function.bits());
    let mut draw = || {
        let columns = (0..bits)
            .map(|bit| rng.random_range(0..1 << bits) & if bit < n { !0 } else { !0 << n })
            .collect();
        Witness::new(columns, rng.random_range(0..1 << bits))?.apply(function)
    };
    std::iter::repeat_with(&mut draw).flatten().next().expect("the draws never end")
}

pub(crate) fn rng() -> ChaCha8Rng {
    ChaCha8Rng::seed_from_u64(1)
}
