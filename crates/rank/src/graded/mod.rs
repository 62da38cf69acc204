//! The 2-rank from the ANF: a dispatcher over the cases, from closed forms to the staircase.

mod block;
mod derived;
mod eight;
mod level;
#[cfg(target_arch = "x86_64")]
mod lookup;
mod rows;
mod shape;
mod staircase;
mod tiny;

use boolfn::BooleanFunction;
use boolfn::transform::{degree, moebius, ones};
use machine::memory;

use crate::Error;
use crate::arch::Cpu;
use crate::dense::Strips;
pub(crate) use level::binomial;
use shape::Shape;
use staircase::Staircase;

#[derive(Debug, Default)]
pub(crate) struct Graded {
    anf: Vec<u64>,
    staircase: Staircase,
}

impl Graded {
    pub(crate) fn two_rank(
        &mut self,
        cpu: Cpu,
        strips: &mut Strips,
        function: &BooleanFunction,
        progress: &mut dyn FnMut(f64),
    ) -> Result<u32, Error> {
        let mut variables = function.variables();
        if variables <= 6 {
            return Ok(tiny::rank(function.words()[0], variables));
        }
        memory::ensure(2 * size_of_val(function.words()) as u64)?;
        self.anf.clear();
        self.anf.extend_from_slice(function.words());
        moebius(cpu.backend, &mut self.anf, variables);
        if let Some(rank) = self.anf[..].try_into().ok().and_then(|anf| eight::rank(cpu, anf)) {
            return Ok(rank);
        }
        let degree = match degree(cpu.backend, &self.anf) {
            None => return Ok(0),
            Some(degree @ 0..2) => return Ok(degree + 1),
            Some(degree) => degree,
        };
        variables = self.drop_idle_variables(cpu, variables);
        // In the group algebra of GF(2)^n, a function of degree n is a unit. One of degree n - 1
        // is part of a minimal generating set, and its square is zero: its ideal has half the rank.
        if degree + 1 >= variables {
            return Ok(1 << degree);
        }
        let shape = Shape { variables, degree };
        let _reservation = memory::reserve(shape.memory_estimate())
            .map_err(|shortage| Error::TooLarge { variables, degree, shortage })?;
        Ok(self.staircase.rank(cpu, strips, &self.anf, shape, progress) as u32)
    }

    /// From degree 2 on, affine terms do not change the rank. Removes them, and then the
    /// variables that no monomial has. Returns how many are left.
    fn drop_idle_variables(&mut self, cpu: Cpu, variables: u32) -> u32 {
        self.anf[0] &= !(boolfn::transform::WEIGHT_MASKS[0] | boolfn::transform::WEIGHT_MASKS[1]);
        for variable in 6..variables {
            self.anf[1 << (variable - 6)] &= !1;
        }
        let (mut low, mut used) = (0, 0);
        for (index, &word) in self.anf.iter().enumerate() {
            low |= word;
            used |= if word != 0 { 64 * index as u64 } else { 0 };
        }
        used |= ones(low).fold(0, |used, bit| used | u64::from(bit));
        let left = used.count_ones();
        if left < variables {
            let mut packed = vec![0; 1 << left.saturating_sub(6)];
            for (index, &word) in (0..).zip(&self.anf) {
                for monomial in ones(word).map(|bit| cpu.extract(64 * index + u64::from(bit), used))
                {
                    packed[monomial as usize / 64] |= 1 << (monomial % 64);
                }
            }
            self.anf = packed;
        }
        left
    }
}
