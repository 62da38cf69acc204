//! Colours that depend only on the class of f and on the choices made so far.
//!
//! Three sets are coloured: directions, covectors, and the points of the affine space. A colour is
//! a hash, so a collision can slow the search but never falsify it. Summing colours over all
//! incidences between two of the sets is a Walsh-Hadamard transform, so a round of refinement
//! costs n·2^n operations where a graph would need 4^n.
//!
//! Every constant and every step here is part of [`CANONICAL_VERSION`](super::CANONICAL_VERSION).

use boolfn::transform::{hadamard, polarity_narrow};
use boolfn::{Backend, BooleanFunction};

use super::spectra::{self, Colours};
use crate::Equivalence;
use crate::engine::hash::{mix, odd_mix, sum};
use crate::engine::passes::{across, combine, update};
use crate::engine::{Table, Vertex};

/// What a block's sum is hashed with: for its own colour, and for the signed colour that it gives
/// the points on its two sides.
const BLOCK_SALT: i32 = 1;
const SIDE_SALT: i32 = 2;
/// What the value of f at a point is hashed with.
const VALUE_SALT: i32 = 3;

#[derive(Clone, Debug, Default)]
pub(super) struct Colouring {
    pub(super) directions: Table<i32>,
    covectors: Table<i32>,
    pub(super) points: Table<i32>,
    /// Bit i at a point is the derivative by the i-th basis vector. An added linear function
    /// flips it everywhere at once, so only differences between two points may be used.
    slopes: Table<i32>,
    pub(super) basis: Vec<u32>,
    pub(super) origin: Option<u32>,
    /// A summary of the colours that does not depend on their positions.
    pub(super) trace: u64,
}

/// The function and scratch space.
#[derive(Clone, Debug)]
pub(super) struct Refiner<'a> {
    pub(super) function: &'a BooleanFunction,
    backend: Backend,
    /// (-1)^f.
    signs: Table<i16>,
    /// (-1) to the derivative by the latest direction.
    derivative: Table<i16>,
    /// Colours on their way from one set to another: moved by a translation, or summed by a transform.
    carried: Table<i32>,
    /// A second such table, which first holds the colours of the blocks.
    blocks: Table<i32>,
}

impl<'a> Refiner<'a> {
    pub(super) fn new(backend: Backend, function: &'a BooleanFunction) -> Self {
        let zeros = Table::zeros(1 << function.variables());
        let mut signs = Table::zeros(zeros.len());
        polarity_narrow(backend, function.words(), &mut signs);
        Self {
            function,
            backend,
            signs,
            derivative: Table::of(&vec![1; zeros.len()]),
            carried: zeros.clone(),
            blocks: zeros,
        }
    }

    fn load_derivative(&mut self, direction: u32) {
        let derivative = self.function.derivative(direction).expect("a direction is a point");
        polarity_narrow(self.backend, derivative.words(), &mut self.derivative);
    }

    /// The colouring before any choice. Only the extended equivalence hides the values of f, and
    /// the linear one has its origin from the start.
    pub(super) fn root(&mut self, equivalence: Equivalence) -> Colouring {
        let Colours { directions, mut covectors } = spectra::colours(self.backend, self.function);
        covectors[0] = mix(covectors[0], 1);
        let points = match equivalence {
            Equivalence::ExtendedAffine => vec![1; self.signs.len()],
            _ => self.signs.iter().map(|&sign| mix(VALUE_SALT, sign.into())).collect(),
        };
        let origin = (equivalence == Equivalence::Linear).then_some(0);
        let [directions, covectors, points] =
            [directions, covectors, points].map(|colours| Table::of(&colours));
        let slopes = Table::zeros(self.signs.len());
        let mut root =
            Colouring { directions, covectors, points, slopes, origin, ..Colouring::default() };
        self.backend.vectorize(
            #[inline(always)]
            || self.refine(&mut root, u64::MAX),
        );
        root
    }

    /// Makes `child` the colouring of `parent` with one more choice. If its trace is above `bound`,
    /// that may be all that is right about it.
    pub(super) fn individualise(
        &mut self,
        parent: &Colouring,
        vertex: Vertex,
        bound: u64,
        child: &mut Colouring,
    ) {
        child.covectors.clone_from(&parent.covectors);
        child.basis.clone_from(&parent.basis);
        child.origin = parent.origin;
        self.backend.vectorize(
            #[inline(always)]
            || {
                match vertex {
                    Vertex::Point(origin) => {
                        child.directions.clone_from(&parent.directions);
                        child.points.clone_from(&parent.points);
                        child.slopes.clone_from(&parent.slopes);
                        child.origin = Some(origin);
                        self.derivative.fill(1);
                    }
                    Vertex::Direction(direction) => self.add_direction(parent, direction, child),
                }
                self.refine(child, bound);
            },
        );
    }

    #[inline(always)]
    fn add_direction(&mut self, parent: &Colouring, direction: u32, child: &mut Colouring) {
        let Colouring { directions, points, slopes, basis, .. } = child;
        for table in [&mut *directions, points, slopes] {
            table.fit(self.signs.len());
        }
        self.load_derivative(direction);
        // The second derivatives by this direction and each earlier one are true invariants.
        self.carried.copy_from_slice(&parent.points);
        across(&mut self.carried, &parent.slopes, direction, |colour, here, there| {
            mix(colour, here ^ there)
        });
        across(points, &self.carried, direction, |_, here, there| mix(here, there));
        across(directions, &parent.directions, direction, |_, here, there| mix(here, there));
        combine(slopes, &parent.slopes, &self.derivative, |slopes, sign| {
            slopes << 1 | i32::from(sign < 0)
        });
        basis.push(direction);
    }

    #[inline(always)]
    fn refine(&mut self, colouring: &mut Colouring, bound: u64) {
        let total = |colours: &[i32]| u64::from(sum(colours.iter().copied()) as u32);
        for round in 1..=ROUNDS {
            if let Some(origin) = colouring.origin {
                Self::tie_to_origin(colouring, origin);
            }
            self.round(colouring);
            if round == ROUNDS {
                colouring.trace = total(&colouring.directions) << 32;
                if colouring.trace > bound {
                    return;
                }
            }
            // The end of a round, which changes only the points.
            hadamard(self.backend, &mut self.carried);
            let news = self.carried.iter().zip(self.derivative.iter());
            for (point, (&sum, &sign)) in colouring.points.iter_mut().zip(news) {
                *point = mix(*point, signed(sum, sign));
            }
        }
        colouring.trace |= total(&colouring.points);
    }

    /// With an origin, a point and the direction to it are the same thing.
    #[inline(always)]
    fn tie_to_origin(colouring: &mut Colouring, origin: u32) {
        let Colouring { directions, points, slopes, .. } = colouring;
        let at_origin = slopes[origin as usize];
        update(points, slopes, |colour, slopes| mix(colour, slopes ^ at_origin));
        across(directions, points, origin, |colour, _, point| mix(colour, point));
        across(points, directions, origin, |_, _, direction| direction);
    }

    /// Leaves in `carried` what the covectors give to the points.
    #[inline(always)]
    fn round(&mut self, colouring: &mut Colouring) {
        let Colouring { directions, covectors, points, .. } = colouring;
        let Self { backend, signs, derivative, carried, blocks, .. } = self;
        let backend = *backend;

        // Points and the design's blocks, which are the words of f + RM(1, n).
        combine(carried, points, signs, signed);
        hadamard(backend, carried);
        for (sum, block) in carried.iter_mut().zip(blocks.iter_mut()) {
            (*block, *sum) = (mix(BLOCK_SALT, sum.wrapping_abs()), odd_mix(SIDE_SALT, *sum));
        }
        hadamard(backend, blocks);
        for (sum, direction) in blocks.iter_mut().zip(directions.iter_mut()) {
            *direction = mix(*direction, sum.wrapping_abs());
            *sum = *direction;
        }
        hadamard(backend, blocks);
        hadamard(backend, carried);
        for ((sum, point), (&sign, &slope)) in
            carried.iter_mut().zip(points.iter_mut()).zip(signs.iter().zip(derivative.iter()))
        {
            *point = mix(*point, signed(*sum, sign));
            *sum = signed(*point, slope);
        }

        // Covectors, with the directions and with the points seen through the latest derivative.
        hadamard(backend, carried);
        for ((covector, of_points), of_directions) in
            covectors.iter_mut().zip(carried.iter_mut()).zip(blocks.iter_mut())
        {
            *covector = mix(mix(*covector, *of_directions), of_points.wrapping_abs());
            (*of_points, *of_directions) = (odd_mix(*covector, *of_points), *covector);
        }
        hadamard(backend, blocks);
        update(directions, blocks, mix);
    }
}

#[inline(always)]
fn signed(value: i32, sign: i16) -> i32 {
    if sign < 0 { value.wrapping_neg() } else { value }
}

/// Rounds of refinement after each choice. With one, nodes are a third cheaper, but some
/// Maiorana-McFarland functions of 12 variables need many times more of them.
const ROUNDS: usize = 2;
