//! Trace forms, against arithmetic at one point at a time.

use boolfn::{BooleanFunction, Field, Notation, ParseOptions};
use gf::Element;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

fn read(text: &str, n: Option<u32>, modulus: Option<u32>) -> Result<BooleanFunction, String> {
    let mut options = ParseOptions::default();
    (options.variables, options.modulus) = (n, modulus);
    BooleanFunction::parse(text, &options).map_err(|error| error.to_string())
}

fn parse(text: &str, n: u32) -> BooleanFunction {
    read(text, Some(n), None).unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn tabulate(field: &Field, rule: impl Fn(Element) -> bool) -> BooleanFunction {
    BooleanFunction::from_fn(field.degree(), |x| rule(field.element(x).unwrap())).unwrap()
}

/// A random field expression, as text and as its value at each pair (x, y).
fn expression(
    field: &Field,
    pairs: &[[Element; 2]],
    depth: u32,
    rng: &mut ChaCha8Rng,
) -> (String, Vec<Element>) {
    let period = i64::from(field.order() - 1);
    let choice = rng.random_range(if depth == 0 { 0..3 } else { 3..8 });
    let mut part = || expression(field, pairs, depth - 1, rng);
    let power = |x: Element, e: i64| match x.is_zero() && e != 0 {
        true => x,
        false => field.pow(x, e.rem_euclid(period) as u64),
    };
    match choice {
        0 | 1 => (["x", "y"][choice].into(), pairs.iter().map(|pair| pair[choice]).collect()),
        2 => ("a".into(), vec![field.root(); pairs.len()]),
        3..6 => {
            let ((left, us), (right, vs)) = (part(), part());
            let combine =
                |(&u, &v)| [u + v, field.mul(u, v), field.mul(u, power(v, -1))][choice - 3];
            (
                format!("({left} {} {right})", ["+", "*", "/"][choice - 3]),
                us.iter().zip(&vs).map(combine).collect(),
            )
        }
        6 => {
            let ((base, values), e) = (part(), rng.random_range(-2 * period..=2 * period));
            (format!("({base}^{{{e}}})"), values.iter().map(|&x| power(x, e)).collect())
        }
        _ => {
            let ((argument, values), degree) = (part(), field.degree());
            let onto =
                (1..=rng.random_range(1..=degree)).rfind(|&k| degree.is_multiple_of(k)).unwrap();
            let trace = |&x| {
                (0..degree / onto).fold(Element::ZERO, |sum, i| sum + field.pow(x, 1 << (i * onto)))
            };
            (format!("Tr_{onto}^{degree}({argument})"), values.iter().map(trace).collect())
        }
    }
}

#[test]
fn random_expressions_have_their_pointwise_values() {
    let mut rng = ChaCha8Rng::seed_from_u64(1);
    for modulus in [0x3, 0x7, 0xd, 0x13, 0x1f, 0x5b, 0x11b, 0x10eb] {
        let field = Field::with_modulus(modulus).unwrap();
        let singles: Vec<_> = field.elements().map(|x| [x, x]).collect();
        let pairs: Vec<_> =
            field.elements().take(64).flat_map(|x| field.elements().map(move |y| [x, y])).collect();
        for round in 0..60 {
            let has_y = round % 2 == 0 && field.degree() <= 6;
            let points = if has_y { &pairs } else { &singles };
            let (text, values) = expression(&field, points, round % 5, &mut rng);
            let text = if has_y {
                format!("f(x, y) = Tr({text})")
            } else {
                format!("Tr({text})").replace('y', "x")
            };
            let n = points.len().ilog2();
            let wanted =
                BooleanFunction::from_fn(n, |point| field.trace(values[point as usize])).unwrap();
            assert_eq!(
                read(&text, Some(n), Some(modulus)),
                Ok(wanted),
                "{text} modulo {modulus:#x}"
            );
        }
    }
}

#[test]
fn monomials_of_every_degree_reach_24_variables() {
    let mut rng = ChaCha8Rng::seed_from_u64(2);
    for (n, exponent) in [(13, 3), (17, 11), (20, 57), (20, 1023), (24, 4097), (24, 13)] {
        let (field, f) = (Field::new(n).unwrap(), parse(&format!("Tr(a^5*x^{exponent})"), n));
        for _ in 0..500 {
            let x = field.element(rng.random_range(0..field.order())).unwrap();
            let value = field.mul(field.pow(field.root(), 5), field.pow(x, exponent));
            assert_eq!(f.value(x.bits()), field.trace(value), "x^{exponent} at {x}, n = {n}");
        }
    }
}

#[test]
fn every_function_reads_back_from_its_trace_form() {
    let mut rng = ChaCha8Rng::seed_from_u64(3);
    let others = [0x2, 0x1f, 0x11b].map(Field::with_modulus);
    for field in (1..=12).chain([17]).map(Field::new).chain(others).map(Result::unwrap) {
        for density in [0.0, 0.5, 1.0] {
            let f = BooleanFunction::from_fn(field.degree(), |_| rng.random_bool(density)).unwrap();
            let text = f.trace_form(&field).unwrap();
            let modulus =
                Some(field.modulus()).filter(|_| Field::new(field.degree()).unwrap() != field);
            assert_eq!(read(&text, None, modulus), Ok(f), "{text:.200}");
        }
    }
    let niho = parse("Tr_1^m(x^{2^m+1}) + Tr(x^{3(2^m-1)+1})", 8);
    assert_eq!(niho.trace_form(&Field::new(8).unwrap()).unwrap(), "Tr_1^4(x^17) + Tr_1^8(x^23)");
}

#[test]
fn spellings_of_a_gold_function() {
    let field = Field::new(6).unwrap();
    let gold = tabulate(&field, |x| field.trace(field.mul(field.root(), field.pow(x, 3))));
    for text in [
        "Tr_1^6(a*x^3)",
        "Tr^{6}_{1}(g x^{3})",
        "tr_6(w*X**3)",
        "Tr₁⁶(αx³)",
        "trace(z6*x^3)",
        "B = BooleanFunction(z6*x^3)",
        r"$f(x) = \mathrm{Tr}_1^{6}\left(\alpha \cdot x^{2^{m-2}+1}\right)$.",
        r"\operatorname{Tr}_{1}^{3}(\Tr_3^6(\frac{\alpha x^4}{x}))",
        "Tr_1^6(a^2 x^(n/2 + 3))",
        "Gold: Tr(a*x^66), n = 6",
    ] {
        assert_eq!(read(text, None, None).as_ref(), Ok(&gold), "{text}");
    }
    let mut bare = ParseOptions::default();
    (bare.notation, bare.variables) = (Some(Notation::Trace), Some(6));
    assert_eq!(BooleanFunction::parse("a*x^3", &bare), Ok(gold));
    assert_eq!(parse("Tr(z3*x)", 6), parse("Tr(a^9*x)", 6));
    assert!(parse("Tr(x*y^7) + x^15 + 1", 8).is_bent());
}

#[test]
fn doubtful_forms_are_refused_with_their_cause() {
    let nested = format!("Tr({}x{})", "(".repeat(200), ")".repeat(200));
    let long = format!("Tr({}x)", "x+".repeat(1 << 21));
    let costly = vec!["Tr(x/y)"; 500].join("+");
    for (text, n, cause) in [
        ("Tr(x^3)", None, "-n"),
        ("Tr_1^m(x^{2^m+1})", None, "-n"),
        ("Tr_1^4(x^17)", None, "-n"),
        ("Tr_1^4(x^3)", Some(8), "subfield"),
        ("Tr_1^6(x^3)", Some(12), "subfield"),
        ("Tr_1^3(x)", Some(8), "not a subfield"),
        ("Tr_4^2(x)", Some(8), "does not divide"),
        ("Tr_{n/2}(x^17)", Some(8), "several meanings"),
        ("Tr(x) + x", Some(4), "other than 0 and 1"),
        ("Tr(x*y)", Some(7), "even"),
        ("Tr(y^3)", Some(8), "without x"),
        ("Tr(b*x^3)", Some(8), "at `b*x^3)`"),
        ("Tr(3*x^3)", Some(8), "not as an integer"),
        ("Tr(a*x + g*x^3)", Some(8), "two letters"),
        ("Tr(x*g(y))", Some(8), "unknown function"),
        ("Tr(x/a y)", Some(8), "divisor"),
        ("Tr(x^{2^k+1})", Some(8), "n or m"),
        ("Tr(x^{1/2})", Some(8), "not an integer"),
        ("Tr(x^2^2^2^2^2)", Some(8), "limit of 2^127"),
        ("Tr(x^3), modulus = 0x11b", Some(8), "at `, modulus"),
        ("Tr(x^3)", Some(25), "limit of GF(2^24)"),
        (&nested, Some(8), "nests"),
        (&long, Some(8), "terms"),
        (&costly, Some(24), "products"),
    ] {
        let message = read(text, n, None).unwrap_err();
        assert!(message.contains(cause), "{text:.40}: {message}");
    }
    assert!(read("Tr(x)", Some(8), Some(0x13)).unwrap_err().contains("another degree"));
    assert!(read("Tr(x)", Some(4), Some(0x15)).unwrap_err().contains("reducible"));
}

#[test]
fn hyper_bentness_follows_its_definition() {
    let mut counts = [0; 2];
    for n in [2, 4, 6, 8] {
        let field = Field::new(n).unwrap();
        let period = u64::from(field.order() - 1);
        for (c, d) in (0..7).flat_map(|c| (1..period.min(64)).map(move |d| (c, d))) {
            let f = parse(&format!("Tr(a^{c}*x^{d})"), n);
            let mut units = (1..period).filter(|i| (1..period).any(|j| i * j % period == 1));
            let wanted =
                units.all(|i| tabulate(&field, |x| f.value(field.pow(x, i).bits())).is_bent());
            assert_eq!(f.is_hyper_bent(&field), Ok(wanted), "a^{c} x^{d}, n = {n}");
            counts[usize::from(wanted)] += u32::from(f.is_bent());
        }
    }
    assert!(counts.iter().all(|&count| count > 10), "{counts:?}");
    assert!(
        parse("x0*x1 + x2*x3", 4).is_self_dual() && !parse("x0*x1 + x2*x3 + x0", 4).is_self_dual()
    );
}
