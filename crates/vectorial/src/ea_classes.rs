//! The functions in a CCZ class.
//!
//! n covectors read the graph as that of a function exactly when each nonzero sum of them is balanced
//! on it, which is when the Walsh transform vanishes there. The subspace that they span fixes the EA
//! class, and two such subspaces give one class exactly when an automorphism maps one to the other.

use std::collections::HashSet;

use boolfn::transform::hadamard;
use boolfn::{Backend, BooleanFunction};
use equiv::engine::{Basis, for_each_zero_subspace, products};
use equiv::{BigUint, Budget, EaMap, Limits, Undecided};
use machine::memory;
use rayon::prelude::*;

use crate::canon::Reduced;
use crate::{Equivalence, VectorialFunction, canonical_form};

/// Bounds the memory and the time of the subspaces by the limit.
const STEPS_PER_SUBSPACE: u64 = 256;
const STEPS_PER_PAIR: u64 = 8;

/// An EA class inside a CCZ class.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct EaClass {
    /// Its EA-canonical function.
    pub function: VectorialFunction,
    /// The order of that function's group under EA-equivalence.
    pub automorphisms: BigUint,
}

/// The EA classes in a function's CCZ class, by ascending degree and then by their tables.
pub fn ea_classes(function: &VectorialFunction, limits: Limits) -> Result<Vec<EaClass>, Undecided> {
    let reduced = Reduced::of(Equivalence::Ccz, function)?;
    let subspaces = Subspaces::of(&reduced, limits, &mut limits.step_budget())?;
    let class = |inputs: &&Vec<u32>| {
        let all = Basis::of(inputs.iter().copied()).completed(reduced.inputs() + reduced.rank);
        let member = read_as(&reduced, inputs, &all.vectors()[inputs.len()..], function.outputs());
        let form = canonical_form(Equivalence::ExtendedAffine, &member, limits)?;
        let function = form.graph.function().expect("an EA form is a function");
        Ok(EaClass { function, automorphisms: form.automorphisms })
    };
    let mut classes = subspaces
        .one_of_each_orbit()
        .par_iter()
        .map(class)
        .collect::<Result<Vec<_>, Undecided>>()?;
    classes.sort_by_cached_key(|class| (class.function.degree(), class.function.clone()));
    Ok(classes)
}

/// A permutation in the function's CCZ class, if there is one. It takes two of those subspaces that
/// together span all the covectors that the graph needs.
pub fn ccz_permutation(
    function: &VectorialFunction,
    limits: Limits,
) -> Result<Option<VectorialFunction>, Undecided> {
    if function.inputs() != function.outputs() || function.is_permutation() {
        return Ok(function.is_permutation().then(|| function.clone()));
    }
    let (reduced, mut budget) = (Reduced::of(Equivalence::Ccz, function)?, limits.step_budget());
    let subspaces = Subspaces::of(&reduced, limits, &mut budget)?;
    for inputs in subspaces.one_of_each_orbit() {
        for outputs in &subspaces.all {
            budget.spend(STEPS_PER_PAIR)?;
            if Basis::of(inputs.iter().chain(outputs).copied()).dimension()
                == reduced.inputs() + reduced.rank
            {
                return Ok(Some(read_as(&reduced, inputs, outputs, function.outputs())));
            }
        }
    }
    Ok(None)
}

/// The function whose input and output bits are these covectors on the graph.
fn read_as(reduced: &Reduced, inputs: &[u32], outputs: &[u32], bits: u32) -> VectorialFunction {
    let mut values = vec![0; reduced.values.len()];
    reduced
        .graph()
        .for_each(|point| values[products(point, inputs) as usize] = products(point, outputs));
    VectorialFunction::new(values, bits).expect("there are at most m covectors for the outputs")
}

/// The subspaces of dimension n on whose nonzero covectors the Walsh transform vanishes.
struct Subspaces {
    /// By their reduced echelon bases, in order.
    all: Vec<Vec<u32>>,
    generators: Vec<EaMap>,
}

impl Subspaces {
    fn of(reduced: &Reduced, limits: Limits, budget: &mut Budget) -> Result<Self, Undecided> {
        let bits = reduced.inputs() + reduced.rank;
        memory::ensure(16 << bits)?;
        let mut walsh = vec![0; 1 << bits];
        reduced.graph().for_each(|point| walsh[point as usize] = 1);
        hadamard(Backend::active(), &mut walsh);
        let is_unbalanced = BooleanFunction::from_fn(bits, |u| u != 0 && walsh[u as usize] != 0)
            .expect("there are at most 24 bits");
        let (mut all, mut stored, mut room) = (Vec::new(), limits.step_budget(), Ok(()));
        for_each_zero_subspace(&is_unbalanced, reduced.inputs(), budget, |basis| {
            all.push(Basis::of(basis).echelon());
            room = stored.spend(STEPS_PER_SUBSPACE);
            if room.is_ok() && all.len().is_power_of_two() {
                room = memory::ensure(256 * all.len() as u64).map_err(Undecided::from);
            }
            room.is_err()
        })?;
        room?;
        all.sort_unstable();
        Ok(Self { all, generators: reduced.search(Equivalence::Ccz, limits)?.generators })
    }

    fn one_of_each_orbit(&self) -> Vec<&Vec<u32>> {
        let mut seen = HashSet::new();
        let is_first = |start: &&Vec<u32>| {
            let mut pending = Vec::from_iter(seen.insert(start.to_vec()).then(|| start.to_vec()));
            let is_new = !pending.is_empty();
            while let Some(subspace) = pending.pop() {
                interrupt::check();
                let image = |map: &EaMap| {
                    Basis::of(subspace.iter().map(|&u| products(u, map.columns()))).echelon()
                };
                pending.extend(
                    self.generators.iter().map(image).filter(|image| seen.insert(image.clone())),
                );
            }
            is_new
        };
        self.all.iter().filter(is_first).collect()
    }
}
