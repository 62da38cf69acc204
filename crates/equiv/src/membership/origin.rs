//! A bent function seen from one origin: g(x) = f(origin + x) + f(origin), and the subspaces of
//! half the dimension on whose nonzero vectors g is linear, or linear plus 1.

use std::sync::OnceLock;

use boolfn::BooleanFunction;
use machine::memory;

use super::eight::AllPieces;
use super::piece::Piece;
use crate::Undecided;
use crate::group::{Affine, Group};
use crate::limits::Budget;
use crate::map::{dot, gather};
use crate::subspaces::flats::{Flats, Shape};
use crate::subspaces::translates::Translates;
use crate::subspaces::walk::Walk;

/// Bounds the memory of the pieces by the budget.
const STEPS_PER_PIECE: u64 = 16;

/// What the subspaces are to cover.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Target {
    /// The points where g plus some linear function is 1 or 0.
    Level(Shape),
    Everything,
}

/// Where one function's [`AllPieces`] are kept once a search has needed them.
#[derive(Debug, Default)]
pub(crate) struct SharedPieces(pub(super) OnceLock<AllPieces>);

/// A function with its group, and one point of each orbit, those with large stabilisers first.
pub(crate) struct Origins<'a> {
    pub(super) function: &'a BooleanFunction,
    group: &'a Group,
    translates: Translates,
    pub(super) points: Vec<u32>,
    /// For eight variables, what the searches share.
    pub(super) all_pieces: &'a SharedPieces,
}

#[derive(Clone, Copy)]
pub(super) struct Origin<'a> {
    all: &'a Origins<'a>,
    pub(super) point: u32,
}

impl<'a> Origins<'a> {
    pub(crate) fn new(
        function: &'a BooleanFunction,
        group: &'a Group,
        all_pieces: &'a SharedPieces,
    ) -> Self {
        let mut orbits = group.point_orbits();
        orbits.sort_by_key(Vec::len);
        let points = orbits.iter().map(|orbit| orbit[0]).collect();
        Self { function, group, translates: Translates::new(function), points, all_pieces }
    }

    pub(super) fn at(&self, point: u32) -> Origin<'_> {
        Origin { all: self, point }
    }
}

impl Origin<'_> {
    pub(super) fn variables(self) -> u32 {
        self.all.function.variables()
    }

    /// f(origin).
    pub(super) fn constant(self) -> bool {
        self.all.function.value(self.point)
    }

    pub(super) fn g(self, vector: u32) -> bool {
        self.all.function.value(self.point ^ vector) != self.constant()
    }

    /// Shows `found` the subspaces of a shape through some vectors, until it gives true.
    pub(super) fn walk(
        self,
        shape: Shape,
        through: &[u32],
        budget: &mut Budget,
        found: &mut dyn FnMut(&[u32]) -> bool,
    ) -> Result<bool, Undecided> {
        let (n, tree) = (self.variables(), Flats::new(&self.all.translates, self.point, shape));
        Walk::new(tree, n, n / 2, &mut |basis, _| Ok(found(basis)))
            .through(through)
            .run(0, None, budget)
    }

    /// Every subspace of the shape, in order.
    pub(super) fn pieces(self, shape: Shape, budget: &mut Budget) -> Result<Vec<Piece>, Undecided> {
        let (mut pieces, mut room) = (Vec::new(), Ok(()));
        let most = budget.left() / STEPS_PER_PIECE;
        self.walk(shape, &[], budget, &mut |basis| {
            if pieces.len() == pieces.capacity() {
                room = memory::ensure(4 * size_of_val(&pieces[..]) as u64);
            }
            pieces.push(Piece::reduced(basis));
            room.is_err() || pieces.len() as u64 > most
        })?;
        room?;
        budget.spend(STEPS_PER_PIECE * pieces.len() as u64).map(|()| pieces)
    }

    pub(super) fn stabiliser(self, budget: &mut Budget) -> Result<Group, Undecided> {
        Ok(self.all.group.stabiliser(self.point, Affine::send, budget)?.1)
    }

    /// The linear function that an automorphism which fixes the origin puts in the place of one.
    pub(super) fn move_linear(self, element: &Affine, linear: u32) -> u32 {
        let back = element.inverse().columns(self.variables());
        gather(
            back.into_iter()
                .zip(0..)
                .map(|(source, i)| self.g(source) ^ dot(linear, source) ^ self.g(1 << i)),
        )
    }

    /// From each orbit of the stabiliser, one linear function that gives g the smaller bent weight.
    pub(super) fn linear_functions(
        self,
        stabiliser: &Group,
        budget: &mut Budget,
    ) -> Result<Vec<u32>, Undecided> {
        let n = self.variables();
        budget.spend((1 + 16 * stabiliser.generators().len() as u64) << n >> 1)?;
        let spectrum =
            self.all.function.translate(self.point).expect("it is a point").walsh_spectrum();
        let is_light = |&a: &u32| (spectrum.values()[a as usize] > 0) != self.constant();
        let mut orbits = stabiliser.orbits((0..1 << n).filter(is_light), |element: &Affine, a| {
            self.move_linear(element, a)
        });
        orbits.sort_by_key(Vec::len);
        Ok(orbits.iter().map(|orbit| orbit[0]).collect())
    }

    /// The pieces on which g plus a linear function is 1 or 0, as the shape has it. Pieces in order
    /// share the starts of their bases, so a vector that fails rules out a whole run.
    pub(super) fn level_pieces(
        self,
        pieces: &[Piece],
        shape: Shape,
        linear: u32,
        budget: &mut Budget,
    ) -> Result<Vec<Piece>, Undecided> {
        let (mut rest, mut kept, mut steps) = (pieces, Vec::new(), 0);
        let is_off =
            |vector: u32| (self.g(vector) ^ dot(linear, vector)) != (shape == Shape::Complemented);
        while let Some((&piece, later)) = rest.split_first() {
            (rest, steps) = (later, steps + 1);
            match (0..self.variables() as usize / 2).find(|&i| is_off(piece.vector(i))) {
                None => kept.push(piece),
                Some(last) => {
                    let is_in_run =
                        |other: &Piece| (0..=last).all(|i| other.vector(i) == piece.vector(i));
                    let reach = std::iter::successors(Some(1), |k| Some(2 * k))
                        .find(|&k| !rest.get(k - 1).is_some_and(is_in_run));
                    rest = &rest
                        [rest[..rest.len().min(reach.unwrap_or(0))].partition_point(is_in_run)..];
                }
            }
        }
        budget.spend(2 * steps).map(|()| kept)
    }
}
