//! Products and Gaussian elimination over one field, a strip at a time.

use std::ops::Range;

use machine::Backend;
use poly::Field;
use rayon::prelude::*;

use crate::arch::{self, Kernel, Source, Target};
use crate::matrix::{Line, Matrix, STRIP, Segment, ZERO_SEGMENT, segment};

/// The rows that one thread updates at a time.
const TASK_ROWS: usize = 96;
/// Fewer products of lines than this take less than a tenth of a millisecond.
const PARALLEL_PRODUCTS: usize = 1 << 19;

pub(crate) struct Arithmetic {
    backend: Backend,
    field: Field,
    kernel: Box<dyn Kernel>,
}

impl Arithmetic {
    pub(crate) fn new(backend: Backend, field: &Field) -> Self {
        Self { backend, field: field.clone(), kernel: arch::kernel(backend, field) }
    }

    pub(crate) fn backend(&self) -> Backend {
        self.backend
    }

    pub(crate) fn field(&self) -> &Field {
        &self.field
    }

    pub(crate) fn zero(&self, rows: usize, columns: usize) -> Matrix {
        Matrix::zero(self.field.degree().div_ceil(8) as usize, rows, columns)
    }

    /// Adds to some strips of each row from `first_row` on a combination of the sources. `factors`
    /// gives it, from the row and its number.
    fn update(
        &self,
        matrix: &mut Matrix,
        (first_row, strips): (usize, Range<usize>),
        sources: &[Source],
        factors: impl Fn(usize, &[Line]) -> Segment + Sync,
    ) {
        let (span, stride) = (matrix.span(strips), matrix.stride());
        let products = (matrix.rows() - first_row) * span.len() * sources.len();
        let task = |(index, lines): (usize, &mut [Line])| {
            let mut targets = Vec::with_capacity(lines.len() / stride);
            for (row, lines) in (first_row + index * TASK_ROWS..).zip(lines.chunks_mut(stride)) {
                let factors = factors(row, lines);
                if factors != ZERO_SEGMENT {
                    targets.push(Target { lines: &mut lines[span.clone()], factors });
                }
            }
            self.kernel.multiply_add(&mut targets, sources);
        };
        let lines = &mut matrix.lines_mut()[first_row * stride..];
        if products < PARALLEL_PRODUCTS || rayon::current_num_threads() == 1 {
            lines.chunks_mut(TASK_ROWS * stride).enumerate().for_each(task);
        } else {
            lines.par_chunks_mut(TASK_ROWS * stride).enumerate().for_each(task);
        }
    }

    /// Adds to `sum` one strip of `left` times the rows of `right` from `first_row` on.
    pub(crate) fn add_product(
        &self,
        sum: &mut Matrix,
        (left, strip): (&Matrix, usize),
        (right, first_row): (&Matrix, usize),
    ) {
        interrupt::check();
        let (span, factors) = (right.span(0..right.strips()), left.span(strip..strip + 1));
        let rows = (first_row..right.rows()).zip(0..STRIP);
        let sources: Vec<_> = rows
            .map(|(row, column)| Source { lines: &right.row(row)[span.clone()], column })
            .collect();
        self.update(sum, (0, 0..right.strips()), &sources, |row, _| {
            segment(&left.row(row)[factors.clone()])
        });
    }

    pub(crate) fn product(&self, left: &Matrix, right: &Matrix) -> Matrix {
        let mut sum = self.zero(left.rows(), right.columns());
        for strip in 0..left.strips() {
            self.add_product(&mut sum, (left, strip), (right, strip * STRIP));
        }
        sum
    }

    pub(crate) fn rank(&self, mut matrix: Matrix) -> usize {
        let (rows, strips) = (matrix.rows(), matrix.strips());
        self.eliminate(&mut matrix, rows, strips)
    }

    /// The rank of the corner with so many rows and strips. That many of its rows, the pivots, move
    /// to the top and are of no more use. All other rows are reduced by them: those of the corner
    /// to the right of it, and those below it everywhere.
    pub(crate) fn eliminate(&self, matrix: &mut Matrix, rows: usize, strips: usize) -> usize {
        let (mut rank, stride, end) = (0, matrix.stride(), matrix.strips());
        for strip in 0..strips {
            interrupt::check();
            if rank == rows {
                break;
            }
            let (panel, first) =
                (matrix.span(strip..strip + 1), strip + usize::from(rows == matrix.rows()));
            let candidates = &matrix.lines()[rank * stride + panel.start..rows * stride];
            let pivots = self.kernel.pivots(candidates, stride, first < end);
            let top = rank;
            rank += pivots.len();
            if first == end || rank == top || rank == matrix.rows() {
                continue;
            }
            for (place, pivot) in (top..).zip(&pivots) {
                matrix.swap(place, top + pivot.row, strip..end);
            }
            let span = matrix.span(first..end);
            let chosen = (top..rank)
                .zip(0..)
                .map(|(row, column)| Source { lines: &matrix.row(row)[span.clone()], column });
            let mut reduced = self.zero(pivots.len(), (end - first) * STRIP);
            self.update(
                &mut reduced,
                (0, 0..end - first),
                &chosen.collect::<Vec<_>>(),
                |row, _| pivots[row].recipe,
            );
            let sources = pivots.iter().enumerate().map(|(row, pivot)| Source {
                lines: &reduced.row(row)[..span.len()],
                column: pivot.column,
            });
            self.update(matrix, (rank, first..end), &sources.collect::<Vec<_>>(), |_, lines| {
                segment(&lines[panel.clone()])
            });
        }
        rank
    }
}

#[cfg(test)]
mod tests {
    use draws::Draws;
    use poly::Element;

    use super::*;

    fn plain_rank(field: &Field, mut rows: Vec<Vec<Element>>) -> usize {
        let mut rank = 0;
        while let Some(pivot) = rows.pop() {
            let Some((column, inverse)) =
                pivot.iter().enumerate().find_map(|(i, &x)| Some((i, field.inverse(x)?)))
            else {
                continue;
            };
            for row in &mut rows {
                let factor = field.mul(row[column], inverse);
                row.iter_mut().zip(&pivot).for_each(|(x, &y)| *x += field.mul(factor, y));
            }
            rank += 1;
        }
        rank
    }

    #[test]
    fn ranks_are_those_of_plain_elimination() {
        let mut draws = Draws::new(1, 0);
        for l in [1, 2, 5, 7, 8, 9, 12, 16] {
            let field = Field::new(l).unwrap();
            let all: Vec<_> =
                Backend::available().into_iter().map(|b| Arithmetic::new(b, &field)).collect();
            for (rows, columns, inner, sparsity) in [
                (0, 3, 1, 1),
                (5, 1, 9, 1),
                (64, 64, 70, 1),
                (150, 400, 131, 1),
                (203, 170, 190, 40),
            ] {
                let mut random = |rows, columns| -> Vec<Vec<_>> {
                    let mut entry = || {
                        field
                            .element(
                                draws.below(field.order()) * u32::from(draws.below(sparsity) == 0),
                            )
                            .unwrap()
                    };
                    (0..rows).map(|_| (0..columns).map(|_| entry()).collect()).collect()
                };
                let (left, right) = (random(rows, inner), random(columns, inner));
                let dot = |a: &[_], b: &[_]| {
                    a.iter().zip(b).fold(Element::ZERO, |sum, (&a, &b)| sum + field.mul(a, b))
                };
                let entries: Vec<Vec<_>> =
                    left.iter().map(|a| right.iter().map(|b| dot(a, b)).collect()).collect();
                let wanted = plain_rank(&field, entries.clone());
                for arithmetic in &all {
                    let mut matrix = arithmetic.zero(rows, columns);
                    for (row, entries) in entries.iter().enumerate() {
                        matrix.fill_row(
                            row,
                            &entries.iter().map(|x| x.bits() as u16).collect::<Vec<_>>(),
                        );
                    }
                    assert_eq!(
                        arithmetic.rank(matrix),
                        wanted,
                        "{field}, {}",
                        arithmetic.backend()
                    );
                }
            }
        }
    }
}
