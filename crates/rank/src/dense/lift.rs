/// A permutation that brings some rows to the top and keeps the order of all the others.
#[derive(Debug, Default)]
pub(super) struct Lift {
    /// The rows that go to the top, in the order that they will have there.
    rows: Vec<u32>,
    ascending: Vec<u32>,
}

impl Lift {
    pub(super) fn new(rows: &[u32]) -> Self {
        let mut ascending = rows.to_vec();
        ascending.sort_unstable();
        Self { rows: rows.to_vec(), ascending }
    }

    pub(super) fn apply<T: Copy>(&self, items: &mut [T]) {
        let lifted: Vec<T> = self.rows.iter().map(|&row| items[row as usize]).collect();
        for (index, &end) in self.ascending.iter().enumerate().rev() {
            let start = self.ascending[..index].last().map_or(0, |&row| row as usize + 1);
            if start < end as usize {
                items.copy_within(start..end as usize, start + lifted.len() - index);
            }
        }
        items[..lifted.len()].copy_from_slice(&lifted);
    }
}
