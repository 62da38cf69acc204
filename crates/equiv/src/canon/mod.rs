//! Canonical forms by individualisation and refinement.
//!
//! An origin and an ordered basis turn f into one function without affine terms. The canonical
//! form is the least of those over a set of frames that is defined without reference to
//! coordinates. [`colouring`] keeps that set small, and the engine walks it, skipping frames that
//! an automorphism shows to be repeats. Colours only steer: functions are compared in full.

mod cells;
mod colouring;
mod form;
mod frames;
mod spectra;

use boolfn::{Backend, BooleanFunction};

use crate::engine::{self, LeastLeaf};
use crate::group::Affine;
use crate::{Equivalence, Limits, MAX_VARIABLES, Undecided};
use colouring::{Colouring, Refiner};
pub use form::CanonicalForm;
use frames::Frames;

/// The version of the canonical forms. Forms of one version are equal exactly for equivalent
/// functions, on any machine. Forms of different versions cannot be compared.
pub const CANONICAL_VERSION: u32 = 1;

/// The EA-canonical form of any function of up to [`MAX_VARIABLES`] variables.
pub fn canonical_form(
    function: &BooleanFunction,
    limits: Limits,
) -> Result<CanonicalForm, Undecided> {
    canonical_form_under(Equivalence::ExtendedAffine, function, limits)
}

/// The canonical form for any of the equivalences. Forms for different ones cannot be compared.
pub fn canonical_form_under(
    equivalence: Equivalence,
    function: &BooleanFunction,
    limits: Limits,
) -> Result<CanonicalForm, Undecided> {
    Ok(Fingerprint::of(function, equivalence)?.search(limits)?.0)
}

/// The first step towards a canonical form: a summary of the Walsh spectra of f and of all its
/// derivatives. Different values prove that two functions are not equivalent; equal ones prove
/// nothing.
#[derive(Debug)]
pub(crate) struct Fingerprint<'a> {
    refiner: Refiner<'a>,
    root: Colouring,
    equivalence: Equivalence,
}

impl<'a> Fingerprint<'a> {
    pub(crate) fn of(
        function: &'a BooleanFunction,
        equivalence: Equivalence,
    ) -> Result<Self, Undecided> {
        Undecided::check_variables(function.variables(), MAX_VARIABLES)?;
        Ok(Self::on(Backend::active(), function, equivalence))
    }

    fn on(backend: Backend, function: &'a BooleanFunction, equivalence: Equivalence) -> Self {
        let mut refiner = Refiner::new(backend, function);
        let root = refiner.root(equivalence);
        Self { refiner, root, equivalence }
    }

    pub(crate) fn value(&self) -> u64 {
        self.root.trace
    }

    /// The canonical form, and generators of the function's group.
    pub(crate) fn search(self, limits: Limits) -> Result<(CanonicalForm, Vec<Affine>), Undecided> {
        let frames = Frames {
            refiner: self.refiner,
            equivalence: self.equivalence,
            cells: Default::default(),
        };
        let LeastLeaf { form, frame, order, generators } =
            engine::least_leaf(frames, self.root, Vec::new(), limits)?;
        let generators = generators.iter().map(Affine::of).collect();
        Ok((CanonicalForm { function: form, map: frame, automorphisms: order }, generators))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_back_end_gives_the_same_form() {
        for text in ["e8", "8943a131491507fe", "x0*x1*x2*x3 + x1*x4*x5 + x2*x6*x8 + x3*x7"] {
            let f = text.parse().unwrap();
            let form = |backend| {
                Fingerprint::on(backend, &f, Equivalence::default()).search(Limits::default())
            };
            assert!(
                Backend::available()
                    .into_iter()
                    .all(|backend| form(backend) == form(Backend::active()))
            );
        }
    }
}
