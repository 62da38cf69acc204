//! Producing the rows of H a word at a time.
//!
//! Row S of the block (i, j) is the derivative by S of the homogeneous part of degree i + j.
//! Rows in ascending order share their higher variables, and so the derivatives by those.

use std::ops::DerefMut;

use rayon::prelude::*;

use super::block::Block;
use super::level::{Incidence, binomial, level_words, pack};
use crate::arch::{Cpu, Line};
use crate::dense::Strips;

/// What is known after differentiating by some of a row's highest variables.
#[derive(Debug, Default)]
struct Frame {
    /// The derivative, as a level of the remaining variables, with two words to spare.
    derivative: Vec<u64>,
    /// The columns that have none of those variables.
    disjoint: Vec<u64>,
}

/// Scratch memory: frame t is for the t highest variables of the current row.
#[derive(Debug, Default)]
pub(super) struct RowWriter {
    frames: Vec<Frame>,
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
        #[cfg(target_arch = "x86_64")]
        if let Some(picker) =
            cpu.picker().filter(|_| block.variables <= super::lookup::MAX_VARIABLES)
        {
            return super::lookup::write(picker, block, monomials, strips, first_row);
        }
        let frames = self.prepare(block);
        let Block { variables, column_degree, first_word, .. } = block;
        let columns = Incidence::get(variables, column_degree);
        let lowest = Incidence::get(variables, column_degree + 1);
        let strips = &mut strips[first_word / 8..];
        cpu.vectorize(
            #[inline(always)]
            |cpu| {
                let (mut previous, mut row) = (0, first_row);
                for siblings in monomials.chunk_by(|a, b| a & (a - 1) == b & (b - 1)) {
                    let upper = siblings[0] & (siblings[0] - 1);
                    descend(cpu, block, frames, std::mem::replace(&mut previous, upper), upper);
                    let [.., parent, child] = frames else { unreachable!("a row has a variable") };
                    let source = &parent.derivative[..parent.derivative.len() - 2];
                    let (disjoint, derivative) = (&parent.disjoint[..], &mut child.derivative[..]);
                    for variable in siblings.iter().map(|monomial| monomial.trailing_zeros()) {
                        pack(
                            cpu,
                            source.iter().copied().zip(lowest.of(variable).iter().copied()),
                            derivative,
                        );
                        let masks = disjoint
                            .iter()
                            .zip(columns.of(variable))
                            .map(|(disjoint, has)| disjoint & !has);
                        unpack(cpu, derivative, masks, strips, row, first_word % 8);
                        row += 1;
                    }
                }
            },
        );
    }

    fn prepare(&mut self, block: Block) -> &mut [Frame] {
        let Block { variables, row_degree, column_degree, coefficients, .. } = block;
        let depths = row_degree as usize + 1;
        self.frames.resize_with(self.frames.len().max(depths), Frame::default);
        let width = level_words(variables, column_degree);
        for (depth, frame) in (0..=row_degree).zip(&mut self.frames) {
            let words = level_words(variables - depth, row_degree + column_degree - depth);
            frame.derivative.resize(words + 2, 0);
            frame.disjoint.resize(width, 0);
        }
        let Frame { derivative, disjoint } = &mut self.frames[0];
        let words = derivative.len() - 2;
        derivative[..words].copy_from_slice(&coefficients[..words]);
        disjoint.fill(u64::MAX);
        disjoint[width - 1] >>= 64 * width - binomial(variables, column_degree);
        &mut self.frames[..depths]
    }
}

/// Shares out sources of rows, from `first_row` on. A task gets its own rows of every strip.
pub(super) fn in_tasks<T: Sync>(
    strips: &mut Strips,
    first_row: usize,
    sources: &[T],
    rows_of: impl Fn(&T) -> usize,
    write: impl Fn(&[T], &mut [&mut [Line]]) + Sync,
) {
    let parallel = strips.is_parallel();
    let share = sources.len().div_ceil(8 * rayon::current_num_threads()).max(1);
    let mut unshared: Vec<&mut [Line]> = strips
        .lines()
        .iter_mut()
        .map(|strip| strip.get_mut(first_row..).unwrap_or_default())
        .collect();
    let mut tasks = Vec::new();
    for sources in sources.chunks(share) {
        let rows: usize = sources.iter().map(&rows_of).sum();
        let pieces =
            unshared.iter_mut().map(|lines| lines.split_off_mut(..rows).unwrap_or_default());
        tasks.push((sources, pieces.collect()));
    }
    let run = |(sources, mut lines): (&[T], Vec<&mut [Line]>)| {
        interrupt::check();
        write(sources, &mut lines);
    };
    match parallel {
        true => tasks.into_par_iter().with_max_len(1).for_each(run),
        false => tasks.into_iter().for_each(run),
    }
}

/// Brings the frames from the variables `previous` to the variables `upper`.
#[inline(always)]
fn descend(cpu: Cpu, block: Block, frames: &mut [Frame], previous: u32, upper: u32) {
    let mut changed = upper & u32::MAX.unbounded_shr((previous ^ upper).leading_zeros());
    let mut depth = (upper ^ changed).count_ones();
    while changed != 0 {
        let variable = changed.ilog2();
        let [parent, child, ..] = &mut frames[depth as usize..] else {
            unreachable!("there is a frame a variable")
        };
        let source = &parent.derivative[..parent.derivative.len() - 2];
        let masks = Incidence::get(block.variables, block.row_degree + block.column_degree - depth)
            .of(variable);
        pack(cpu, source.iter().copied().zip(masks.iter().copied()), &mut child.derivative);
        let masks = Incidence::get(block.variables, block.column_degree).of(variable);
        for ((child, parent), has) in child.disjoint.iter_mut().zip(&parent.disjoint).zip(masks) {
            *child = parent & !has;
        }
        (changed, depth) = (changed ^ 1 << variable, depth + 1);
    }
}

/// Spreads packed bits out under the masks, into one row from word `skip` of the first strip on.
#[inline(always)]
fn unpack<S: DerefMut<Target = [Line]>>(
    cpu: Cpu,
    packed: &[u64],
    mut masks: impl ExactSizeIterator<Item = u64>,
    strips: &mut [S],
    row: usize,
    mut skip: usize,
) {
    let mut read = 0;
    for strip in strips.iter_mut().take((skip + masks.len()).div_ceil(8)) {
        for word in &mut strip[row].0[std::mem::take(&mut skip)..] {
            let Some(mask) = masks.next() else { break };
            let (high, low) = (packed[read / 64 + 1], packed[read / 64]);
            *word = cpu.deposit(low >> (read % 64) | high << 1 << (63 - read % 64), mask);
            read += mask.count_ones() as usize;
        }
    }
}
