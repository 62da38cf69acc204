//! Draws a uniform bent function of eight variables, and says how common its 2-rank is.

use survey::{Survey, Uniform};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let rank = rank::two_rank(&Uniform::new(8, 1)?.draw(0))?;
    let survey = Survey::stored();
    let count =
        survey.ranks().into_iter().find(|count| count.rank == rank).ok_or("no such rank")?;
    println!("{} of the {} EA classes have the 2-rank {rank}", count.classes, survey.classes());
    Ok(())
}
