//! The sizes of the orbits behind the paper's Table 1.

use poly::{Families, Field, Pool};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let families = Families::new(Pool::Monic, &Field::new(4)?, 1, 8)?;
    let weights: Vec<_> = symmetry::orbits(&families)?.iter().map(|orbit| orbit.weight).collect();
    println!("{} families in orbits of {weights:?}", families.count());
    Ok(())
}
