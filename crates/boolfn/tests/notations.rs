//! Reading and writing one function.

use boolfn::{Anf, BooleanFunction, Notation, ParseOptions, VariableOrder};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn options(notation: Option<Notation>, variables: Option<u32>) -> ParseOptions {
    let mut options = ParseOptions::default();
    (options.notation, options.variables) = (notation, variables);
    options
}

fn hex(text: &str) -> String {
    text.parse::<BooleanFunction>().unwrap_or_else(|error| panic!("{text}: {error}")).to_hex()
}

fn functions() -> impl Strategy<Value = BooleanFunction> {
    let terms = prop_oneof![
        prop::collection::vec(any::<u32>(), 0..4),
        prop::collection::vec(any::<u32>(), 200)
    ];
    (2..=9u32, terms).prop_map(|(n, terms)| {
        Anf::from_monomials(n, terms.iter().map(|term| term % (1 << n))).unwrap().into_function()
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(2),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn every_notation_round_trips(f in functions(), msb: bool) {
        for &notation in Notation::ALL {
            let mut named = options(Some(notation), None);
            named.order = if msb { VariableOrder::Msb } else { VariableOrder::Lsb };
            let text = f.to_text(notation, named.order)?;
            prop_assert_eq!(&BooleanFunction::parse(&text, &named)?, &f, "{}", text);

            let ambiguous = match notation {
                Notation::Hex => text.bytes().all(|byte| byte < b'2'),
                Notation::Polarity => f.weight() == 0,
                _ => notation == Notation::Vbf,
            };
            if !ambiguous {
                named.notation = None;
                prop_assert_eq!(&BooleanFunction::parse(&text, &named)?, &f, "{}", text);
            }
        }
    }
}

#[test]
fn spellings_of_example_1() {
    for text in [
        " 0XAC60 ",
        "0000 0110 0011 0101",
        "(0;0;0;0;0;1;1;0;0;0;1;1;0;1;0;1);",
        "array([1., 1., 1., 1., 1., -1., -1., 1., 1., 1., −1, -1, +1, -1.0, 1.000e+00, -1])",
        "x₁x₃ ⊕ x₂x₃ ⊕ x₂x₄",
        r"$g(x_1,x_2,x_3,x_4) = x_1x_3 \oplus x_2 \cdot x_{3} \oplus x_2x_4 \enspace .$",
        "x[1]*x[3] + x[2]*x[3] + x[2]*x[4]",
        "$.1*$.3 + $.2*$.3 + $.2*$.4",
        "x0 & x2 ^ x1 & x2 ^ x1 & x3",
        "X1*y1 + x2^2*y1 + x2*y2",
        "(w + x)(y + 1) + xz + w + x",
        "ac+bc+bd",
        "sage: f = BooleanFunction('ac60')",
    ] {
        assert_eq!(hex(text), "ac60", "{text}");
    }
    let f = BooleanFunction::from_hex("ac60").unwrap();
    assert_eq!(f.anf().to_string(), "x0*x2 + x1*x2 + x1*x3");
    assert_eq!(f.to_text(Notation::Vbf, VariableOrder::Lsb).unwrap(), "0635");
}

#[test]
fn variables_come_from_the_text_or_the_options() {
    assert_eq!(
        [hex("x1*x2"), hex("x0*x2"), hex("anf=bc"), hex("f(x1,x2,x3) = x1x2")],
        ["8", "a0", "c0", "88"]
    );
    assert_eq!(hex("x10 + x9").len(), 256);
    let given = |text, n| BooleanFunction::parse(text, &options(None, Some(n))).map(|f| f.to_hex());
    for (text, n, wanted) in [
        ("x1*x2", 3, "88"),
        ("1", 3, "ff"),
        ("0110", 4, "0110"),
        ("0110", 2, "6"),
        ("0xabc", 4, "0abc"),
        ("2", 1, "2"),
    ] {
        assert_eq!(given(text, n).unwrap(), wanted);
    }
    assert!(given("ac60", 8).is_err() && given("x0*x3", 3).is_err() && given("c", 1).is_err());

    let mut paper = ParseOptions::default();
    paper.order = VariableOrder::Msb;
    let example_2 = "x1x2 ⊕ x1x3 ⊕ x2x3 ⊕ x2x4 ⊕ x1 ⊕ x2 ⊕ 1";
    assert_eq!(BooleanFunction::parse(example_2, &paper).unwrap().to_hex(), "ac6f");
}

#[test]
fn malformed_text_is_refused_with_its_cause() {
    let wide: String = (0..28).map(|i| format!("(x{i} + 1)")).collect();
    for (text, cause) in [
        ("ac6", "power of two"),
        ("ac6g", "not a hex digit"),
        ("0,1,1", "3 values"),
        ("0,1,,1,0", "missing"),
        ("0,1,-1,0", "both occur"),
        ("0 1 2 0", "not a value"),
        ("x0*x1 +", "term is missing"),
        ("x0*(x1 + x2", "has no `)`"),
        ("x0 + x1 1", "missing"),
        ("x0 + 2*x1", "cannot read"),
        ("x0*x1 ^ 1", "power or a sum"),
        ("x0 + x28", "limit of 28 variables"),
        ("x0 + x99999999999999", "limit of 28 variables"),
        (&format!("{}x0{}", "(".repeat(5000), ")".repeat(5000)), "nest"),
        (&wide, "expand"),
        ("my-file", "not a function"),
        ("", "no function"),
    ] {
        let message = text.parse::<BooleanFunction>().unwrap_err().to_string();
        assert!(message.contains(cause), "{text:.40}: {message}");
    }
}
