//! Reading and writing.

use boolfn::VariableOrder;

use super::*;

/// Each function as `m:values`.
fn shown(text: &str, n: Option<u32>, m: Option<u32>) -> Result<String, String> {
    let show = |f: &VectorialFunction| format!("{}:{:?}", f.outputs(), f.values()).replace(' ', "");
    Ok(read_with(text, &sized(n, m))?.iter().map(show).collect::<Vec<_>>().join(" "))
}

#[test]
fn one_function_in_every_notation() {
    for text in [
        "[0, 1, 3, 4, 5, 6, 7, 2]",
        "0 1 3 4 5 6 7 2",
        "01345672",
        "0001030405060702",
        "0x0,0x1,0x3,0x4,0x5,0x6,0x7,0x2",
        "S = SBox([0, 1, 3, 4, 5, 6, 7, 2])",
        "0 1 3 4\n5 6 7 2\n",
        "0\n1\n3\n4\n5\n6\n7\n2\n",
        "{0, 1, 3, 4,\n 5, 6, 7, 2};",
        "name,table\ncube,\"[0,1,3,4,5,6,7,2]\"\n",
        "cube,0001030405060702\n",
        "{\"n\": 3, \"m\": 3, \"table\": [0,1,3,4,5,6,7,2]}",
        "n = 3\nx^3\n",
        "ID,n,F(x)\n1,3,`x^{3}`\n",
        "z3^7*x^3",
        r"$F(x) = Tr_3^3(x^{2^1+1})$",
        "(x0 + x1 + x2 + x1*x2, x1 + x0*x1 + x0*x2, x2 + x0*x1)",
        "[a + b + c + bc, b + ab + ac, c + ab]",
        "R<u,v,w> := BooleanPolynomialRing(3); F := [u + v + w + v*w, v + u*v + u*w, w + u*v];",
    ] {
        assert_eq!(shown(text, None, None).as_deref(), Ok("3:[0,1,3,4,5,6,7,2]"), "{text}");
    }
    let lines = "y0 = x0 + x1 + x2 + x1*x2\ny1 = x1 + x0*x1 + x0*x2\ny2 = x2 + x0*x1\n";
    assert_eq!(shown(lines, None, Some(3)).as_deref(), Ok("3:[0,1,3,4,5,6,7,2]"));
    let mut options = sized(Some(5), None);
    options.parse.bind("k", "2").and_then(|()| options.parse.bind("c", "a^3")).unwrap();
    assert_eq!(
        read_with(r"\sum_{i=1}^k c x^{2^i+1}", &options),
        Ok(vec![formula("a^3*x^3 + a^3*x^5", 5)])
    );
}

#[test]
fn the_output_bits_come_from_the_flag_the_notation_or_the_values() {
    for (text, n, m, wanted) in [
        ("[0,1,1,0]\n[0,3,1,0]\n[1,0]\n", None, None, "2:[0,1,1,0] 2:[0,3,1,0] 1:[1,0]"),
        ("0 1 1 0\n0 3 1 0\n", Some(2), Some(4), "4:[0,1,1,0] 4:[0,3,1,0]"),
        ("0 1 1 0\n0 3 1 0\n2 2 2 2\n", None, None, "2:[0,1,1,0] 2:[0,3,1,0] 2:[2,2,2,2]"),
        ("n      1\nm      5\ntable  [0,1]\n", None, None, "5:[0,1]"),
        ("n,m,table\n1,5,\"[0,1]\"\n", None, None, "5:[0,1]"),
        ("[x^2, x + 1]", Some(2), None, "2:[0,1,3,2] 2:[1,0,3,2]"),
        ("(x0*x1, 0, 1)", None, None, "3:[4,4,4,5]"),
        ("x*y", Some(4), None, "2:[0,0,0,0,0,1,2,3,0,2,3,1,0,3,1,2]"),
        ("(x, y)", Some(4), None, "4:[0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15]"),
        ("(Tr(x), Tr(a*x))", Some(2), None, "2:[0,2,3,1]"),
        ("Tr(x)", Some(2), None, "1:[0,0,1,1]"),
    ] {
        assert_eq!(shown(text, n, m).as_deref(), Ok(wanted), "{text}");
    }
    // The norm onto GF(4) takes the root of GF(16) to that of GF(4).
    let norm = read_with("x^5", &sized(Some(4), Some(2))).unwrap().remove(0);
    assert_eq!((norm.values()[2], &norm), (2, &formula("Tr_2^2(x^5)", 4)));
}

#[test]
fn doubtful_and_bad_input_is_refused() {
    let late = "[0,1]\n".repeat(5000) + "[0,2]\n";
    for (text, n, m, cause) in [
        ("[0, 1, 2]", None, None, "power of two"),
        ("[0, 1, 2, 4]", None, Some(2), "does not fit"),
        ("[0, 1]", None, Some(0), "1 at least"),
        ("[0, 1]", None, Some(25), "limit"),
        ("[0, 1, 2, 3]", Some(1), None, "-n says"),
        ("[0, -1]", None, None, "`-1`"),
        ("0 1 1 0\n0 3 1 0\n", None, None, "-n"),
        (&late, None, None, "-m"),
        ("x^3", None, None, "-n"),
        ("x^3", Some(25), None, "limit"),
        ("x^3", Some(4), Some(2), "does not fit"),
        ("b*x^3", Some(4), None, "--let"),
        ("(x^3, x^5)", Some(4), None, "tuple"),
        ("x0*x1\nx1 + x2\n", None, None, "-m"),
        ("x0*x1\nx1 + x2\nx0\n", None, Some(2), "-m says 2"),
        ("(x0*x1, g(x2))", None, None, "`g`"),
    ] {
        let outcome = shown(text, n, m);
        assert!(
            outcome.as_ref().is_err_and(|error| error.contains(cause)),
            "{text:.40}: {outcome:.80?}"
        );
    }
}

#[test]
fn what_is_written_reads_back() {
    let mut draws = Draws::new(1, 0);
    let sizes = [(1, 1), (2, 2), (3, 2), (4, 1), (4, 2), (6, 3), (6, 6), (10, 10)];
    let constants = [0, 1, 5].map(|value| VectorialFunction::new(vec![value; 8], 3).unwrap());
    for f in sizes.map(|(n, m)| random(n, m, &mut draws)).into_iter().chain(constants) {
        for (&notation, order) in TableNotation::ALL
            .iter()
            .flat_map(|to| [(to, VariableOrder::Lsb), (to, VariableOrder::Msb)])
        {
            let text = f.to_text(notation, "F", order, None).unwrap();
            let mut options = match notation {
                TableNotation::Anf | TableNotation::Magma => sized(None, None),
                TableNotation::Polynomial => {
                    sized(Some(f.inputs()), (f.inputs() % f.outputs() != 0).then_some(f.outputs()))
                }
                _ => sized(None, Some(f.outputs())),
            };
            options.parse.order = order;
            assert_eq!(read_with(&text, &options), Ok(vec![f.clone()]), "{text:.200}");
        }
    }
}
