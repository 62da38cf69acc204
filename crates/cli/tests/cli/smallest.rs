//! Every command on every function of 0 to 3 variables, and every construction at its least n.

use super::*;

/// All the functions of n variables, as lists of values.
fn all_functions(n: u32) -> Vec<String> {
    let list = |table: u32| format!("{:?}\n", Vec::from_iter((0..1 << n).map(|x| table >> x & 1)));
    (0..1 << (1 << n)).map(list).collect()
}

/// The values that the help lists for a command's first such option.
fn choices(command: &str) -> Vec<String> {
    let help = text(&format!("{command} -h"), "").replace([' ', '\n'], "");
    let listed = help.split("[possiblevalues:").nth(1).unwrap().split(']').next().unwrap();
    listed.split(',').map(str::to_owned).collect()
}

#[test]
fn every_question_has_an_answer_for_every_function() {
    let properties = choices("analyze").into_iter().filter(|key| key != "hyper_bent");
    let analyze = format!("analyze --properties {}", properties.collect::<Vec<_>>().join(","));
    // The numbers of classes under each equivalence, and of bent functions.
    let known = [([1, 2, 2], 0), ([1, 3, 4], 0), ([2, 5, 8], 8), ([3, 10, 20], 0)];
    for (n, (classes, bent)) in (0..).zip(known) {
        let (input, count) = (all_functions(n).concat(), 1 << (1 << n));
        let ask = |command: &str| rows(&format!("{command} - -n {n} --input-format list"), &input);
        for command in ["rank", &analyze, "analyze --properties hyper_bent"] {
            assert_eq!(ask(command).len(), count, "{command}, n = {n}");
        }
        // There is no field of one element.
        for notation in choices("convert").iter().filter(|name| n > 0 || *name != "trace") {
            assert_eq!(
                ask(&format!("convert --to {notation}")).len(),
                count,
                "{notation}, n = {n}"
            );
        }
        for (kind, classes) in ["ea", "affine", "linear"].into_iter().zip(classes) {
            assert_eq!(
                ask(&format!("classify --equivalence {kind}")).len(),
                classes,
                "{kind}, n = {n}"
            );
            let groups = ask(&format!("automorphisms --equivalence {kind}"));
            assert_eq!(groups.iter().filter(|row| row["order"].is_string()).count(), count);
        }
        let found = ask("identify");
        for key in [
            "bent",
            "maiorana_mcfarland",
            "partial_spread_minus",
            "partial_spread_plus",
            "complete_spread",
            "desarguesian",
            "monomial",
            "niho",
        ] {
            let holding = |holds: bool| found.iter().filter(|row| row[key] == holds).count();
            assert_eq!((holding(true), holding(false)), (bent, count - bent), "{key}, n = {n}");
        }
    }
}

#[test]
fn every_function_can_be_compared_and_asked_for_its_matrix() {
    for n in 0..=3 {
        let reading = format!("-n {n} --input-format list");
        let zero = all_functions(n)[0].replace([' ', '\n'], "");
        let count = |command: &str, other_status: i32| {
            let status = |f: &String| bent(&format!("{command} {reading}"), f).status.unwrap();
            let all: Vec<_> = all_functions(n).iter().map(status).collect();
            assert!(all.iter().all(|status| [0, other_status].contains(status)), "{command}");
            all.iter().filter(|&&status| status == 0).count()
        };
        assert_eq!(count(&format!("equiv - {zero}"), 1), 2 << n, "the affine functions");
        assert_eq!(count("automata hadamard -", 2), if n == 2 { 8 } else { 0 });
    }
}

#[test]
fn every_construction_works_at_its_least_size() {
    for command in [
        "construct -n 2 -b 1 X --explain",
        "construct -n 2 -b 1 X X+1",
        "construct -n 4 -b 2 1 X^2",
        "construct -n 2 --maiorana-mcfarland --pi 1,0",
        "construct -n 2 --maiorana-mcfarland --seed 1",
        "construct -n 2 --desarguesian --slopes inf",
        "construct -n 2 --desarguesian --seed 1 --type plus",
        "construct -n 2 --subspaces 01;10",
        "construct -n 8 --andre --seed 1",
        "construct -n 8 --plane hall --seed 1",
        "enumerate -n 2 -b 1",
        "enumerate -n 2 -b 1 --type plus --orbits",
        "enumerate -n 2 -b 1 --sample 3",
    ] {
        let built = text(&format!("{command} --format json"), "");
        let found = rows("identify -", &built);
        assert!(
            !found.is_empty() && found.iter().all(|row| row["complete_spread"] == true),
            "{command}"
        );
    }
    for method in ["", "--direct", "--classes"] {
        assert_eq!(one(&format!("census -n 2 -b 1 {method}"))["functions"], 3);
    }
    assert_eq!(one("count -n 2 -b 1")["families"], "3");
    assert_eq!(rows("spreads -n 2 --list", "").len(), 3);
    assert_eq!(one("automata squares -n 2 -b 1 X+1")["order"], 2);
    assert_eq!(one("automata array -n 2 -b 1 X")["rows"].as_array().unwrap().len(), 4);
}
