//! Prints the properties that are named as arguments, or else the usual ones.

use analysis::{Analyzer, Property};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut properties: Vec<Property> =
        std::env::args().skip(1).map(|name| name.parse()).collect::<Result<_, _>>()?;
    if properties.is_empty() {
        properties.extend(Property::USUAL);
    }
    for (key, value) in Analyzer::new(properties).analyze("Tr_1^8(a*x^57)".parse()?)? {
        println!("{key}: {value:?}");
    }
    Ok(())
}
