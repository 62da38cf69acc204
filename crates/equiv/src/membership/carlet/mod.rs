//! Carlet's classes: x·π(y) plus the indicator of a subspace W.
//!
//! Let X be the subspace y = 0, its *core* the part that lies in W, and r the codimension of the core
//! in X. For a and b in X, D_a D_b f is that of the indicator. So it is zero if a, b or a + b is in
//! the core, and otherwise the indicator of W + <a, b>. `cores` lists the subspaces that can be a
//! core, `extension` completes each to an X, `indicators` finds the flats that X allows for W, and
//! `membership::fibres` solves for the flat x = 0.

mod certificate;
mod cores;
mod extension;
mod indicators;

use boolfn::BooleanFunction;

use crate::group::Group;
use crate::subspaces::periods::Periods;
use crate::subspaces::walk::Walk;
use crate::{Budget, Undecided};
pub use certificate::{CarletCertificate, CarletClass};
use cores::Cores;
use extension::Extension;

/// The size of the indicator that is sought.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Shape {
    /// r.
    thickness: u32,
    /// The codimension of W.
    codimension: u32,
}

/// The shapes that a class has for a bent function of this degree. An indicator has its codimension
/// as its degree, and f keeps that, but for the one case in which two fibres cancel the top term.
/// For C, an indicator of codimension 1 is affine, and adds nothing.
pub(crate) fn shapes(class: CarletClass, half: u32, degree: u32) -> Vec<Shape> {
    let of_half = |thickness| Shape { thickness, codimension: half };
    let shapes: Vec<_> = match class {
        CarletClass::C => {
            let thicknesses = [0].into_iter().chain((2..=half).rev());
            thicknesses.map(|thickness| Shape { thickness, codimension: thickness }).collect()
        }
        CarletClass::D => [0, 1].into_iter().chain((2..=half).rev()).map(of_half).collect(),
        CarletClass::D0 => vec![of_half(half)],
    };
    let is_possible = |shape: &Shape| shape.codimension <= degree + u32::from(shape.thickness == 1);
    shapes.into_iter().filter(is_possible).collect()
}

/// A certificate with an indicator of this shape, if a bent function has one.
pub(crate) fn search(
    function: &BooleanFunction,
    periods: &Periods,
    shape: Shape,
    group: Option<&Group>,
    budget: &mut Budget,
) -> Result<Option<CarletCertificate>, Undecided> {
    let (variables, mut found) = (function.variables(), None);
    // Up to r = 1 every second derivative on X is zero, so X is found whole.
    let missing = if shape.thickness > 1 { shape.thickness } else { 0 };
    let mut complete = |core: &[u32], budget: &mut Budget| {
        let Some(room) = cores::room(periods, core, missing, budget)? else { return Ok(false) };
        let mut settle = |rest: &[u32], budget: &mut Budget| {
            found = indicators::find(function, core, rest, shape, budget)?;
            Ok(found.is_some())
        };
        let extension = Extension::new(periods.translates(), variables, room, shape.codimension);
        Walk::new(extension, variables, missing, &mut settle).run(0, None, budget)
    };
    Walk::new(Cores::new(periods, missing), variables, variables / 2 - missing, &mut complete)
        .run(0, group, budget)?;
    Ok(found)
}
