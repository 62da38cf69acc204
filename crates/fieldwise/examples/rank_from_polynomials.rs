//! Ranks three random Desarguesian functions of 24 variables.

use poly::{Families, Field, Pool};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let field = Field::new(12)?;
    let families = Families::new(Pool::Projective, &field, 1, 2048)?;
    let sampler = families.sampler(1).ok_or("there are no families")?;
    let ranker = fieldwise::Ranker::new(&field, 1)?;
    for index in 0..3 {
        println!("{}", ranker.two_rank(sampler.draw(index).polynomials())?);
    }
    Ok(())
}
