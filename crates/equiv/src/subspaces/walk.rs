//! Walking the subspaces that have a property, by reduced echelon bases with ascending leading bits.
//!
//! With a group, a vector is skipped if what keeps the span so far maps it to a smaller one. The
//! subspace of each orbit whose basis is lexicographically least is never skipped.

use crate::Undecided;
use crate::group::{Affine, Group};
use crate::limits::Budget;

/// A property of subspaces that their own subspaces inherit, with a current subspace.
pub(crate) trait Tree {
    /// Appends in ascending order the vectors that extend the subspace, have none of the bits
    /// `pivots`, and have their leading bit in `leads`. Gives the steps that this took.
    fn children(&mut self, pivots: u32, leads: u32, needed: u32, children: &mut Vec<u32>) -> u64;

    /// The same where two or more vectors are needed, and the second has its leading bit in
    /// `leads` or at `spare`. A vector that no second one can follow may be left out.
    #[inline]
    fn fertile_children(
        &mut self,
        pivots: u32,
        leads: u32,
        _spare: u32,
        needed: u32,
        children: &mut Vec<u32>,
    ) -> u64 {
        self.children(pivots, leads, needed, children)
    }

    /// Extends the subspace. Gives the steps that this took.
    fn push(&mut self, vector: u32) -> u64;

    fn pop(&mut self);
}

/// Hears of each basis, and ends the walk by giving true.
pub(crate) type Found<'a> = dyn FnMut(&[u32], &mut Budget) -> Result<bool, Undecided> + 'a;

pub(crate) struct Walk<'a, T> {
    tree: T,
    variables: u32,
    dimension: usize,
    basis: Vec<u32>,
    /// The children of all the nodes of the current path.
    pending: Vec<u32>,
    found: &'a mut Found<'a>,
}

/// The leading bits of the basis so far, and those that the next vectors may have.
#[derive(Clone, Copy)]
struct Bits {
    pivots: u32,
    open: u32,
}

impl<'a, T: Tree> Walk<'a, T> {
    pub(crate) fn new(tree: T, variables: u32, dimension: u32, found: &'a mut Found<'a>) -> Self {
        Self {
            tree,
            variables,
            dimension: dimension as usize,
            basis: Vec::new(),
            pending: Vec::new(),
            found,
        }
    }

    /// Keeps to the subspaces that hold these vectors, none of which has the leading bit of an
    /// earlier one.
    pub(crate) fn through(mut self, vectors: &[u32]) -> Self {
        for &vector in vectors {
            self.tree.push(vector);
            self.basis.push(vector);
        }
        self
    }

    /// Walks until `found` is content, which gives true. No new vector gets a leading bit in
    /// `closed`. The group must keep the property and the span of the vectors given so far.
    pub(crate) fn run(
        &mut self,
        closed: u32,
        group: Option<&Group>,
        budget: &mut Budget,
    ) -> Result<bool, Undecided> {
        let pivots = self.basis.iter().fold(0, |pivots, vector| pivots | 1 << vector.ilog2());
        let open = ((1 << self.variables) - 1) & !pivots & !closed;
        self.descend(Bits { pivots, open }, group.filter(|group| !group.is_trivial()), budget)
    }

    fn descend(
        &mut self,
        bits: Bits,
        group: Option<&Group>,
        budget: &mut Budget,
    ) -> Result<bool, Undecided> {
        let Some(needed @ 1..) = self.dimension.checked_sub(self.basis.len()) else {
            return (self.found)(&self.basis, budget);
        };
        // The vectors still to come need leading bits of their own.
        let without_highest =
            |open: u32, _| open & (u32::MAX >> 1).unbounded_shr(open.leading_zeros());
        let leads = (1..needed).fold(bits.open, without_highest);
        let first = self.pending.len();
        let (tree, pending, later) = (&mut self.tree, &mut self.pending, bits.open ^ leads);
        let steps = match later & later.wrapping_neg() {
            0 => tree.children(bits.pivots, leads, needed as u32, pending),
            spare => tree.fertile_children(bits.pivots, leads, spare, needed as u32, pending),
        };
        let outcome = budget.spend(1 + steps).and_then(|()| match group {
            Some(group) if needed > 1 => self.one_of_each_orbit(first, bits, group, budget),
            _ => self.each_child(first, bits, budget),
        });
        self.pending.truncate(first);
        outcome
    }

    #[inline]
    fn each_child(
        &mut self,
        first: usize,
        bits: Bits,
        budget: &mut Budget,
    ) -> Result<bool, Undecided> {
        for index in first..self.pending.len() {
            if self.enter(self.pending[index], bits, None, budget)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn one_of_each_orbit(
        &mut self,
        first: usize,
        bits: Bits,
        group: &Group,
        budget: &mut Budget,
    ) -> Result<bool, Undecided> {
        let basis = self.basis.clone();
        let modulo_span = |element: &Affine, vector| {
            basis.iter().fold(element.turn(vector), |v, row| v.min(v ^ row))
        };
        let mut marked = vec![false; 1 << self.variables];
        for index in first..self.pending.len() {
            let child = self.pending[index];
            let orbit = group.mark_orbit(child, modulo_span, &mut marked);
            budget.spend((orbit.len() * group.generators().len()) as u64)?;
            if orbit.is_empty() {
                continue;
            }
            // A stabiliser is worth finding only where the plain walk takes longer than that.
            let is_alone = *group.order() == orbit.len().into();
            let allowance = if is_alone { u64::MAX } else { 4 << self.variables };
            let is_found =
                match budget.attempt(allowance, |budget| self.enter(child, bits, None, budget))? {
                    Some(is_found) => is_found,
                    None => {
                        let (_, stabiliser) = group.stabiliser(child, modulo_span, budget)?;
                        self.enter(child, bits, Some(&stabiliser), budget)?
                    }
                };
            if is_found {
                return Ok(true);
            }
        }
        Ok(false)
    }

    #[inline]
    fn enter(
        &mut self,
        vector: u32,
        bits: Bits,
        group: Option<&Group>,
        budget: &mut Budget,
    ) -> Result<bool, Undecided> {
        self.basis.push(vector);
        let outcome = if self.basis.len() == self.dimension {
            budget.spend(1).and_then(|()| (self.found)(&self.basis, budget))
        } else {
            let lead = 1 << vector.ilog2();
            let bits = Bits { pivots: bits.pivots | lead, open: bits.open & !(2 * lead - 1) };
            let outcome = budget
                .spend(self.tree.push(vector))
                .and_then(|()| self.descend(bits, group, budget));
            self.tree.pop();
            outcome
        };
        self.basis.pop();
        outcome
    }
}
