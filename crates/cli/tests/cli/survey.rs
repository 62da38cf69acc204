//! `survey`, its shards, and `random`.

use ::survey::{Resumable, Survey};
use serde_json::json;

use super::*;

const SYMMETRIC: &str = "survey -n 8 --quartic anf=cdeg+bdfg+aefg+adgh+aegh+begh";

#[test]
fn the_list_of_a_form_accounts_for_its_counts() {
    let (count, classes) =
        (one(SYMMETRIC), rows("classify -", &text(&format!("{SYMMETRIC} --list"), "")));
    assert_eq!(
        (&count["stabiliser"], &count["classes"]),
        (&json!("47185920"), &json!(classes.len()))
    );
    let size = |class: &Value| {
        (47_185_920u128 << 17) / class["automorphisms"].as_str().unwrap().parse::<u128>().unwrap()
    };
    assert_eq!(count["functions"], classes.iter().map(size).sum::<u128>().to_string());
    let reference = include_str!("../../../../docs/commands.md");
    let keys =
        [&count, &count["ranks"][0]].into_iter().flat_map(|row| row.as_object().unwrap().keys());
    keys.for_each(|key| assert!(reference.contains(&format!("`{key}`")), "{key}"));
}

#[test]
fn a_form_may_have_no_functions_and_other_terms_are_dropped() {
    let outcome = bent("survey -n 8 --quartic anf=abcd+efgh+ab+abcde --format json", "");
    let wanted = json!({
        "quartic": "x0*x1*x2*x3 + x4*x5*x6*x7", "stabiliser": "812851200", "functions": "0", "classes": 0, "ranks": [],
    });
    assert_eq!(serde_json::from_str::<Value>(&outcome.out).unwrap(), wanted);
    assert!(outcome.err.contains("degree 5"));
    assert_eq!(text("survey -n 8 --quartic anf=abcd+efgh --list", ""), "");
}

#[test]
fn a_shard_finds_its_forms_and_a_whole_state_merges() {
    let folder = tempfile::tempdir().unwrap();
    let [part, whole] =
        ["part", "whole"].map(|name| folder.path().join(name).display().to_string());
    let (shard, stored) =
        (format!("survey -n 8 --shard 15/999 --save {part}"), rows("survey -n 8 --stored", ""));
    assert_eq!(one(&shard), stored[14]);
    assert!(bent(&shard, "").err.contains("already finished"));
    assert_refused(&format!("merge {part}"), "", "missing 998 of 999");
    assert_refused(&format!("survey -n 8 --save {part}"), "", "another job");
    assert_refused(&format!("census -n 4 -b 1 --save {part}"), "", "not a saved census");
    assert_refused(&format!("merge {part} --plot ranks.svg"), "", "survey");

    Survey::stored().write(&std::fs::File::create(&whole).unwrap()).unwrap();
    assert_eq!(rows(&format!("merge {whole}"), ""), stored);
}

#[test]
fn other_sizes_are_refused() {
    for n in [0, 2, 6, 7, 10] {
        assert_refused(&format!("survey -n {n} --quartic x0*x1"), "", "n = 8");
    }
    for n in [0, 1, 7, 10] {
        assert_refused(&format!("random -n {n}"), "", "2, 4, 6 and 8");
    }
    assert_eq!(bent("survey --stored", "").status, Some(2));
}

#[test]
fn draws_depend_on_the_seed_alone() {
    for n in [2, 4, 6, 8] {
        let drawn = rows(&format!("random -n {n} --count 40 --seed 3"), "");
        assert_eq!(rows(&format!("random -n {n} --count 7 --seed 3 --threads 1"), ""), drawn[..7]);
        let lines: String = drawn.iter().map(|row| format!("{row}\n")).collect();
        assert!(rows("analyze -", &lines).iter().all(|row| row["bent"] == true && row["n"] == n));
    }
    assert_eq!(text("random -n 4 --count 0", ""), "");
    let many = rows("random -n 4 --count 5000", "");
    assert!(many.len() == 5000 && many[4096..4196] != many[..100]);
}
