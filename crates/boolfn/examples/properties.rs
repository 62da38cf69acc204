//! Prints the properties of a function given in any notation, or of the paper's Example 1.

use boolfn::BooleanFunction;

fn main() -> Result<(), boolfn::Error> {
    let f: BooleanFunction = std::env::args().nth(1).as_deref().unwrap_or("ac60").parse()?;
    println!("{f} = {}", f.anf());
    println!("nonlinearity {}, bent {}", f.nonlinearity(), f.is_bent());
    println!("algebraic immunity {}", f.algebraic_immunity()?);
    Ok(())
}
