//! The functions of the projective pool with b >= 2. Past n = 6 only b = 2 has families, and its
//! functions are invariant under the scalars of GF(q), with q⁴ = 2^n.

use boolfn::BooleanFunction;
use equiv::EaMap;
use poly::Field;
use spread::SpreadType;

use crate::Error;
use crate::class::{Class, Subject};
use crate::ruling::Ruling;
use crate::{Answer, Ground, Match, catalogue, chords};

pub(crate) struct Test;

impl Class for Test {
    const LABEL: &'static str = "LRS with b > 1";

    type Certificate = Match;

    fn test(subject: &Subject) -> Result<Ruling<Match>, Error> {
        let (n, half) = (subject.variables(), subject.variables() / 2);
        let mut kinds = Vec::new();
        for (b, spread_type) in (2..=half)
            .filter(|&b| half.is_multiple_of(b))
            .flat_map(|b| SpreadType::ALL.map(|t| (b, t)))
        {
            kinds.extend(
                (catalogue::families(n, b, spread_type)?.count().bits() > 0)
                    .then_some((b, spread_type)),
            );
        }
        if kinds.is_empty() {
            return Ok(Answer::No(Ground::EmptyClass).into());
        }
        if n <= catalogue::MAX_VARIABLES {
            return Ok(Ruling::of_search(catalogue::look_up(subject, &kinds)?, catalogue::PROOF));
        }
        let field = Field::new(n / 4).map_err(spread::Error::from)?;
        // The weight of a monomial that the scalars keep is a multiple of q - 1, and so has l bits or more.
        if subject.degree < field.degree() {
            return Ok(Ruling::no(format!(
                "the scalars of {field} keep no function of degree {}",
                subject.degree
            )));
        }
        let mut has_scalars = false;
        let found = subject.searcher.find_over_field(&field, |frame, budget| {
            has_scalars = true;
            for (spread_type, complements) in [(SpreadType::Minus, false), (SpreadType::Plus, true)]
            {
                let constant = frame.constant() ^ complements;
                let frame =
                    EaMap::new(frame.columns().to_vec(), frame.shift(), frame.linear(), constant)
                        .expect("it was checked");
                let function =
                    frame.apply(subject.function()).expect("it is a map for this function");
                if let Some((family, change)) = chords::recognise(&function, &field, budget)? {
                    return Ok(frame.then(&change).ok().map(|witness| Match {
                        family,
                        spread_type,
                        witness,
                    }));
                }
            }
            Ok(None)
        });
        Ok(Ruling::of_search(
            found,
            match has_scalars {
                true => {
                    format!("over each {field} among its automorphisms, it is no union of kernels")
                }
                false => format!("its automorphisms hold no scalars of {field}"),
            },
        ))
    }

    fn check(certificate: &Match, function: &BooleanFunction) -> bool {
        certificate.family.degree() > 1 && certificate.holds_for(function)
    }
}
