//! The first colours, from the Walsh spectra of all derivatives.
//!
//! With h(a, v) a hash of |W(v)| for the derivative by a, the direction a gets a hash of the sum of
//! h(a, v) over v, and the covector v the sum of h(a, v) times that colour over a.
//!
//! The derivative has the period a. So its spectrum vanishes outside the v with v·a = 0, and there
//! it is twice that of half of the table, which fits in 16 bits.

use boolfn::transform::{hadamard_narrow, polarity_narrow};
use boolfn::{Backend, BooleanFunction};
use rayon::prelude::*;

use crate::engine::Table;
use crate::engine::hash::{mix, sum};
use crate::map::dot;
use crate::subspaces::translates::{Translates, without_bits};

/// From here on the work takes milliseconds, and is worth sharing between threads.
const PARALLEL_VARIABLES: u32 = 11;
const LANES: usize = 16;

pub(super) struct Colours {
    pub(super) directions: Vec<i32>,
    pub(super) covectors: Vec<i32>,
}

pub(super) fn colours(backend: Backend, function: &BooleanFunction) -> Colours {
    let (points, translates) = (1 << function.variables(), Translates::new(function));
    let mut directions = vec![0; points];
    let of_chunk = |first: usize, colours: &mut [i32]| {
        let mut worker = Worker::new(backend, &translates, points);
        backend.vectorize(
            #[inline(always)]
            || {
                for (direction, colour) in (first as u32..).zip(colours).filter(|(a, _)| *a != 0) {
                    interrupt::check();
                    *colour = worker.add(direction);
                }
            },
        );
        worker.covectors.to_vec()
    };
    let mut covectors = if function.variables() < PARALLEL_VARIABLES {
        of_chunk(0, &mut directions)
    } else {
        let size = points.div_ceil(8 * rayon::current_num_threads());
        let chunks = directions.par_chunks_mut(size).enumerate().with_max_len(1);
        let add =
            |a: Vec<i32>, b: Vec<i32>| a.iter().zip(b).map(|(a, b)| a.wrapping_add(b)).collect();
        chunks
            .map(|(i, chunk)| of_chunk(i * size, chunk))
            .reduce_with(add)
            .expect("there are points")
    };
    let from_zeros = sum(directions.iter().copied()).wrapping_mul(mix(0, 0));
    covectors.iter_mut().for_each(|colour| *colour = colour.wrapping_add(from_zeros));
    Colours { directions, covectors }
}

/// The buffers of one thread. The half tables leave out the leading bit of the direction.
struct Worker<'a> {
    backend: Backend,
    function: &'a Translates,
    derivative: Vec<u64>,
    spectrum: Table<i16>,
    /// Each value's hash, less that of zero.
    hashes: Table<i32>,
    covectors: Table<i32>,
}

impl<'a> Worker<'a> {
    fn new(backend: Backend, function: &'a Translates, points: usize) -> Self {
        let half = points / 2;
        let (derivative, spectrum, hashes) =
            (vec![0; half.div_ceil(64)], Table::zeros(half), Table::zeros(half));
        Self { backend, function, derivative, spectrum, hashes, covectors: Table::zeros(points) }
    }

    /// Adds a direction's share to the covectors, and gives its colour.
    #[inline(always)]
    fn add(&mut self, direction: u32) -> i32 {
        self.load_half_derivative(direction);
        polarity_narrow(self.backend, &self.derivative, &mut self.spectrum);
        hadamard_narrow(self.backend, &mut self.spectrum);
        let of_zero = mix(0, 0);
        let mut total = of_zero.wrapping_mul(self.covectors.len() as i32);
        for (hash, value) in self.hashes.iter_mut().zip(self.spectrum.iter()) {
            // 2^15 wraps round to a value with the right magnitude.
            *hash = mix(0, 2 * i32::from(value.unsigned_abs())).wrapping_sub(of_zero);
            total = total.wrapping_add(*hash);
        }
        let colour = mix(total, self.hashes[0].wrapping_add(of_zero)) | 1;
        self.spread_hashes(direction, colour);
        colour
    }

    #[inline(always)]
    fn load_half_derivative(&mut self, direction: u32) {
        let (f, lead) = (self.function, direction.ilog2());
        let (here, there) = (f.row(0), f.row(direction));
        let word = |index: usize| f.word(here, index) ^ f.word(there, index);
        let packed = |index: usize| {
            let kept = if index < f.words() { word(index) & without_bits(1 << lead) } else { 0 };
            (lead..5)
                .fold(kept, |bits, step| (bits | bits >> (1 << step)) & without_bits(2 << step))
        };
        for (index, half) in self.derivative.iter_mut().enumerate() {
            *half = match lead.checked_sub(6) {
                Some(bit) => word(index + (index >> bit << bit)),
                None => packed(2 * index) | packed(2 * index + 1) << 32,
            };
        }
    }

    /// An entry of the half table belongs to the one of its two covectors with v·a = 0.
    #[inline(always)]
    fn spread_hashes(&mut self, direction: u32, colour: i32) {
        let block = 1 << direction.ilog2();
        let is_odd = |index: usize| -i32::from(dot(index as u32, direction));
        let in_lanes: [i32; LANES] = std::array::from_fn(is_odd);
        let add = |hash: i32, is_odd: i32, even: &mut i32, odd: &mut i32| {
            let share = hash.wrapping_mul(colour);
            (*even, *odd) = (even.wrapping_add(share & !is_odd), odd.wrapping_add(share & is_odd));
        };
        for (hashes, covectors) in
            self.hashes.chunks(block).zip(self.covectors.chunks_mut(2 * block))
        {
            let (evens, odds) = covectors.split_at_mut(block);
            if block < LANES {
                (0..block).for_each(|i| add(hashes[i], in_lanes[i], &mut evens[i], &mut odds[i]));
                continue;
            }
            let targets =
                evens.as_chunks_mut::<LANES>().0.iter_mut().zip(odds.as_chunks_mut::<LANES>().0);
            for (chunk, (hashes, (evens, odds))) in
                hashes.as_chunks::<LANES>().0.iter().zip(targets).enumerate()
            {
                let (flip, mut new_evens, mut new_odds) = (is_odd(chunk * LANES), *evens, *odds);
                for i in 0..LANES {
                    add(hashes[i], in_lanes[i] ^ flip, &mut new_evens[i], &mut new_odds[i]);
                }
                (*evens, *odds) = (new_evens, new_odds);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_half_tables_give_the_colours_of_the_definition() {
        for (n, is_affine) in (0..=11).flat_map(|n| [(n, false), (n, true)]) {
            let value = |x: u32| {
                if is_affine { x % 2 == 1 } else { (x * x).wrapping_mul(0x9e37_79b9) >> 31 == 1 }
            };
            let f = BooleanFunction::from_fn(n, value).unwrap();
            let (mut directions, mut covectors) = (vec![0; 1 << n], vec![0i32; 1 << n]);
            for a in 1..1 << n {
                let spectrum = f.derivative(a).unwrap().walsh_spectrum();
                let hashes: Vec<_> =
                    spectrum.values().iter().map(|value| mix(0, value.abs())).collect();
                let colour = mix(sum(hashes.iter().copied()), hashes[0]) | 1;
                directions[a as usize] = colour;
                covectors
                    .iter_mut()
                    .zip(hashes)
                    .for_each(|(v, h)| *v = v.wrapping_add(h.wrapping_mul(colour)));
            }
            for found in Backend::available().into_iter().map(|backend| colours(backend, &f)) {
                assert!(found.directions == directions && found.covectors == covectors, "n = {n}");
            }
        }
    }
}
