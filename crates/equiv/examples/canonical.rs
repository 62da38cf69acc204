//! Prints the canonical form of a function given in any notation, or of a cubic bent function.

use equiv::{BooleanFunction, Limits};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let text = std::env::args().nth(1).unwrap_or("x0*x1*x2 + x0*x3 + x1*x4 + x2*x5".to_owned());
    let f: BooleanFunction = text.parse()?;
    let form = equiv::canonical_form(&f, Limits::default())?;
    println!("canonical form {}, {} automorphisms", form.function, form.automorphisms);
    Ok(())
}
