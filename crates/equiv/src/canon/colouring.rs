//! Colours that depend only on the class of f and on the choices made so far.
//!
//! Three sets are coloured: directions, covectors, and the points of the affine space. A colour is
//! a hash, so a collision can slow the search but never falsify it. Summing colours over all
//! incidences between two of the sets is a Walsh-Hadamard transform, so a round of refinement
//! costs n·2^n operations where a graph would need 4^n.
//!
//! Every constant and every step here is part of [`CANONICAL_VERSION`](super::CANONICAL_VERSION).

use boolfn::transform::{hadamard, polarity};
use boolfn::{Backend, BooleanFunction};

use super::hash::{mix, odd_mix, sum};
use super::spectra::{self, Colours};
use crate::Equivalence;

/// What a block's sum is hashed with: for its own colour, and for the signed colour that it gives
/// the points on its two sides.
const BLOCK_SALT: i32 = 1;
const SIDE_SALT: i32 = 2;
/// What the value of f at a point is hashed with.
const VALUE_SALT: i32 = 3;

/// A choice in the search.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Vertex {
    /// The next basis vector.
    Direction(u32),
    /// The origin.
    Point(u32),
}

#[derive(Clone, Debug, Default)]
pub(super) struct Colouring {
    pub(super) directions: Vec<i32>,
    covectors: Vec<i32>,
    pub(super) points: Vec<i32>,
    /// Bit i at a point is the derivative by the i-th basis vector. An added linear function
    /// flips it everywhere at once, so only differences between two points may be used.
    slopes: Vec<i32>,
    pub(super) basis: Vec<u32>,
    pub(super) origin: Option<u32>,
    /// A summary of the colours that does not depend on their positions.
    pub(super) trace: u64,
}

#[inline(always)]
fn update(values: &mut [i32], others: &[i32], change: impl Fn(i32, i32) -> i32) {
    for (value, &other) in values.iter_mut().zip(others) {
        *value = change(*value, other);
    }
}

/// Entry x becomes `source[x ^ shift]`.
#[inline(always)]
fn translate(target: &mut [i32], source: &[i32], shift: u32) {
    let mask = source.len() - 1;
    for (x, entry) in target.iter_mut().enumerate() {
        *entry = source[(x ^ shift as usize) & mask];
    }
}

/// The function and scratch space.
#[derive(Debug)]
pub(super) struct Refiner<'a> {
    pub(super) function: &'a BooleanFunction,
    backend: Backend,
    /// (-1)^f.
    signs: Vec<i32>,
    /// (-1) to the derivative by the latest direction.
    derivative: Vec<i32>,
    /// Colours on their way from one set to another: moved by a translation, or summed by a transform.
    carried: Vec<i32>,
    /// The colours of the blocks, which last for one round.
    blocks: Vec<i32>,
}

impl<'a> Refiner<'a> {
    pub(super) fn new(backend: Backend, function: &'a BooleanFunction) -> Self {
        let zeros = vec![0; 1 << function.variables()];
        let mut signs = zeros.clone();
        polarity(backend, function.words(), &mut signs);
        Self {
            function,
            backend,
            signs,
            derivative: vec![1; zeros.len()],
            carried: zeros.clone(),
            blocks: zeros,
        }
    }

    fn load_derivative(&mut self, direction: u32) {
        let derivative = self.function.derivative(direction).expect("a direction is a point");
        polarity(self.backend, derivative.words(), &mut self.derivative);
    }

    /// The colouring before any choice. Only the extended equivalence hides the values of f, and
    /// the linear one has its origin from the start.
    pub(super) fn root(&mut self, equivalence: Equivalence) -> Colouring {
        let Colours { directions, mut covectors } = spectra::colours(self.backend, self.function);
        covectors[0] = mix(covectors[0], 1);
        let points = match equivalence {
            Equivalence::ExtendedAffine => vec![1; self.signs.len()],
            _ => self.signs.iter().map(|&sign| mix(VALUE_SALT, sign)).collect(),
        };
        let origin = (equivalence == Equivalence::Linear).then_some(0);
        let slopes = vec![0; self.signs.len()];
        let mut root =
            Colouring { directions, covectors, points, slopes, origin, ..Colouring::default() };
        self.backend.vectorize(
            #[inline(always)]
            || self.refine(&mut root),
        );
        root
    }

    /// Makes `child` the colouring of `parent` with one more choice.
    pub(super) fn individualise(
        &mut self,
        parent: &Colouring,
        vertex: Vertex,
        child: &mut Colouring,
    ) {
        child.directions.clone_from(&parent.directions);
        child.covectors.clone_from(&parent.covectors);
        child.points.clone_from(&parent.points);
        child.slopes.clone_from(&parent.slopes);
        child.basis.clone_from(&parent.basis);
        child.origin = parent.origin;
        self.backend.vectorize(
            #[inline(always)]
            || {
                match vertex {
                    Vertex::Point(origin) => {
                        child.origin = Some(origin);
                        self.derivative.fill(1);
                    }
                    Vertex::Direction(direction) => self.add_direction(child, direction),
                }
                self.refine(child);
            },
        );
    }

    #[inline(always)]
    fn add_direction(&mut self, colouring: &mut Colouring, direction: u32) {
        let Colouring { directions, points, slopes, basis, .. } = colouring;
        self.load_derivative(direction);
        // The second derivatives by this direction and each earlier one are true invariants.
        translate(&mut self.carried, slopes, direction);
        update(&mut self.carried, slopes, |there, here| there ^ here);
        update(points, &self.carried, mix);
        for colours in [points, directions] {
            translate(&mut self.carried, colours, direction);
            update(colours, &self.carried, mix);
        }
        update(slopes, &self.derivative, |slopes, sign| slopes << 1 | sign >> 1 & 1);
        basis.push(direction);
    }

    #[inline(always)]
    fn refine(&mut self, colouring: &mut Colouring) {
        for _ in 0..ROUNDS {
            if let Some(origin) = colouring.origin {
                self.tie_to_origin(colouring, origin);
            }
            self.round(colouring);
        }
        let [directions, points] =
            [&colouring.directions, &colouring.points].map(|colours| sum(colours.iter().copied()));
        colouring.trace = u64::from(directions as u32) << 32 | u64::from(points as u32);
    }

    /// With an origin, a point and the direction to it are the same thing.
    #[inline(always)]
    fn tie_to_origin(&mut self, colouring: &mut Colouring, origin: u32) {
        let Colouring { directions, points, slopes, .. } = colouring;
        let at_origin = slopes[origin as usize];
        update(points, slopes, |colour, slopes| mix(colour, slopes ^ at_origin));
        translate(&mut self.carried, points, origin);
        update(directions, &self.carried, mix);
        translate(points, directions, origin);
    }

    #[inline(always)]
    fn round(&mut self, colouring: &mut Colouring) {
        let Colouring { directions, covectors, points, .. } = colouring;
        let Self { backend, signs, derivative, carried, blocks, .. } = self;
        let backend = *backend;

        // Points and the design's blocks, which are the words of f + RM(1, n).
        carried.copy_from_slice(points);
        update(carried, signs, i32::wrapping_mul);
        hadamard(backend, carried);
        update(blocks, carried, |_, block| mix(BLOCK_SALT, block.wrapping_abs()));
        carried.iter_mut().for_each(|block| *block = odd_mix(SIDE_SALT, *block));
        hadamard(backend, carried);
        update(carried, signs, i32::wrapping_mul);
        update(points, carried, mix);
        hadamard(backend, blocks);
        update(directions, blocks, |colour, sum| mix(colour, sum.wrapping_abs()));

        // Directions and covectors.
        carried.copy_from_slice(directions);
        hadamard(backend, carried);
        update(covectors, carried, mix);

        // Points and covectors, seen through the latest derivative.
        carried.copy_from_slice(points);
        update(carried, derivative, i32::wrapping_mul);
        hadamard(backend, carried);
        update(covectors, carried, |colour, sum| mix(colour, sum.wrapping_abs()));
        update(carried, covectors, |sum, colour| odd_mix(colour, sum));
        hadamard(backend, carried);
        update(carried, derivative, i32::wrapping_mul);
        update(points, carried, mix);

        carried.copy_from_slice(covectors);
        hadamard(backend, carried);
        update(directions, carried, mix);
    }
}

/// Rounds of refinement after each choice. With one, nodes are a third cheaper, but some
/// Maiorana-McFarland functions of 12 variables need many times more of them.
const ROUNDS: usize = 2;
