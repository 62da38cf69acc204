//! `bent vectorial`.

use super::*;

#[test]
fn the_commands_read_each_others_output_in_every_format() {
    let wanted = one("vectorial construct -n 6 --desarguesian --seed 1");
    for format in ["table", "csv", "json"] {
        let built = text(
            &format!("vectorial construct -n 6 --desarguesian --seed 1 --format {format}"),
            "",
        );
        let row = &rows("vectorial analyze -", &built)[0];
        assert_eq!(
            (&row["table"], &row["m"], &row["bent"]),
            (&wanted["table"], &3.into(), &true.into())
        );

        let members = text(&format!("vectorial ea-classes x^3 -n 6 --format {format}"), "");
        let count = |kind: &str| {
            rows(&format!("vectorial classify - --equivalence {kind}"), &members).len()
        };
        assert_eq!((count("ccz"), count("ea")), (1, 3), "{format}");
    }
    let classes = text("vectorial classify [x^3,x^7,x^21] -n 5 --format json", "");
    assert_eq!(rows("vectorial convert - --to polynomial", &classes)[1]["text"], "x^7");
}

#[test]
fn equiv_gives_its_answer_as_the_status() {
    let status = |arguments: &str| bent(&format!("vectorial equiv {arguments}"), "").status;
    assert_eq!(status("x^3 x^21 -n 5"), Some(0));
    assert_eq!(status("x^3 x^21 -n 5 --equivalence ea"), Some(1));
    assert_eq!(status("x^7 x^9 -n 5 --max-nodes 1"), Some(2));
    assert_eq!(status("[0,0,0,1] [0,0,0,2]"), Some(0));
    assert_refused("vectorial equiv [0,1] [0,1,2,3] -m 2", "", "one size");
    assert_refused("vectorial equiv (x0,x1) (x0,x1,x0)", "", "one size");
}

#[test]
fn every_command_takes_every_function_of_the_smallest_sizes() {
    let properties = "almost_bent,bent_components,boomerang_uniformity,gamma_rank,delta_rank,differential_spectrum,\
                      walsh_spectrum,extended_walsh_spectrum,ccz_permutation,degree,nonlinearity,differential_uniformity,permutation,apn,bent";
    for (n, m) in [(0, 1), (0, 2), (1, 1), (1, 2), (2, 1), (2, 2)] {
        let table = |f: u32| {
            format!("{:?}\n", Vec::from_iter((0..1 << n).map(|x| (f >> (m * x)) % (1 << m))))
        };
        let (all, count) = ((0..1 << (m << n)).map(table).collect::<String>(), 1 << (m << n));
        let ask = |command: &str| rows(&format!("vectorial {command} - -m {m}"), &all);
        for command in [
            &format!("analyze --properties {properties}"),
            "automorphisms",
            "convert --to anf",
            "convert --to sage",
            "convert --to magma",
        ] {
            assert_eq!(ask(command).len(), count, "{command}, n = {n}, m = {m}");
        }
        assert_eq!(ask("classify").len(), if n == 2 { 2 } else { 1 });
        assert_eq!(rows(&format!("vectorial ea-classes - -m {m}"), &table(1)).len(), 1);
    }
    assert_eq!(one("vectorial construct -n 2 --desarguesian --seed 1")["m"], 1);
}

#[test]
fn bad_requests_are_refused() {
    assert_refused("vectorial construct -n 6 --plane hall --seed 1", "", "n = 8");
    assert_refused("vectorial construct -n 10 --andre --seed 1", "", "composite");
    assert_refused("vectorial construct -n 26 --desarguesian --seed 1", "", "limit");
    assert_refused("vectorial analyze x^3 -n 15 --properties gamma_rank", "", "limit");
    assert_refused("vectorial analyze x^3+x^5*a -n 14 --properties gamma_rank", "", "memory");
    assert_refused("vectorial ea-classes x^3 -n 13", "", "limit of 24");
    assert_refused("vectorial convert [0,7] -m 3 --to polynomial", "", "no polynomial");
}

#[test]
fn a_boolean_command_points_here_for_an_s_box() {
    for (arguments, input) in [
        ("rank -", "[0, 1, 3, 2]"),
        ("rank -", "c56b90ad3ef84712"),
        ("rank - --input-format sbox", "0 1 3 2"),
    ] {
        assert!(bent(arguments, input).err.contains("`bent vectorial`"), "{input}");
    }
}
