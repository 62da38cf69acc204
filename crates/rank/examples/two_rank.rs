//! Prints the 2-rank of a function given in any notation, or of a cubic bent function.

use rank::{BooleanFunction, RankBounds, two_rank};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let text = std::env::args().nth(1).unwrap_or("x0*x1*x2 + x0*x3 + x1*x4 + x2*x5".to_owned());
    let f: BooleanFunction = text.parse()?;
    println!("2-rank {}", two_rank(&f)?);
    if let Some(bounds) = RankBounds::maiorana_mcfarland(f.variables()) {
        println!("Maiorana-McFarland functions have {bounds}");
    }
    Ok(())
}
