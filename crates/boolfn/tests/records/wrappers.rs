//! Random functions, wrapped, labelled and tabulated in every supported way, read back.

use boolfn::VariableOrder;
use rand::seq::IndexedRandom;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::*;

/// `@` stands for what is wrapped, and `?` for its position.
const ENCLOSURES: [&str; 8] = ["@", "@", "\"@\"", "'@'", "`@`", "“@”", "@;", "@."];
const LABELS: [&str; 10] = [
    "@",
    "@",
    "f = @",
    "f? := @",
    "g_?(x) = @",
    "bent?: @",
    "No. ? - function: @",
    "?. @",
    "(?) @",
    "sage: f = @",
];
const TAILS: [&str; 6] = ["@", "@", "@ true", "@ Nonlinearity: 6", "@, nl = 6, deg = 2", "@  % 2"];
/// What comes first, each row, and what comes last.
const LAYOUTS: [[&str; 3]; 13] = [
    ["", "@\n", ""],
    ["Some bent functions\n", "@ # a comment\n\n", ""],
    ["", "batch ?\n@\n", ""],
    ["", "@\nrank = 6\n", ""],
    ["id,function,rank\n", "?,\"@\",6\n", ""],
    ["Name\tTruth table\n", "item\t@\n", ""],
    ["| id | function |\n|---|---|\n", "| ? | @ |\n", ""],
    ["", "item;@;?\n", ""],
    ["", "{\"id\": ?, \"function\": \"@\"}\n", ""],
    ["[\n", "  \"@\",\n", "]\n"],
    ["[", "@,\n", "]\n"],
    ["{", "@, ", "}\n"],
    ["", "function = @\n[0110 1001]00\nsize=11520\n", ""],
];

fn fill(pattern: &str, position: usize, text: &str) -> String {
    pattern.replace('?', &position.to_string()).replace('@', text)
}

/// Three functions of one size, none of whose texts has a second reading.
fn sample(rng: &mut ChaCha8Rng) -> (Notation, Vec<BooleanFunction>, Vec<String>) {
    let is_one_line =
        |n: &&Notation| !matches!(n, Notation::Vbf | Notation::Values | Notation::Support);
    let notations: Vec<_> = Notation::WRITABLE.iter().filter(is_one_line).collect();
    let (notation, n) = (**notations.choose(rng).unwrap(), rng.random_range(5..=7));
    let functions: Vec<_> =
        (0..3).map(|_| BooleanFunction::from_fn(n, |_| rng.random()).unwrap()).collect();
    let texts =
        functions.iter().map(|f| f.to_text(notation, VariableOrder::Lsb).unwrap()).collect();
    (notation, functions, texts)
}

#[test]
fn every_label_and_enclosure_comes_off() {
    let mut rng = ChaCha8Rng::seed_from_u64(1);
    for _ in 0..4000 {
        let (notation, functions, texts) = sample(&mut rng);
        let [enclosure, label, tail] =
            [&ENCLOSURES[..], &LABELS, &TAILS].map(|all| *all.choose(&mut rng).unwrap());
        // Source code is a statement already, and properties follow the function itself.
        let is_source = matches!(notation, Notation::Sage | Notation::Magma);
        let has_key = texts[0].contains('=');
        let tail = if is_source || enclosure != "@" { "@" } else { tail };
        let label = if is_source || has_key && enclosure != "@" { "@" } else { label };
        let enclosure = if is_source { "@" } else { enclosure };
        let line = |(text, i): (&String, usize)| {
            fill(label, i, &fill(tail, i, &fill(enclosure, i, text))) + "\n"
        };
        let file: String = texts.iter().zip(1..).map(line).collect();
        assert_eq!(read(&file, &options(None, None)).map(|read| read.0), Ok(functions), "{file}");
    }
}

#[test]
fn every_layout_gives_its_functions() {
    let mut rng = ChaCha8Rng::seed_from_u64(2);
    for _ in 0..2000 {
        let (notation, functions, texts) = sample(&mut rng);
        let [head, row, foot] = *LAYOUTS.choose(&mut rng).unwrap();
        if matches!(notation, Notation::Sage | Notation::Magma) && !row.starts_with('@')
            || notation == Notation::Magma && row.contains(',')
        {
            continue;
        }
        let is_json = row.contains("\"@\"") && !head.starts_with("id");
        let escaped =
            |text: &String| if is_json { text.replace('\\', "\\\\") } else { text.clone() };
        let rows: String =
            texts.iter().zip(1..).map(|(text, i)| fill(row, i, &escaped(text))).collect();
        let file = format!("{head}{rows}{foot}");
        assert_eq!(read(&file, &options(None, None)).map(|read| read.0), Ok(functions), "{file}");
    }
}
