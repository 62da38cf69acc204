//! The spreads that a Maiorana-McFarland function has too few subspaces for.
//!
//! The members of a partial spread meet an M-subspace X in disjoint subspaces, so most meet it in
//! dimension 0 or 1. The former are sections, which a linear system counts. One of the latter, through
//! w, makes w·π constant on a hyperplane, or for PS- constant but for one point.

use boolfn::BooleanFunction;

use super::fibres::Fibres;
use crate::basis::Basis;
use crate::map::{dot, span};

/// With fewer variables the system has more unknowns than equations.
pub(crate) const MIN_VARIABLES: u32 = 12;

/// The classes that are ruled out, from every origin.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Scarcity {
    pub(crate) minus: bool,
    pub(crate) plus: bool,
    pub(crate) niho: bool,
}

impl Scarcity {
    /// For a bent function with this M-subspace.
    pub(crate) fn of(function: &BooleanFunction, subspace: &[u32]) -> Self {
        let (half, points) = (function.variables() / 2, 1u128 << (function.variables() / 2));
        let basis = Basis::of(subspace.iter().copied()).completed(2 * half);
        let (x, y) = basis.vectors().split_at(half as usize);
        let (high, low) = (span(x), span(y));
        let fibres = Fibres::of(half, |point| {
            function.value(low[point as usize % low.len()] ^ high[point as usize >> half])
        });
        let nonlinearity = |w: u32| {
            let component = BooleanFunction::from_fn(half, |y| dot(w, fibres.slopes[y as usize]));
            component.expect("it has fewer variables").nonlinearity()
        };
        let nonlinearities: Vec<_> = (1..1 << half).map(nonlinearity).collect();
        let within =
            |distance| nonlinearities.iter().filter(|&&own| own <= distance).count() as u128;
        let solutions = 1u128 << fibres.freedom();
        let sections = if fibres.has_section() { solutions } else { 0 };
        // Every other member takes three of the nonzero vectors of X.
        let lacks = |members: u128| 3 * members >= points + 3 * sections + 2 * within(0);
        // The ones meet X in nothing, or in one vector of each member.
        let has_faulty_sections = solutions >= points / 2 && fibres.faults(1).is_some();
        Self {
            minus: !has_faulty_sections && within(2) < points / 2,
            plus: lacks(points / 2 + 1),
            niho: lacks(points + 1),
        }
    }
}

#[cfg(test)]
mod tests {
    use draws::Draws;

    use super::*;
    use crate::Limits;
    use crate::membership::origin::Origins;
    use crate::membership::{m_subspaces, niho, partial_spread};

    fn scarcity(f: &BooleanFunction) -> Scarcity {
        Scarcity::of(f, &m_subspaces(f, Limits::default()).unwrap().basis.unwrap())
    }

    fn random(half: u32, draws: &mut Draws) -> BooleanFunction {
        let mut slopes: Vec<u32> = (0..1 << half).collect();
        draws.shuffle(&mut slopes);
        let constants: Vec<_> = slopes.iter().map(|_| draws.coin()).collect();
        let value = |x: u32, y: usize| dot(x, slopes[y]) != constants[y];
        BooleanFunction::from_fn(2 * half, |point| {
            value(point >> half, point as usize % (1 << half))
        })
        .unwrap()
    }

    /// Small functions often have spreads. Larger ones can be searched only with a large group.
    #[test]
    fn what_is_ruled_out_the_search_does_not_find() {
        let (mut draws, mut found, mut ruled_out) = (Draws::new(1, 0), [0; 3], [0; 3]);
        let small =
            [2, 3, 3, 4].repeat(15).into_iter().chain([5; 6]).map(|half| random(half, &mut draws));
        let symmetric =
            ["x*y^11", "x*y^23", "x*y^31", "x*y^31 + y^21", "x*y^23 + a*y^27", "x*y^13 + y^63"];
        for f in small.chain(symmetric.map(|text| format!("Tr_1^6({text})").parse().unwrap())) {
            let group =
                crate::automorphisms::group_of(Default::default(), &f, Limits::default()).unwrap();
            let shared = Default::default();
            let (origins, limits) = (Origins::new(&f, &group, &shared), Limits::default());
            let searched = [
                partial_spread::minus_and_complete(&origins, limits).0,
                partial_spread::plus(&origins, limits),
                niho::search(&origins, limits),
            ];
            let Scarcity { minus, plus, niho } = scarcity(&f);
            for (class, (searched, is_out)) in
                searched.into_iter().zip([minus, plus, niho]).enumerate()
            {
                let is_in = searched.unwrap().is_some();
                assert!(!(is_in && is_out), "{f}, class {class}");
                found[class] += u32::from(is_in);
                ruled_out[class] += u32::from(is_out);
            }
        }
        assert!(!found.contains(&0) && !ruled_out.contains(&0), "{found:?} {ruled_out:?}");
    }

    #[test]
    fn functions_with_spreads_are_not_ruled_out_and_others_are() {
        let of = |text: &str| scarcity(&text.parse().unwrap());
        // Tr(x/y) is Desarguesian, and Tr(x·y^(1/2 + ...)) is the Niho function of an o-polynomial.
        assert!(matches!(of("Tr_1^6(x*y^62)"), Scarcity { minus: false, plus: false, .. }));
        assert!(!of("Tr_1^7(x*y^122)").niho);
        assert_eq!(
            of("Tr_1^6(x*y^31 + a*y^7 + y^11 + a^5*y^23 + y^15)"),
            Scarcity { minus: true, plus: true, niho: true }
        );
    }
}
