//! rank, analyze and convert, and the stream behind them.

use std::io::{BufRead, BufReader};
use std::process::Stdio;

use serde_json::json;

use super::*;

fn hexes(rows: Vec<Value>) -> Vec<Value> {
    rows.into_iter().map(|row| row["hex"].clone()).collect()
}

#[test]
fn the_program_reads_whatever_it_writes() {
    let listed = text("enumerate -n 4 -b 1", "");
    for (command, input) in [
        ("enumerate -n 2 -b 1", ""),
        ("enumerate -n 4 -b 1", ""),
        ("enumerate -n 8 -b 2 --orbits", ""),
        ("enumerate -n 6 -b 3 --limit 1", ""),
        ("construct -n 4 -b 2 1 X^2 --explain", ""),
        ("construct -n 6 --maiorana-mcfarland --seed 1", ""),
        ("analyze 0x0110 --properties anf,dual,walsh_spectrum", ""),
        ("analyze - --properties anf,smith", &listed),
        ("identify -", &listed),
        ("convert - --to anf", &listed),
        ("convert - --to sage", &listed),
        ("convert - --to magma", &listed),
        ("convert - --to latex", &listed),
        ("convert - --to polarity", &listed),
        ("convert ac60 --to values", ""),
    ] {
        let wanted = hexes(rows(command, input));
        for format in ["table", "json", "csv"] {
            let written = text(&format!("{command} --format {format}"), input);
            assert_eq!(hexes(rows("analyze -", &written)), wanted, "{command} as {format}");
        }
    }
}

#[test]
fn only_the_properties_asked_for_are_given() {
    assert_eq!(
        one(
            "analyze 0x24 --properties correlation_immunity,resiliency,dual,smith,linear_structures,walsh_spectrum"
        ),
        json!({
            "n": 3, "hex": "24", "correlation_immunity": 1, "resiliency": -1, "dual": null, "smith": null,
            "linear_structures": [7], "walsh_spectrum": [4, 0, 0, 4, 0, -4, 4, 0],
        })
    );
    assert_eq!(one("analyze 0x00")["degree"], -1);
    assert_eq!(
        one("analyze x0 -n 18 --properties sum_of_squares")["sum_of_squares"],
        (1u64 << 54).to_string()
    );
    assert_eq!(one("analyze -1,1,1,1")["hex"], "1");
}

#[test]
fn a_long_stream_keeps_its_order_up_to_its_first_error() {
    let lines: String = (2..50_000).map(|k| format!("{k:04x}\n")).collect();
    let outcome = bent("convert - --to hex --threads 3", &format!("{lines}ac6\n{lines}"));
    assert!(outcome.out == lines && outcome.status == Some(2));
    assert!(
        outcome.err.starts_with("error: standard input: line 49999: 3 hex digits"),
        "{}",
        outcome.err
    );
}

#[test]
fn bad_input_is_named() {
    let heavy: Vec<_> = (0..26)
        .map(|i| (0..22).map(|j| format!("x{}", (i + j) % 26)).collect::<String>())
        .collect();
    for (arguments, input, cause) in [
        ("rank missing.txt", "", "cannot open missing.txt"),
        ("rank missing", "", "`missing` is not a file, nor a function"),
        ("rank ac6", "", "power of two"),
        ("rank -", "", "no function"),
        ("rank - -n 29", "x0", "limit of 28"),
        ("rank -", &heavy.join("+"), "GB of memory"),
        ("analyze x0*x13 --properties smith", "", "limit of 12"),
        ("convert - --to values", "ac60\nbd71\n", "several functions"),
    ] {
        assert_refused(arguments, input, cause);
    }
}

#[test]
fn csv_cells_stay_text_in_a_spreadsheet() {
    assert_eq!(
        text("convert - --to hex --format csv", "0110\n1e10\nac60\n"),
        "n,hex,text\n4,0x0110,0x0110\n4,0x1e10,0x1e10\n4,ac60,ac60\n"
    );
    assert!(!text("analyze - --format csv", "name,hex\n=1+1,ac60\n").contains('='));
}

#[test]
fn a_closed_pipe_ends_the_program_quietly() {
    let mut command = std::process::Command::new(BENT);
    let mut child = command
        .args(["enumerate", "-n", "12", "-b", "1"])
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    BufReader::new(child.stdout.take().unwrap()).read_line(&mut String::new()).unwrap();
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty());
}
