//! Cheap tests that most origins fail, before all the subspaces at an origin are listed.
//!
//! Whatever linear function is added, one of v, w and v + w has the value g(v) + g(w) + g(v + w).
//! So a cover has a piece through one of the three. And the pieces that it has for two such
//! triples are equal or disjoint, which rules out the many that crowd round an M-subspace.

use boolfn::Backend;

use super::eight::{self, AllPieces};
use super::origin::{Origin, Origins, Target};
use super::piece::Piece;
use crate::Undecided;
use crate::limits::Budget;
use crate::subspaces::flats::Shape;
use crate::subspaces::rounds;

/// How many triples are tried.
const TRIPLES: u32 = 6;
/// With more pieces through a triple, comparing them is unlikely to pay.
const MAX_CHOICES: usize = 128;

impl Origins<'_> {
    /// Calls `settle` at each origin that passes the sieve, until it gives true. An origin that is
    /// hard waits until the others have been tried, since one of them may give a quick yes.
    pub(super) fn search(
        &self,
        target: Target,
        budget: &mut Budget,
        mut settle: impl FnMut(Origin, &mut Budget) -> Result<bool, Undecided>,
    ) -> Result<(), Undecided> {
        // A yes is most often at the origin with the most symmetry, so that one need not wait for
        // the test of all together.
        let is_symmetric = self.points.len() < 1 << self.function.variables();
        let (ahead, others) =
            self.points.split_at(usize::from(is_symmetric && self.pays_at_once(target)));
        let mut hard = Vec::new();
        let sieve = |_: &(), &point: &u32, budget: &mut Budget| {
            Ok(may_cover(self.at(point), target, budget)?.then_some(point))
        };
        for is_last in [false, true] {
            let points =
                if is_last { self.sifted_at_once(others, target, budget)? } else { ahead.to_vec() };
            let (mut rest, allowance) = (&points[..], budget.left() / 16);
            while let Some((index, point)) = rounds::find_map(rest, budget, drop, sieve)? {
                rest = &rest[index + 1..];
                let is_alone = is_last && rest.is_empty() && hard.is_empty();
                let allowance = if is_alone { u64::MAX } else { allowance };
                match budget.attempt(allowance, |budget| settle(self.at(point), budget))? {
                    Some(true) => return Ok(()),
                    Some(false) => {}
                    None => hard.push(point),
                }
            }
        }
        for point in hard {
            if settle(self.at(point), budget)? {
                break;
            }
        }
        Ok(())
    }

    fn pays_at_once(&self, target: Target) -> bool {
        let is_listed = self.all_pieces.0.get().is_some();
        self.function.variables() == 8
            && (is_listed || self.points.len() >= eight::min_origins(target))
    }

    /// Those of the origins that pass a test of all together, where there is one that pays.
    fn sifted_at_once(
        &self,
        points: &[u32],
        target: Target,
        budget: &mut Budget,
    ) -> Result<Vec<u32>, Undecided> {
        let (mut points, backend) = (points.to_vec(), Backend::active());
        if self.pays_at_once(target) {
            let shared = &self.all_pieces.0;
            let list = |budget: &mut Budget| AllPieces::new(backend, self.function, budget);
            if shared.get().is_none()
                && let Some(all) = budget.attempt(budget.left() / 2, list)?
            {
                shared.set(all).ok();
            }
            points.retain(|&point| {
                shared.get().is_none_or(|all| all.may_cover(backend, point as u8, target))
            });
        }
        Ok(points)
    }
}

/// False if no subspaces at the origin cover the target.
fn may_cover(origin: Origin, target: Target, budget: &mut Budget) -> Result<bool, Undecided> {
    let (shape, tried) = match target {
        Target::Level(shape) => (shape, 3),
        Target::Everything => (Shape::Linear, 1),
    };
    let triples = || triples(origin, shape).take(TRIPLES as usize);
    'triples: for triple in triples() {
        for &vector in &triple[..tried] {
            if origin.walk(shape, &[vector], budget, &mut |_| true)? {
                continue 'triples;
            }
        }
        return Ok(false);
    }
    let dimension = origin.variables() as usize / 2;
    let mut earlier: Vec<Vec<Piece>> = Vec::new();
    for triple in triples() {
        let Some(mut choices) = pieces_through(origin, shape, &triple[..tried], budget)? else {
            break;
        };
        let agrees = |piece: &Piece, others: &Vec<Piece>| {
            others.iter().any(|other| other == piece || !other.meets(piece, dimension))
        };
        choices.retain(|piece| earlier.iter().all(|others| agrees(piece, others)));
        if choices.is_empty() {
            return Ok(false);
        }
        earlier.push(choices);
    }
    Ok(true)
}

/// Scattered triples v, w, v + w that hold a vector with the shape's value.
fn triples(origin: Origin<'_>, shape: Shape) -> impl Iterator<Item = [u32; 3]> {
    let last = (1 << origin.variables()) - 1;
    let scattered = move |k: u32| k.wrapping_mul(0x9e37_79b9) >> 13 & last;
    let pairs = (1..16 * TRIPLES).map(move |k| (scattered(2 * k), scattered(2 * k + 1)));
    pairs.map(|(v, w)| [v, w, v ^ w]).filter(move |triple| {
        let sum = triple.iter().fold(false, |sum, &vector| sum != origin.g(vector));
        !triple.contains(&0) && sum == (shape == Shape::Complemented)
    })
}

/// The pieces through any of some vectors, unless there are too many.
fn pieces_through(
    origin: Origin,
    shape: Shape,
    vectors: &[u32],
    budget: &mut Budget,
) -> Result<Option<Vec<Piece>>, Undecided> {
    let mut pieces = Vec::new();
    for &vector in vectors {
        let mut collect = |basis: &[u32]| {
            pieces.push(Piece::spanned_by(basis));
            pieces.len() > MAX_CHOICES
        };
        if origin.walk(shape, &[vector], budget, &mut collect)? {
            return Ok(None);
        }
    }
    Ok(Some(pieces))
}
