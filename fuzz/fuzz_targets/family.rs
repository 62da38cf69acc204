#![no_main]

use boolfn::{BooleanFunction, ParseOptions};

/// Each byte from 128 on stands for one of these, which a fuzzer would seldom spell.
const PIECES: [&str; 32] = [
    "\\sum",
    "\\prod",
    "Σ",
    "\\bigoplus",
    "_{i=1}^{m}",
    "_{j=0}^k",
    "_{1 \\le i < j \\le n}",
    "_{i=",
    "\\le ",
    "x_i",
    "y_j",
    "x_{2i-1}",
    "x_{i+j \\bmod n}",
    "c_i",
    "\\lambda ",
    "λ",
    "Tr(",
    "Tr_1^m(",
    "x^{2^i+1}",
    "\\delta_0(",
    "⟨",
    "⟩",
    "x·y",
    "\\cdot ",
    "\\cdots",
    " + ",
    "f(x,y) = ",
    "\\left(",
    "\\right)",
    "\\frac",
    "a^",
    "\\\\ &",
];

fn parse(text: &str, n: u32, bindings: &[(&str, &str)]) -> Option<BooleanFunction> {
    let mut options = ParseOptions::default();
    options.variables = Some(n);
    bindings.iter().try_for_each(|(name, value)| options.bind(name, value)).ok()?;
    BooleanFunction::parse(text, &options).ok()
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [choice, bytes @ ..] = data else { return };
    let piece = |&byte: &u8| match byte.checked_sub(128) {
        Some(index) => PIECES[usize::from(index) % PIECES.len()].to_owned(),
        None => char::from(byte).to_string(),
    };
    let (text, n) = (bytes.iter().map(piece).collect::<String>(), u32::from(choice % 9));
    // Long ranges only slow the fuzzer down.
    if text.matches(|c: char| c.is_ascii_digit()).count() > 12 {
        return;
    }
    let (text, value) = text.split_once(';').unwrap_or((&text, "a^k"));
    parse(text, n, &[("k", "2"), ("c_1", "1"), ("lambda", value)]);
    // A name that does not occur changes no function.
    if let Some((plain, bound)) = parse(text, n, &[]).zip(parse(text, n, &[("unusedname", "1")])) {
        assert_eq!(plain, bound, "{text}");
    }
});
