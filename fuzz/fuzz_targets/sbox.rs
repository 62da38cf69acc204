#![no_main]

use boolfn::Notation;
use boolfn::read::{ReadOptions, Reader};

// Components are linear in their masks.
libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut options = ReadOptions::default();
    options.parse.notation = Some(Notation::Sbox);
    let batch = Reader::new(bytes, &options, |_| {}).and_then(|mut reader| reader.next_batch());
    if let Ok(Some(batch)) = batch
        && batch.len() >= 3
        && batch.component(2) == Some(3)
        && batch.component(0) == Some(1)
    {
        let [one, two, three] = [0, 1, 2].map(|index| batch.function(index).unwrap());
        assert_eq!(one.xor(&two), Ok(three));
    }
});
