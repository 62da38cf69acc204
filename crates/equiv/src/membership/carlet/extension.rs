//! The rest of X: any two of its vectors have a second derivative with the weight of W + <a, b>.

use crate::subspaces::space::Space;
use crate::subspaces::translates::Translates;
use crate::subspaces::walk::Tree;

pub(super) struct Extension<'a> {
    function: &'a Translates,
    /// The bits of a word that are points.
    points: u64,
    weight: u32,
    room: Space,
    span: Vec<u32>,
}

impl<'a> Extension<'a> {
    pub(super) fn new(
        function: &'a Translates,
        variables: u32,
        room: Space,
        codimension: u32,
    ) -> Self {
        let points = u64::MAX >> (64 - (1 << variables.min(6)));
        Self { function, points, weight: 4 << (variables - codimension), room, span: vec![0] }
    }

    /// A flat meets each word in nothing or in a flat, which ends most tests at the first word.
    fn may_give_flat(&self, a: u32, b: u32, steps: &mut u64) -> bool {
        let (rows, mut weight) = ([0, a, b, a ^ b].map(|shift| self.function.row(shift)), 0);
        for index in 0..self.function.words() {
            let word = rows.iter().fold(0, |word, &row| word ^ self.function.word(row, index));
            let ones = (word & self.points).count_ones();
            (weight, *steps) = (weight + ones, *steps + 1);
            if ones & ones.wrapping_sub(1) != 0 || weight > self.weight {
                return false;
            }
        }
        weight == self.weight
    }
}

impl Tree for Extension<'_> {
    fn children(&mut self, pivots: u32, leads: u32, needed: u32, children: &mut Vec<u32>) -> u64 {
        let mut candidates = Vec::new();
        let mut steps = self.room.without_bits(pivots).list(leads, needed, &mut candidates);
        let fits = |&b: &u32| self.span[1..].iter().all(|&a| self.may_give_flat(a, b, &mut steps));
        children.extend(candidates.into_iter().filter(fits));
        steps / 2
    }

    fn push(&mut self, vector: u32) -> u64 {
        let size = self.span.len();
        self.span.extend_from_within(..);
        self.span[size..].iter_mut().for_each(|member| *member ^= vector);
        1
    }

    fn pop(&mut self) {
        self.span.truncate(self.span.len() / 2);
    }
}
