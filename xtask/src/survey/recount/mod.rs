//! A lower bound on the number of bent functions, which takes nothing from the survey but its lists.
//!
//! It shares no code with the survey. Each listed function is tested for bentness, the forms and the
//! functions are shown to be inequivalent, and every group is found by trying all that could be in it.

mod forms;
mod functions;
mod polynomial;

use anyhow::{Result, ensure};
use rayon::prelude::*;
use survey::{FormCount, Survey};

use forms::Form;
use functions::Orbits;
use polynomial::Polynomial;

/// Larger stabilisers are not listed. The bound does without their few functions.
pub(super) const MAX_STABILISER: u128 = 1 << 16;

/// The rows that make up the bound.
pub(super) fn rows(survey: &Survey) -> impl Iterator<Item = &FormCount> {
    survey.forms().iter().filter(|row| row.stabiliser <= MAX_STABILISER && row.classes() > 0)
}

/// How many different bent functions the lists of these rows stand for. Each must agree with its row.
pub(super) fn lower_bound(rows: &[&FormCount]) -> Result<u128> {
    let of_row = |row: &&FormCount| Form::new(Polynomial::of(&row.quartic.function()));
    let forms: Vec<_> = rows.par_iter().map(of_row).collect();
    for (position, (form, row)) in forms.iter().zip(rows).enumerate() {
        let is_new = forms[..position].iter().all(|earlier| form.maps_to(earlier).is_empty());
        ensure!(is_new, "the class of {} is there twice", row.quartic);
    }
    let linear_maps: u128 = (0..8).map(|i| 256 - (1 << i)).product();
    let mut bound = 0;
    for (done, (form, row)) in forms.iter().zip(rows).enumerate() {
        eprint!("\r{done} of {} forms recounted", rows.len());
        let (orbits, classes) = (Orbits::new(form), row.quartic.classes()?);
        let functions = orbits.functions(classes.par_iter().map(survey::Class::function))?;
        let found = (orbits.stabiliser(), classes.len() as u64, functions);
        let stored = (row.stabiliser, row.classes(), row.functions());
        ensure!(found == stored, "{} has {found:?}, and the table {stored:?}", row.quartic);
        bound += linear_maps / orbits.stabiliser() * functions;
    }
    eprintln!("\r{0} of {0} forms recounted", rows.len());
    Ok(bound)
}

#[cfg(test)]
mod tests {
    use equiv::EaMap;
    use survey::{BooleanFunction, Quartic};

    use super::*;

    #[test]
    fn nothing_is_counted_twice_and_nothing_that_is_not_bent() {
        let row = rows(Survey::stored()).find(|row| row.stabiliser == 8192).unwrap();
        assert_eq!(lower_bound(&[row]).unwrap(), row.functions() * row.orbit());

        let shear = EaMap::new(vec![3, 6, 12, 24, 48, 96, 192, 137], 0, 0, false).unwrap();
        let mut twin = row.clone();
        twin.quartic = Quartic::of(&shear.apply(&row.quartic.function()).unwrap()).unwrap();
        assert!(lower_bound(&[row, &twin]).unwrap_err().to_string().contains("twice"));

        let form = Form::new(Polynomial::of(&row.quartic.function()));
        let (orbits, member) = (Orbits::new(&form), row.quartic.classes().unwrap()[0].function());
        let refusal = |other: BooleanFunction| {
            orbits.functions([member.clone(), other].into_par_iter()).unwrap_err().to_string()
        };
        let columns = form.maps_to(&form)[77].map(u32::from).to_vec();
        let symmetry = EaMap::new(columns, 77, 5, true).unwrap();
        assert!(refusal(symmetry.apply(&member).unwrap()).contains("equivalent"));
        assert!(refusal(shear.apply(&member).unwrap()).contains("another form"));
        assert!(refusal(row.quartic.function()).contains("not bent"));
    }
}
