//! construct, count, enumerate, census and automata.

use serde_json::json;

use super::*;

#[test]
fn every_construction_reaches_example_1() {
    for arguments in [
        "-b 2 X^2+1 X^2+X+1",
        "-b 2 (X+1)^2,X^2+X+1",
        "--subspaces 1010,0101;11,0b110",
        "--desarguesian --slopes 1,a",
    ] {
        let row = one(&format!("construct -n 4 {arguments}"));
        assert_eq!(
            [&row["hex"], &row["type"], &row["rank"]],
            [&json!("ac60"), &json!("minus"), &json!(6)],
            "{arguments}"
        );
    }
    assert_eq!(
        rows("construct -n 4 --subspaces -", "# bases\n[[10, 5],\n[11, 6]]\n")[0]["hex"],
        "ac60"
    );
    let explained = one("construct -n 4 -b 2 X^2+1 X^2+X+1 --explain --variable-order msb");
    assert_eq!(explained["steps"][1]["matrix"], json!([[1, 1, 1, 0], [0, 1, 1, 1]]));
    assert_eq!(explained["steps"][0]["factors"], json!([{"factor": "X + 1", "multiplicity": 2}]));
    assert_eq!(explained["anf"], "x0*x2 + x1*x2 + x1*x3");
}

#[test]
fn a_random_function_can_be_rebuilt_from_what_is_printed() {
    let random = one("construct -n 6 --maiorana-mcfarland --seed 5");
    let pi = random["pi"].to_string().replace(['[', ']'], "");
    assert_eq!(
        one(&format!(
            "construct -n 6 --maiorana-mcfarland --pi {pi} --g {}",
            random["g"].as_str().unwrap()
        )),
        random
    );
    assert_ne!(one("construct -n 6 --maiorana-mcfarland --seed 6"), random);

    let random = one("construct -n 8 --desarguesian --seed 5 --type plus");
    let polynomials = random["polynomials"].to_string().replace(['[', ']', '"', ' '], "");
    assert_eq!(one(&format!("construct -n 8 -b 1 {polynomials}")), random);
}

#[test]
fn bad_parameters_get_one_sentence() {
    for (arguments, cause) in [
        ("census -n 7 -b 1", "even"),
        ("count -n 8 -b 3", "3 does not divide 4"),
        ("enumerate -n 26 -b 1", "limit of 24"),
        ("count -n 200 -b 1", "limit of 32"),
        ("census -n 6 -b 1 --modulus 0xf", "reducible"),
        ("census -n 6 -b 1 --pool preprint", "only for n = 8"),
        ("census -n 12 -b 1", "3609714217008132870 functions"),
        ("enumerate -n 16 -b 2 --orbits", "--sample"),
        ("census -n 8 -b 2 --plot chart.png", ".svg"),
        ("census -n 8 -b 2 --plot no/such/chart.svg", "cannot write"),
        (
            "construct -n 4 -b 2 X^2+1 X^2+X",
            "X^2 + 1 and X^2 + X are not coprime: both are divisible by X + 1",
        ),
        ("construct -n 4 -b 2 X^2+1", "takes 2 polynomials"),
        ("construct -n 4 --maiorana-mcfarland", "--pi"),
        ("construct -n 4 --maiorana-mcfarland --pi 0,1", "takes 4 values"),
        ("construct -n 4 --desarguesian --slopes 1,1", "meet"),
        ("construct -n 4 --subspaces 1,2;3,x", "subspace 2"),
        ("automata squares -n 4 -b 2 X^2", "no Latin square"),
        ("automata hadamard x0*x13", "past the limit"),
    ] {
        assert_refused(arguments, "", cause);
    }
}

#[test]
fn an_empty_selection_is_a_result_with_a_reason() {
    for command in ["count", "enumerate", "census", "census --sample 5", "enumerate --sample 5"] {
        for format in ["table", "json", "csv"] {
            let Outcome { status, out, err } =
                bent(&format!("{command} -n 24 -b 3 --format {format}"), "");
            assert!(
                status == Some(0) && (out + &err).contains("Theorem 2"),
                "{command} as {format}"
            );
        }
    }
}

#[test]
fn enumerate_and_census_agree() {
    for (listed, tallied) in
        [("", "--direct"), ("--orbits", ""), ("--sample 90 --seed 4", "--sample 90 --seed 4")]
    {
        let mut ranks = std::collections::BTreeMap::<u64, u64>::new();
        for row in rows(&format!("enumerate -n 8 -b 2 {listed}"), "") {
            *ranks.entry(row["rank"].as_u64().unwrap()).or_default() +=
                row["weight"].as_u64().unwrap_or(1);
        }
        let census = one(&format!("census -n 8 -b 2 {tallied}"));
        let found = census["ranks"]
            .as_array()
            .unwrap()
            .iter()
            .map(|row| (row["rank"].as_u64().unwrap(), row["count"].as_u64().unwrap()));
        assert!(found.eq(ranks));
        assert_eq!(census["ranks"][0]["low"].is_f64(), census["method"] == "sample");
    }
    assert_eq!(rows("enumerate -n 24 -b 2 --limit 1 --no-rank", "")[0]["degree"], 12);
}

#[test]
fn threads_and_back_ends_change_no_byte() {
    let arguments = "census -n 12 -b 1 --sample 40 --seed 9 --format json";
    let wanted = text(arguments, "");
    for (backend, threads) in boolfn::Backend::available().into_iter().zip(1..) {
        let command = || {
            let mut command = Command::new(BENT);
            command.env("BENT_SIMD", backend.name());
            command
        };
        command()
            .args(arguments.split(' '))
            .arg(format!("--threads={threads}"))
            .assert()
            .stdout(wanted.clone());
        command()
            .arg("--version")
            .assert()
            .stdout(format!("bent {} ({backend} back end)\n", env!("CARGO_PKG_VERSION")));
    }
    Command::new(BENT).env("BENT_SIMD", "mmx").args(["rank", "ac60"]).assert().code(2);
}

#[test]
fn the_automata_views() {
    assert_eq!(one("automata squares -n 2 -b 1 X+1")["rows"], json!([[0, 1], [1, 0]]));
    assert_eq!(
        text("automata array -n 2 -b 1 1 X X+1 --format csv", ""),
        "0,0,0\n0,1,1\n1,0,1\n1,1,0\n"
    );
    assert_eq!(text("automata hadamard 8", "").lines().next(), Some(" 1  1  1 -1"));
}

#[test]
fn many_ranks_fit_a_screen_and_fill_their_chart() {
    let folder = tempfile::tempdir().unwrap();
    let chart = folder.path().join("ranks.svg");
    let census = "census -n 16 -b 2 --sample 150";
    let table = text(&format!("{census} --plot {}", chart.display()), "");
    let rows = table.lines().filter(|line| line.contains('%') && !line.starts_with("rank"));
    let counts = rows.map(|row| row.split_whitespace().nth(1).unwrap().parse::<u64>().unwrap());
    assert!(table.lines().count() <= 24 && counts.sum::<u64>() == 150, "{table}");
    assert!(std::fs::read_to_string(chart).unwrap().contains("← Maiorana-McFarland ≤ 510"));
}

#[test]
fn large_functions_are_ranked_from_their_polynomials() {
    let drawn = one("enumerate -n 26 -b 1 --type plus --sample 1");
    assert!(drawn["hex"].is_null() && drawn["degree"] == 13 && drawn["type"] == "plus");
    assert_eq!(one("census -n 26 -b 1 --type plus --sample 1")["ranks"][0]["rank"], drawn["rank"]);
    let members = drawn["polynomials"].as_array().unwrap().iter().map(|p| p.as_str().unwrap());
    let listed = members.fold("# a comment\r\n".to_owned(), |text, member| text + member + "\r\n");
    assert_eq!(rows("construct -n 26 -b 1 -", &listed), [drawn]);
    for (arguments, input, cause) in [
        ("construct -n 4 -b 2 -", "X^2 + 1\nY\n", "line 2"),
        ("construct -n 4 -b 2 -", "", "not 0"),
        ("construct -n 4 -b 2 missing.txt", "", "cannot open"),
        ("construct -n 26 -b 1 - --explain", "", "truth table"),
        ("construct -n 26 --maiorana-mcfarland --seed 1", "", "limit of 24"),
        ("construct -n 32 -b 2 -", "", "limit of 28"),
        ("census -n 32 -b 2 --sample 1", "", "limit of 28"),
        ("enumerate -n 32 -b 2 --sample 1", "", "limit of 28"),
    ] {
        assert_refused(arguments, input, cause);
    }
}
