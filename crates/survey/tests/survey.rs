//! The stored survey, single forms, saved state and draws.

use std::collections::{BTreeMap, HashSet};
use std::ops::ControlFlow;
use std::path::Path;

use boolfn::ParseOptions;
use equiv::{EaMap, Limits};
use rayon::prelude::*;
use survey::{BooleanFunction, Error, Job, Quartic, Resumable, Shard, StateFile, Survey, Uniform};

fn function(text: &str) -> BooleanFunction {
    let mut options = ParseOptions::default();
    options.variables = Some(8);
    BooleanFunction::parse_with_remarks(text, &options).unwrap().0
}

#[test]
fn the_stored_survey_has_the_figures_of_the_report() {
    let survey = Survey::stored();
    survey.check().unwrap();
    assert_eq!(survey.table(), include_str!("../data/forms.csv"));
    // Langevin and Leander's total is too small, as `cargo xtask survey --recount` proves.
    let missing = 671 * (survey::LINEAR_MAPS << 17);
    assert_eq!(survey.functions(), 99_270_589_265_934_370_305_785_861_242_880 + missing);
    let with_functions = survey.forms().iter().filter(|form| form.classes() > 0);
    assert_eq!((survey.forms().len(), with_functions.count()), (999, 537));
    // The published list has 325, which fail the mass formula.
    assert_eq!(survey.ranks().iter().map(|count| count.maiorana_mcfarland).sum::<u64>(), 326);
}

#[test]
fn a_form_has_its_counts_in_any_coordinates() {
    let map = EaMap::new(vec![3, 6, 12, 24, 48, 96, 192, 129 ^ 8], 77, 5, true).unwrap();
    let quick = |form: &&survey::FormCount| [88_080_384, 47_185_920].contains(&form.stabiliser);
    for form in Survey::stored().forms().iter().filter(quick) {
        let moved = Quartic::of(&map.apply(&form.quartic.function()).unwrap()).unwrap();
        let count = moved.count().unwrap();
        assert_eq!((count.stabiliser, &count.ranks), (form.stabiliser, &form.ranks));
    }
    assert!(Quartic::of(&function("anf=abcd+efgh")).unwrap().classes().unwrap().is_empty());
}

#[test]
fn the_form_zero_has_hous_classes() {
    let classes = Quartic::of(&function("anf=abc+de")).unwrap().classes().unwrap();
    let mut degrees: Vec<_> = classes.iter().map(|class| class.function().degree()).collect();
    degrees.sort_unstable();
    assert_eq!(degrees, [vec![Some(2)], vec![Some(3); 8]].concat());
}

#[test]
fn version_1_opens_and_resumes() {
    let (folder, forms) = (tempfile::tempdir().unwrap(), Survey::stored().forms());
    let path = folder.path().join("state");
    std::fs::copy(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/version1.survey"), &path)
        .unwrap();
    let job = |index| Job::new(8, Shard::new(index, 400).unwrap()).unwrap();
    assert!(
        StateFile::saved::<Survey>(&path, &job(14))
            .unwrap_err()
            .to_string()
            .contains("another job")
    );
    assert!(survey::merge(&[&path]).unwrap_err().to_string().contains("unfinished"));

    let (file, mut survey) = StateFile::resume::<Survey>(&path, job(15), true).unwrap();
    for done in [2, 3] {
        let stop = |survey: &Survey| {
            if survey.progress().0 == done {
                ControlFlow::Break(())
            } else {
                ControlFlow::Continue(())
            }
        };
        survey.run_saving(|survey| file.store(survey), stop).unwrap();
        assert_eq!(Survey::load(&path).unwrap().progress(), (done, Some(3)));
    }
    assert_eq!(Survey::load(&path).unwrap().forms(), [12, 14, 2].map(|row| forms[row].clone()));
}

#[test]
fn other_files_and_sizes_are_refused() {
    let file = tempfile::NamedTempFile::new().unwrap();
    assert!(matches!(Survey::load(file.path()), Err(Error::NotASurvey { .. })));
    let envelope = census::Envelope::new(*b"BENTSURV", 1);
    let no_stabiliser =
        ((1u32, 1u32), vec![([0u128; 2], 0u128, Vec::<u8>::new())], Some(Vec::<u8>::new()));
    envelope.write(&no_stabiliser, file.as_file()).unwrap();
    assert!(Survey::load(file.path()).unwrap_err().to_string().contains("damaged"));
    for n in [0, 1, 3, 7, 9, 10, u32::MAX] {
        assert!(matches!(Job::new(n, Shard::WHOLE), Err(Error::NotEight { .. })));
        assert!(matches!(Uniform::new(n, 0), Err(Error::NoDraws { .. })));
    }
}

fn tally<Key: Ord + Send>(
    n: u32,
    count: u64,
    key: impl Fn(BooleanFunction) -> Key + Sync,
) -> BTreeMap<Key, f64> {
    let (uniform, mut tally) = (Uniform::new(n, 1).unwrap(), BTreeMap::new());
    let drawn = (0..count)
        .into_par_iter()
        .map(|index| uniform.draw(index))
        .inspect(|f| assert!(f.is_bent()));
    drawn
        .map(&key)
        .collect::<Vec<_>>()
        .into_iter()
        .for_each(|key| *tally.entry(key).or_default() += 1.0);
    tally
}

/// Within four and a half standard deviations.
fn is_near(found: f64, expected: f64) -> bool {
    (found - expected).abs() <= 4.5 * expected.sqrt() + 1.0
}

#[test]
fn small_draws_are_uniform() {
    for (n, functions) in [(2, 8), (4, 896)] {
        let counts = tally(n, 100 * functions, |f| f);
        assert!(
            counts.len() as u64 == functions && counts.values().all(|&count| is_near(count, 100.0))
        );
    }
    // A class of six variables has |AGL(6, 2)|·2^7 / |Aut| of the 5,425,430,528 functions.
    let order = |f| {
        u64::try_from(equiv::canonical_form(&f, Limits::default()).unwrap().automorphisms).unwrap()
    };
    for (order, count) in tally(6, 2000, order) {
        assert!(is_near(
            count,
            2000.0 * 20_158_709_760.0 * 8192.0 / order as f64 / 5_425_430_528.0
        ));
    }
}

#[test]
fn draws_of_eight_variables_have_the_ranks_of_the_survey_and_no_bias_at_any_point() {
    const DRAWS: u64 = 10_000;
    let (survey, drawn) = (Survey::stored(), tally(8, DRAWS, |f| f));
    for count in survey.ranks() {
        let found = drawn.keys().filter(|f| rank::two_rank(f).unwrap() == count.rank).count();
        assert!(is_near(
            found as f64,
            DRAWS as f64 * count.functions as f64 / survey.functions() as f64
        ));
    }
    for view in [|f: &BooleanFunction| f.clone(), |f: &BooleanFunction| f.dual().unwrap()] {
        let viewed: Vec<_> = drawn.keys().map(view).collect();
        let ones = |point: usize| {
            viewed.iter().filter(|f| f.words()[point / 64] >> (point % 64) & 1 == 1).count()
        };
        assert!((0..256).all(|point| is_near(ones(point) as f64, DRAWS as f64 / 2.0)));
    }
    assert_eq!(
        drawn.keys().map(|f| Quartic::of(f).unwrap()).collect::<HashSet<_>>().len() as u64,
        DRAWS
    );
}

/// Each line has n, a seed, an index and its draw. Some come from the stored classes.
#[test]
fn a_seed_draws_what_it_always_drew() {
    for line in include_str!("draws.txt").lines() {
        let [n, seed, index, hex] = line.split(' ').collect::<Vec<_>>().try_into().unwrap();
        let uniform = Uniform::new(n.parse().unwrap(), seed.parse().unwrap()).unwrap();
        assert_eq!(uniform.draw(index.parse().unwrap()).to_hex(), hex, "{line}");
    }
}
