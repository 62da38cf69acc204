//! The functions whose form is generic on some hyperplane, as two halves from the catalogue.

use std::sync::LazyLock;

use draws::Draws;

use super::exact::{below, pick};
use crate::affine::Affine;
use crate::form::Hyperplanes;
use crate::halves::{Catalogue, Shelf};
use crate::table::{self, Half, Table};

/// The covector whose kernel the first half lies on.
const LAST_VARIABLE: u8 = 128;

/// For each shelf: a fixed multiple of the number of pairs whose first half is on it or on an earlier one.
static PAIRS: LazyLock<Vec<u128>> = LazyLock::new(|| {
    let shelves = &Catalogue::get().shelves;
    let functions =
        |shelf: &Shelf| shelf.members.iter().map(|member| u128::from(member.weight)).sum::<u128>();
    let running = shelves.iter().scan(0, |sum, shelf| {
        let seconds = shelf.partner.map_or(0, |(partner, _)| functions(&shelves[partner]));
        *sum += functions(shelf) * seconds * shelf.stabiliser.len() as u128;
        Some(*sum)
    });
    running.collect()
});

/// A function whose EA class is that of a uniform one among them.
///
/// Among all pairs, a class has its share of the functions times its number of generic hyperplanes. So a
/// pair is kept only if a uniform one of those is its own.
pub(super) fn draw(draws: &mut Draws) -> Table {
    loop {
        let function = pair(draws);
        let hyperplanes = Hyperplanes::new(function);
        let mut covectors = std::iter::repeat_with(|| draws.word() as u8);
        if covectors.find(|&covector| hyperplanes.is_generic(covector)) == Some(LAST_VARIABLE) {
            return function;
        }
    }
}

/// A uniform pair of halves with complementary supports, up to equivalence.
fn pair(draws: &mut Draws) -> Table {
    let (catalogue, place) = (Catalogue::get(), below(draws, PAIRS[PAIRS.len() - 1]));
    let shelf = &catalogue.shelves[PAIRS.partition_point(|&sum| sum <= place)];
    let (partner, to_complement) = shelf.partner.expect("it has pairs");
    let first = member(draws, shelf, &Affine::IDENTITY);
    let map = to_complement.after(pick(draws, &shelf.stabiliser));
    let second = member(draws, &catalogue.shelves[partner], &map);
    catalogue.joined([first, table::translated(second, draws.word() as u8)])
}

/// A member by its weight, with the shelf's support and then composed with a map.
fn member(draws: &mut Draws, shelf: &Shelf, map: &Affine) -> Half {
    let catalogue = Catalogue::get();
    loop {
        let member = pick(draws, &shelf.members);
        if below(draws, catalogue.order()) < member.weight.into() {
            return catalogue.moved(member, map);
        }
    }
}

#[cfg(test)]
mod tests {
    use rayon::prelude::*;

    use super::*;
    use crate::Survey;

    /// Without the rejection the mean is higher, by the variance over the mean.
    #[test]
    fn the_number_of_generic_hyperplanes_has_the_mean_of_the_survey() {
        const DRAWS: u64 = 4000;
        let generic = |form: Table| Hyperplanes::new(form).generic().count() as f64;
        let forms = Survey::stored().forms().iter().filter(|form| form.classes() > 0);
        let weighted =
            forms.map(|form| (generic(form.quartic.0), (form.functions() * form.orbit()) as f64));
        let weighted: Vec<_> = weighted.filter(|&(count, _)| count > 0.0).collect();
        let [mass, first, second] = [0, 1, 2].map(|power| {
            weighted.iter().map(|(count, weight)| count.powi(power) * weight).sum::<f64>()
        });
        let (mean, variance) = (first / mass, second / mass - (first / mass).powi(2));
        let tolerance = 3.0 * (variance / DRAWS as f64).sqrt();
        let drawn = |way: fn(&mut Draws) -> Table| {
            (0..DRAWS)
                .into_par_iter()
                .map(|index| generic(way(&mut Draws::new(1, index))))
                .sum::<f64>()
                / DRAWS as f64
        };
        assert!((drawn(draw) - mean).abs() < tolerance);
        assert!(drawn(pair) - mean > tolerance);
    }

    /// Two ways to count the bent functions that are generic where the last variable is zero.
    #[test]
    fn the_pairs_of_the_catalogue_are_as_many_as_the_survey_says() {
        use num_bigint::BigUint;
        let with_hyperplane = Survey::stored().forms().iter().map(|form| {
            BigUint::from(form.functions() * form.orbit())
                * Hyperplanes::new(form.quartic.0).generic().count()
        });
        let (generic_forms, order) = (163_849_992_929_280u64 / 12_096, 12_096u32);
        // Each half has its translations and its constant, and the first its linear terms.
        let pairs = (BigUint::from(PAIRS[PAIRS.len() - 1]) * generic_forms) << (8 + 8 + 7);
        assert_eq!(with_hyperplane.sum::<BigUint>() * order, pairs * 255u32);
    }
}
