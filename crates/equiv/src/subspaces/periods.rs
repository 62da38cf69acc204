//! The subspaces in whose directions every second derivative is zero, or constant.
//!
//! For each a, the b that suit it form a subspace: the periods of D_a f, or its linear structures.
//! So it is enough that the vectors of a basis suit each other.

use boolfn::BooleanFunction;

use super::translates::{Translates, without_bits};
use super::walk::Tree;
use crate::MAX_VARIABLES;
use crate::map::dot;

/// How many points sieve the candidates before any is checked in full.
const PROBES: u32 = 24;

/// A subspace, by a basis with ascending leading bits, none of which a later vector has.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Space {
    basis: [u16; MAX_VARIABLES as usize],
    dimension: u8,
}

impl Space {
    pub(crate) fn whole(variables: u32) -> Self {
        Self { basis: std::array::from_fn(|i| 1 << i), dimension: variables as u8 }
    }

    pub(crate) fn basis(&self) -> &[u16] {
        &self.basis[..self.dimension.into()]
    }

    /// Keeps the vectors that are orthogonal to `covector`.
    pub(crate) fn restrict(&mut self, covector: u32) {
        let basis = &mut self.basis[..self.dimension.into()];
        let Some(lost) = basis.iter().position(|&vector| dot(vector.into(), covector)) else {
            return;
        };
        let pivot = basis[lost];
        for i in lost + 1..basis.len() {
            basis[i - 1] = basis[i] ^ if dot(basis[i].into(), covector) { pivot } else { 0 };
        }
        self.dimension -= 1;
    }
}

#[derive(Debug)]
pub(crate) struct Periods {
    function: Translates,
    variables: u32,
    /// Whether a constant second derivative will do.
    is_relaxed: bool,
    /// For a direction, once needed: the covectors that cut out what suits it.
    equations: Vec<Option<Space>>,
    candidates: Vec<u64>,
}

impl Periods {
    pub(crate) fn new(function: &BooleanFunction, is_relaxed: bool) -> Self {
        let variables = function.variables();
        let (function, equations) = (Translates::new(function), vec![None; 1 << variables]);
        Self { function, variables, is_relaxed, equations, candidates: Vec::new() }
    }

    /// Keeps the vectors that suit `direction`. Gives the steps that this took.
    pub(crate) fn restrict(&mut self, space: &mut Space, direction: u32) -> u64 {
        let known = self.equations[direction as usize];
        let equations = known.unwrap_or_else(|| self.find_equations(direction));
        self.equations[direction as usize] = Some(equations);
        equations.basis().iter().for_each(|&covector| space.restrict(covector.into()));
        if known.is_some() { 0 } else { self.function.words() as u64 }
    }

    /// A word of the points b at which the second derivative by `a` and b is wrong at x. It is
    /// symmetric in b and x, apart from the constant.
    #[inline(always)]
    fn faults(&self, a: u32, x: u32, along_b: bool) -> impl Fn(usize) -> u64 + use<'_> {
        let f = &self.function;
        let rows = [x, x ^ a, 0, a].map(|shift| f.row(shift));
        let at = |x: u32| f.value(x) ^ f.value(x ^ a);
        let (constant, moving) = match (self.is_relaxed, along_b) {
            (true, _) => (at(x) ^ at(0), u64::MAX),
            (false, true) => (at(x), 0),
            (false, false) => (0, u64::MAX),
        };
        move |index| {
            let words = rows.map(|row| f.word(row, index));
            words[0] ^ words[1] ^ (words[2] ^ words[3]) & moving ^ constant
        }
    }

    /// Sieves all b at a few points, and checks the survivors in full. One that fails gives another
    /// point to sieve with, so the result is exact.
    fn find_equations(&mut self, a: u32) -> Space {
        let last = (1 << self.variables) - 1;
        let valid = u64::MAX >> (63 - last.min(63));
        let mut candidates = std::mem::take(&mut self.candidates);
        candidates.clear();
        candidates.resize(self.function.words(), valid);
        let mut equations = Space::whole(self.variables);
        // Only one vector of each coset of those that suit is kept.
        let mut accept = |b: u32, candidates: &mut [u64]| {
            equations.restrict(b);
            let lead = 1 << b.ilog2();
            for (index, word) in (0..).zip(candidates) {
                *word &= if (64 * index) & lead == 0 { without_bits(lead) } else { 0 };
            }
        };
        accept(a, &mut candidates);
        candidates[0] &= !1;
        let probe = |k: u32| self.faults(a, k.wrapping_mul(0x9e37_79b9) >> 11 & last, true);
        let probes: [_; PROBES as usize] = std::array::from_fn(|k| probe(k as u32 + 1));
        for (index, word) in candidates.iter_mut().enumerate() {
            for four in probes.chunks(4) {
                if *word == 0 {
                    break;
                }
                *word = four.iter().fold(*word, |word, faults| word & !faults(index));
            }
        }
        for index in 0..candidates.len() {
            while candidates[index] != 0 {
                let b = 64 * index as u32 + candidates[index].trailing_zeros();
                let faults = self.faults(a, b, false);
                match (0..candidates.len())
                    .map(|i| (i, faults(i) & valid))
                    .find(|&(_, word)| word != 0)
                {
                    None => accept(b, &mut candidates),
                    Some((i, word)) => {
                        let faults = self.faults(a, 64 * i as u32 + word.trailing_zeros(), true);
                        (index..candidates.len()).for_each(|i| candidates[i] &= !faults(i));
                    }
                }
            }
        }
        drop(probes);
        self.candidates = candidates;
        equations
    }
}

/// The subspaces whose vectors all suit each other.
pub(crate) struct Suited<'a> {
    periods: &'a mut Periods,
    /// At each depth: what suits the basis, and has none of its leading bits.
    allowed: Vec<Space>,
}

impl<'a> Suited<'a> {
    pub(crate) fn new(periods: &'a mut Periods) -> Self {
        Self { allowed: vec![Space::whole(periods.variables)], periods }
    }
}

impl Tree for Suited<'_> {
    fn children(&mut self, _: u32, leads: u32, needed: u32, children: &mut Vec<u32>) -> u64 {
        let (basis, before) = (self.allowed[self.allowed.len() - 1].basis(), children.len());
        let with_room = &basis[..(basis.len() + 1).saturating_sub(needed as usize)];
        for (position, &first) in
            with_room.iter().enumerate().filter(|(_, v)| leads >> v.ilog2() & 1 == 1)
        {
            let start = children.len();
            children.push(first.into());
            for &lower in &basis[..position] {
                let end = children.len();
                children.extend_from_within(start..);
                children[end..].iter_mut().for_each(|child| *child ^= u32::from(lower));
            }
        }
        (children.len() - before) as u64 / 16
    }

    fn push(&mut self, vector: u32) -> u64 {
        let mut next = self.allowed[self.allowed.len() - 1];
        next.restrict(1 << vector.ilog2());
        let steps = self.periods.restrict(&mut next, vector);
        self.allowed.push(next);
        steps + 4
    }

    fn pop(&mut self) {
        self.allowed.pop();
    }
}
