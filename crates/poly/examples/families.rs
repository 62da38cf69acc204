//! Counts the PS- families for n = 8, b = 2 in every pool, and shows the first of each.

use poly::{Families, Field, Pool};

fn main() -> Result<(), poly::Error> {
    let field = Field::new(2)?;
    for &pool in Pool::ALL {
        let families = Families::new(pool, &field, 2, 8)?;
        println!("{pool}: {} families", families.count());
        for family in families.iter().take(1) {
            let names: Vec<_> = family.polynomials().iter().map(ToString::to_string).collect();
            println!("  {}", names.join(", "));
        }
    }
    Ok(())
}
