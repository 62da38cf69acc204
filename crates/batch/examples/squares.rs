//! The sum of many squares, from pieces that the threads fill.

fn main() {
    let add = |sum: &mut u64, index: usize| {
        *sum = sum.checked_add((index as u64).pow(2)).ok_or("the sum overflows")?;
        Ok::<_, &str>(())
    };
    let (pieces, outcome) = batch::fill(1000, || 0, add);
    println!("{:?}", outcome.map(|()| pieces.iter().sum::<u64>()));
}
