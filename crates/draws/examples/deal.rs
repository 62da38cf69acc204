//! Deals a hand that is the same on every machine.

fn main() {
    let mut deck: Vec<_> = (1..=52).collect();
    draws::Draws::new(1, 0).shuffle(&mut deck);
    println!("{:?}", &deck[..5]);
}
