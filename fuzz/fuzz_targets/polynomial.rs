#![no_main]

use poly::{Field, Polynomial};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let field = Field::new(4).unwrap();
    if let Ok(polynomial) = Polynomial::parse(&field, text) {
        assert_eq!(Polynomial::parse(&field, &polynomial.to_string()), Ok(polynomial));
    }
});
