//! Draws a function from the Hall plane, and lists every plane that gives it.

use atlas::Plane;
use spread::SpreadType;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let function = Plane::Hall.spread().draw(SpreadType::Minus, 1)?.function()?;
    let form = equiv::canonical_form(&function, equiv::Limits::default())?;
    println!("{function}: {:?}", Plane::of_canonical_form(&form.function));
    Ok(())
}
