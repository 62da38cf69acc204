use std::collections::HashSet;

use poly::{CoprimeFamily, Families, Polynomial};

use crate::forms::{FormSet, Forms, members};
use crate::group::Group;
use crate::{Error, MAX_FAMILIES, orderly};

/// The part of one orbit that lies in a pool.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Orbit {
    /// One of its families.
    pub family: CoprimeFamily,
    /// How many families it has.
    pub weight: u64,
}

/// One family from each orbit that meets the set, in a fixed order. The weights are checked
/// to add up to the number of families, which is counted in another way.
pub fn orbits(families: &Families) -> Result<Vec<Orbit>, Error> {
    match u64::try_from(families.count()) {
        Ok(0) => return Ok(Vec::new()),
        Ok(..=MAX_FAMILIES) => {}
        _ => return Err(Error::TooLarge { families: families.count().clone() }),
    }
    let forms = Forms::new(families)?;
    let group = Group::generated_by(&forms.generators());

    // A pool only cares what a family does at the places 0 and infinity. So its share of an orbit
    // is its share among the images under one element for each pair of points that can go there.
    let ends = [0, families.degree()]
        .map(|power| forms.number(&Polynomial::monomial(families.field(), power)));
    let mut pairs = HashSet::new();
    let positions: Vec<_> =
        forms.polynomials.iter().map(|p| families.polynomials().binary_search(p).ok()).collect();
    let transversal: Vec<(&[u8], FormSet)> = group
        .elements()
        .filter(|element| {
            pairs
                .insert(ends.map(|end| element.iter().position(|&image| usize::from(image) == end)))
        })
        .map(|element| {
            let leaves_pool =
                (0..element.len()).filter(|&form| positions[usize::from(element[form])].is_none());
            (element, leaves_pool.fold(0, |set, form| set | 1 << form))
        })
        .collect();

    let in_pool = |(family, stabiliser): (FormSet, usize)| {
        let fitting = transversal.iter().filter(|(_, leaves_pool)| family & leaves_pool == 0);
        let (element, _) = fitting.clone().next()?;
        let image: Option<Vec<_>> =
            members(family).map(|form| positions[usize::from(element[form])]).collect();
        let weight = group.order() / stabiliser * fitting.count() / transversal.len();
        Some(Orbit { family: families.get(&image?)?, weight: weight as u64 })
    };
    let orbits: Vec<_> = orderly::representatives(&forms, &group, families.size())
        .into_iter()
        .filter_map(in_pool)
        .collect();
    let found = orbits.iter().map(|orbit| orbit.weight).sum();
    if found != *families.count() {
        return Err(Error::WrongTotal { found, wanted: families.count().clone() });
    }
    Ok(orbits)
}
