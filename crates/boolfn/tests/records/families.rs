//! Families with sums, parameters and vectors, beside their definitions.

use super::*;

fn bound(n: Option<u32>, bindings: &str) -> ReadOptions {
    let mut options = options(None, n);
    for (name, value) in bindings.split_whitespace().filter_map(|text| text.split_once('=')) {
        options.parse.bind(name, value).unwrap();
    }
    options
}

#[track_caller]
fn assert_reads(texts: &[&str], options: &ReadOptions, wanted: &BooleanFunction) {
    for text in texts {
        assert_eq!(hexes(text, options), Ok(wanted.to_hex()), "{text}");
        assert_eq!(BooleanFunction::parse(text, &options.parse).as_ref(), Ok(wanted), "{text}");
    }
}

fn parity(bits: u32) -> bool {
    bits.count_ones() % 2 == 1
}

#[test]
fn dot_products() {
    for m in 1..=5 {
        let dot = BooleanFunction::from_fn(2 * m, |x| parity(x >> m & x)).unwrap();
        let texts = [
            "f(x,y) = x·y",
            "a⋅b",
            r"$b(u, v) = u \cdot v$",
            "⟨x,y⟩",
            "<x, y>",
            r"\left\langle x, y \right\rangle",
            r"\bigoplus_{i=1}^{m} x_i x_{i+m}",
            r"\sum\limits_{i=0}^{m-1} x_iy_i",
            "Σ_{i=1}^m x[i]*y[i]",
            r"f(x_1, \ldots, x_n) = \sum^{n/2}_{k=1} x_k x_{n/2+k}",
            r"⊕_{0 < i \le m} x_i y_i",
            "sum_(j=1)^m x_j y_j",
        ];
        assert_reads(&texts, &bound(Some(2 * m), ""), &dot);
        let with_delta = BooleanFunction::from_fn(2 * m, |x| dot.value(x) ^ (x >> m == 0)).unwrap();
        assert_reads(
            &[r"x \cdot y + \delta_0(y)", r"⟨x,y⟩ + \prod_{i=1}^m (y_i + 1)"],
            &bound(Some(2 * m), ""),
            &with_delta,
        );
    }
    let of_y = BooleanFunction::from_fn(4, |x| x < 4).unwrap();
    assert_reads(&["f(x,y) = δ₀(y)"], &bound(Some(4), ""), &of_y);
    assert_reads(
        &["δ_0(x)", "δ_0(x,y)"],
        &bound(Some(4), ""),
        &BooleanFunction::from_support(4, [0]).unwrap(),
    );
}

#[test]
fn letters_that_are_bits_get_a_note_where_n_adds_more() {
    for (text, wanted) in [
        ("x*y", "8888"),
        ("x·y + x", "2222"),
        ("a·b\na·b + c", "8888 7878"),
        ("f(x,y,z) = x·y", "8888"),
    ] {
        let (_, notes) = read(text, &bound(Some(4), "")).unwrap();
        assert_eq!(hexes(text, &bound(Some(4), "")).as_deref(), Ok(wanted), "{text}");
        assert!(
            notes.iter().any(|note| note.contains("each letter as one bit")),
            "{text}: {notes:?}"
        );
    }
    assert_eq!(read("x·y", &bound(None, "")), Ok((vec!["0x8".parse().unwrap()], Vec::new())));
}

#[test]
fn sums_over_pairs_and_triples() {
    for n in 3..=7 {
        let symmetric = |k: u32| BooleanFunction::from_fn(n, |x| x.count_ones() & k == k).unwrap();
        let pairs = [
            r"\sum_{1 \le i < j \le n} x_i x_j",
            "∑_{0≤i<j<n} x_ix_j",
            r"\sum_{i=1}^n \sum_{j=i+1}^n x_i x_j",
            r"\sum_{i=1}^n x_i \sum_{j=1}^{i-1} x_j",
            r"\sum_{1 \leq i \leq j \leq n} x_ix_j + \sum_{i,j=1}^n x_ix_j",
        ];
        assert_reads(&pairs, &bound(Some(n), ""), &symmetric(2));
        assert_reads(
            &[r"\bigoplus_{1 \le i_1 < i_2 < i_3 \le n} x_{i_1} x_{i_2} x_{i_3}"],
            &bound(Some(n), ""),
            &symmetric(3),
        );
        let cycle = BooleanFunction::from_fn(n, |x| !parity(x & (x >> 1 | x << (n - 1)))).unwrap();
        assert_reads(&[r"\sum_{i=0}^{n-1} x_i x_{i+1 \bmod n} + 1"], &bound(Some(n), ""), &cycle);
    }
}

#[test]
fn parameters() {
    for (text, n, bindings, plain) in [
        (r"Tr(\lambda x^{2^{2k} - 2^k + 1})", Some(8), "k=3 lambda=a^2", "Tr_1^8(a^2*x^57)"),
        ("Tr(λx^d)", None, "n=8 k=3 d=4^k-2^k+1 λ=a^k", "Tr_1^8(a^3*x^57)"),
        ("Tr_1^{2k}(b x^3 + a x)", None, "k=3 b=a+1", "Tr_1^6((a+1)*x^3 + a*x)"),
        ("Tr(a x^3)", Some(6), "a=a^2", "Tr_1^6(a^2*x^3)"),
        ("Tr(lambda*x^{2^m+1})", Some(9), "m=3 lambda=g", "Tr_1^9(a*x^9)"),
        (
            r"\sum_{i=1}^{m-1} c_i Tr(x^{2^i+1}) + Tr_1^m(x^{2^m+1})",
            Some(6),
            "c1=0 c_2=1",
            "Tr_1^6(x^5) + Tr_1^3(x^9)",
        ),
        (r"Tr(\sum_{i=0}^{2} a^i x^{2^i+1})", Some(5), "", "Tr_1^5(x^2 + a*x^3 + a^2*x^5)"),
        (r"\prod_{i=0}^1 Tr(a^i x)", Some(4), "", "Tr_1^4(x)*Tr_1^4(a*x)"),
        (r"Tr(x y^7) + \delta_0(x)", Some(8), "", "Tr_1^4(x*y^7) + x^15 + 1"),
        (r"\sum_{i=1}^k x_{2i-1}x_{2i} + \epsilon x_1", None, "k=2 epsilon=1", "x1x2 + x3x4 + x1"),
        (r"x_1x_n + \sum_{i=2}^1 x_i", Some(3), "", "x1x3"),
        ("ac60", None, "a=1 c=0", "ac60"),
    ] {
        assert_reads(&[text], &bound(n, bindings), &plain.parse().unwrap());
    }
}

#[test]
fn families_in_files() {
    let wanted = hexes("x1x2 + x3x4", &bound(None, "")).unwrap();
    for file in [
        "A family\nf(x) = \\sum_{i=1}^{2} x_{2i-1} x_{2i}\n",
        "name,n,function\nfirst,4,\\sum_{i=1}^{m} x_{2i-1} x_{2i}\n",
        "n = 4\nx_1x_2 + x_{n-1}x_n\n",
        "{\"n\": 4, \"anf\": \"\\\\sum_{i=1}^m x_{2i-1}x_{2i}\"}\n",
        "\\begin{align}\nf &= \\sum_{i=1}^1 x_ix_2 \\\\\n&\\qquad + \\prod_{i=3}^4 x_i\n\\end{align}\n",
    ] {
        assert_eq!(hexes(file, &bound(None, "")).as_ref(), Ok(&wanted), "{file}");
    }
    let file = "n,function\n4,Tr(\\lambda x^{2^k+1})\n6,Tr(\\lambda x^{2^k+1})\n";
    assert_eq!(
        hexes(file, &bound(None, "k=1 lambda=a")),
        hexes("Tr_1^4(a*x^3)\nTr_1^6(a*x^3)", &bound(None, ""))
    );
}

#[test]
fn nothing_is_guessed() {
    for (text, n, bindings, cause) in [
        ("Tr(x^{2^k+1})", 8, "", "--let k="),
        (r"Tr(\lambda x^3)", 8, "", "--let lambda="),
        ("Tr(c x^3)", 8, "", "--let c="),
        (r"\mu x_1 + x_2", 2, "", "--let mu="),
        (r"\sum_{i=1}^k x_i", 8, "", "--let k="),
        (r"\sum_{i=1}^2 c_i x_i", 2, "c_1=1", "--let c_2="),
        (r"\sum_{i=1}^2 x_i y_i + x_i", 4, "", "`i` has no value"),
        (r"\sum_{i=1}^{n} x_i x_{i+1}", 6, "", "x7 is not among the 6"),
        (r"\sum_{i=0}^{n} x_i", 6, "", "x6 is not among the 6"),
        (r"\sum_{i=1}^{n} x_{i-2}", 6, "", "negative"),
        (r"x_1x_2 + \cdots + x_5x_6", 6, "", "dots"),
        ("x1 + ... + x6", 6, "", "dots"),
        (r"\sum_i x_i", 4, "", "both ends"),
        (r"\sum_{i<j} x_ix_j", 4, "", "both ends"),
        (r"\sum_{i=1} x_i", 4, "", "both ends"),
        (r"\sum_{i=1}^2 xi", 4, "", "is an index"),
        (r"\sum_{i=1}^2 x_i", 4, "i=1", "already has a value"),
        (r"\sum_{i=1}^2 x_i | x_3", 4, "", "parentheses"),
        (r"Tr(\prod_{i=1}^2 (x + a^i) y)", 8, "", "parentheses"),
        ("Tr(c x^3)", 8, "c=5", "generator"),
        ("Tr(x^c)", 8, "c=a", "element of the field"),
        ("Tr(x^d)", 8, "d=7/2", "not an integer"),
        ("Tr(b x)", 8, "b=x", "--let b=x"),
        ("Tr(a x^3 + b x)", 8, "a=a^3 b=a^5", "both bound and the generator"),
        ("x·y", 5, "", "even"),
        ("⟨x,y⟩ + x_3", 4, "", "needs 3"),
        ("⟨x,y⟩ + x", 4, "", "needs an index"),
        (r"\sum_{i=1}^{10^{12}} x_1", 4, "", "limit"),
        (r"\sum_{i=1}^{9999} \sum_{j=1}^{9999} \sum_{k=1}^0 x_1", 4, "", "limit"),
    ] {
        assert_refused(text, &bound(Some(n), bindings), cause);
    }
    assert_refused("⟨x,y⟩", &bound(None, ""), "-n");
    let nested: String = (0..500).map(|k| format!(r"\sum_{{i_{{{k}}}=1}}^1 ")).collect();
    assert_refused(&(nested + "x_1"), &bound(None, ""), "limit");
    for (name, value) in [("x", "1"), ("2k", "1"), ("k", "2"), ("n", "6"), ("j", " ")] {
        assert!(bound(Some(4), "k=1").parse.bind(name, value).is_err(), "{name}");
    }
}
