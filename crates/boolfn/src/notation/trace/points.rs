//! The points at which an expression is evaluated: all of them, or for a low degree only the light
//! ones. A function of degree d is fixed by its values at the points of weight at most d.

use fearless_simd::prelude::*;
use gf::Field;

use super::expression::Expression;
use super::sliced::{Bits, Evaluator};
use crate::function::word_mask;
use crate::transform::{LOW_HALVES, WEIGHT_MASKS, moebius};
use crate::{Backend, BooleanFunction, Error};

const BLOCK: usize = 512;
const BLOCK_WORDS: usize = BLOCK / 64;
/// Gathering and scattering a point costs several times what evaluating a monomial there does.
const LIGHT_POINT_COST: u64 = 3;

/// How many points are evaluated.
pub(super) fn needed(variables: u32, degree_bound: u32) -> u64 {
    let binomials = (0..=degree_bound.min(variables)).scan(1, |binomial, k| {
        Some(std::mem::replace(binomial, *binomial * u64::from(variables - k) / u64::from(k + 1)))
    });
    let (light, all) = (binomials.sum::<u64>(), 1 << variables);
    if all > BLOCK as u64 && LIGHT_POINT_COST * light < all { light } else { all }
}

pub(super) fn tabulate(
    expression: &Expression,
    field: &Field,
    variables: u32,
) -> Result<BooleanFunction, Error> {
    let mut function = BooleanFunction::zero(variables)?;
    let has_low_degree = needed(variables, expression.degree_bound()) < 1 << variables;
    fearless_simd::dispatch!(Backend::active().level(), simd => {
        let evaluator = Evaluator::new(simd, field);
        match has_low_degree {
            true => at_light_points(&evaluator, expression, &mut function),
            false => at_all_points(&evaluator, expression, &mut function),
        }
    })?;
    Ok(function)
}

/// The value in the field at each point.
pub(super) fn elements(
    expression: &Expression,
    field: &Field,
    variables: u32,
) -> Result<Vec<u32>, Error> {
    let (mut values, mut points) =
        (vec![0; 1 << variables], vec![Bits::default(); variables as usize]);
    fearless_simd::dispatch!(Backend::active().level(), simd => {
        let evaluator = Evaluator::new(simd, field);
        values.chunks_mut(BLOCK).enumerate().try_for_each(|(block, values)| {
            interrupt::check();
            load_block(block, &mut points);
            let coordinates = evaluator.elements(expression, &points)?;
            for (bits, position) in coordinates.iter().zip(0..field.degree()) {
                for (values, word) in values.chunks_mut(64).zip(bits.as_array()) {
                    values.iter_mut().zip(0..).for_each(|(value, i)| *value |= ((word >> i & 1) as u32) << position);
                }
            }
            Ok::<_, Error>(())
        })
    })?;
    Ok(values)
}

/// Writes the bits of a block of consecutive points.
fn load_block(block: usize, points: &mut [Bits]) {
    for (position, bits) in points.iter_mut().enumerate() {
        *bits = std::array::from_fn(|word| match LOW_HALVES.get(position) {
            Some(low) => !low,
            None => (((block * BLOCK_WORDS + word) >> (position - 6) & 1) as u64).wrapping_neg(),
        });
    }
}

fn at_all_points<S: Simd>(
    evaluator: &Evaluator<S>,
    expression: &Expression,
    function: &mut BooleanFunction,
) -> Result<(), Error> {
    let variables = function.variables();
    let mut points = vec![Bits::default(); variables as usize];
    for (block, words) in function.words.chunks_mut(BLOCK_WORDS).enumerate() {
        interrupt::check();
        load_block(block, &mut points);
        words.copy_from_slice(&evaluator.values(expression, &points)?[..words.len()]);
    }
    function.words[0] &= word_mask(variables);
    Ok(())
}

fn at_light_points<S: Simd>(
    evaluator: &Evaluator<S>,
    expression: &Expression,
    function: &mut BooleanFunction,
) -> Result<(), Error> {
    let (variables, degree) = (function.variables(), expression.degree_bound());
    // Adding the lowest set bit skips the points that are too heavy because they contain this one.
    let next = |&point: &u32| {
        let step = if point.count_ones() < degree { 1 } else { point & point.wrapping_neg() };
        Some(point + step).filter(|&next| step > 0 && next < 1 << variables)
    };
    let mut light = std::iter::successors(Some(0), next).peekable();
    while light.peek().is_some() {
        interrupt::check();
        evaluator.simd.vectorize(
            #[inline(always)]
            || {
                // The last block is filled up with the point 0.
                let mut block = [0; BLOCK];
                block.iter_mut().zip(&mut light).for_each(|(slot, point)| *slot = point);
                let values =
                    evaluator.values(expression, &transposed(&block)[..variables as usize])?;
                for (row, points) in block.as_chunks::<16>().0.iter().enumerate() {
                    for (lane, &point) in points.iter().enumerate() {
                        let value = values[lane / 2] >> (lane % 2 * 32 + row) & 1;
                        function.words[point as usize / 64] |= value << (point % 64);
                    }
                }
                Ok::<_, Error>(())
            },
        )?;
    }
    // The coefficient of a monomial depends only on the points below it.
    moebius(Backend::active(), &mut function.words, variables);
    let at_most: [u64; 8] = std::array::from_fn(|count| WEIGHT_MASKS[..count].iter().sum());
    for (index, word) in function.words.iter_mut().enumerate() {
        *word &= at_most[(degree + 1).saturating_sub(index.count_ones()).min(7) as usize];
    }
    moebius(Backend::active(), &mut function.words, variables);
    Ok(())
}

/// The bits of 32 rows of 16 points: bit r of the l-th half word comes from point l of row r.
#[inline(always)]
fn transposed(points: &[u32; BLOCK]) -> [Bits; 32] {
    let mut rows = [Bits::default(); 32];
    for (word, &[low, high]) in rows.as_flattened_mut().iter_mut().zip(points.as_chunks().0) {
        *word = u64::from(high) << 32 | u64::from(low);
    }
    for (stage, mask) in LOW_HALVES[..5].iter().enumerate() {
        for pair in rows.chunks_exact_mut(2 << stage) {
            let (upper, lower) = pair.split_at_mut(1 << stage);
            for (a, b) in upper.as_flattened_mut().iter_mut().zip(lower.as_flattened_mut()) {
                let swapped = (*a >> (1 << stage) ^ *b) & mask;
                (*a, *b) = (*a ^ swapped << (1 << stage), *b ^ swapped);
            }
        }
    }
    rows
}
