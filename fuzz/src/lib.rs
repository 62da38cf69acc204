//! What the fuzz targets hold the parsers to, besides never panicking.

use boolfn::{BooleanFunction, Notation, ParseOptions, VariableOrder};

/// Text that parses must mean the same after it is written out and read again.
pub fn round_trip(data: &[u8], notations: &[Notation]) {
    let [choice, text @ ..] = data else { return };
    let mut options = ParseOptions::default();
    let notation = notations[usize::from(*choice) % notations.len()];
    options.notation = Some(notation);
    options.variables = (choice & 0x80 != 0).then_some(u32::from(choice >> 4 & 7));
    // A trace form that chose its own field could take seconds.
    if notation == Notation::Trace {
        options.variables = Some(u32::from(choice >> 4 & 7) + 1);
    }
    options.order = if choice & 8 != 0 { VariableOrder::Msb } else { VariableOrder::Lsb };
    let Ok(function) = BooleanFunction::parse(&String::from_utf8_lossy(text), &options) else {
        return;
    };
    // Larger functions only slow the fuzzer down.
    if (2..=9).contains(&function.variables()) {
        let written = function.to_text(notation, options.order).unwrap();
        assert_eq!(BooleanFunction::parse(&written, &options), Ok(function), "{written}");
    }
}
