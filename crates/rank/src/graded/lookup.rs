//! Producing the rows of a small H by table look-up, where the processor can pick 64 bits out of
//! 1024 at once. Up to 12 variables every level is that short, and this is several times as fast as
//! taking derivatives.

use std::ops::DerefMut;
use std::sync::OnceLock;

use super::block::Block;
use super::level::{level_words, monomials};
use crate::arch::{Line, Picker, Selector};

pub(super) const MAX_VARIABLES: u32 = 12;

/// Where each entry of one block is among the coefficients.
struct Plan {
    /// Each monomial's position in its own level.
    positions: Vec<u16>,
    /// One for each word of each row.
    selectors: Vec<Selector>,
}

impl Plan {
    /// Built on first use and shared by all threads.
    fn get(variables: u32, row_degree: u32, column_degree: u32) -> &'static Self {
        const SIZE: usize = MAX_VARIABLES as usize + 1;
        static PLANS: [OnceLock<Plan>; SIZE * SIZE * SIZE] =
            [const { OnceLock::new() }; SIZE * SIZE * SIZE];
        let index = [variables, row_degree, column_degree]
            .iter()
            .fold(0, |index, &part| index * SIZE + part as usize);
        PLANS[index].get_or_init(|| {
            let mut positions = vec![0; 1 << variables];
            for degree in [row_degree, row_degree + column_degree] {
                monomials(variables, degree)
                    .zip(0..)
                    .for_each(|(monomial, position)| positions[monomial as usize] = position);
            }
            let columns: Vec<_> = monomials(variables, column_degree).collect();
            let mut selectors = Vec::new();
            for row in monomials(variables, row_degree) {
                let entry =
                    |&column: &u32| (row & column == 0).then(|| positions[(row | column) as usize]);
                selectors
                    .extend(columns.chunks(64).map(|word| Selector::new(word.iter().map(entry))));
            }
            Self { positions, selectors }
        })
    }
}

/// Has the contract of [`RowWriter::write`](super::rows::RowWriter::write).
pub(super) fn write<S: DerefMut<Target = [Line]>>(
    picker: Picker,
    block: Block,
    rows: &[u32],
    strips: &mut [S],
    first_row: usize,
) {
    let Block { variables, row_degree, column_degree, coefficients, first_word } = block;
    let (plan, width) =
        (Plan::get(variables, row_degree, column_degree), level_words(variables, column_degree));
    let mut table = [Line::ZERO; 2];
    for (line, words) in table.iter_mut().zip(coefficients.chunks(8)) {
        line.0[..words.len()].copy_from_slice(words);
    }
    let mut done = 0;
    while done < width {
        let (strip, skip) = ((first_word + done) / 8, (first_word + done) % 8);
        let count = (8 - skip).min(width - done);
        let tasks = rows.iter().zip(&mut strips[strip][first_row..]).map(|(&row, line)| {
            let first = usize::from(plan.positions[row as usize]) * width + done;
            (&plan.selectors[first..first + count], &mut line.0[skip..])
        });
        picker.pick(&table, tasks);
        done += count;
    }
}
