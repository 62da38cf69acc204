//! The functions of the Desarguesian spread, which are those with b = 1.
//!
//! They are exactly the bent functions that are constant on the lines of GF(2^m)² without zero. So
//! any field of 2^m automorphisms is a yes, and its orbits are the lines.

use boolfn::BooleanFunction;
use poly::{CoprimeFamily, Element, Field, Polynomial};
use rank::RankBounds;
use spread::SpreadType;

use crate::Error;
use crate::class::{Class, Subject};
use crate::ruling::Ruling;
use crate::{Match, catalogue};

pub(crate) struct Test;

impl Class for Test {
    const LABEL: &'static str = "Desarguesian";

    type Certificate = Match;

    fn test(subject: &Subject) -> Result<Ruling<Match>, Error> {
        let n = subject.variables();
        if let Some(no) =
            subject.outside(RankBounds::desarguesian(n)).or(subject.below_half_degree())
        {
            return Ok(no);
        }
        // The PS+ functions of a complete spread are the complements of its PS- functions.
        if n <= catalogue::MAX_VARIABLES {
            return Ok(Ruling::of_search(
                catalogue::look_up(subject, &[(1, SpreadType::Minus)])?,
                catalogue::PROOF,
            ));
        }
        let field = Field::new(n / 2).map_err(spread::Error::from)?;
        let found = subject.searcher.find_over_field(&field, |witness, _| {
            let family = witness.apply(subject.function()).ok().and_then(|f| lines(&f, &field));
            Ok(family.map(|family| Match {
                family,
                spread_type: SpreadType::Minus,
                witness: witness.clone(),
            }))
        });
        Ok(Ruling::of_search(found, format!("its automorphisms hold no scalars of {field}")))
    }

    fn check(certificate: &Match, function: &BooleanFunction) -> bool {
        certificate.family.degree() == 1 && certificate.holds_for(function)
    }
}

/// The kernel of X + s is the line through (1, s), and that of 1 the line through (0, 1).
fn lines(function: &BooleanFunction, field: &Field) -> Option<CoprimeFamily> {
    let vertical = function.value(1).then(|| vec![Element::ONE]);
    let slopes = field.elements().filter(|slope| function.value(field.order() | slope.bits()));
    let all = vertical.into_iter().chain(slopes.map(|slope| vec![slope, Element::ONE]));
    let polynomials: Result<Vec<_>, _> =
        all.map(|coefficients| Polynomial::new(field, coefficients)).collect();
    CoprimeFamily::new(field, 1, &polynomials.ok()?).ok()
}
