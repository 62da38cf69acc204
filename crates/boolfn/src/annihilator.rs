//! Annihilators: the nonzero g with f·g = 0.
//!
//! A function of degree at most d is fixed by its values at the points of weight at most d. An
//! annihilator vanishes on the support of f, so only the light points outside it are unknowns.
//! Each heavier point of the support gives one linear equation. Most are redundant, so they are
//! added only as candidate solutions are seen to break them.

use crate::transform::moebius;
use crate::{Anf, Backend, BooleanFunction, Error, memory};

/// The elimination is cubic: this many unknowns take some seconds.
const MAX_UNKNOWNS: usize = 36_000;
/// The limit for a search that may well end in a refusal, so that the refusal comes quickly.
const HOPEFUL_UNKNOWNS: usize = 14_000;

impl BooleanFunction {
    /// An annihilator of degree at most `degree`, if there is one.
    pub fn annihilator(&self, degree: u32) -> Result<Option<Self>, Error> {
        Ok(System::new(self, degree, MAX_UNKNOWNS)?.solve(None))
    }

    /// A basis of the annihilators of degree at most `degree`.
    pub fn annihilator_basis(&self, degree: u32) -> Result<Vec<Self>, Error> {
        let mut system = System::new(self, degree, MAX_UNKNOWNS)?;
        let mut basis = Vec::new();
        // Each solution has its own first nonzero unknown, so they are independent.
        for unknown in 0..system.unknowns.len() {
            if let Some(solution) = system.solve(Some(unknown)) {
                memory::ensure(2 * size_of_val(self.words()) as u64 * basis.len() as u64)?;
                basis.push(solution);
            }
        }
        Ok(basis)
    }

    /// The least degree of an annihilator of f or of f + 1.
    ///
    /// Each degree that is tried is a linear system, of up to 36,000 unknowns. That settles a
    /// typical function of up to 17 variables. Where it could not settle the highest degree, the
    /// search is refused at 14,000 already.
    pub fn algebraic_immunity(&self) -> Result<u32, Error> {
        let complement = !self;
        let sides = match 2 * self.weight() <= self.points() {
            true => [self, &complement],
            false => [&complement, self],
        };
        // f + 1 annihilates f, and more monomials than points leave a solution.
        let n = u64::from(self.variables());
        let monomials = (0..=n).scan((0, 1), |(sum, binomial), k| {
            (*sum, *binomial) = (*sum + *binomial, *binomial * (n - k) / (k + 1));
            Some(*sum)
        });
        let weight = u64::from(sides[0].weight());
        let bound = self
            .degree()
            .unwrap_or(0)
            .min(monomials.take_while(|&count| count <= weight).count() as u32);
        let fits =
            |side: &&Self| unknowns(side, bound.saturating_sub(1)).nth(MAX_UNKNOWNS).is_none();
        let limit = if sides.iter().all(fits) { MAX_UNKNOWNS } else { HOPEFUL_UNKNOWNS };
        for (degree, side) in (0..bound).flat_map(|degree| sides.map(|side| (degree, side))) {
            if System::new(side, degree, limit)?.solve(None).is_some() {
                return Ok(degree);
            }
        }
        Ok(bound)
    }
}

/// The points of weight at most `degree` outside the support.
fn unknowns(function: &BooleanFunction, degree: u32) -> impl Iterator<Item = u32> {
    let words =
        (0..function.points()).step_by(64).filter(move |first| first.count_ones() <= degree);
    let points = words.flat_map(|first| first..function.points().min(first + 64));
    points.filter(move |&x| x.count_ones() <= degree && !function.value(x))
}

struct System<'a> {
    function: &'a BooleanFunction,
    degree: u32,
    unknowns: Vec<u32>,
    /// For each unknown, the equation whose last unknown it is, if any.
    equations: Vec<Option<Vec<u64>>>,
    /// A counter from which scattered choices are made. They steer the search, never the answer.
    scatter: u64,
}

impl<'a> System<'a> {
    fn new(function: &'a BooleanFunction, degree: u32, limit: usize) -> Result<Self, Error> {
        let count = unknowns(function, degree).count();
        if count > limit {
            return Err(Error::TooManyUnknowns { degree, unknowns: count, limit });
        }
        memory::ensure((count * count / 16 + 4 * size_of_val(function.words())) as u64)?;
        let unknowns = unknowns(function, degree).collect();
        Ok(Self { function, degree, unknowns, equations: vec![None; count], scatter: 0 })
    }

    /// An annihilator; with `first`, one in which that is the first nonzero unknown.
    fn solve(&mut self, first: Option<usize>) -> Option<BooleanFunction> {
        loop {
            interrupt::check();
            let is_free = |unknown: &usize| self.equations[*unknown].is_none();
            let free = (0..self.unknowns.len()).filter(is_free).count();
            let first = first.or((0..self.unknowns.len()).find(is_free)).filter(is_free)?;
            let candidate = self.candidate(first);
            let broken = candidate.and(self.function).expect("both have n variables");
            if broken.weight() == 0 {
                return Some(candidate);
            }
            let stride = broken.weight() as usize / (2 * free + 16) + 1;
            let points: Vec<_> = broken.support().step_by(stride).collect();
            for points in points[..points.len().min(free + 16)].chunks(64) {
                interrupt::check();
                self.add_equations(points);
            }
        }
    }

    /// A solution of the equations so far that starts at the free unknown `first`.
    fn candidate(&mut self, first: usize) -> BooleanFunction {
        let mut solution = vec![0u64; self.unknowns.len().div_ceil(64)];
        let mut ones = Vec::new();
        for unknown in first..self.unknowns.len() {
            self.scatter += 1;
            let value = match &self.equations[unknown] {
                Some(equation) => {
                    equation.iter().zip(&solution).fold(0, |sum, (a, b)| sum ^ a & b).count_ones()
                        % 2
                        == 1
                }
                None => {
                    unknown == first
                        || self.scatter.wrapping_mul(0x9e37_79b9_7f4a_7c15).count_ones() % 2 == 1
                }
            };
            if value {
                solution[unknown / 64] |= 1 << (unknown % 64);
                ones.push(self.unknowns[unknown]);
            }
        }
        // The coefficient of a light monomial depends on the light points alone.
        let variables = self.function.variables();
        let mut table = BooleanFunction::from_support(variables, ones).expect("they are points");
        moebius(Backend::active(), &mut table.words, variables);
        let light = table.support().filter(|monomial| monomial.count_ones() <= self.degree);
        Anf::from_monomials(variables, light).expect("they are monomials").into_function()
    }

    /// Adds g(x) = Σ C(|x| - |y| - 1, d - |y|) g(y) = 0, over the light y below x, for some x.
    /// Several are reduced together, so that each stored equation is fetched once for all.
    fn add_equations(&mut self, points: &[u32]) {
        let degree = self.degree;
        let equations = &mut self.equations;
        let unknowns = &self.unknowns;
        Backend::active().vectorize(
            #[inline(always)]
            || {
                let mut rows = vec![vec![0u64; unknowns.len().div_ceil(64)]; points.len()];
                for (row, &x) in rows.iter_mut().zip(points) {
                    for (unknown, &y) in unknowns.iter().enumerate().filter(|(_, y)| *y & !x == 0) {
                        let (top, bottom) = ((x ^ y).count_ones() - 1, degree - y.count_ones());
                        // Lucas's theorem.
                        row[unknown / 64] |= u64::from(top & bottom == bottom) << (unknown % 64);
                    }
                }
                for (unknown, slot) in equations.iter_mut().enumerate().rev() {
                    for row in
                        rows.iter_mut().filter(|row| row[unknown / 64] >> (unknown % 64) & 1 == 1)
                    {
                        let equation = slot.get_or_insert_with(|| row[..=unknown / 64].to_vec());
                        row.iter_mut().zip(equation).for_each(|(a, b)| *a ^= *b);
                    }
                }
            },
        );
    }
}
