#![no_main]

use boolfn::read::{ReadOptions, Reader};
use boolfn::{Table, TableNotation, VariableOrder};

fn first(bytes: &[u8], n: u32, m: Option<u32>) -> Option<Table> {
    let mut options = ReadOptions::default();
    (options.parse.variables, options.outputs) = (Some(n), m);
    Reader::of_tables(bytes, &options, |_| {}).ok()?.next_table()?.ok()
}

// A vectorial function must mean the same after it is written out and read again.
libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [choice, bytes @ ..] = data else { return };
    let (n, m) =
        (u32::from(choice % 4 + 1), (choice & 4 != 0).then_some(u32::from(choice >> 3 & 3)));
    let notation = TableNotation::ALL[usize::from(choice >> 5) % TableNotation::ALL.len()];
    if let Some(table) = first(bytes, n, m)
        && let Ok(text) = table.to_text(notation, "F", VariableOrder::Lsb, None)
    {
        assert_eq!(first(text.as_bytes(), n, Some(table.outputs())), Some(table), "{text}");
    }
});
