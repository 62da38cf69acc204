//! The Kim mapping is no permutation, but its CCZ class holds Dillon's APN permutation.

use vectorial::{Field, Limits, VectorialFunction};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let field = Field::new(6)?;
    let kim = |x| field.pow(x, 3) + field.pow(x, 10) + field.mul(field.root(), field.pow(x, 24));
    let kim = VectorialFunction::new(field.elements().map(|x| kim(x).bits()).collect(), 6)?;
    let classes = vectorial::ea_classes(&kim, Limits::default())?;
    let permutation =
        vectorial::ccz_permutation(&kim, Limits::default())?.ok_or("there is none")?;
    println!("{} EA classes, and the APN permutation {:?}", classes.len(), permutation.values());
    Ok(())
}
