//! Dillon's partial spread classes, up to equivalence.
//!
//! Linear maps keep subspaces, so it is enough to try every h(x) = f(x + u) + f(u) + a·x that has
//! the smaller of the two bent weights, and of those one from each orbit of the group. It is PS-
//! when subspaces partition its ones, h + 1 is PS+ when they partition its nonzero zeros, and both
//! together make a complete spread.

use super::certificate::SpreadCertificate;
use super::cover::Cover;
use super::origin::{Origin, Origins, Target};
use super::piece::Piece;
use crate::group::{Affine, Group};
use crate::limits::Budget;
use crate::subspaces::flats::Shape;
use crate::{Limits, MAX_VARIABLES, Undecided};

/// The most variables for [`partial_spreads`](super::partial_spreads), unless f is quadratic.
pub const MAX_SPREAD_VARIABLES: u32 = MAX_VARIABLES;

/// A certificate, or a proven no.
pub(crate) type Outcome = Result<Option<SpreadCertificate>, Undecided>;

/// The partial spread classes that hold a function. `Ok(None)` is a proven no.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Spreads {
    /// PS-.
    pub minus: Result<Option<SpreadCertificate>, Undecided>,
    /// PS+.
    pub plus: Result<Option<SpreadCertificate>, Undecided>,
    /// From a complete spread: Desarguesian, André, semifield or any other.
    pub complete: Result<Option<SpreadCertificate>, Undecided>,
}

impl Spreads {
    /// The answers that follow from a complete spread: its first half is PS-, and the rest PS+.
    pub fn of_complete(spread: SpreadCertificate) -> Self {
        let (first, rest) = spread.subspaces.split_at(spread.subspaces.len() / 2);
        let minus = SpreadCertificate { subspaces: first.to_vec(), ..spread };
        let plus =
            SpreadCertificate { constant: !spread.constant, subspaces: rest.to_vec(), ..spread };
        Self { minus: Ok(Some(minus)), plus: Ok(Some(plus)), complete: Ok(Some(spread)) }
    }
}

const ONES: Shape = Shape::Complemented;
const ZEROS: Shape = Shape::Linear;

/// The answers for PS- and for a complete spread.
pub(crate) fn minus_and_complete(origins: &Origins, limits: Limits) -> (Outcome, Outcome) {
    let (mut minus, mut complete) = (None, None);
    let searched =
        origins.search(Target::Level(ONES), &mut limits.step_budget(), |origin, budget| {
            let Some(ones) = Side::new(origin, ONES, budget)? else { return Ok(false) };
            let mut zeros = None;
            for linear in origin.linear_functions(&ones.stabiliser, budget)? {
                let Some(half) = ones.partition(linear, budget)? else { continue };
                let certificate =
                    |pieces: &[Piece]| certificate(origin, linear, origin.constant(), pieces);
                minus.get_or_insert_with(|| certificate(&half));
                if zeros.is_none() {
                    zeros = Side::new(origin, ZEROS, budget)?;
                }
                let Some(zeros) = &zeros else { break };
                if let Some(other_half) = zeros.partition(linear, budget)? {
                    complete = Some(certificate(&[half, other_half].concat()));
                    return Ok(true);
                }
            }
            Ok(false)
        });
    let outcome =
        |found: Option<_>| if found.is_some() { Ok(found) } else { searched.map(|()| None) };
    (outcome(minus), outcome(complete))
}

pub(crate) fn plus(origins: &Origins, limits: Limits) -> Outcome {
    let mut found = None;
    origins.search(Target::Level(ZEROS), &mut limits.step_budget(), |origin, budget| {
        let Some(zeros) = Side::new(origin, ZEROS, budget)? else { return Ok(false) };
        for linear in origin.linear_functions(&zeros.stabiliser, budget)? {
            if let Some(pieces) = zeros.partition(linear, budget)? {
                found = Some(certificate(origin, linear, !origin.constant(), &pieces));
                break;
            }
        }
        Ok(found.is_some())
    })?;
    Ok(found)
}

pub(super) fn certificate(
    origin: Origin,
    linear: u32,
    constant: bool,
    pieces: &[Piece],
) -> SpreadCertificate {
    let subspaces = pieces.iter().map(Piece::basis).collect();
    SpreadCertificate { shift: origin.point, linear, constant, subspaces }
}

/// The subspaces that lie, but for zero, where g plus some linear function has one value.
struct Side<'a> {
    origin: Origin<'a>,
    shape: Shape,
    pieces: Vec<Piece>,
    /// How many of them partition those points.
    size: usize,
    stabiliser: Group,
}

impl<'a> Side<'a> {
    /// `None` if there are too few.
    fn new(
        origin: Origin<'a>,
        shape: Shape,
        budget: &mut Budget,
    ) -> Result<Option<Self>, Undecided> {
        let size = (1 << (origin.variables() / 2 - 1)) + usize::from(shape == ZEROS);
        let pieces = origin.pieces(shape, budget)?;
        let stabiliser = (pieces.len() >= size).then(|| origin.stabiliser(budget)).transpose()?;
        Ok(stabiliser.map(|stabiliser| Self { origin, shape, pieces, size, stabiliser }))
    }

    fn partition(&self, linear: u32, budget: &mut Budget) -> Result<Option<Vec<Piece>>, Undecided> {
        let pieces = self.origin.level_pieces(&self.pieces, self.shape, linear, budget)?;
        let act = |element: &Affine, linear| self.origin.move_linear(element, linear);
        let symmetries =
            |budget: &mut Budget| Ok(self.stabiliser.stabiliser(linear, act, budget)?.1);
        Cover::new(self.origin.variables(), self.size, None).find(&pieces, symmetries, budget)
    }
}
