//! Whole files, in the layouts and encodings that people save them in.

use boolfn::read::{ReadOptions, Reader};

/// The functions as hex and the notices, or the first error.
fn read_with(bytes: &[u8], options: &ReadOptions) -> Result<(String, String), String> {
    let mut notices = Vec::new();
    let reader = Reader::new(bytes, options, |notice| notices.push(notice.to_string()));
    let functions: Result<Vec<_>, _> =
        reader.and_then(|reader| reader.map(|f| f.map(|f| f.to_hex())).collect());
    Ok((functions.map_err(|error| error.to_string())?.join(" "), notices.join("\n")))
}

fn read(text: &str) -> Result<(String, String), String> {
    read_with(text.as_bytes(), &ReadOptions::default())
}

fn encodings(text: &str) -> Vec<Vec<u8>> {
    let marked = format!("\u{feff}{text}");
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    vec![
        text.into(),
        text.trim_end().into(),
        text.replace('\n', "\r\n").into(),
        text.replace('\n', "\r").into(),
        format!("# by Zoë\n\n{}", text.replace('\n', "\n\n")).into(),
        [b"# by Zo\xeb\n", text.as_bytes()].concat(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
        marked.into(),
    ]
}

#[test]
fn every_layout_in_every_encoding_is_read_without_remark() {
    for text in [
        "0110\nac60\n",
        "hex\n0110;;\n\"AC60\", # Example 1\n",
        "name,hex,rank\n\"one, \"\"odd\"\"\nname\",0110,8\ntwo,ac60,6\n,,\n",
        "Rank;Truth table\n8;0x0110\n6;ac60\n",
        "```text\n0110\nac60\n```\n",
        "['0110', 'ac60']\n",
        "[(x0+1)(x1+1)(x2+x3), x0*x2 + x1*x2 + x1*x3]\n",
        "[[0 0 0 0 1 0 0 0 1 0 0 0 0 0 0 0],\n [0,0,0,0,0,1,1,0,0,0,1,1,0,1,0,1]]\n",
        "\\begin{align*}\nf &= (x_1+1)(x_2+1)(x_3+x_4) \\\\\ng &= x_1x_3 + x_2x_3 + x_2x_4\n\\end{align*}\n",
        "1\t0110\n2\tac60\n",
        "first,0110\nsecond,ac60\n",
        "n  hex   polynomials\n4  0110  X + 1, X\n4  ac60  1, X\n",
        "| id | function |\n|---|---|\n| 1 | 0110 |\n| 2 | ac60 |\n",
        "id,bits\n1,\"0,0,0,0,1,0,0,0,1,0,0,0,0,0,0,0\"\n2,0000011000110101\n",
        "{\"n\":4,\"hex\":\"0110\"}\n{\"note\":\"}\\\"\",\"hex\":\"ac60\"}\n",
        "[\n {\"hex\":\n \"0110\"},\n {\"hex\": \"ac60\"}\n]\n",
        "{\"classes\":[{\"representative\":\"0110\"},{\"representative\":\"ac60\"}]}\n",
        "Number of variables: n = 4\nBent functions type: PS+\nFunction: 0110 nl: 2\nFunction: AC60 nl: 6 list:\tp_1(X) = 1\n",
        "[ 0, 0, 0, 0, 1, 0, 0, 0,\n1, 0, 0, 0, 0, 0, 0, 0 ]\n[ 0, 0, 0, 0, 0, 1, 1, 0,\n0, 0, 1, 1, 0, 1, 0, 1 ]\n",
        "(x0+1)(x1+1)(x2+x3)\nx0*x2 + x1*x2 + x1*x3\n",
        "from sage.crypto.boolean_function import BooleanFunction\nBooleanFunction(\"0110\")\nBooleanFunction(\"ac60\")\n",
    ] {
        for bytes in encodings(text) {
            let found = read_with(&bytes, &ReadOptions::default());
            assert_eq!(found, Ok(("0110 ac60".to_owned(), String::new())), "{text:?} as {bytes:?}");
        }
    }
}

#[test]
fn guesses_and_skips_are_announced() {
    for (text, functions, notice) in [
        ("0110\n1000\n", "6 1", "--input-format hex"),
        ("0\n1\n1\n0\n", "6", "--input-format hex"),
        ("x,f(x)\n0,1\n1,-1\n2,-1\n3,1\n", "6", "values of one function"),
        ("f\nTRUE\nFALSE\nFALSE\nFALSE\n", "1", "line 1: skipped `f`"),
        ("1,1,1,1\n", "f", "--input-format polarity"),
        ("Bent functions of type PS+\nn = 4\nac60\n", "ac60", "line 2: skipped `n = 4`"),
        ("Results\nname,hex\none,ac60\ntwo,\n", "ac60", "line 4: skipped"),
        ("name,hex\n#1,bd71\ntwo,ac60\n", "ac60", "line 2: skipped `#1,bd71` as a comment"),
        ("#NUM!\nac60\n", "ac60", "line 1: skipped"),
        ("a,b\nac60,bd71\n", "ac60", "line 1: skipped `a` as a header"),
        ("id,func\n1000,ac60\n1001,bd71\n", "ac60 bd71", "reading column 2"),
        ("x1 x2 f\n0 0 0\n0 1 1\n1 0 1\n1 1 0\n", "6", "values of one function"),
        ("ab+cd\nabc\n", "7888 8080", ""),
        ("label,data\none,ac60\n", "ac60", "line 1: skipped"),
        ("ac60,bd71\n", "ac60", "--column 2"),
        ("anf=ac+bc+bd\nanf=\n", "ac60 0000", ""),
        ("Function: AC60\nbd71\n", "ac60", "line 2: skipped `bd71`"),
        ("x0*x2 +\n x1*x2\n + x1*x3\nx0\n", "ac60 aaaa", "goes on to line 3"),
        ("x1*y1 + x2*y2\n", "6ca0", "x1..x2, y1..y2"),
    ] {
        let (found, notices) = read(text).unwrap_or_else(|error| panic!("{text:?}: {error}"));
        assert_eq!(found, functions, "{text:?}");
        assert!(notices.contains(notice), "{text:?}: {notices}");
    }
}

#[test]
fn errors_give_the_line_and_the_cause() {
    let late = |first: &str, last: &str| first.repeat(5000) + last;
    for (text, error) in [
        ("ac60\r\n\r\nac6\r\n", "line 3: 3 hex digits"),
        ("ac6g\nac60\n", "line 1: 'g'"),
        ("ac60\nthe end\n", "line 2: 't'"),
        ("ac60 bd71\n", "line 1: ' '"),
        ("0,1,1,0\n0,1,2,0\n0,1,1,0\n", "line 2: `2`"),
        ("NaN,1,1,0\n0,1,1,0\n", "line 1: `NaN`"),
        ("x0*x1\nend\n", "line 2: the variable e"),
        ("0\n1\n1\n", "line 1: 3 values"),
        ("x0*x1\nx0*x99\n", "line 2: the variable x99"),
        ("x0 + x1 ? x2\n", "line 1: cannot read"),
        ("name,hex\none,zzzz\n", "line 2"),
        ("name,bits\none,0,1,1,0\n", "line 2: the row has more cells"),
        ("name,hex\n\"one,ac60\n", "line 2: a quoted cell"),
        ("{\"hex\":\"ac60\"}\n{\"rank\":6}\n", "line 2: the JSON object has no key"),
        ("{\"hex\":\"ac60\"}\n{\"hex\":\"ac60\"\n", "line 2: a JSON object is not closed"),
        ("ac60\n\0", "line 2: a zero byte"),
        ("# nothing\n", "the input holds no function"),
        (&late("x1*x2\n", "x0*x1\n"), "line 5001: the variable x0"),
        (&late("0110\n", "ac60\n"), "line 5001: `ac60`"),
    ] {
        let found = read(text).unwrap_err();
        assert!(found.starts_with(error), "{text:.60?}: {found}");
    }
}

#[test]
fn a_column_can_be_named_or_numbered() {
    let column = |text: &str, name: &str| {
        let mut options = ReadOptions::default();
        options.column = Some(name.to_owned());
        read_with(text.as_bytes(), &options).map(|(functions, _)| functions)
    };
    for (text, name) in [
        ("hex,dual\n8,ac60\n", "dual"),
        ("bd71,ac60\n", "2"),
        ("{\"hex\":\"8\",\"dual\":\"ac60\"}", "dual"),
    ] {
        assert_eq!(column(text, name).unwrap(), "ac60");
    }
    assert_eq!(column("a,hex\n1,ac60\n", "dual").unwrap_err(), "the input has no column `dual`");
}

#[test]
fn batches_stay_small_on_endless_input() {
    struct Endless(std::iter::Cycle<std::str::Bytes<'static>>);
    impl std::io::Read for Endless {
        fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
            buffer.iter_mut().zip(&mut self.0).for_each(|(slot, byte)| *slot = byte);
            Ok(buffer.len())
        }
    }
    let open = |text: &'static str| {
        Reader::new(Endless(text.bytes().cycle()), &ReadOptions::default(), |_| {})
    };
    for (line, most) in [("ac60\n", 1 << 15), ("x0*x27\n", 1)] {
        let mut reader = open(line).unwrap();
        let sizes = (0..6).map(|_| reader.next_batch().unwrap().unwrap().len());
        assert_eq!(sizes.max(), Some(most));
    }
    assert!(open("a").err().unwrap().to_string().contains("longer than the limit"));
}
