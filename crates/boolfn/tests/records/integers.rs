//! Supports and S-boxes.

use super::*;

#[test]
fn supports_in_every_shape() {
    let support = options(Some(Notation::Support), Some(4));
    for (text, wanted) in [
        ("[5, 7, 10, 11, 13, 14]", "6ca0"),
        ("D = {0x5, 0x7, 0xa, 0xb, 0xd, 0xe}", "6ca0"),
        ("5 7 a\nb d e\n", "6ca0"),
        ("5\n7\n10\n11\n13\n14\n", "6ca0"),
        ("{0101, 0111}", "00a0"),
        ("{5, 7}\n{}\n{1,\n 2}\n", "00a0 0000 0006"),
        ("[[5, 7], [1, 2]]", "00a0 0006"),
        ("name,support\none,\"5, 7\"\ntwo,1 2\n", "00a0 0006"),
    ] {
        assert_eq!(hexes(text, &support).as_deref(), Ok(wanted), "{text}");
    }
    assert_refused("5 7\n5 9\n", &support, "brackets");
    assert_refused("[5, 16]", &support, "16 is not a point");
    assert_refused("[5,, 6]", &support, "missing");
    assert_refused("[5, -6]", &support, "`-6`");
    assert_refused("[5, 7]", &options(Some(Notation::Support), None), "-n");
}

#[test]
fn an_sbox_gives_its_components_in_order() {
    let table: Vec<u32> = (0..16).map(|x| (7 * x + 3) % 16).collect();
    let component = |mask: u32| {
        BooleanFunction::from_fn(4, |x| (table[x as usize] & mask).count_ones() % 2 == 1).unwrap()
    };
    let grid = |cell: fn(&u32) -> String, end: &str| {
        table
            .chunks(4)
            .map(|row| row.iter().map(cell).collect::<String>() + end)
            .collect::<String>()
    };
    let sbox = options(Some(Notation::Sbox), None);
    for text in [
        format!("{table:?}"),
        format!("S = SBox({table:?})"),
        format!("{:?}", table.chunks(4).collect::<Vec<_>>()),
        format!("{{\"sbox\": {table:?}}}"),
        format!("const uint8_t sbox[16] = {{\n{}}};", grid(|y| format!("{y:#04x}, "), "\n")),
        format!("The table\n{}", grid(|y| format!("{y:02X} "), "\n")),
        grid(|y| format!("{y}\n"), ""),
        grid(|y| format!("{y:x}"), ""),
    ] {
        let mut reader = Reader::new(text.as_bytes(), &sbox, |_| {}).unwrap();
        let batch = reader.next_batch().unwrap_or_else(|e| panic!("{text}: {e}")).unwrap();
        let found =
            (0..batch.len()).map(|i| (batch.component(i).unwrap(), batch.function(i).unwrap()));
        assert!(found.eq((1..16).map(|mask| (mask, component(mask)))), "{text}");
    }
    let two = "0 1 3 2\n1 0 2 3\n";
    assert_refused(two, &sbox, "-n");
    assert_eq!(hexes(two, &options(Some(Notation::Sbox), Some(2))).unwrap(), "6 c a 9 c 5");
    assert_refused("0 3\n1 2\n2 0\n3 1\n", &sbox, "--column 2");
    assert_refused("[0, 1, 2]", &sbox, "power of two");
}

#[test]
fn a_bare_list_of_integers_names_both_flags() {
    for text in [
        "[5, 7, 10, 11, 13, 14]",
        "{1024, 2048, 4095}",
        "9, 8, 2, 4, 0, 7, 15, 14",
        "0x0c, 0x05, 0x06, 0x0b",
        "2b  2a\n0b  18\n1a  28\n14  34\n",
        "5\n7\n10\n11\n",
        "x,S(x)\n0,c\n1,5\n2,6\n3,b\n",
        "{\"support\": [5, 7]}",
    ] {
        assert_refused(text, &options(None, None), "--input-format support or --input-format sbox");
    }
}
