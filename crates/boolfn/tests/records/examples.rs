//! Texts as papers and programs write them.

use super::*;

#[test]
fn negation_and_disjunction() {
    for (wanted, texts) in [
        (
            "4",
            &["~x1&x2", "!x1*x2", "¬x₁x₂", "not x1 and x2", "x1'x2", "x̄1x2", r"\overline{x_1}x_2"]
                [..],
        ),
        ("4", &[r"\bar{x}_1 x_2", r"\bar x_1 x_2", r"\neg x_1 \land x_2", "(x1 + 1)x2 (mod 2)"]),
        (
            "e",
            &["x1 | x2", "x1 || x2", "x1 or x2", "x1 ∨ x2", r"x_1 \vee x_2", "~(~x1 & ~x2)", "a|b"],
        ),
        ("6", &[r"x_1~\oplus~x_2", r"$x_1 + x_2 \pmod{2}$", "(x1 + x2) % 2", "x1&~x2 | ~x1&x2"]),
        ("be", &["x1 | x2 ^ x3", "x1 ∨ (x2 ⊕ x3)"]),
    ] {
        for text in texts {
            assert_eq!(hexes(text, &options(None, None)).as_deref(), Ok(wanted), "{text}");
        }
    }
}

#[test]
fn a_disjunctive_normal_form_is_its_minterms() {
    let f = BooleanFunction::from_fn(10, |x| x.wrapping_mul(0x9e37_79b9) >> 31 == 1).unwrap();
    let minterm =
        |x: u32| (0..10).map(move |i| format!("{}x{i}", ["~", ""][(x >> i & 1) as usize]));
    let terms: Vec<_> = f.support().map(|x| minterm(x).collect::<Vec<_>>().join("&")).collect();
    assert_eq!(terms.join(" | ").parse(), Ok(f));
}

#[test]
fn record_files() {
    for (text, wanted) in [
        ("anf=\nanf=ab\nanf=\n", "0 8 0"),
        ("anf=ab+cd\n[0100 1000]0000\nsize=11520\n\n6 anf=abc+\nsize=2688\n", "7888 8080"),
        ("anf=ab+cd deg=2\nhex=7888\nanf=abc\nhex=8080\n", "7888 8080"),
        ("anf=14+25+36+456\n", "693c5af066ccaa00"),
        ("anf=01+23\nanf=\n", "7888 0000"),
        ("0111 true\n0011 false\n", "e c"),
        ("{x1*x2 + x3*x4, x1}\n{x4}\n", "7888 aaaa ff00"),
        ("x1x2+x3x4+\nx1x3+x2x4+\n", "7888 6ca0"),
        ("batch 1\n7888\n\nbatch 2\n8000\n== others ==\n6ac0\n", "7888 8000 6ac0"),
        ("No. 7 - ANF: f(x1,x2,x3,x4) = x1x3 Nonlinearity: 4\n", "a0a0"),
        ("[[0]\n[1]\n[1]\n[1]\n]\n", "e"),
        ("{\n\"n\": 2,\n\"truth_table_bits\": \"0001\"\n}\n", "8"),
        ("{\"n\":4,\"anf\":\"x0*x1\"}\n{\"n\":3,\"anf\":\"x0\"}\n", "8888 aa"),
        ("n,anf\n1,x1*x2\n2,x2*x3\n", "88 c0"),
        ("bent1 = 7888\nrank = 6\nbent2 = ac60\n", "7888 ac60"),
        ("Author: Ada\nType: A\nac60\n", "ac60"),
        ("gh\nab+cd\n", &format!("{:f<16}{:0<48} {}", "", "", "7888".repeat(16))),
        ("R.<x,y,z,w> = BooleanPolynomialRing(4)\nf = x*y + z\n", "7878"),
        ("R<x0,x1,x2,x3> := BooleanPolynomialRing(4); f := x1*x2;\n", "c0c0"),
        ("f = BooleanFunction('0110')\n", "0110"),
        ("f(a,b,c) = ab\n", "88"),
        ("Gold,Tr_1^4(a*x^3)\nOther,Tr_1^4(x^7)\n", "8e18 953c"),
        ("n = 4\nTr(a*x^3)\n", "8e18"),
    ] {
        assert_eq!(hexes(text, &options(None, None)).as_deref(), Ok(wanted), "{text}");
    }
}

#[test]
fn what_nobody_wrote_is_never_read() {
    for (text, cause) in [
        ("x^254 + a*x^3", "--input-format trace"),
        ("ID,F(x)\n1,x^{3}\n", "--input-format trace"),
        ("x*y^2", "--input-format anf"),
        ("x^d", "not a power"),
        ("a*x + b*y", "letters count from a"),
        ("B = BooleanFunction(x^11)", "-n"),
        ("BooleanFunction(4)", "quotes"),
        ("x*pi(y)+g(y)", "`pi` before `(`"),
        ("sqrt(x1)\nx1*x2\n", "line 1"),
        ("x1*x2 + x3 nand x4", "`nand`"),
        ("x1orx2 + x3", "`orx`"),
        ("x1 + x2 | x3", "parentheses"),
        ("x1 && x2 ^ x3", "parentheses"),
        (r"x_1x_2 + \cdots + x_7x_8", "cannot read"),
        ("x1x2 + x3x4 + ...", "cannot read"),
        (r"f_1 & x_1x_2 + x_3x_4 \\", "LaTeX"),
        ("x1*x2, x2*x3", "cannot read"),
        ("R.<x99999999999,x1> = BooleanPolynomialRing()\nx2*x3\n", "not among"),
        ("14+25+36", "--input-format digits"),
        ("anf=112", "repeats"),
        ("ANF =\nab+cd\n", "zero function"),
        ("7888\nanf=\n8000\n", "line 2"),
        ("ac60\nNone\nbd71\n", "line 2"),
        ("ac60 bd7g", "' '"),
        ("p = 7888\nq = ac60\n", "line 1"),
        ("x1 x2 f\n0 0 0\n1 1 1\n0 1 1\n1 0 0\n", "ascending order"),
        ("name,hex\none,\"ac\"60\n", "line 2"),
    ] {
        assert_refused(text, &options(None, None), cause);
    }
}

#[test]
fn an_open_first_index_is_announced_and_can_be_chosen() {
    let mut given = options(None, Some(4));
    assert!(read("x1*x2", &given).unwrap().1[0].contains("--first-index 0"));
    for settled in ["x0*x1", "x1*x4"] {
        assert_eq!(read(settled, &given).unwrap().1, [""; 0]);
    }
    given.parse.first_index = Some(0);
    assert_eq!(read("x1*x2", &given), Ok((vec!["c0c0".parse().unwrap()], Vec::new())));
}

#[test]
fn skipped_lines_are_summed_up() {
    let titles: String = (0..300).map(|i| format!("Results of run number {i}\n")).collect();
    let (_, notices) = read(&(titles + "ac60\n"), &options(None, None)).unwrap();
    assert_eq!(notices.len(), 4);
    assert_eq!(notices[3], "skipped lines: 300 in all, the last at line 300");
}
