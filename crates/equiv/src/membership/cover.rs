//! Exact cover: partitioning a set of points into some of the given subspaces.

use std::collections::HashSet;

use draws::Draws;

use super::piece::Piece;
use super::tactical;
use crate::Undecided;
use crate::group::{Affine, Group};
use crate::limits::Budget;

/// How many visits of a point make one step.
const POINTS_PER_STEP: u64 = 8;
/// With fewer branches, symmetry is not worth its stabilisers.
const FEW_BRANCHES: usize = 4;
/// How many automorphisms are tried as symmetries of a cover that is hard to find.
const GUESSES: usize = 64;

/// All the pieces that a cover must have along with those given, or `None` if it cannot have them.
pub(super) type Rule<'a> = &'a dyn Fn(&[Piece]) -> Option<Vec<Piece>>;

pub(super) struct Cover<'a> {
    variables: u32,
    /// How many pieces the points make.
    size: usize,
    rule: Option<Rule<'a>>,
    chosen: Vec<Piece>,
    degrees: Vec<u32>,
}

impl<'a> Cover<'a> {
    /// A search for `size` pieces that meet trivially, among pieces whose union has no more points.
    pub(super) fn new(variables: u32, size: usize, rule: Option<Rule<'a>>) -> Self {
        Self { variables, size, rule, chosen: Vec::new(), degrees: Vec::new() }
    }

    fn dimension(&self) -> usize {
        self.variables as usize / 2
    }

    /// The pieces must be in order. `symmetries` gives a group that keeps them and the rule, and is
    /// only asked if the plain search is not quick.
    pub(super) fn find(
        mut self,
        pieces: &[Piece],
        symmetries: impl FnOnce(&mut Budget) -> Result<Group, Undecided>,
        budget: &mut Budget,
    ) -> Result<Option<Vec<Piece>>, Undecided> {
        let quick = (self.size as u64 + 4 * pieces.len() as u64) << (self.variables / 2 + 4);
        let is_found =
            match budget.attempt(quick, |budget| self.extend(pieces.to_vec(), None, budget))? {
                Some(is_found) => is_found,
                None => {
                    let group = symmetries(budget)?;
                    if self.rule.is_none()
                        && let Some(cover) = self.guess(pieces, &group, quick, budget)?
                    {
                        return Ok(Some(cover));
                    }
                    self.chosen.clear();
                    self.extend(pieces.to_vec(), Some(&group), budget)?
                }
            };
        Ok(is_found.then_some(self.chosen))
    }

    /// Looks for a cover that an automorphism of odd order keeps, as Kramer and Mesner do for
    /// designs. Kerdock's spreads are far too rare to be found in any other way.
    fn guess(
        &self,
        pieces: &[Piece],
        group: &Group,
        allowance: u64,
        budget: &mut Budget,
    ) -> Result<Option<Vec<Piece>>, Undecided> {
        let mut draws = Draws::new(0, 0);
        let cycle = |element: Affine| {
            let next = |power: &Affine| {
                Some(element.after(power)).filter(|&next| next != Affine::IDENTITY)
            };
            std::iter::successors(Some(Affine::IDENTITY), next)
                .take(self.size + 1)
                .collect::<Vec<_>>()
        };
        let cycles = (0..GUESSES).map(|_| cycle(group.random_element(&mut draws).odd_part()));
        let mut cycles: Vec<_> =
            cycles.filter(|cycle| (2..=self.size).contains(&cycle.len())).collect();
        cycles.sort_by_key(|cycle| std::cmp::Reverse(cycle.len()));
        for powers in
            cycles.chunk_by(|a, b| a.len() == b.len()).flat_map(|alike| alike.iter().take(2))
        {
            let is_apart = |piece: &&Piece| {
                let mut images = powers[1..].iter().map(|power| piece.under(power));
                images.all(|image| image == **piece || !image.meets(piece, self.dimension()))
            };
            budget.spend(32 * pieces.len() as u64)?;
            let usable: Vec<_> = pieces.iter().filter(is_apart).copied().collect();
            let orbit = |chosen: &[Piece]| {
                Some(powers.iter().map(|power| chosen[chosen.len() - 1].under(power)).collect())
            };
            let mut symmetric = Cover::new(self.variables, self.size, Some(&orbit));
            if budget.attempt(allowance, |budget| symmetric.extend(usable, None, budget))?
                == Some(true)
            {
                return Ok(Some(symmetric.chosen));
            }
        }
        Ok(None)
    }

    /// Completes the chosen pieces by some of these, which meet none of them. The group fixes the
    /// chosen ones.
    fn extend(
        &mut self,
        mut pieces: Vec<Piece>,
        group: Option<&Group>,
        budget: &mut Budget,
    ) -> Result<bool, Undecided> {
        if self.chosen.len() == self.size {
            return Ok(true);
        }
        let Some(point) = self.branching_point(&mut pieces, budget)? else { return Ok(false) };
        let branches: Vec<_> =
            pieces.iter().filter(|piece| piece.contains(point)).copied().collect();
        let (group, mut tried) = (group.filter(|group| !group.is_trivial()), HashSet::new());
        let fixing = match group.filter(|_| branches.len() >= FEW_BRANCHES) {
            Some(group) => Some(group.stabiliser(point, Affine::turn, budget)?.1),
            None => None,
        };
        for branch in branches {
            if fixing
                .as_ref()
                .map(|fixing| mark_orbit(branch, fixing, &mut tried, budget))
                .transpose()?
                == Some(false)
            {
                continue;
            }
            let depth = self.chosen.len();
            if let Some(rest) = self.choose(branch, &pieces, budget)? {
                let fix = |group: Group, vector| {
                    Ok::<_, Undecided>(group.stabiliser(vector, Affine::turn, budget)?.1)
                };
                let is_large = rest.len() >= FEW_BRANCHES * self.size;
                let inner = group
                    .filter(|_| is_large)
                    .map(|group| branch.basis().into_iter().try_fold(group.clone(), fix));
                if self.extend(rest, inner.transpose()?.as_ref(), budget)? {
                    return Ok(true);
                }
            }
            self.chosen.truncate(depth);
        }
        Ok(false)
    }

    /// An uncovered point in the fewest pieces, unless counting shows that there is no cover.
    fn branching_point(
        &mut self,
        pieces: &mut Vec<Piece>,
        budget: &mut Budget,
    ) -> Result<Option<u32>, Undecided> {
        let (dimension, needed) = (self.dimension(), self.size - self.chosen.len());
        while pieces.len() >= needed {
            let steps =
                (((pieces.len() as u64) << dimension) + (1 << self.variables)) / POINTS_PER_STEP;
            budget.spend(1 + steps)?;
            self.degrees.clear();
            self.degrees.resize(1 << self.variables, 0);
            pieces
                .iter()
                .flat_map(|piece| piece.points(dimension))
                .for_each(|point| self.degrees[point] += 1);
            let covered = || (0..).zip(&self.degrees).filter(|(_, degree)| **degree > 0);
            if covered().count() < needed * ((1 << dimension) - 1) {
                break;
            }
            let (point, &degree) =
                covered().min_by_key(|(_, degree)| **degree).expect("a piece is needed");
            let before = pieces.len();
            if degree > 1 {
                budget.spend(steps + (2 << self.variables))?;
                tactical::drop_misfits(pieces, &self.degrees, dimension, needed);
            }
            if pieces.len() == before {
                return Ok(Some(point));
            }
        }
        Ok(None)
    }

    /// Chooses a piece and those that the rule adds. Gives the pieces that meet none of them.
    fn choose(
        &mut self,
        piece: Piece,
        pieces: &[Piece],
        budget: &mut Budget,
    ) -> Result<Option<Vec<Piece>>, Undecided> {
        let dimension = self.dimension();
        let apart = |pieces: &[Piece], new: Piece| -> Vec<_> {
            pieces.iter().filter(|other| !new.meets(other, dimension)).copied().collect()
        };
        self.chosen.push(piece);
        budget.spend(if self.rule.is_some() { 1 << 9 } else { 0 })?;
        let Some(forced) = self.rule.map_or(Some(Vec::new()), |rule| rule(&self.chosen)) else {
            return Ok(None);
        };
        if forced.iter().any(|new| !self.chosen.contains(new) && pieces.binary_search(new).is_err())
        {
            return Ok(None);
        }
        budget.spend(2 * pieces.len() as u64)?;
        let mut rest = apart(pieces, piece);
        for new in forced {
            if !self.chosen.contains(&new) {
                if rest.binary_search(&new).is_err() {
                    return Ok(None);
                }
                budget.spend(2 * rest.len() as u64)?;
                self.chosen.push(new);
                rest = apart(&rest, new);
            }
        }
        Ok(Some(rest))
    }
}

/// Marks the orbit of a piece. False if it was marked before.
fn mark_orbit(
    piece: Piece,
    group: &Group,
    marked: &mut HashSet<Piece>,
    budget: &mut Budget,
) -> Result<bool, Undecided> {
    let mut pending = Vec::from_iter(marked.insert(piece).then_some(piece));
    let is_new = !pending.is_empty();
    while let Some(member) = pending.pop() {
        budget.spend(16 * group.generators().len() as u64)?;
        pending.extend(
            group
                .generators()
                .iter()
                .map(|g| member.under(g))
                .filter(|&image| marked.insert(image)),
        );
    }
    Ok(is_new)
}
