#![no_main]

use boolfn::BooleanFunction;
use boolfn::read::{ReadOptions, Reader};

fn read(bytes: &[u8]) -> Option<Vec<BooleanFunction>> {
    let mut reader = Reader::new(bytes, &ReadOptions::default(), |_| {}).ok()?;
    let mut functions = Vec::new();
    // Larger functions only slow the fuzzer down.
    while let Some(batch) = reader.next_batch().ok()?.filter(|batch| batch.variables_bound() <= 10)
    {
        for index in 0..batch.len() {
            functions.push(batch.function(index).ok()?);
        }
    }
    Some(functions)
}

// The encoding and the line ends must change nothing.
libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let functions = read(bytes);
    // Reading twice halves the speed, so only what holds a function is read again.
    if functions.is_some()
        && let Some(text) =
            str::from_utf8(bytes).ok().filter(|text| !text.contains(['\0', '\r', '\u{feff}']))
    {
        let windows = format!("\u{feff}{}", text.replace('\n', "\r\n"));
        assert_eq!(
            read(&windows.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>()),
            functions
        );
    }
});
