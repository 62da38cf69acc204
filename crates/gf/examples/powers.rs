//! Prints the powers of α in GF(8).

fn main() -> Result<(), gf::Error> {
    let field = gf::Field::new(3)?;
    for exponent in 0..7 {
        println!("a^{exponent} = {:03b}", field.pow(field.root(), exponent).bits());
    }
    Ok(())
}
