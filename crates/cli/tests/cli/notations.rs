//! Trace forms, supports and S-boxes, through the commands.

use serde_json::json;

use super::*;

#[test]
fn trace_forms_are_functions_and_not_paths() {
    assert_eq!(bent("equiv Tr(x^3) Tr(x^7) -n 6", "").status, Some(1));
    let quotient = one("analyze Tr(x/y) -n 8");
    assert_eq!((&quotient["bent"], &quotient["rank"]), (&json!(true), &json!(30)));
    assert_eq!(one("analyze x/y -n 8 --input-format trace"), quotient);
    assert_refused("analyze no/such -n 8 --input-format trace", "", "cannot open no/such");
}

#[test]
fn the_new_notations_read_back_in_every_format() {
    let listed = text("enumerate -n 6 -b 3", "");
    let wanted = rows("rank -", &listed);
    let hexes = text("convert - --to hex", &listed);
    assert_eq!(wanted.len(), 9);
    for notation in ["trace", "support", "digits"] {
        for format in ["table", "json", "csv"] {
            let written = text(
                &format!("convert - --to {notation} --modulus 0x43 --format {format}"),
                &listed,
            );
            let back = format!("convert - --to hex -n 6 --modulus 0x43 --input-format {notation}");
            assert_eq!(text(&back, &written), hexes, "{notation} as {format}");
        }
    }
}

#[test]
fn rows_of_an_sbox_carry_their_masks() {
    for command in ["rank", "analyze", "identify", "convert --to anf"] {
        let found = rows(&format!("{command} - --input-format sbox"), "0 1 3 6 7 4 5 2\n");
        assert!(found.iter().map(|row| row["component"].as_u64().unwrap()).eq(1..8), "{command}");
    }
}

#[test]
fn hyper_bentness_and_self_duality() {
    let found = |text: &str| {
        let row = one(&format!("analyze {text} -n 8 --properties hyper_bent,self_dual"));
        [row["hyper_bent"] == true, row["self_dual"] == true]
    };
    assert_eq!(found("Tr(x^15)"), [true, false]);
    assert_eq!(found("x0*x1+x2*x3+x4*x5+x6*x7"), [false, true]);
    assert_refused("analyze Tr(x/y) -n 8 --modulus 0x19 --properties hyper_bent", "", "GF(2^8)");
}

#[test]
fn parameters_are_bound_and_options_may_follow_an_escaped_input() {
    let kasami = one("convert Tr(λx^{4^k-2^k+1}) -n 8 --let k=3 --let lambda=a --to hex");
    assert_eq!(kasami, one("convert Tr(a*x^57) -n 8 --to hex"));
    assert_refused("rank Tr(x^k) -n 4 --let k=3 --let k=5", "", "bound twice");
    assert_eq!(one("convert --input-format digits -- +12+34 --to hex")["hex"], "7888");
}
