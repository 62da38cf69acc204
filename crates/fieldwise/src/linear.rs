//! b = 1. With c(k) the sum of the k-th powers of the slopes, each set I of bit positions has the
//! block c(u + v), for u with its bits in I and v with its bits outside. Their ranks add up.

use poly::{Element, Field};
use rayon::prelude::*;

use crate::arithmetic::Arithmetic;
use crate::matrix::STRIP;

/// Up to here a table of all powers takes 64 KB, and beats a Fourier transform.
const MAX_TABLE_DEGREE: u32 = 8;
/// From here the blocks take long enough to be shared between threads, in batches.
const PARALLEL_DEGREE: u32 = 12;

/// The sets that rotations and the complement make of one, whose blocks have one rank.
struct Class {
    /// Its least member, of at most half of the positions.
    positions: usize,
    size: u32,
}

pub(crate) struct Plan {
    classes: Vec<Class>,
    /// For a small field, the q powers of each element.
    powers: Vec<u8>,
}

impl Plan {
    pub(crate) fn new(field: &Field) -> Self {
        let (l, all) = (field.degree(), field.order() - 1);
        let class = |set: u32| {
            let rotations = (0..l).map(|k| (set << k | set >> (l - k)) & all);
            let members = rotations.flat_map(|rotated| [rotated, all ^ rotated]);
            let is_least =
                members.clone().all(|other| (set.count_ones(), set) <= (other.count_ones(), other));
            let size = || 2 * l / members.filter(|&other| other == set).count() as u32;
            is_least.then(|| Class { positions: set as usize, size: size() })
        };
        let powers = |x| (0..=all).map(move |k| field.pow(x, k.into()).bits() as u8);
        let tabulated = field.elements().filter(|_| l <= MAX_TABLE_DEGREE);
        Self {
            classes: (0..=all).filter_map(class).collect(),
            powers: tabulated.flat_map(powers).collect(),
        }
    }

    /// `None` is the line x_0 = 0.
    pub(crate) fn two_rank(&self, arithmetic: &Arithmetic, slopes: &[Option<Element>]) -> u32 {
        let sums = self.power_sums(arithmetic, slopes);
        let rank =
            |class: &Class| class.size * block_rank(arithmetic, &sums, class.positions) as u32;
        let rank: u32 = match arithmetic.field().degree() {
            PARALLEL_DEGREE.. => self.classes.par_iter().with_min_len(8).map(rank).sum(),
            _ => self.classes.iter().map(rank).sum(),
        };
        // The constant term counts only where there is no other.
        rank.max(slopes.len() as u32 % 2)
    }

    fn power_sums(&self, arithmetic: &Arithmetic, slopes: &[Option<Element>]) -> Vec<u16> {
        let (field, order) = (arithmetic.field(), arithmetic.field().order() as usize);
        let finite = slopes.iter().flatten().map(|slope| slope.bits() as usize);
        let mut sums: Vec<_> = if self.powers.is_empty() {
            // The coefficient of x^k in the indicator of s is s^(q-1-k), for k > 0.
            let mut indicator = vec![Element::ZERO; order];
            finite.for_each(|slope| indicator[slope] += Element::ONE);
            field.interpolate(&mut indicator);
            indicator.iter().rev().map(|sum| sum.bits() as u16).collect()
        } else {
            let mut sums = vec![0; order];
            arithmetic.backend().vectorize(
                #[inline(always)]
                || {
                    for slope in finite {
                        sums.iter_mut()
                            .zip(&self.powers[slope * order..])
                            .for_each(|(sum, power)| *sum ^= power);
                    }
                },
            );
            sums.into_iter().map(u16::from).collect()
        };
        sums[order - 1] =
            slopes.iter().filter(|&&slope| slope != Some(Element::ZERO)).count() as u16 % 2;
        sums
    }
}

fn subsets(set: usize) -> impl Iterator<Item = usize> {
    std::iter::successors(Some(0usize), move |subset| {
        Some(subset.wrapping_sub(set) & set).filter(|&next| next != 0)
    })
}

fn block_rank(arithmetic: &Arithmetic, sums: &[u16], positions: usize) -> usize {
    let others = (sums.len() - 1) ^ positions;
    let (height, width) = (1 << positions.count_ones(), 1 << others.count_ones());
    let rank_of_first = |columns: usize| {
        let offsets: Vec<_> = subsets(others).take(columns).collect();
        let (mut block, mut entries) = (arithmetic.zero(height, columns), vec![0; columns]);
        for (row, start) in subsets(positions).enumerate() {
            let sums = &sums[start..];
            entries.iter_mut().zip(&offsets).for_each(|(entry, &offset)| *entry = sums[offset]);
            block.fill_row(row, &entries);
        }
        arithmetic.rank(block)
    };
    // Most blocks show their full rank in a corner that is about square.
    let corner = if height < STRIP { width.min(2 * height) } else { height };
    match rank_of_first(corner) {
        rank if rank == height || corner == width => rank,
        _ => rank_of_first(width),
    }
}
