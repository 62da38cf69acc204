use std::collections::HashMap;

use crate::listing::Partial;
use crate::{Families, Listing, Pool};

/// Starts a [`Listing`] at any index without passing the families before it, which is what lets
/// threads, shards and resumed runs each take a range.
#[derive(Debug)]
pub struct Numbering<'a> {
    families: &'a Families,
    /// The number of ways to finish a partial family.
    completions: HashMap<Outlook, u64>,
}

/// All that the rest of a listing depends on.
#[derive(Debug, PartialEq, Eq, Hash)]
struct Outlook {
    chosen: usize,
    /// For each place after the last anchor, whether it is used.
    used: Vec<bool>,
}

impl Outlook {
    fn of(partial: &Partial) -> Self {
        let used = partial.used[partial.first_step().anchor..].to_vec();
        Self { chosen: partial.chosen.len(), used }
    }
}

impl<'a> Numbering<'a> {
    pub(crate) fn new(families: &'a Families) -> Self {
        let mut numbering = Self { families, completions: HashMap::new() };
        if let Some(mut partial) = Partial::new(families) {
            numbering.fill(&mut partial);
        }
        numbering
    }

    /// Counts the completions of every extension of `partial`, children before parents. The
    /// walk keeps its own stack, since a family can have tens of thousands of members.
    fn fill(&mut self, partial: &mut Partial) {
        let mut sums = vec![0];
        let mut step = partial.first_step();
        loop {
            let whole = partial.chosen.len() == self.families.size();
            let count = if !whole && partial.push_from(step) {
                let Some(&known) = self.completions.get(&Outlook::of(partial)) else {
                    sums.push(0);
                    step = partial.first_step();
                    continue;
                };
                known
            } else {
                let count = sums.pop().unwrap_or(0) + u64::from(whole);
                self.completions.insert(Outlook::of(partial), count);
                count
            };
            let Some((next, sum)) = partial.pop().zip(sums.last_mut()) else { return };
            *sum += count;
            step = next;
        }
    }

    /// The listing from the family with this index, counted from 0.
    pub fn iter_from(&self, index: u64) -> Listing<'a> {
        // The preprint's rule looks at whole families, which an outlook forgets. It has only 174.
        if self.families.pool() == Pool::Preprint {
            let mut listing = self.families.iter();
            (0..index).try_for_each(|_| listing.next_positions().map(drop));
            return listing;
        }
        Listing::starting_at(self.families, self.seek(index))
    }

    fn seek(&self, mut index: u64) -> Option<Partial<'a>> {
        let mut partial = Partial::new(self.families)?;
        let mut step = partial.first_step();
        while partial.chosen.len() < self.families.size() {
            if !partial.push_from(step) {
                return None;
            }
            match index.checked_sub(self.completions[&Outlook::of(&partial)]) {
                Some(rest) => (index, step) = (rest, partial.pop()?),
                None => step = partial.first_step(),
            }
        }
        (index == 0).then_some(partial)
    }
}

impl Families {
    /// Random access to the order of [`Families::iter`], if there are at most 2^40 families.
    pub fn numbering(&self) -> Option<Numbering<'_>> {
        (self.count().bits() <= 40).then(|| Numbering::new(self))
    }
}
