//! Asks whether a function from a paper is in a known class.

use identify::{BooleanFunction, Limits};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let kasami: BooleanFunction = "Tr_1^8(a*x^57)".parse()?;
    let found = identify::identify(&kasami, Limits::default())?;
    for finding in found.findings() {
        println!("{}: {}", finding.label, finding.explanation);
    }
    println!("{}", found.summary());
    Ok(())
}
