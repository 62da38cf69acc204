//! Producing the rows of H a word at a time.
//!
//! Row S of the block (i, j) is the derivative by S of the homogeneous part of degree i + j.
//! Rows in ascending order share their higher variables, and so the derivatives by those.

use std::ops::DerefMut;

use super::level::{Incidence, binomial, level_words, pack};
use crate::arch::{Cpu, Line};

/// Where a block of H comes from and where it goes.
#[derive(Clone, Copy)]
pub(super) struct Block<'a> {
    pub(super) variables: u32,
    pub(super) row_degree: u32,
    pub(super) column_degree: u32,
    /// The coefficients of degree `row_degree + column_degree`.
    pub(super) coefficients: &'a [u64],
    pub(super) first_word: usize,
}

/// Entry t of each stack is for the t highest variables of the current row.
#[derive(Debug, Default)]
pub(super) struct RowWriter {
    /// The derivative, as a level of the remaining variables.
    derivatives: Vec<u64>,
    /// The columns that have none of those variables.
    disjoint: Vec<u64>,
}

impl RowWriter {
    /// Writes the rows of these monomials, which ascend, from line `first_row` of the strips on.
    pub(super) fn write<S: DerefMut<Target = [Line]>>(
        &mut self,
        cpu: Cpu,
        block: Block,
        monomials: &[u32],
        strips: &mut [S],
        first_row: usize,
    ) {
        let Block { variables, row_degree, column_degree, coefficients, first_word } = block;
        let degree = row_degree + column_degree;
        // Reading and writing bits at an offset touches the word after the last.
        let stride = level_words(variables, degree).max(
            (1..=row_degree).map(|t| level_words(variables - t, degree - t)).max().unwrap_or(0),
        ) + 3;
        let width = level_words(variables, column_degree);
        self.derivatives.resize((row_degree as usize + 1) * stride, 0);
        self.derivatives[..level_words(variables, degree)]
            .copy_from_slice(&coefficients[..level_words(variables, degree)]);
        self.disjoint.resize(row_degree as usize * width, 0);
        self.disjoint[..width].fill(u64::MAX);
        self.disjoint[width - 1] >>= 64 * width - binomial(variables, column_degree);
        let columns = Incidence::get(variables, column_degree);
        let lowest = Incidence::get(variables, column_degree + 1);
        let lowest_words = level_words(variables - row_degree + 1, column_degree + 1);

        cpu.backend.vectorize(
            #[inline(always)]
            || {
                let mut previous = 0;
                for (row, &monomial) in (first_row..).zip(monomials) {
                    let upper = monomial & (monomial - 1);
                    if upper != previous {
                        self.descend(cpu, block, stride, width, previous, upper);
                        previous = upper;
                    }
                    let (variable, depth) = (monomial.trailing_zeros(), row_degree as usize - 1);
                    let (parent, derivative) =
                        self.derivatives[depth * stride..].split_at_mut(stride);
                    let masks = lowest.of(variable);
                    pack(
                        cpu,
                        parent[..lowest_words].iter().copied().zip(masks.iter().copied()),
                        derivative,
                    );

                    let mut read = 0;
                    let masks = self.disjoint[depth * width..].iter().zip(columns.of(variable));
                    for (word, (disjoint, has)) in (first_word..).zip(masks) {
                        let pair = &derivative[read / 64..read / 64 + 2];
                        let bits = (u128::from(pair[1]) << 64 | u128::from(pair[0])) >> (read % 64);
                        strips[word / 8][row].0[word % 8] =
                            cpu.deposit(bits as u64, disjoint & !has);
                        read += (disjoint & !has).count_ones() as usize;
                    }
                }
            },
        );
    }

    /// Brings the stacks from the variables `previous` to the variables `upper`.
    #[inline(always)]
    fn descend(
        &mut self,
        cpu: Cpu,
        block: Block,
        stride: usize,
        width: usize,
        previous: u32,
        upper: u32,
    ) {
        let mut changed = upper & u32::MAX >> (previous ^ upper).leading_zeros();
        let mut depth = (upper ^ changed).count_ones();
        while changed != 0 {
            let variable = changed.ilog2();
            let degree = block.row_degree + block.column_degree - depth;
            let (parent, child) = self.derivatives[depth as usize * stride..].split_at_mut(stride);
            let parent = &parent[..level_words(block.variables - depth, degree)];
            let masks = Incidence::get(block.variables, degree).of(variable);
            pack(cpu, parent.iter().copied().zip(masks.iter().copied()), child);

            let (parent, child) = self.disjoint[depth as usize * width..].split_at_mut(width);
            let masks = Incidence::get(block.variables, block.column_degree).of(variable);
            for ((child, parent), has) in child.iter_mut().zip(parent).zip(masks) {
                *child = *parent & !has;
            }
            (changed, depth) = (changed ^ 1 << variable, depth + 1);
        }
    }
}
