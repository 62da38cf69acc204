//! Lines whose meaning depends on the lines round them.

use super::*;

#[track_caller]
fn assert_noted(text: &str, wanted: &str, note: &str) {
    assert_eq!(hexes(text, &options(None, None)).as_deref(), Ok(wanted), "{text}");
    let (_, notes) = read(text, &options(None, None)).unwrap();
    assert!(notes.iter().any(|found| found.contains(note)), "{text}: {notes:?}");
}

#[test]
fn a_display_goes_on_past_its_spacing() {
    for start in [
        r"&\quad +",
        r"& \qquad{} \oplus",
        r"&\hspace{2em}+",
        r"&\phantom{{}=f(x)} +",
        r"\;\; +",
        "+",
    ] {
        let text = format!(
            "\\begin{{align*}}\nf(x) &= x_1x_2 \\nonumber\\\\\n{start} x_3x_4 \\label{{eq:f}}\n\\end{{align*}}\n"
        );
        assert_noted(&text, "7888", "goes on");
    }
    assert_noted("f = (x1 + 1)\n  * x2\n", "4", "goes on");
    assert_eq!(
        hexes("&x_1x_2 \\\\\n&x_1 + x_2 \\\\\n", &options(None, None)).as_deref(),
        Ok("8 6")
    );
}

#[test]
fn no_function_is_given_before_it_is_known_to_have_ended() {
    for rest in [
        r"&\mine + x_5x_6",
        r"\mine + x_5x_6",
        "& + x_5 \\\\\n& \\text{and so on}",
        r"& \times \mine",
    ] {
        let text = format!("f(x) &= x_1x_2 + x_3x_4 \\\\\n{rest}\n");
        let reader = Reader::new(text.as_bytes(), &options(None, None), |_| {});
        assert!(reader.and_then(|mut reader| reader.next().unwrap()).is_err(), "{rest}");
    }
}

#[test]
fn a_leading_sign() {
    assert_eq!(hexes("+12+34", &options(Some(Notation::Digits), None)).as_deref(), Ok("7888"));
    for text in ["+x1x2 + x3x4", "anf=+ab+cd", "anf=+12+34", "⊕ x1x2\n⊕ x3x4"] {
        assert_eq!(hexes(text, &options(None, None)).as_deref(), Ok("7888"), "{text}");
    }
    assert_eq!(hexes("+Tr_1^4(x)", &options(None, None)), hexes("Tr_1^4(x)", &options(None, None)));
    assert_noted("+ab+cd\n+ac+bd\n", "7888 6ca0", "each is read as a function");
    assert_refused("x1x2\n\nPage 2\n+ x3x4\n", &options(None, None), "line 4");
}

#[test]
fn numbers_among_functions() {
    assert_noted("1. 28\n7888\n2) 24\n6ac0\n", "7888 6ac0", "skipped `1. 28`");
    assert_noted("28\n0113077c165e76a8\n", "28 0113077c165e76a8", "reading `28` as hex");
    for (text, wanted) in [
        ("1. 8\n2. 7888\n", "8 7888"),
        ("rep=0\nrep=ab\nrep=1\nrep=ab+cd\n", "0000 8888 ffff 7888"),
        ("p1: x1x2\np2: 0\n", "8 0"),
    ] {
        assert_eq!(hexes(text, &options(None, None)).as_deref(), Ok(wanted), "{text}");
    }
    assert_noted("rep=ab+cd\nsize=1\n", "7888", "as a property");
    let wanted = hexes("Tr_1^4(a*x^3)", &options(None, None));
    for text in [
        "id,n,function\n1.0,4.0,Tr(a*x^3)\n",
        "n;function\n4,0;Tr(a*x^3)\n",
        "{\"n\": 4.0, \"trace\": \"Tr(a*x^3)\"}",
        "n = 4.0\nTr(a*x^3)",
    ] {
        assert_eq!(hexes(text, &options(None, None)), wanted, "{text}");
    }
}

#[test]
fn a_record_in_two_notations_is_one_function() {
    assert_noted("f(x) = x1x2 xor x3x4\nHex: 0x7888\n", "7888", "line 1: skipped");
    assert_noted("ANF: x1x2 + x3x4\nf = 7888\n", "7888", "line 2: skipped");
}

#[test]
fn hex_that_may_be_something_else() {
    assert_noted("BooleanFunction('00010111')", "00010111", "--input-format bits");
    assert_noted("0001030607040502", "0001030607040502", "--input-format sbox");
    assert_noted("c56b90ad3ef84712", "c56b90ad3ef84712", "--input-format sbox");
    assert_refused(
        "Cipher,LUT\nfirst,0001030607040502\n",
        &options(None, None),
        "--input-format sbox",
    );
    assert_eq!(hexes("lut = [0, 1, 1, 0]", &options(None, None)).as_deref(), Ok("6"));

    let as_sbox = |text: &str, n| hexes(text, &options(Some(Notation::Sbox), n));
    for (word, n, list) in [
        ("0001030607040502", None, "0 1 3 6 7 4 5 2"),
        ("0001030607040502", Some(4), "0 0 0 1 0 3 0 6 0 7 0 4 0 5 0 2"),
        ("070c010a040f02090d000b060e030807", None, "7 12 1 10 4 15 2 9 13 0 11 6 14 3 8 7"),
        ("ff10", Some(1), "255 16"),
    ] {
        assert_eq!(as_sbox(word, n).unwrap(), as_sbox(list, None).unwrap(), "{word}");
    }
    assert_refused(&"e4d12fb83a6c5907".repeat(4), &options(Some(Notation::Sbox), None), "-n");
}

#[test]
fn every_way_to_name_the_variables_of_a_ring() {
    for (ring, formula) in [
        ("BooleanPolynomialRing(4, ['x1','x2','x3','x4'])", "x1*x2"),
        ("BooleanPolynomialRing(names=('q', 'p', 'r', 's'))", "q*p"),
        ("BooleanPolynomialRing(4, 'x,y,z,w', order='lex')", "x*y"),
        ("BooleanPolynomialRing(4, order=\"deglex\")", "x0*x1"),
        ("BooleanPolynomialRing(n=4, names='y')", "y0*y1"),
        ("BooleanPolynomialRing(4, 'zyxw')", "z*y"),
        ("BooleanPolynomialRing(4, ['x%d' % i for i in range(1, 5)])", "x1*x2"),
        ("BooleanPolynomialRing(4, [f\"y_{k}\" for k in range(4)])", "y_0*y_1"),
        ("BooleanPolynomialRing(names=['x' + str(i) for i in range(2, 6)])", "x2*x3"),
        ("PolynomialRing(GF(2), 4, 'x')", "x0*x1"),
        ("BooleanPolynomialRing(4, 'x')\nR.inject_variables()", "x0*x1"),
        ("BooleanPolynomialRing(4, 'y')\nv = R.gens()", "v[0]*v[1]"),
        ("BooleanPolynomialRing(4)\n(d, c, b, a) = R.gens()", "d*c"),
    ] {
        let text = format!("from sage.all import *\nR = {ring}\nf = {formula}\n");
        assert_eq!(hexes(&text, &options(None, None)).as_deref(), Ok("8888"), "{text}");
    }
    for ring in [
        "BooleanPolynomialRing(4, names)",
        "PolynomialRing(GF(3), 4, 'x')",
        "BooleanPolynomialRing(3, 'x1,x2,x3')\nx = R.gens()",
    ] {
        assert!(
            hexes(&format!("R = {ring}\nf = x[1]*x[2]\n"), &options(None, None)).is_err(),
            "{ring}"
        );
    }
}

#[test]
fn trace_forms_over_lines_and_with_the_generator_before_a_bracket() {
    for (text, plain) in
        [("f(x,y)=Tr(\nxy+\nx)\n", "Tr(x*y + x)"), ("Tr(g(g^3x + x^2))", "Tr(a^4*x + a*x^2)")]
    {
        assert_eq!(
            hexes(text, &options(None, Some(6))).unwrap(),
            hexes(plain, &options(None, Some(6))).unwrap()
        );
    }
    assert_refused("Tr(g(x + x^2))", &options(None, Some(6)), "unknown function");
}

#[test]
fn entries_as_numpy_prints_them() {
    for text in [
        "[np.int64(0), np.int64(1), np.int64(1), np.int64(0)]",
        "[np.False_, np.True_, np.True_, np.False_]",
        "[np.float64(1.0), np.float64(-1.0), np.float64(-1.0), np.float64(1.0)]",
        "np.array([0, 1, 1, 0], dtype=uint8)",
    ] {
        assert_eq!(hexes(text, &options(None, None)).as_deref(), Ok("6"), "{text}");
    }
    assert_eq!(
        hexes("[np.int64(1), np.uint8(10)]", &options(Some(Notation::Support), Some(4))).as_deref(),
        Ok("0402")
    );
}
