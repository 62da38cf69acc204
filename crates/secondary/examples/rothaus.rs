//! A cubic bent function of six variables from three quadratic ones of four.

use secondary::{BooleanFunction, Construction};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let texts = ["x0*x1 + x2*x3", "x0*x1 + x2*x3 + x0*x2", "x0*x1 + x2*x3 + x1"];
    let functions: Vec<BooleanFunction> =
        texts.into_iter().map(str::parse).collect::<Result<_, _>>()?;
    let combined = Construction::Rothaus.combine(&functions)?;
    println!("{}, bent: {}", combined.anf().to_text()?, combined.is_bent());
    Ok(())
}
