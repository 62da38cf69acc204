//! `combine`, `--indicator` and `--classes`.

use serde_json::json;

use super::*;

#[test]
fn combine_takes_its_functions_from_anywhere() {
    let wanted = [json!({ "n": 6, "hex": "8777788878887888", "bent": true })];
    assert_eq!(rows("combine concatenation 7888 - 8777", "0x7888\n0x7888\n"), wanted);
    assert_eq!(rows("combine direct-sum x0*x1+x2*x3 0x8", ""), wanted);
    assert_eq!(rows("combine rothaus -", &"0x7888\n".repeat(3)), wanted);
    assert_eq!(one("combine indirect-sum 0x8 0x8 0x8 0x8")["hex"], "7888");
    assert_eq!(
        one("combine concatenation 0 1 -n 0 --input-format list"),
        json!({ "n": 1, "hex": "2", "bent": false })
    );
}

#[test]
fn combine_reaches_the_largest_size() {
    let sum = |count: usize| format!("combine direct-sum {}", "ac60 ".repeat(count));
    assert!(text(&format!("{} --format csv", sum(7)), "").ends_with(",true\n"));
    assert_refused(&sum(8), "", "past the limit of 28");
}

#[test]
fn a_failed_condition_is_named() {
    assert_refused("combine direct-sum ac60 8000", "", "function 2 is not bent");
    assert_refused("combine concatenation ac60 0x8", "", "have 4 and 2 variables");
    assert_refused("combine rothaus ac60 ac60", "", "takes 3 functions");
    assert_refused("combine concatenation - -", "ac60", "only once");
    let construct = "construct -n 6 --maiorana-mcfarland --pi 0,1,3,4,5,6,7,2 --indicator";
    assert_refused(&format!("{construct} 1,2,8"), "", "must be affine on the subspace");
    assert_refused(&format!("{construct} 1,2,3"), "", "not independent");
    assert_refused(&format!("{construct} 64"), "", "not a vector");
}

#[test]
fn a_certificate_builds_its_function_again() {
    let found = one("identify Tr_1^4(x*y^7)+x^15 --classes class_d0");
    let keys: Vec<_> = found.as_object().unwrap().keys().collect();
    assert_eq!(
        keys.len(),
        8,
        "n, hex, bent, rank, class_d0, certificates, reasons and summary: {keys:?}"
    );
    let list =
        |key: &str| found["certificates"]["class_d0"][key].to_string().replace(['[', ']'], "");
    let built = one(&format!(
        "construct -n 8 --maiorana-mcfarland --pi {} --indicator {}",
        list("pi"),
        list("basis")
    ));
    assert_eq!(rows("equiv - Tr_1^4(x*y^7)+x^15", &built.to_string())[0]["equivalent"], true);
}

#[test]
fn summands_can_be_piped_back() {
    let f = "x0*x1*x2+x0*x3+x1*x4+x2*x5+x6*x7";
    let summands = one(&format!("identify {f} --classes direct_sum"))["certificates"]["direct_sum"]
        ["summands"]
        .to_string();
    assert!(
        rows("identify -", &summands)
            .iter()
            .all(|row| row["direct_sum"] == false && row["bent"] == true)
    );
    let sum = text("combine direct-sum -", &summands);
    assert_eq!(rows(&format!("equiv - {f}"), &sum)[0]["equivalent"], true);
}

#[test]
fn the_smallest_functions_have_answers() {
    let found = one("identify x0*x1");
    assert_eq!(
        ["class_c", "class_d", "class_d0", "direct_sum"].map(|key| found[key] == true),
        [true, true, true, false]
    );
    assert_eq!(one("construct -n 2 --maiorana-mcfarland --pi 0,1 --indicator 1")["hex"], "b");
    let counts = json!({ "bent": 1, "semi_bent": 0, "five_valued": 0 });
    assert_eq!(one("analyze x0*x1 --properties decompositions")["decompositions"], counts);
}
