use boolfn::Backend;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::*;

type Row = Vec<u64>;

fn add(row: &mut Row, other: &Row) {
    row.iter_mut().zip(other).for_each(|(word, other)| *word ^= other);
}

/// Schoolbook elimination: the pivot columns, and what is left of each other row.
fn naive(rows: &[Row], words: &Range<usize>) -> (Vec<usize>, Vec<(u32, Row)>) {
    let (mut basis, mut left) = (Vec::<(usize, Row)>::new(), Vec::new());
    for (number, mut row) in (0..).zip(rows.iter().cloned()) {
        for (column, pivot) in &basis {
            if row[column / 64] >> (column % 64) & 1 == 1 {
                add(&mut row, pivot);
            }
        }
        match words.clone().find(|&word| row[word] != 0) {
            Some(word) => basis.push((64 * word + row[word].trailing_zeros() as usize, row)),
            None => left.push((number, row.split_off(words.end))),
        }
    }
    let mut columns: Vec<_> = basis.iter().map(|(column, _)| column - 64 * words.start).collect();
    columns.sort_unstable();
    (columns, left)
}

/// In `words`, a share of the rows is new from some word on, and the others are sums of earlier ones.
fn planted(count: usize, words: &Range<usize>, share: f64, rng: &mut ChaCha8Rng) -> Vec<Row> {
    let mut rows: Vec<Row> = Vec::new();
    for number in 0..count {
        let mut row: Row = (0..words.end + 19).map(|_| rng.random()).collect();
        let start =
            if rng.random_bool(share) { rng.random_range(words.clone()) } else { words.end };
        row[..start].fill(0);
        for _ in 0..number.min(3) {
            add(&mut row, &rows[rng.random_range(0..number)]);
        }
        rows.push(row);
    }
    rows
}

#[test]
fn the_rows_left_are_those_of_schoolbook_elimination() {
    let mut rng = ChaCha8Rng::seed_from_u64(1);
    let shapes = [(0, 0..3), (1, 0..1), (70, 3..5), (700, 5..43), (2100, 8..32), (2600, 13..110)];
    for (count, words) in shapes {
        for (share, window) in [(0.0, 2), (0.1, 1), (0.7, 3), (1.0, 4)] {
            let rows = planted(count, &words, share, &mut rng);
            let (columns, left) = naive(&rows, &words);
            for backend in Backend::available() {
                let (mut strips, mut pivots) = (Strips::default(), Pivots::default());
                strips.reset(words.end + 19);
                strips.grow(count);
                for (number, row) in rows.iter().enumerate() {
                    for (strip, words) in strips.lines().iter_mut().zip(row.chunks(8)) {
                        strip[number].0[..words.len()].copy_from_slice(words);
                    }
                }
                let cpu = Cpu::new(backend);
                let numbers =
                    strips.eliminate_wide(cpu, words.clone(), window, &mut pivots, |_| {});
                let later = words.end..words.end + 19;
                let rest = |row| later.clone().map(|word| strips.word(row, word)).collect();
                let found: Vec<_> = numbers.into_iter().zip((pivots.count..).map(rest)).collect();
                let context = format!("{count} rows, words {words:?}, share {share}, {backend}");
                assert!(pivots.columns().eq(columns.iter().copied()), "{context}");
                assert!(found == left, "{context}");
            }
        }
    }
}
