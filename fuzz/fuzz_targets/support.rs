#![no_main]

use boolfn::Notation::*;

libfuzzer_sys::fuzz_target!(|data: &[u8]| bent_fuzz::round_trip(data, &[Support]));
