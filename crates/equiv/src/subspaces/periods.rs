//! The subspaces in whose directions every second derivative is zero, or constant.
//!
//! For each a, the b that suit it form a subspace: the periods of D_a f, or its linear structures.
//! So it is enough that the vectors of a basis suit each other.

use std::sync::OnceLock;

use boolfn::BooleanFunction;

use super::space::Space;
use super::top_form::TopForm;
use super::translates::{Translates, without_bits};
use super::walk::Tree;

/// How many points sieve the candidates before any is checked in full.
const PROBES: u32 = 24;

#[derive(Debug)]
pub(crate) struct Periods {
    function: Translates,
    top_form: TopForm,
    variables: u32,
    /// Whether a constant second derivative will do.
    is_relaxed: bool,
    /// For a direction, once needed: the covectors that cut out what suits it, or none if a
    /// quick test shows that nothing else does.
    equations: Vec<OnceLock<Option<Box<Space>>>>,
}

impl Periods {
    pub(crate) fn new(function: &BooleanFunction, is_relaxed: bool) -> Self {
        let (variables, top_form) = (function.variables(), TopForm::new(function));
        let (function, equations) =
            (Translates::new(function), vec![OnceLock::new(); 1 << variables]);
        Self { function, top_form, variables, is_relaxed, equations }
    }

    pub(crate) fn variables(&self) -> u32 {
        self.variables
    }

    pub(crate) fn is_relaxed(&self) -> bool {
        self.is_relaxed
    }

    pub(crate) fn translates(&self) -> &Translates {
        &self.function
    }

    /// Keeps the vectors that suit `direction`. Gives the steps that this took.
    pub(crate) fn restrict(&self, space: &mut Space, direction: u32) -> u64 {
        let mut steps = 0;
        let equations = self.equations[direction as usize].get_or_init(|| {
            let (kernel, words) = (self.top_form.kernel(direction), self.function.words() as u64);
            let is_isolated = 1 << kernel.len() <= words && self.suits_none(direction, &kernel);
            let quick = u64::from(self.variables) + (1 << kernel.len());
            steps = if is_isolated { quick.min(words) } else { words };
            (!is_isolated).then(|| Box::new(self.find_equations(direction)))
        });
        match equations {
            Some(equations) => {
                equations.basis().iter().for_each(|&covector| space.restrict(covector))
            }
            None => space.restrict_to(direction),
        }
        steps
    }

    /// The vectors of a space that suit each of some directions, and the steps that this took.
    pub(crate) fn suiting(&self, mut space: Space, directions: &[u32]) -> (Space, u64) {
        let steps =
            directions.iter().map(|&direction| 4 + self.restrict(&mut space, direction)).sum();
        (space, steps)
    }

    /// Whether a few words show that no nonzero vector of this span suits `a`.
    fn suits_none(&self, a: u32, basis: &[u32]) -> bool {
        let (mut b, last) = (0, self.function.words() - 1);
        (1..1u32 << basis.len()).all(|count| {
            b ^= basis[count.trailing_zeros() as usize];
            let faults = self.faults(a, b, false);
            (0..PROBES as usize).any(|k| faults(k.wrapping_mul(0x9e37_79b9) & last) != 0)
        })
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
    fn find_equations(&self, a: u32) -> Space {
        let last = (1 << self.variables) - 1;
        let valid = u64::MAX >> (63 - last.min(63));
        let mut candidates = vec![valid; self.function.words()];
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
        equations
    }
}

/// The subspaces whose vectors all suit each other.
pub(crate) struct Suited<'a> {
    periods: &'a Periods,
    /// At each depth: what suits the basis, and has none of its leading bits.
    allowed: Vec<Space>,
}

impl<'a> Suited<'a> {
    pub(crate) fn new(periods: &'a Periods) -> Self {
        Self { allowed: vec![Space::whole(periods.variables)], periods }
    }
}

impl Tree for Suited<'_> {
    fn children(&mut self, _: u32, leads: u32, needed: u32, children: &mut Vec<u32>) -> u64 {
        self.allowed[self.allowed.len() - 1].list(leads, needed, children)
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
