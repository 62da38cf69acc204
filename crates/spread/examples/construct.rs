//! Builds the paper's Example 1, showing each kernel.

use spread::{Parameters, Recurrence};

fn main() -> Result<(), spread::Error> {
    let family = Parameters::new(4, 2)?.parse_family(&["X^2 + 1", "X^2 + X + 1"])?;
    for recurrence in Recurrence::of_family(&family)? {
        let kernel: Vec<_> =
            recurrence.kernel().nonzero_vectors().map(|v| format!("{v:04b}")).collect();
        println!("{}: {}", recurrence.polynomial(), kernel.join(" "));
    }
    println!("f = {}", spread::construct(&family)?);
    Ok(())
}
