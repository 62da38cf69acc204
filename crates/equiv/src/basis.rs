//! A basis that grows by one vector at a time.
#![allow(missing_docs, reason = "it serves the workspace's own crates, and is no promise")]

#[derive(Clone, Debug, Default)]
pub struct Basis {
    vectors: Vec<u32>,
    /// Each vector less the earlier ones that it could lose, and which of them it is the sum of.
    reduced: Vec<(u32, u32)>,
}

impl Basis {
    pub fn of(vectors: impl IntoIterator<Item = u32>) -> Self {
        let mut basis = Self::default();
        vectors.into_iter().for_each(|vector| _ = basis.insert(vector));
        basis
    }

    /// In the order in which they came.
    pub fn vectors(&self) -> &[u32] {
        &self.vectors
    }

    pub fn dimension(&self) -> u32 {
        self.vectors.len() as u32
    }

    /// What is left of a vector, and the coordinates of what was taken off.
    fn reduce(&self, vector: u32) -> (u32, u32) {
        self.reduced.iter().fold((vector, 0), |(rest, taken), &(row, coordinates)| {
            if rest ^ row < rest { (rest ^ row, taken ^ coordinates) } else { (rest, taken) }
        })
    }

    pub fn spans(&self, vector: u32) -> bool {
        self.reduce(vector).0 == 0
    }

    /// The coordinates of a vector of the span.
    pub fn coordinates(&self, vector: u32) -> u32 {
        self.reduce(vector).1
    }

    /// Adds a vector unless the span has it, and gives its coordinates.
    pub fn insert(&mut self, vector: u32) -> u32 {
        let (rest, taken) = self.reduce(vector);
        if rest == 0 {
            return taken;
        }
        let own = 1 << self.dimension();
        self.vectors.push(vector);
        self.reduced.push((rest, taken | own));
        own
    }

    /// With unit vectors added until it spans so many bits.
    pub fn completed(mut self, bits: u32) -> Self {
        (0..bits).for_each(|bit| _ = self.insert(1 << bit));
        self
    }

    /// The reduced echelon basis, which depends on the span alone.
    pub fn echelon(&self) -> Vec<u32> {
        let mut rows: Vec<_> = self.reduced.iter().map(|&(row, _)| row).collect();
        rows.sort_unstable();
        for i in 0..rows.len() {
            rows[i] = rows[..i].iter().fold(rows[i], |row, lower| row.min(row ^ lower));
        }
        rows
    }
}

/// The vector of the dot products of `covector` with each of these.
pub fn products(covector: u32, vectors: &[u32]) -> u32 {
    vectors.iter().rfold(0, |bits, vector| bits << 1 | (covector & vector).count_ones() & 1)
}
