//! Niho functions, Carlet and Mesnager's class H: linear on every member of a Desarguesian spread.
//! An added linear function keeps that, so only the origin has to be found.

use super::algebra;
use super::cover::Cover;
use super::origin::{Origins, Target};
use super::partial_spread::{Outcome, certificate};
use super::piece::Piece;
use crate::Limits;
use crate::subspaces::flats::Shape;

pub(crate) fn search(origins: &Origins, limits: Limits) -> Outcome {
    let (n, mut found) = (origins.function.variables(), None);
    let field = |chosen: &[Piece]| {
        let members = algebra::closure(&chosen.iter().map(Piece::basis).collect::<Vec<_>>())?;
        Some(members.iter().map(|basis| Piece::spanned_by(basis)).collect())
    };
    origins.search(Target::Everything, &mut limits.step_budget(), |origin, budget| {
        let (pieces, cover) = (
            origin.pieces(Shape::Linear, budget)?,
            Cover::new(n, (1 << (n / 2)) + 1, Some(&field)),
        );
        let spread = cover.find(&pieces, |budget| origin.stabiliser(budget), budget)?;
        found = spread.map(|spread| certificate(origin, 0, origin.constant(), &spread));
        Ok(found.is_some())
    })?;
    Ok(found)
}
