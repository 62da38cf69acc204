//! Prints the paper's Table 2, as printed and as completed.

use census::{Census, Job, Parameters, Pool, Selection, SpreadType};

fn main() -> Result<(), census::Error> {
    for pool in [Pool::Preprint, Pool::Augmented] {
        for spread_type in SpreadType::ALL {
            let selection = Selection::new(Parameters::new(8, 2)?, spread_type, pool)?;
            let census = Census::take(Job::new(selection.clone()))?;
            println!("{selection}: {:?}", census.ranks().collect::<Vec<_>>());
        }
    }
    Ok(())
}
