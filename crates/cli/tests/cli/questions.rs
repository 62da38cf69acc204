//! equiv, classify and identify.

use serde_json::json;

use super::*;

#[test]
fn equiv_answers_with_its_status() {
    let answer = |arguments: &str| {
        let outcome = bent(&format!("equiv {arguments} --format json"), "");
        (outcome.status.unwrap(), serde_json::from_str::<Value>(&outcome.out).unwrap())
    };
    let (status, row) = answer("ac60 bd71");
    let number = |value: &Value| value.as_u64().unwrap() as u32;
    let witness = &row["witness"];
    let columns = witness["columns"].as_array().unwrap().iter().map(number).collect();
    let map = equiv::EaMap::new(
        columns,
        number(&witness["shift"]),
        number(&witness["linear"]),
        number(&witness["constant"]) == 1,
    );
    assert_eq!(
        (status, map.unwrap().apply(&"ac60".parse().unwrap()).unwrap().to_hex()),
        (0, "bd71".to_owned())
    );

    assert_eq!(
        answer("ac60 8000"),
        (1, json!({"equivalent": false, "reason": "their degrees are 2 and 4"}))
    );
    let (status, row) = answer("ac60 bd71 --max-nodes 1");
    assert_eq!((status, &row["equivalent"]), (2, &Value::Null));
    assert_refused("equiv - ac60", "ac60\nbd71\n", "several functions");
    assert_refused("equiv - -", "ac60\n", "only one");
}

#[test]
fn classify_groups_by_position_and_leaves_the_undecided_alone() {
    let input = "# three classes\nac60\n8000\nbd71\n8\n0001\n";
    let column = |arguments, key: &str| {
        Value::from_iter(rows(arguments, input).iter().map(|row| row[key].clone()))
    };
    assert_eq!(column("classify -", "members"), json!([[1, 3], [2, 5], [4]]));
    assert_eq!(column("classify -", "automorphisms"), json!(["11520", "20160", "24"]));
    assert_eq!(
        column("classify - --max-nodes 1", "canonical"),
        json!([null, null, null, null, null])
    );
}

#[test]
fn identify_certifies_each_yes_and_explains_each_no() {
    let found = rows("identify -", &text("enumerate -n 8 -b 2 --limit 1", "")).remove(0);
    assert_eq!(
        [&found["lrs"], &found["desarguesian"], &found["m_subspaces"]],
        [&json!(true), &json!(false), &json!(0)]
    );
    for key in [
        "maiorana_mcfarland",
        "partial_spread_minus",
        "partial_spread_plus",
        "complete_spread",
        "desarguesian",
        "lrs",
    ] {
        assert_eq!(
            [found["certificates"][key].is_object(), found["reasons"][key].is_null()],
            [found[key] == true; 2],
            "{key}"
        );
    }
    assert_eq!(one("identify ac60 --max-nodes 0")["partial_spread_minus"], Value::Null);
    assert_eq!(one("identify 8000")["bent"], false);
}

#[test]
fn groups_and_finer_equivalences() {
    let order = |kind| one(&format!("automorphisms ac60 --equivalence {kind}"))["order"].clone();
    assert_eq!(["ea", "affine", "linear"].map(order), ["11520", "720", "72"]);
    let status = |kind| bent(&format!("equiv x0*x1 x0*x1+x0 --equivalence {kind}"), "").status;
    assert_eq!(["ea", "affine", "linear"].map(status), [Some(0); 3]);
    let classes = |kind| {
        rows(&format!("classify - --equivalence {kind}"), "x0*x1\nx0*x1+x0+x1+1\nx0*x1+1\n").len()
    };
    assert_eq!(["ea", "affine", "linear"].map(classes), [1, 2, 3]);
    assert!(one("automorphisms ac60 --max-nodes 0")["order"].is_null());
}

#[test]
fn indices_and_normality_come_with_their_evidence() {
    let all = "--properties linearity_index,relaxed_linearity_index,normal,weakly_normal";
    let row = one(&format!("analyze ac60 {all}"));
    assert_eq!([&row["linearity_index"], &row["relaxed_linearity_index"]], [2, 4]);
    assert_eq!(row["linearity_subspace"].as_array().unwrap().len(), 2);
    assert!(row["normal"] == true && row["normal_flat"]["basis"].is_array());
    assert!(one(&format!("analyze Tr_1^8(a*x^57) {all} --max-nodes 0"))["normal"].is_null());
}

#[test]
fn spreads_are_listed_for_other_commands_and_drawn_from_planes() {
    for format in ["table", "csv", "json"] {
        let listed = text(&format!("spreads -n 6 --order 4 --list --format {format}"), "");
        let found = rows("identify -", &listed);
        assert!(found.len() == 1 && found[0]["partial_spread_minus"] == true);
        assert!(found[0]["planes"].is_null());
        let listed = text(&format!("spreads -n 8 --order 4 --list --format {format}"), "");
        assert_eq!(rows("classify - --equivalence linear", &listed).len(), 3);
    }
    let hall = text("construct -n 8 --plane hall --seed 1 --type plus", "");
    assert!(rows("identify -", &hall)[0]["planes"].as_array().unwrap().contains(&json!("hall")));
    assert_eq!(one("identify Tr_1^8(a*x^57)")["planes"], json!([]));
    assert_eq!(rows("analyze -", &text("construct -n 12 --andre --seed 2", ""))[0]["bent"], true);
    for (arguments, cause) in [
        ("spreads -n 10", "limit of 8"),
        ("spreads -n 5", "even"),
        ("spreads -n 8 --order 18", "1 to 17"),
        ("construct -n 10 --andre --seed 1", "Desarguesian"),
        ("construct -n 28 --andre --seed 1", "limit of 24"),
        ("construct -n 6 --plane hall --seed 1", "n = 8"),
    ] {
        assert_refused(arguments, "", cause);
    }
}

#[test]
fn a_plane_has_its_true_name_in_tables_and_as_input_and_its_long_one_in_json() {
    for (title, rank) in [("lorimer-rahilly", 106), ("johnson-walker", 100)] {
        let name = format!("lorimer-rahilly-or-johnson-walker-{rank}");
        let draw = |plane: &str| text(&format!("construct -n 8 --plane {plane} --seed 1"), "");
        assert_eq!(draw(title), draw(&name));
        assert!(
            rows("identify -", &draw(title))[0]["planes"]
                .as_array()
                .unwrap()
                .contains(&name.into())
        );
        let card = text("identify -", &draw(title));
        assert!(card.contains(title) && !card.contains("-or-"), "{card}");
    }
}

#[test]
fn the_m_subspaces_of_a_large_quadratic_function_are_counted() {
    let form = (0..11).map(|i| format!("x{i}*x{}", i + 11)).collect::<Vec<_>>().join("+");
    let wanted: u128 = (1..=11).map(|i| (1 << i) + 1).product();
    assert!(wanted > u64::MAX.into());
    assert_eq!(rows("identify -", &form)[0]["m_subspaces"], wanted.to_string());
}
