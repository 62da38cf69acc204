//! Lists the back ends of this processor.

fn main() {
    let names: Vec<_> = machine::Backend::available().iter().map(|b| b.name()).collect();
    println!("{}", names.join(", "));
}
